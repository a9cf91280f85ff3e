import { byId, formatCount, make } from "../../../../EvacCluster.Reports/Viewing/dom.js";
import { DrawingSheet } from "./drawing-sheet.js";
import { OpenDrawing } from "./open-drawing.js";
import { post, sentencesOf } from "./requests.js";

/** @import { MarkKind, Survey } from "./drawing-types.js" */
/** @import { Draft, OpenedDraft, PlanFile } from "./types.js" */

const SQUARE_METRES_EACH = 8;
const MOST_PEOPLE_AT_FIRST = 500;

/** @param {string} id */
const inputOf = (id) => byId(id, HTMLInputElement);

/** Where DXF drawings become a plan: the user ticks their layers, and clicks exits and stairs onto their walls. */
export class DrawingEditor {
  /** @type {OpenDrawing[]} From the lowest storey up. */
  #drawings = [];
  #wasUsed = false;
  #requests = 0;
  #storey = byId("drawing-storey", HTMLSelectElement);
  #unit = byId("drawing-unit", HTMLSelectElement);
  #sheet = new DrawingSheet(byId("drawing-sheet", SVGSVGElement), (point, reach) => this.#click(point, reach));

  /**
   * @param {() => Draft} current The sandbox's draft.
   * @param {(result: OpenedDraft) => void} opened
   */
  constructor(current, opened) {
    this.#storey.onchange = () => this.#showStorey();
    this.#unit.onchange = () => this.#change(() => (this.#drawing.unit = this.#unit.value));
    byId("drawing-zoom-in", HTMLButtonElement).onclick = () => this.#sheet.zoom(1.5);
    byId("drawing-zoom-out", HTMLButtonElement).onclick = () => this.#sheet.zoom(1 / 1.5);
    byId("edit-drawing", HTMLButtonElement).onclick = () => this.#reveal(true);
    byId("drawing-use", HTMLButtonElement).onclick = () => this.#toDraft(this.#wasUsed ? current() : null).then((result) => {
      this.#wasUsed = true;
      this.#reveal(false);
      opened(result);
    }, (failure) => this.#render(sentencesOf(failure)));
  }

  get #drawing() {
    return this.#drawings[this.#storey.selectedIndex];
  }

  /**
   * @param {PlanFile[]} files
   * @returns {Promise<(() => void) | null>} What shows them; null unless all are drawings whose layers must be chosen.
   */
  async read(files) {
    if (files.length === 0 || !files.every(({ name }) => /\.dxf$/i.test(name))) return null;
    const sorted = [...files].sort((one, other) => one.name.localeCompare(other.name, "en", { numeric: true }));
    /** @type {OpenDrawing[]} */
    const drawings = [];
    for (const file of sorted) {
      /** @type {Survey} */
      const survey = await post("layers", file);
      if (survey.layers.length === 0) return null;
      drawings.push(new OpenDrawing(file, survey));
    }

    return () => {
      [this.#drawings, this.#wasUsed, inputOf("drawing-repeats").value] = [drawings, false, "0"];
      this.#storey.replaceChildren(...sorted.map(({ name }, index) => make("option", {}, `${index || "Ground"}: ${name}`)));
      this.#storey.hidden = sorted.length === 1;
      this.#reveal(true);
      this.#showStorey();
    };
  }

  /** Uncovers the sandbox, and with it its messages. */
  hide() {
    this.#reveal(false);
  }

  /** Another plan takes its place. */
  close() {
    this.#drawings = [];
    this.#reveal(false);
  }

  /** @param {boolean} isShown */
  #reveal(isShown) {
    [byId("drawing", HTMLElement).hidden, byId("bench", HTMLElement).hidden] = [!isShown, isShown];
    byId("edit-drawing", HTMLElement).hidden = isShown || this.#drawings.length === 0;
  }

  #showStorey() {
    const { layers, survey, unit } = this.#drawing;
    this.#unit.value = unit;
    byId("drawing-unit-note", HTMLElement).textContent = survey.unitNote;
    const rows = layers.map((_, index) => this.#rowOf(index));
    byId("drawing-layers", HTMLElement).replaceChildren(...rows);
    this.#change(() => {});
  }

  /**
   * @param {number} index A layer's.
   * @returns {HTMLElement}
   */
  #rowOf(index) {
    const layer = this.#drawing.layers[index];
    const [tick, role] = [document.createElement("input"), document.createElement("select")];
    [tick.type, tick.checked, role.ariaLabel] = ["checkbox", layer.isTicked, `Role of ${layer.name}`];
    for (const { name } of this.#drawing.survey.roles) role.add(new Option(name, name, false, name === layer.role));
    tick.addEventListener("change", () => this.#change(() => (layer.isTicked = tick.checked)));
    role.addEventListener("change", () => this.#change(() => {
      layer.role = role.value;
      layer.isTicked = tick.checked = true;
    }));
    const label = make("label", {}, tick, layer.name);
    const row = make("li", { title: `${formatCount(layer.count)} lines${layer.isHidden ? ", frozen or off" : ""}` }, label, role);
    row.addEventListener("pointerenter", () => this.#sheet.highlight(index));
    row.addEventListener("pointerleave", () => this.#sheet.highlight(-1));
    return row;
  }

  /**
   * @param {number[]} point
   * @param {number} reach
   */
  #click(point, reach) {
    const drawing = this.#drawing;
    const kind = /** @type {MarkKind} */ (document.querySelector("[name=drawing-tool]:checked")?.getAttribute("value"));
    if (drawing.removeMarkAt(point, reach)) return this.#change(() => {});
    const mark = kind === "outside" ? point : drawing.doorAt(point, reach, inputOf("drawing-width").valueAsNumber || 1);
    if (!mark) return this.#render(["Click on a wall at the edge of the floor, or on a dashed opening."]);

    // A stair needs a storey to lead to.
    const repeats = inputOf("drawing-repeats");
    if (kind === "stairs" && this.#drawings.length === 1 && !(repeats.valueAsNumber > 0)) repeats.value = "1";
    return this.#change(() => drawing.marks[kind].push(mark));
  }

  /**
   * Applies a change, and asks what floor comes of it.
   * @param {() => unknown} apply
   */
  async #change(apply) {
    apply();
    const [drawing, mine, status] = [this.#drawing, ++this.#requests, byId("drawing-status", HTMLElement)];
    this.#render();
    status.textContent = "Finding the floor…";
    const [floor, errors] = await post("floor", drawing.choice)
      .then((found) => [found, []], (failure) => [null, sentencesOf(failure)]);
    if (mine !== this.#requests || drawing !== this.#drawing) return;
    [drawing.floor, drawing.errors] = [floor, errors];
    const { exits, stairs } = drawing.marks;
    const counted = (/** @type {unknown[]} */ { length }, /** @type {string} */ what) =>
      `${length} ${what}${length === 1 ? "" : "s"}`;
    const clicked = `${counted(exits, "exit")} and ${counted(stairs, "stair")} clicked`;
    status.textContent = floor ? `${formatCount(Math.round(floor.area))} m² of floor, with ${clicked}` : "No floor";
    this.#render();
  }

  /** @param {string[]} mistakes Beside those of the floor. */
  #render(mistakes = []) {
    const { floor, errors } = this.#drawing;
    this.#sheet.show(this.#drawing);
    const notice = (/** @type {string[]} */ sentences, /** @type {string} */ className) =>
      (sentences.length > 0 ? [make("div", { className }, ...sentences.map((sentence) => make("p", {}, sentence)))] : []);
    byId("drawing-messages", HTMLElement).replaceChildren(
      ...notice([...mistakes, ...errors], "notice bad"), ...notice(floor?.notes ?? [], "notice"));
  }

  /**
   * @param {Draft | null} draft
   * @returns {Promise<OpenedDraft>}
   */
  #toDraft(draft) {
    const numberOf = (/** @type {string} */ id) => inputOf(id).valueAsNumber || 0;
    const repeats = Math.min(1000, Math.max(0, Math.round(numberOf("drawing-repeats"))));
    const areas = this.#drawings.map(({ floor }) => floor?.area ?? 0);
    const area = areas.reduce((sum, each) => sum + each, repeats * areas[areas.length - 1]);
    return post("drawings", {
      drawings: this.#drawings.map(({ choice }) => choice),
      repeats,
      storeyHeight: numberOf("drawing-height"),
      stairWidth: numberOf("drawing-stair-width"),
      stairsLeadOut: inputOf("drawing-street").checked,
      people: Math.min(MOST_PEOPLE_AT_FIRST, Math.ceil(area / SQUARE_METRES_EACH)),
      draft: draft && { ...draft, files: [] },
    });
  }
}
