import { formatCount } from "./dom.js";
import { drawDead, drawPeople } from "./people-painter.js";
import { drawCrosses, MARK_FONT } from "./plan-marks.js";

/** @import { Building, Panel } from "./building.js" */
/** @import { Camera } from "./camera.js" */
/** @import { Palette, Scene, Shapes } from "./plan-view.js" */

/** In pixels: the least height from the name of one storey to the next. */
const NAME_PITCH = 11;

/** The whole building seen obliquely, with its people. Its pens measure in cells of that view. */
export class StackPainter {
  #building;
  #palette;
  #floors;
  #walls = new Path2D();
  /** @type {Path2D[]} Each alone, since flights overlap. */
  #treads = [];
  #rails = new Path2D();
  #doors = new Path2D();
  #exits;

  /**
   * @param {Building} building
   * @param {Shapes} shapes
   * @param {Palette} palette
   */
  constructor(building, shapes, palette) {
    this.#building = building;
    this.#palette = palette;
    this.#floors = building.data.storeys.map(() => new Path2D());
    for (const line of shapes.floor.lines) {
      const { storey, isStair } = building.panelAt(line[0], line[1]);
      if (!isStair) this.#trace(this.#floors[storey], line);
    }

    for (const line of shapes.partitions.lines) this.#trace(this.#walls, line);
    for (const line of building.data.doors) if (!building.panelAt(line[0], line[1]).isStair) this.#trace(this.#doors, line);
    this.#exits = shapes.exits.map(({ lines, surface }) => {
      const path = new Path2D();
      for (const line of lines) this.#trace(path, line);
      return { path, colour: palette.surfaces[surface].colour };
    });
    for (const { rungs } of building.data.panels.filter(({ isStair }) => isStair)) {
      const [feet, heads] = [1, 3].map((at) => rungs.map((rung) => `${rung[at]} ${rung[at + 1]}`));
      this.#rails.addPath(new Path2D(`M${feet.join("L")}M${heads.join("L")}`));
      this.#treads.push(...feet.slice(1).map((foot, at) => new Path2D(`M${feet[at]}L${foot}L${heads[at + 1]}L${heads[at]}Z`)));
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number} scale
   * @param {Scene} scene
   * @param {{width: number, layer: HTMLCanvasElement | null, closed: number[][]}} sheet Its width, and what lies on it now.
   */
  draw(pen, scale, scene, { width, layer, closed }) {
    const [project, { data }, palette] = [this.#project, this.#building, this.#palette];
    const [hairline, bold] = [Math.min(1.2, Math.max(0.5, 0.15 * scale)) / scale, Math.max(0.5, 2.5 / scale)];
    Object.assign(pen, { fillStyle: "#fff", strokeStyle: "#2b2f36", lineWidth: hairline, lineJoin: "round", lineCap: "round" });
    this.#floors.forEach((floor, storey) => {
      pen.fill(floor, "evenodd");
      if (layer) this.#drawLayer(pen, layer, floor, data.panels[storey]);
      pen.stroke(floor);
    });
    pen.stroke(this.#walls);
    Object.assign(pen, { fillStyle: palette.stair, strokeStyle: palette.stairDoor });
    for (const tread of this.#treads) pen.fill(tread);
    pen.stroke(this.#rails);
    pen.lineWidth = bold;
    pen.stroke(this.#doors);
    for (const { path, colour } of this.#exits) Object.assign(pen, { strokeStyle: colour, lineWidth: 1.5 * bold }).stroke(path);
    pen.fillStyle = palette.fire;
    for (const cell of scene.burning) {
      const [x, y] = project([(cell % width) + 0.5, Math.floor(cell / width) + 0.5]);
      pen.fillRect(x - 0.6, y - 0.3, 1.2, 0.6);
    }

    drawDead(pen, scene.dead.map(project));
    const people = scene.people.map(({ x, y, fromX, fromY, colour }) => {
      const [to, from] = [project([x, y]), project([fromX, fromY])];
      return { x: to[0], y: to[1], fromX: from[0], fromY: from[1], colour };
    });
    // In a small picture, people are drawn larger than the lines of the stairs that they are on.
    drawPeople(pen, scale < 2.5 ? scale / 2.5 : scale, { ...scene, people });
    drawCrosses(pen, scale, closed.map(project), palette.closed);
  }

  /**
   * The names of the stairs, and of each storey that has room for it, with its people. The pen measures in pixels.
   * @param {CanvasRenderingContext2D} pen
   * @param {Camera} camera
   * @param {Scene} scene
   */
  drawNames(pen, { left, top, scale }, { people }) {
    const counts = this.#building.count(people);
    pen.font = MARK_FONT.replace("12px", "11px");
    Object.assign(pen, { textAlign: "center", textBaseline: "bottom", fillStyle: this.#palette.stairDoor });
    for (const { text, at: [x, y] } of this.#building.data.stairNames) pen.fillText(text, left + x * scale, top + y * scale);
    Object.assign(pen, { textAlign: "left", textBaseline: "middle", fillStyle: "#2b2f36" });
    let last = [NaN, NaN];
    this.#building.data.storeys.forEach(({ name, nameAt: [x, y] }, storey) => {
      if (x === last[0] && (last[1] - y) * scale < NAME_PITCH) return;
      last = [x, y];
      pen.fillText(counts[storey] > 0 ? `${name}: ${formatCount(counts[storey])}` : name, left + x * scale + 4, top + y * scale);
    });
  }

  #project = (/** @type {number[]} */ [x, y]) => this.#building.project(x, y);

  /**
   * @param {Path2D} path
   * @param {number[]} line
   */
  #trace(path, line) {
    const panel = this.#building.panelAt(line[0], line[1]);
    for (let at = 0; at < line.length; at += 2) {
      const [x, y] = this.#building.project(line[at], line[at + 1], panel);
      if (at === 0) path.moveTo(x, y);
      path.lineTo(x, y);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {HTMLCanvasElement} layer
   * @param {Path2D} floor
   * @param {Panel} panel
   */
  #drawLayer(pen, layer, floor, { box: [left, top, right, bottom], rungs: [first, last] }) {
    pen.save();
    pen.clip(floor, "evenodd");
    pen.transform(last[3] - first[3], last[4] - first[4], first[1] - first[3], first[2] - first[4], first[3], first[4]);
    pen.drawImage(layer, left, top, right - left, bottom - top, 0, 0, 1, 1);
    pen.restore();
  }
}
