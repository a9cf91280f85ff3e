/** @import { Palette, Shape, Shapes } from "./plan-view.js" */

/** @param {Shape} shape */
function pathOf({ lines }) {
  const path = new Path2D();
  for (const line of lines) {
    path.moveTo(line[0], line[1]);
    for (let at = line.length > 2 ? 2 : 0; at < line.length; at += 2) path.lineTo(line[at], line[at + 1]);
  }

  return path;
}

/** The true shapes of a drawn plan. Its pens measure in cells, and `scale` is the pixels of one. */
export class ShapePainter {
  #shapes;
  #palette;
  #paths;
  #stairs;

  /**
   * @param {Shapes} shapes
   * @param {Palette} palette
   * @param {{steps: number[][], doors: number[][]} | null} [stairs]
   */
  constructor(shapes, palette, stairs) {
    this.#shapes = shapes;
    this.#palette = palette;
    const { floor, partitions, zones, exits } = shapes;
    this.#stairs = [stairs?.steps, stairs?.doors].map((lines) => ({ lines: lines ?? [], isArea: false, surface: 0 }));
    this.#paths = new Map([floor, partitions, ...zones, ...exits, ...this.#stairs].map((shape) => [shape, pathOf(shape)]));
  }

  /**
   * Draws the outside and a band of wall around the floor, and then keeps the pen to the floor until it is restored.
   * @param {CanvasRenderingContext2D} pen
   * @param {{x: number, y: number, width: number, height: number}} window The part of the plan that is shown.
   */
  enterFloor(pen, { x, y, width, height }) {
    pen.fillStyle = this.#palette.surfaces.find(({ name }) => name === "Outside")?.colour ?? "";
    pen.fillRect(x, y, width, height);
    this.#stroke(pen, this.#shapes.floor, this.#colourOf(this.#shapes.partitions), 0.6);
    pen.clip(this.#pathOf(this.#shapes.floor), "evenodd");
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number} scale
   */
  drawZones(pen, scale) {
    for (const zone of this.#shapes.zones) this.#paint(pen, zone, 1, scale);
  }

  /**
   * Over cells, exits are only outlined, so that the cells which serve as exits stay in view.
   * @param {CanvasRenderingContext2D} pen
   * @param {number} scale
   */
  drawWallsAndExits(pen, scale) {
    const { floor, partitions, exits, isTrueFloor } = this.#shapes;
    const hairline = Math.min(2, Math.max(1, 0.08 * scale)) / scale;
    this.#stroke(pen, floor, this.#colourOf(partitions), hairline);
    this.#stroke(pen, partitions, this.#colourOf(partitions), 1.5 * hairline);
    for (const exit of exits) {
      if (isTrueFloor) this.#paint(pen, exit, Math.max(0.6, 3 / scale), scale);
      else this.#stroke(pen, exit, this.#palette.exitLine, 1.5 * hairline);
    }
  }

  /**
   * The steps, where they can be told apart, and the doors of stairs.
   * @param {CanvasRenderingContext2D} pen
   * @param {number} scale
   */
  drawStairs(pen, scale) {
    const [steps, doors] = this.#stairs;
    if (scale >= 2.5) this.#stroke(pen, steps, this.#palette.stairDoor, Math.min(0.15, 1 / scale));
    this.#stroke(pen, doors, this.#palette.stairDoor, Math.max(0.6, 3 / scale), "butt");
  }

  /**
   * An area is outlined too, so that a thin one does not vanish.
   * @param {CanvasRenderingContext2D} pen
   * @param {Shape} shape
   * @param {number} lineWidth
   * @param {number} scale
   */
  #paint(pen, shape, lineWidth, scale) {
    pen.fillStyle = this.#colourOf(shape);
    if (shape.isArea) pen.fill(this.#pathOf(shape), "evenodd");
    const isPoint = shape.lines.every((line) => line.every((value, at) => value === line[at % 2]));
    this.#stroke(pen, shape, this.#colourOf(shape), shape.isArea ? 2 / scale : lineWidth, isPoint ? "round" : "butt");
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Shape} shape
   * @param {string} strokeStyle
   * @param {number} lineWidth
   */
  #stroke(pen, shape, strokeStyle, lineWidth, lineCap = "round") {
    Object.assign(pen, { strokeStyle, lineWidth, lineCap, lineJoin: "round" });
    pen.stroke(this.#pathOf(shape));
  }

  /** @param {Shape} shape */
  #pathOf(shape) {
    return /** @type {Path2D} */ (this.#paths.get(shape));
  }

  /** @param {Shape} shape */
  #colourOf({ surface }) {
    return this.#palette.surfaces[surface].colour;
  }
}
