import { fromBase64 } from "../../../../EvacCluster.Reports/Viewing/dom.js";

/** @import { Palette, Sheet } from "../../../../EvacCluster.Reports/Viewing/plan-view.js" */
/** @import { PackedSheet, PlanFile } from "./types.js" */

/** A plan of true shapes. It stays in its own files, and the coordinator says what it looks like. */
export class ImportedPlan {
  /** @type {string[]} */
  rows = [];
  /** @type {number[] | null} The exit that is being drawn: x and y of each end. */
  newExit = null;
  /** @type {Sheet} */
  #sheet = { width: 1, height: 1, cellSize: 0.4, cells: new Uint8Array(1), exits: [], shapes: null };
  /** @type {string[]} The further settings before each of the last exits was drawn. */
  #history = [];

  /** @param {PlanFile[]} files */
  constructor(files) {
    this.files = files;
  }

  get width() {
    return this.#sheet.width;
  }

  get height() {
    return this.#sheet.height;
  }

  get hasStoreys() {
    return Boolean(this.#sheet.building);
  }

  get canUndo() {
    return this.#history.length > 0;
  }

  /** @param {PackedSheet} sheet */
  show(sheet) {
    this.#sheet = { ...sheet, cells: fromBase64(sheet.cells) };
  }

  /** @param {string} more */
  remember(more) {
    this.#history.push(more);
  }

  /** The further settings as they were. */
  undo() {
    return this.#history.pop();
  }

  /**
   * Its people and fire show only in a run.
   * @type {(symbol: string) => number[]}
   */
  cellsOf = () => [];

  /**
   * @param {Palette} palette
   * @param {unknown} _ What a sketch needs to know of the last run.
   * @param {number[]} opened Exit cells that are not part of the plan.
   * @returns {Sheet}
   */
  toSheet(palette, _, opened) {
    const [{ width, shapes }, cells] = [this.#sheet, this.#sheet.cells.slice()];
    const surface = palette.surfaces.findIndex(({ name }) => name === "Exit");
    for (const cell of opened) cells[cell] = surface;
    const squares = opened.map((cell) => {
      const [x, y] = [cell % width, Math.floor(cell / width)];
      return { lines: [[x, y, x + 1, y, x + 1, y + 1, x, y + 1, x, y]], isArea: true, surface };
    });
    const added = [...squares, ...(this.newExit ? [{ lines: [this.newExit], isArea: false, surface }] : [])];
    return { ...this.#sheet, cells, shapes: shapes && { ...shapes, exits: [...shapes.exits, ...added] } };
  }
}
