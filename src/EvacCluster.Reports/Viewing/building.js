/**
 * What BuildingSheet.cs tells about storeys and stairs. They lie side by side on the sheet, each storey above the stairs that
 * come down from it.
 *
 * @typedef {{storey: number, isStair: boolean, box: number[], rungs: number[][]}} Panel
 * @typedef {{at: number[], side: number[], text: string, colour: string, short: string | null, room: number}} PlanText
 * @typedef {{storeys: {name: string, elevation: number, nameAt: number[]}[], panels: Panel[], texts: PlanText[],
 *   steps: number[][], doors: number[][], stairNames: PlanText[], width: number, height: number, note: string}} BuildingData
 */

/** In cells: panels own so much round them, which is less than half the gap between two. */
const PANEL_MARGIN = 2;

/** Finds the storey or stair of a point of the sheet, and its place in the view of the whole building. */
export class Building {
  #width;
  #panelOfCell;

  /**
   * @param {BuildingData} data
   * @param {{width: number, height: number}} sheet
   */
  constructor(data, { width, height }) {
    this.data = data;
    this.#width = width;
    this.#panelOfCell = new Int32Array(width * height);
    data.panels.forEach(({ box: [left, top, right, bottom] }, index) => {
      const [first, end] = [Math.max(0, Math.floor(left - PANEL_MARGIN)), Math.min(width, Math.ceil(right + PANEL_MARGIN))];
      for (let row = Math.max(0, Math.floor(top - PANEL_MARGIN)); row < bottom + PANEL_MARGIN; row++) {
        this.#panelOfCell.fill(index, row * width + first, row * width + end);
      }
    });
  }

  /** @type {(x: number, y: number) => Panel} */
  panelAt = (x, y) => this.data.panels[this.#panelOfCell[Math.floor(y) * this.#width + Math.floor(x)] ?? 0];

  /**
   * A point of the sheet in the view of the whole building.
   * @param {number} x
   * @param {number} y
   */
  project(x, y, { box, rungs } = this.panelAt(x, y)) {
    let next = 1;
    while (next < rungs.length - 1 && rungs[next][0] < x) next++;
    const [before, after] = [rungs[next - 1], rungs[next]];
    const [along, up] = [(x - before[0]) / (after[0] - before[0] || 1), (box[3] - y) / (box[3] - box[1])];
    const between = (/** @type {number} */ at) => before[at] + along * (after[at] - before[at]);
    return [between(1) + up * (between(3) - between(1)), between(2) + up * (between(4) - between(2))];
  }

  /**
   * The part of the sheet that holds a storey, its caption, and the stairs that come down from it.
   * @param {number} storey
   */
  windowOn(storey) {
    const boxes = this.data.panels.filter((panel) => panel.storey === storey).map(({ box }) => box);
    const [x, y] = [0, 1].map((side) => Math.min(...boxes.map((box) => box[side])) - 2 * PANEL_MARGIN);
    const [right, bottom] = [2, 3].map((side) => Math.max(...boxes.map((box) => box[side])) + 2 * PANEL_MARGIN);
    return { x, y, width: right - x, height: bottom - y };
  }

  /**
   * How many are on each storey, and on the stairs that come down from it.
   * @param {{x: number, y: number}[]} people
   */
  count(people) {
    const counts = this.data.storeys.map(() => 0);
    for (const { x, y } of people) counts[this.panelAt(x, y).storey]++;
    return counts;
  }
}
