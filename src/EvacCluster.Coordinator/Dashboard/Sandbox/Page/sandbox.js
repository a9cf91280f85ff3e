import { byId, fromBase64, make } from "../../../../EvacCluster.Reports/Viewing/dom.js";
import { ask } from "../../server.js";
import { connectBrush } from "./brush.js";
import { Display } from "./display.js";
import { DrawingEditor } from "./drawing-editor.js";
import { ImportedPlan } from "./imported-plan.js";
import { LiveRun } from "./live-run.js";
import { post, sentencesOf } from "./requests.js";
import { SettingsForm } from "./settings-form.js";
import { Sketch } from "./sketch.js";
import { connectSources, newRoom } from "./sources.js";
import { Toolbox } from "./tools.js";

/** @import { Stroke } from "./brush.js" */
/** @import { Catalogue, OpenedDraft } from "./types.js" */

const TYPING_MILLISECONDS = 250;

/** @type {Catalogue} */
const catalogue = await ask("GET", "sandbox");
const firstRoom = newRoom(catalogue);
/** @type {Sketch | ImportedPlan} */
let sketch = new Sketch(firstRoom.draft.rows);
/** @type {{errors: string[], notes: string[]}} Those that are not the run's. */
const messages = { errors: [], notes: [] };
let typing = 0;
let restarts = 0;

const canvas = byId("plan", HTMLCanvasElement);
const display = new Display(catalogue.inks, sketch);
const run = new LiveRun(render);
const toolbox = new Toolbox(catalogue.inks, render);
const form = new SettingsForm(catalogue.models, () => {
  run.abandon();
  clearTimeout(typing);
  typing = setTimeout(restart, TYPING_MILLISECONDS);
});

const draft = () => ({ ...form.read(), rows: sketch.rows, files: sketch instanceof ImportedPlan ? sketch.files : [] });

function render() {
  if (sketch instanceof ImportedPlan && run.facts?.sheet) sketch.show(run.facts.sheet);
  toolbox.show(form.model.hasFire, sketch instanceof ImportedPlan, sketch instanceof ImportedPlan && sketch.hasStoreys);
  display.view.dragPans = canvas.classList.toggle("panning", toolbox.tool.symbol === "");
  display.show(run, sketch);
  display.showMessages(run, messages.errors, messages.notes);
  if (run.facts) form.showDefaults(run.facts.parameters);
}

async function restart() {
  clearTimeout(typing);
  messages.errors = [];
  byId("submitted", HTMLElement).replaceChildren();
  const mine = ++restarts;
  await run.restart(draft());
  if (mine === restarts && sketch instanceof ImportedPlan && !run.facts) {
    // A plan that cannot run yet is still shown. If it cannot even be read, the run has said why.
    const sheet = await post("plan", draft()).catch((failure) => void sentencesOf(failure));
    if (mine === restarts && sheet) sketch.show(sheet);
    render();
  }
}

/** @param {string[]} errors */
function showErrors(errors) {
  messages.errors = errors;
  render();
}

/** @param {OpenedDraft} opened */
function load(opened) {
  const { rows, files } = opened.draft;
  [sketch, messages.notes] = [rows.length > 0 ? new Sketch(rows) : new ImportedPlan(files), opened.notes];
  form.write(opened.draft);
  restart();
}

function undo() {
  const more = sketch.undo();
  if (typeof more === "string") form.more = more;
  restart();
}

/**
 * An exit of a plan of true shapes is a line, which the coordinator writes into the further settings.
 * @param {ImportedPlan} plan
 * @returns {Stroke}
 */
function beginExitLine(plan) {
  async function add() {
    const [[x1, y1, x2, y2], before] = [plan.newExit ?? [], draft()];
    plan.newExit = null;
    const { more } = await post("exit", { draft: before, x1, y1, x2, y2 });
    if (plan !== sketch) return;
    plan.remember(before.more);
    form.more = more;
    restart();
  }

  return {
    reach(point) {
      plan.newExit = [...(plan.newExit?.slice(0, 2) ?? point), ...point];
      render();
    },
    end: () => void add().catch((failure) => showErrors(sentencesOf(failure))),
  };
}

/**
 * Exits and fire go into a run that is under way, if its model allows. All else changes the plan, and starts the run afresh.
 * @param {number} cell
 * @returns {Stroke | null}
 */
function beginStroke(cell) {
  const [{ symbol, live }, plan] = [toolbox.tool, sketch];
  if (live && display.view.isOblique) showErrors(["To paint, choose a storey under Show."]);
  if (display.view.isOblique || !display.view.shows([cell % plan.width, Math.floor(cell / plan.width)])) return null;
  const hasBegun = run.isPlaying || run.frame?.step || (live === "ignite" && plan instanceof ImportedPlan);
  if (live && run.facts?.isEditable && run.canStep && hasBegun) {
    return { paint: (cells) => run.facts && run.paint(live, cells), end() {} };
  }

  if (plan instanceof ImportedPlan) {
    if (live === "ignite") showErrors(["On this plan, fire is painted into a run. Press Reset first."]);
    return live === "open" ? beginExitLine(plan) : null;
  }

  const drawn = live === "open" ? plan.letterAt(cell) : symbol;
  if (drawn === undefined) showErrors(["All 26 letters name exits already. Paint over one to free its letter."]);
  if (!drawn) return null;
  clearTimeout(typing);
  plan.remember();
  return {
    paint(cells) {
      // A crowd that is brushed across a wall leaves it standing.
      for (const each of cells) if (drawn !== "@" || /[.:\d]/.test(plan.symbols[each])) plan.symbols[each] = drawn;
      run.abandon();
    },
    end: restart,
  };
}

async function save() {
  const { fileName, content } = await post("save", draft());
  const href = URL.createObjectURL(new Blob([fromBase64(content)]));
  make("a", { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function submit() {
  const { job } = await post("submit", draft());
  const link = make("a", { href: `/#${job}`, target: "_blank" }, "Watch it on the dashboard");
  byId("submitted", HTMLElement).replaceChildren(`Submitted as job ${job}. `, link);
}

/** @type {Record<string, () => unknown>} */
const actions = {
  start: () => (run.isPlaying ? run.stop() : run.play()),
  forward: () => (run.stop(), run.move(1)),
  reset: restart,
  undo,
  save: () => save().then(() => [], sentencesOf).then(showErrors),
  submit: () => submit().then(() => [], sentencesOf).then(showErrors),
};
for (const [id, action] of Object.entries(actions)) byId(id, HTMLButtonElement).onclick = action;

const [speedChoice, layerChoice] = [byId("speed", HTMLSelectElement), byId("layer", HTMLSelectElement)];
[run.speed, run.layer] = [Number(speedChoice.value), layerChoice.value];
speedChoice.onchange = () => (run.speed = Number(speedChoice.value));
layerChoice.onchange = () => ((run.layer = layerChoice.value), run.move(0));
byId("colouring", HTMLSelectElement).onchange = render;
addEventListener("pageshow", (event) => event.persisted && restart());
connectBrush(canvas, display.view.camera, () => sketch, beginStroke);
connectSources(catalogue, new DrawingEditor(draft, load), load, showErrors);
load(firstRoom);
