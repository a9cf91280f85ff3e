/** @import { Palette, Sheet } from "../../../../EvacCluster.Reports/Viewing/plan-view.js" */

const EXIT_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const SURFACE_OF = new Map([[" ", "Outside"], ["#", "Wall"], ["%", "Furniture"], [":", "Aisle"], [">", "Entrance"]]);

const isExit = (/** @type {string} */ symbol) => symbol >= "A" && symbol <= "Z";

/** The plan that is being drawn, as map symbols. */
export class Sketch {
  /** @type {string[][]} The symbols before each of the last strokes. */
  #history = [];

  /** @param {string[]} rows All of one length. */
  constructor(rows) {
    this.width = rows[0].length;
    this.height = rows.length;
    this.symbols = [...rows.join("")];
  }

  /**
   * An empty room with a door in its right wall.
   * @param {number} width
   * @param {number} height
   */
  static roomRows(width, height) {
    const isDoor = (/** @type {number} */ row) => Math.abs(row - (height - 1) / 2) <= 1;
    return Array.from({ length: height }, (_, row) =>
      row === 0 || row === height - 1 ? "#".repeat(width) : `#${".".repeat(width - 2)}${isDoor(row) ? "A" : "#"}`);
  }

  get rows() {
    return Array.from({ length: this.height }, (_, row) => this.symbols.slice(row * this.width, (row + 1) * this.width).join(""));
  }

  get canUndo() {
    return this.#history.length > 0;
  }

  remember() {
    this.#history = [...this.#history.slice(-29), [...this.symbols]];
  }

  undo() {
    this.symbols = this.#history.pop() ?? this.symbols;
  }

  /** @param {string} symbol */
  cellsOf(symbol) {
    return [...this.symbols.keys()].filter((cell) => this.symbols[cell] === symbol);
  }

  /**
   * The letter for an exit that starts on this cell: that of an exit which it touches, or else a free one if there is any.
   * @param {number} cell
   */
  letterAt(cell) {
    const column = cell % this.width;
    const around = [cell, cell - this.width, cell + this.width, column > 0 ? cell - 1 : cell,
      column < this.width - 1 ? cell + 1 : cell];
    return around.map((near) => this.symbols[near] ?? "").find(isExit)
      ?? [...EXIT_LETTERS].find((letter) => !this.symbols.includes(letter));
  }

  /**
   * @param {Palette} palette
   * @param {{cellSize: number, doors: string[]}} facts
   * @param {number[]} opened Exit cells that are not part of the drawing.
   * @returns {Sheet}
   */
  toSheet(palette, { cellSize, doors }, opened) {
    const nameOf = (/** @type {string} */ symbol) =>
      SURFACE_OF.get(symbol)
        ?? (isExit(symbol) ? "Exit" : doors.includes(symbol) ? "Door" : /\d/.test(symbol) ? "Zone" : "Floor");
    const surface = (/** @type {string} */ name) => palette.surfaces.findIndex((each) => each.name === name);
    const used = new Map([...new Set(this.symbols)].map((symbol) => [symbol, surface(nameOf(symbol))]));
    const cells = Uint8Array.from(this.symbols, (symbol) => used.get(symbol) ?? 0);
    for (const cell of opened) cells[cell] = surface("Exit");
    const exits = [...used.keys()].filter(isExit).sort().map((name, index) => {
      const own = this.cellsOf(name);
      const middle = own[own.length >> 1];
      return { index, name, isRefuge: false, places: [[(middle % this.width) + 0.5, Math.floor(middle / this.width) + 0.5]] };
    });
    return { width: this.width, height: this.height, cellSize, cells, exits, shapes: null };
  }
}
