import { Building } from "./building.js";
import { Camera } from "./camera.js";
import { drawDead, drawPeople } from "./people-painter.js";
import { layerBitmap, surfaceBitmap } from "./plan-bitmaps.js";
import { drawClosedNames, drawCrosses, drawExitNames, drawScale, drawTexts } from "./plan-marks.js";
import { ShapePainter } from "./shape-painter.js";
import { StackPainter } from "./stack-painter.js";
import { StoreyChoice } from "./storey-choice.js";

/** @import { BuildingData } from "./building.js" */

/**
 * Points are measured in cells from the plan's top left corner.
 *
 * @typedef {{surfaces: {name: string, colour: string}[], people: string[], unassigned: string, fire: string,
 *   exitLine: string, stair: string, stairDoor: string, closed: string}} Palette
 * @typedef {{index: number, name: string, isRefuge: boolean, places: number[][]}} ExitLabel
 * @typedef {{name: string, from: number, until: number | null, places: number[][]}} Closing A way that events close.
 * @typedef {{lines: number[][], isArea: boolean, surface: number}} Shape
 * @typedef {{isTrueFloor: boolean, floor: Shape, partitions: Shape, zones: Shape[], exits: Shape[]}} Shapes
 * @typedef {{width: number, height: number, cellSize: number, cells: Uint8Array, exits: ExitLabel[],
 *   shapes: Shapes | null, building?: BuildingData | null, closings?: Closing[]}} Sheet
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
 * @property {number} [seconds] The time, by which ways close.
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
  /** @type {Building | null} */
  #building = null;
  /** @type {StackPainter | null} */
  #stack = null;
  /** @type {ShapePainter | null} */
  #shapes = null;
  /** The part of the sheet that is shown, or the size of the view of the whole building. */
  #window = { x: 0, y: 0, width: 1, height: 1 };
  #choice;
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
    this.#choice = new StoreyChoice(canvas, () => this.fit());
    this.#readShapes();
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
    if (this.#readShapes() || isResized) this.fit();
  }

  /** Whether it shows the whole building, and not the sheet. */
  get isOblique() {
    return this.#choice.isWhole;
  }

  /** Whether a point of the sheet belongs to what is shown. */
  shows = (/** @type {number[]} */ [x, y]) => this.#choice.storey === null || (x >= this.#window.x && y >= this.#window.y
    && x <= this.#window.x + this.#window.width && y <= this.#window.y + this.#window.height);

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
    const [building, { storey, isWhole }] = [this.#building, this.#choice];
    const all = building && isWhole ? building.data : this.#sheet;
    this.#window = building && storey !== null ? building.windowOn(storey) : { x: 0, y: 0, width: all.width, height: all.height };
    const height = Camera.heightFor(this.#window, width, Math.max(320, innerHeight - 270));
    this.#canvas.style.height = `${height}px`;
    [this.#canvas.width, this.#canvas.height] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
    this.camera.fit(this.#window, { width, height });
    this.#draw();
  }

  /** Returns whether the storeys are others than before. */
  #readShapes() {
    const [{ shapes, building }, palette] = [this.#sheet, this.#palette];
    this.#shapes = shapes && new ShapePainter(shapes, palette, building);
    this.#building = building ? new Building(building, this.#sheet) : null;
    this.#stack = shapes && this.#building && new StackPainter(this.#building, shapes, palette);
    return this.#choice.offer(building);
  }

  #draw() {
    const pen = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext("2d"));
    const [sheet, scene, { left, top, scale }] = [this.#sheet, this.#scene, this.camera];
    pen.reset();
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.save();
    pen.translate(left, top);
    pen.scale(scale, scale);
    const now = (scene.seconds ?? 0) + 1e-6;
    const ways = (sheet.closings ?? []).filter(({ from, until }) => now >= from && now < (until ?? Infinity));
    const [closed, stack] = [ways.flatMap(({ places }) => places), this.isOblique ? this.#stack : null];
    if (stack) stack.draw(pen, scale, scene, { width: sheet.width, layer: this.#layerBitmap(), closed });
    else this.#drawSheet(pen, scale, closed);
    pen.restore();
    if (stack) {
      stack.drawNames(pen, this.camera, scene);
    } else {
      drawTexts(pen, sheet.building?.texts.filter(({ at }) => this.shows(at)) ?? [], this.camera);
      drawExitNames(pen, sheet, this.camera, scene.coloursAreExits ? this.#palette.people : null, this.#building, this.shows);
    }

    drawClosedNames(pen, ways.map(({ name }) => name), this.#palette.closed);
    drawScale(pen, sheet.cellSize / scale, this.#canvas.clientHeight);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number} scale
   * @param {number[][]} closed
   */
  #drawSheet(pen, scale, closed) {
    const [scene, { x, y, width, height }] = [this.#scene, this.#window];
    if (this.#choice.storey !== null) pen.clip(new Path2D(`M${x} ${y}h${width}v${height}h${-width}Z`));
    this.#drawGround(pen, scale);
    this.#shapes?.drawWallsAndExits(pen, scale);
    this.#shapes?.drawStairs(pen, scale);
    drawDead(pen, scene.dead);
    drawPeople(pen, scale, { ...scene, people: scene.people.filter((person) => this.shows([person.x, person.y])) });
    drawCrosses(pen, scale, closed, this.#palette.closed);
  }

  #layerBitmap() {
    const { layer } = this.#scene;
    if (layer && this.#layer?.values !== layer.values) this.#layer = { ...layer, bitmap: layerBitmap(this.#sheet, layer) };
    return (layer && this.#layer?.bitmap) ?? null;
  }

  /**
   * The cells, the layer and the fire. Where people walk on the true floor, they are cut to its shape.
   * @param {CanvasRenderingContext2D} pen
   * @param {number} scale
   */
  #drawGround(pen, scale) {
    const [sheet, { burning }, layer] = [this.#sheet, this.#scene, this.#layerBitmap()];
    const trueFloor = sheet.shapes?.isTrueFloor ? this.#shapes : null;
    pen.save();
    trueFloor?.enterFloor(pen, this.#window);
    pen.imageSmoothingEnabled = scale * devicePixelRatio < 1;
    pen.drawImage(this.#surfaces, 0, 0);
    trueFloor?.drawZones(pen, scale);
    if (layer) pen.drawImage(layer, 0, 0);
    pen.fillStyle = this.#palette.fire;
    for (const cell of burning) pen.rect(cell % sheet.width, Math.floor(cell / sheet.width), 1, 1);
    pen.fill();
    pen.restore();
  }
}
