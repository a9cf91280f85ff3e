import { byId, make, setText } from "../../../../EvacCluster.Reports/Viewing/dom.js";
import { PlanView } from "../../../../EvacCluster.Reports/Viewing/plan-view.js";
import { connectZoomButtons, showCounts, showLegend } from "../../../../EvacCluster.Reports/Viewing/readouts.js";
import { peopleLegend, sceneOf } from "./scene.js";

/** @import { Palette } from "../../../../EvacCluster.Reports/Viewing/plan-view.js" */
/** @import { ImportedPlan } from "./imported-plan.js" */
/** @import { LiveRun } from "./live-run.js" */
/** @import { Sketch } from "./sketch.js" */

const ENDINGS = {
  complete: "Ended: complete.",
  fatal: "Ended: people died.",
  unfinished: "Ended: unfinished, with people still inside.",
};

const BLOCKED = "It cannot run: see below.";
const EDITED = "Exits and fire that are painted during a run last until Reset. They are not saved or submitted.";

/** The canvas, the counts and the messages. */
export class Display {
  #animation = 0;
  /** @type {{cellSize: number, doors: string[]}} Those of the last run, which serve while the plan is edited. */
  #facts = { cellSize: 0.4, doors: [] };
  /** @type {unknown[]} What the plan on the canvas was made from. */
  #sheetSources = [];
  #messages = "";
  #palette;

  /**
   * @param {Palette} palette
   * @param {Sketch | ImportedPlan} sketch
   */
  constructor(palette, sketch) {
    this.#palette = palette;
    this.view = new PlanView(byId("plan", HTMLCanvasElement), palette, sketch.toSheet(palette, this.#facts, []));
    connectZoomButtons(this.view);
  }

  /**
   * @param {LiveRun} run
   * @param {Sketch | ImportedPlan} sketch
   */
  show(run, sketch) {
    const { facts, frame, glide } = run;
    this.#facts = facts ?? this.#facts;
    const sources = [facts, run.opened, "newExit" in sketch && sketch.newExit];
    if (!facts || sources.some((source, at) => source !== this.#sheetSources[at])) {
      this.view.setSheet(sketch.toSheet(this.#palette, this.#facts, run.opened));
    }

    this.#sheetSources = sources;
    const byGroup = byId("colouring", HTMLSelectElement).value === "group";
    const scene = sceneOf(run, sketch, this.#palette, byGroup);
    const animate = () => {
      const progress = run.before && glide.length > 0 ? Math.min(1, (performance.now() - glide.since) / glide.length) : 1;
      this.view.show({ ...scene, progress });
      if (progress < 1) this.#animation = requestAnimationFrame(animate);
    };
    cancelAnimationFrame(this.#animation);
    animate();

    const unstarted = { step: 0, inside: scene.people.length, expected: 0, evacuated: 0, sheltered: 0, deaths: 0 };
    showCounts((facts && frame) ?? unstarted, facts?.stepSeconds ?? 0);
    showLegend("people-legend", peopleLegend(run, scene, this.#palette, byGroup));
    setText(byId("ending", HTMLElement),
      frame?.ending && facts ? ENDINGS[frame.ending] : !facts && run.errors.length > 0 ? BLOCKED : "");
    setText(byId("start", HTMLElement), run.isPlaying ? "Stop" : "Start");
    byId("start", HTMLButtonElement).disabled = byId("forward", HTMLButtonElement).disabled = !run.canStep;
    byId("trail", HTMLOptionElement).disabled = !facts?.hasTrail;
    byId("undo", HTMLButtonElement).disabled = !sketch.canUndo;
  }

  /**
   * @param {LiveRun} run
   * @param {string[]} errors Beside the run's own.
   * @param {string[]} notes
   */
  showMessages(run, errors, notes) {
    const lists = [[...new Set([...errors, ...run.errors])], [...(run.wasEdited ? [EDITED] : []), ...notes, ...run.notes]];
    if (this.#messages !== (this.#messages = JSON.stringify(lists))) {
      const boxes = lists.map((sentences, list) => make(
        "div",
        { className: list === 0 ? "notice bad" : "notice", hidden: sentences.length === 0 },
        ...sentences.map((sentence) => make("p", {}, sentence))));
      byId("messages", HTMLElement).replaceChildren(...boxes);
    }
  }
}
