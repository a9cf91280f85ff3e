/** @import { FoundFloor, MarkKind, Survey } from "./drawing-types.js" */
/** @import { PlanFile } from "./types.js" */

const SHORTEST_DOOR_METRES = 0.6;

/**
 * How far along a line, from 0 to 1, its point nearest to another lies, and how far apart the two are.
 * @param {number[]} line A point is a line of no length.
 * @param {number[]} point
 */
function nearestOnLine([x1, y1, x2 = x1, y2 = y1], [x, y]) {
  const length = Math.hypot(x2 - x1, y2 - y1);
  const share = length > 0 ? Math.min(1, Math.max(0, ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / length ** 2)) : 0;
  return { share, length, distance: Math.hypot(x1 + share * (x2 - x1) - x, y1 + share * (y2 - y1) - y) };
}

/**
 * @param {number[][]} lines
 * @param {number[]} point
 * @param {number} reach
 */
const linesNear = (lines, point, reach) => lines.map((line) => ({ line, ...nearestOnLine(line, point) }))
  .filter(({ distance }) => distance <= reach).sort((one, other) => one.distance - other.distance);

/** One DXF drawing, with what the user has ticked and clicked in it. */
export class OpenDrawing {
  /** @type {FoundFloor | null} */
  floor = null;
  /** @type {string[]} Why there is no floor. */
  errors = [];

  /**
   * @param {PlanFile} file
   * @param {Survey} survey
   */
  constructor(file, survey) {
    this.file = file;
    this.survey = survey;
    this.unit = survey.unit;
    this.layers = survey.layers.map((layer) => ({ ...layer, role: layer.guess ?? "walls", isTicked: layer.guess !== null }));
    /** @type {Record<MarkKind, number[][]>} */
    this.marks = { exits: [], stairs: [], outside: [...survey.outside] };
  }

  /** As DrawingChoice.cs takes it. */
  get choice() {
    const named = (/** @type {string} */ role) =>
      this.layers.filter((layer) => layer.isTicked && layer.role === role).map(({ name }) => name);
    const layers = Object.fromEntries(this.survey.roles.map(({ name }) => [name, named(name)]));
    return { file: this.file, unit: this.unit, layers, ...this.marks };
  }

  /**
   * @param {number[]} point
   * @param {number} reach
   * @returns {boolean} Whether a mark was that near.
   */
  removeMarkAt(point, reach) {
    const [hit] = linesNear(Object.values(this.marks).flat(), point, reach);
    for (const marks of Object.values(this.marks)) if (hit && marks.includes(hit.line)) marks.splice(marks.indexOf(hit.line), 1);
    return hit !== undefined;
  }

  /**
   * The door that a click means: an opening of the outer wall if it is near one, and else a stretch of the nearest wall.
   * @param {number[]} point
   * @param {number} reach
   * @param {number} widthMetres
   * @returns {number[] | undefined}
   */
  doorAt(point, reach, widthMetres) {
    if (!this.floor) return undefined;
    const { metres, rings, doorways } = this.floor;
    const [opening] = linesNear(doorways, point, Math.max(reach, 0.4 / metres));
    if (opening) return opening.line;

    const walls = rings.flatMap((ring) => Array.from({ length: ring.length / 2 - 1 }, (_, at) => ring.slice(2 * at, 2 * at + 4)));
    const near = linesNear(walls, point, Math.max(reach, 0.8 / metres));
    const straight = near.find(({ length }) => length * metres >= SHORTEST_DOOR_METRES);
    if (near.length === 0) return undefined;

    // A door stays within a straight wall. On a curved one, it is a tangent.
    const { line: [x1, y1, x2, y2], share, length } = straight ?? near[0];
    const half = Math.min(widthMetres / metres / length / 2, straight ? 0.5 : Infinity);
    const middle = straight ? Math.min(1 - half, Math.max(half, share)) : share;
    return [middle - half, middle + half].flatMap((at) => [x1 + at * (x2 - x1), y1 + at * (y2 - y1)]);
  }
}
