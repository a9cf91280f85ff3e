import { Camera } from "./camera.js";
import { drawDead, drawPeople } from "./people-painter.js";
import { layerBitmap, surfaceBitmap } from "./plan-bitmaps.js";
import { drawExitNames, drawScale } from "./plan-marks.js";

/**
 * @typedef {{surfaces: {name: string, colour: string}[], people: string[], unassigned: string, fire: string}} Palette
 * @typedef {{index: number, name: string, cell: number}} ExitLabel
 * @typedef {{width: number, height: number, cellSize: number, cells: Uint8Array, exits: ExitLabel[]}} Sheet
 * @typedef {{kind: "field" | "trail", values: Uint8Array}} Layer
 * @typedef {{cell: number, from: number, colour: string}} Figure Somebody, and the cell that they come from.
 *
 * @typedef {object} Scene
 * @property {Figure[]} people
 * @property {number} progress How far they have come from their last cell, from 0 to 1.
 * @property {number[]} burning
 * @property {number[]} dead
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
    pen.imageSmoothingEnabled = scale * devicePixelRatio < 1;
    pen.drawImage(this.#surfaces, 0, 0);
    if (scene.layer) {
      if (this.#layer?.values !== scene.layer.values) this.#layer = { ...scene.layer, bitmap: layerBitmap(sheet, scene.layer) };
      pen.drawImage(this.#layer.bitmap, 0, 0);
    }

    pen.fillStyle = this.#palette.fire;
    for (const cell of scene.burning) pen.rect(cell % sheet.width, Math.floor(cell / sheet.width), 1, 1);
    pen.fill();
    drawDead(pen, sheet.width, scene.dead);
    drawPeople(pen, sheet.width, scale, scene);
    pen.restore();
    drawExitNames(pen, sheet, this.camera, scene.coloursAreExits ? this.#palette.people : null);
    drawScale(pen, sheet.cellSize / scale, this.#canvas.clientHeight);
  }
}
