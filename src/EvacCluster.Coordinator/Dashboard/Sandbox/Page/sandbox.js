import { byId, make } from "../../../../EvacCluster.Reports/Viewing/dom.js";
import { ask } from "../../server.js";
import { connectBrush } from "./brush.js";
import { Display } from "./display.js";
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
let sketch = new Sketch(firstRoom.draft.rows);
/** @type {{errors: string[], notes: string[]}} Those that are not the run's. */
const messages = { errors: [], notes: [] };
let typing = 0;

const canvas = byId("plan", HTMLCanvasElement);
const display = new Display(catalogue.inks, sketch);
const run = new LiveRun(render);
const toolbox = new Toolbox(catalogue.inks, render);
const form = new SettingsForm(catalogue.models, () => {
  run.abandon();
  clearTimeout(typing);
  typing = setTimeout(restart, TYPING_MILLISECONDS);
});

const draft = () => ({ ...form.read(), rows: sketch.rows });

function render() {
  toolbox.show(form.model.hasFire);
  display.view.dragPans = canvas.classList.toggle("panning", toolbox.tool.symbol === "");
  display.show(run, sketch);
  display.showMessages(run, messages.errors, messages.notes);
  if (run.facts) form.showDefaults(run.facts.parameters);
}

function restart() {
  clearTimeout(typing);
  messages.errors = [];
  byId("submitted", HTMLElement).replaceChildren();
  run.restart(draft());
}

/** @param {string[]} errors */
function showErrors(errors) {
  messages.errors = errors;
  render();
}

/** @param {OpenedDraft} opened */
function load(opened) {
  [sketch, messages.notes] = [new Sketch(opened.draft.rows), opened.notes];
  form.write(opened.draft);
  restart();
}

/**
 * Exits and fire go into a run that is under way, if its model allows. All else changes the plan, and starts the run afresh.
 * @param {number} cell
 * @returns {Stroke | null}
 */
function beginStroke(cell) {
  const { symbol, live } = toolbox.tool;
  if (live && run.facts?.isEditable && run.canStep && (run.isPlaying || run.frame?.step)) {
    return { paint: (cells) => run.facts && run.paint(live, cells), end() {} };
  }

  const drawn = live === "open" ? sketch.letterAt(cell) : symbol;
  if (drawn === undefined) showErrors(["All 26 letters name exits already. Paint over one to free its letter."]);
  if (!drawn) return null;
  clearTimeout(typing);
  sketch.remember();
  return {
    paint(cells) {
      // A crowd that is brushed across a wall leaves it standing.
      for (const each of cells) if (drawn !== "@" || /[.:\d]/.test(sketch.symbols[each])) sketch.symbols[each] = drawn;
      run.abandon();
    },
    end: restart,
  };
}

async function save() {
  const { fileName, text } = await post("save", draft());
  const href = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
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
  undo: () => (sketch.undo(), restart()),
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
connectSources(catalogue, load, showErrors);
load(firstRoom);
