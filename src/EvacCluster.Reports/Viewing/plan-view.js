import { Camera } from "./camera.js";
import { drawDead, drawPeople } from "./people-painter.js";
import { layerBitmap, surfaceBitmap } from "./plan-bitmaps.js";
import { drawExitNames, drawScale } from "./plan-marks.js";
import { ShapePainter } from "./shape-painter.js";

/**
 * Points are measured in cells from the plan's top left corner.
 *
 * @typedef {{surfaces: {name: string, colour: string}[], people: string[], unassigned: string, fire: string,
 *   exitLine: string}} Palette
 * @typedef {{index: number, name: string, x: number, y: number}} ExitLabel
 * @typedef {{lines: number[][], isArea: boolean, surface: number}} Shape
 * @typedef {{isTrueFloor: boolean, floor: Shape, partitions: Shape, zones: Shape[], exits: Shape[]}} Shapes
 * @typedef {{width: number, height: number, cellSize: number, cells: Uint8Array, exits: ExitLabel[],
 *   shapes: Shapes | null}} Sheet
 * @typedef {{kind: "field" | "trail" | "smoke", values: Uint8Array, colours?: number[][]}} Layer
 * @typedef {{x: number, y: number, fromX: number, fromY: number, colour: string}} Figure Somebody, and where they come from.
 *
 * @typedef {object} Scene
 * @property {Figure[]} people
 * @property {number} progress How far they have come from their last place, from 0 to 1.
 * @property {number[]} burning
 * @property {number[][]} dead
 * @property {Layer | null} layer
 * @property {boolean} coloursAreExits
 */

/** A plan and its people on a canvas, which can be zoomed and dragged. */
export class PlanView {
  camera = new Camera();
  /** Whether a drag with the main button moves the plan. Any other button always does. */
  dragPans = true;
  /** @type {Scene} */
  #scene = { people: [], progress: 1, burning: [], dead: [], layer: null, coloursAreExits: false };
  /** @type {{values: Uint8Array, bitmap: HTMLCanvasElement} | null} */
  #layer = null;
  #canvas;
  #palette;
  #sheet;
  #surfaces;
  #shapes;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Palette} palette
   * @param {Sheet} sheet
   */
  constructor(canvas, palette, sheet) {
    this.#canvas = canvas;
    this.#palette = palette;
    this.#sheet = sheet;
    this.#surfaces = surfaceBitmap(sheet, palette);
    this.#shapes = sheet.shapes && new ShapePainter(sheet.shapes, palette);
    this.fit();
    addEventListener("resize", () => this.fit());
    canvas.addEventListener("pointermove", (event) => {
      if (event.buttons > 1 || (event.buttons === 1 && this.dragPans)) {
        this.camera.panBy(event.movementX, event.movementY);
        this.#draw();
      }
    });
    canvas.addEventListener("wheel", (event) => {
      if (event.ctrlKey) {
        event.preventDefault();
        this.zoomBy(event.deltaY < 0 ? 1.25 : 0.8, event.offsetX, event.offsetY);
      }
    });
  }

  /** @param {Sheet} sheet */
  setSheet(sheet) {
    const isResized = sheet.width !== this.#sheet.width || sheet.height !== this.#sheet.height;
    this.#sheet = sheet;
    this.#surfaces = surfaceBitmap(sheet, this.#palette);
    this.#shapes = sheet.shapes && new ShapePainter(sheet.shapes, this.#palette);
    if (isResized) this.fit();
  }

  /** @param {Scene} scene */
  show(scene) {
    this.#scene = scene;
    this.#draw();
  }

  /**
   * @param {number} factor
   * @param {number} [x]
   * @param {number} [y]
   */
  zoomBy(factor, x, y) {
    this.camera.zoomBy(factor, x, y);
    this.#draw();
  }

  fit() {
    const width = this.#canvas.clientWidth;
    const height = Camera.heightFor(this.#sheet, width, Math.max(320, innerHeight - 270));
    this.#canvas.style.height = `${height}px`;
    [this.#canvas.width, this.#canvas.height] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
    this.camera.fit(this.#sheet, { width, height });
    this.#draw();
  }

  #draw() {
    const pen = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext("2d"));
    const [sheet, scene, { left, top, scale }] = [this.#sheet, this.#scene, this.camera];
    pen.reset();
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.save();
    pen.translate(left, top);
    pen.scale(scale, scale);
    this.#drawGround(pen, scale);
    this.#shapes?.drawWallsAndExits(pen, scale);
    drawDead(pen, scene.dead);
    drawPeople(pen, scale, scene);
    pen.restore();
    drawExitNames(pen, sheet, this.camera, scene.coloursAreExits ? this.#palette.people : null);
    drawScale(pen, sheet.cellSize / scale, this.#canvas.clientHeight);
  }

  /**
   * The cells, the layer and the fire. Where people walk on the true floor, they are cut to its shape.
   * @param {CanvasRenderingContext2D} pen
   * @param {number} scale
   */
  #drawGround(pen, scale) {
    const [sheet, { layer, burning }] = [this.#sheet, this.#scene];
    const trueFloor = sheet.shapes?.isTrueFloor ? this.#shapes : null;
    pen.save();
    trueFloor?.enterFloor(pen, sheet);
    pen.imageSmoothingEnabled = scale * devicePixelRatio < 1;
    pen.drawImage(this.#surfaces, 0, 0);
    trueFloor?.drawZones(pen, scale);
    if (layer) {
      if (this.#layer?.values !== layer.values) this.#layer = { ...layer, bitmap: layerBitmap(sheet, layer) };
      pen.drawImage(this.#layer.bitmap, 0, 0);
    }

    pen.fillStyle = this.#palette.fire;
    for (const cell of burning) pen.rect(cell % sheet.width, Math.floor(cell / sheet.width), 1, 1);
    pen.fill();
    pen.restore();
  }
}
