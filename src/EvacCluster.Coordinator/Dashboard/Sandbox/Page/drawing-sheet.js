import { makeSvg } from "../../../../EvacCluster.Reports/Viewing/dom.js";

/** @import { OpenDrawing } from "./open-drawing.js" */

// Browsers draw in single precision, which the coordinates of a site plan would overtax.
const SHEET_SIDE = 1000;
const CLICK_PIXELS = 5;
const REACH_PIXELS = 9;

/** The picture of a drawing, to zoom, to drag and to click on. */
export class DrawingSheet {
  #svg;
  #view = [0, 0, 1, 1];
  #box = [0, 0, SHEET_SIDE, SHEET_SIDE];
  #layers = makeSvg("g", { class: "layers" });
  #floor = makeSvg("path", { class: "floor" });
  #marks = makeSvg("g", {});
  /** @type {OpenDrawing | null} */
  #shown = null;

  /**
   * @param {SVGSVGElement} svg
   * @param {(point: number[], reach: number) => void} clicked In the drawing's coordinates.
   */
  constructor(svg, clicked) {
    this.#svg = svg;
    svg.append(this.#floor, this.#layers, this.#marks);
    svg.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.zoom(Math.exp(-Math.sign(event.deltaY) / 5), this.#onSheet(event));
    }, { passive: false });
    svg.onpointerdown = (start) => {
      const [x, y] = this.#onSheet(start);
      let isDrag = false;
      svg.setPointerCapture(start.pointerId);
      svg.onpointermove = (event) => {
        isDrag ||= Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) > CLICK_PIXELS;
        const [[nowX, nowY], [left, top, width, height]] = [this.#onSheet(event), this.#box];
        if (isDrag) this.#look([left + x - nowX, top + y - nowY, width, height]);
      };
      svg.onpointerup = svg.onpointercancel = ({ type }) => {
        svg.onpointermove = svg.onpointerup = svg.onpointercancel = null;
        const point = [this.#view[0] + x / this.#scale, this.#view[3] - y / this.#scale];
        if (!isDrag && type === "pointerup") clicked(point, REACH_PIXELS / (svg.getScreenCTM()?.a ?? 1) / this.#scale);
      };
    };
  }

  get #scale() {
    const [left, bottom, right, top] = this.#view;
    return SHEET_SIDE / Math.max(right - left, top - bottom);
  }

  /**
   * @param {number} factor
   * @param {number[]} [about]
   */
  zoom(factor, about) {
    const [left, top, width, height] = this.#box;
    const [x, y] = about ?? [left + width / 2, top + height / 2];
    if (width / factor < 1 || width / factor > 20 * SHEET_SIDE) return;
    this.#look([x - (x - left) / factor, y - (y - top) / factor, width / factor, height / factor]);
  }

  /** @param {OpenDrawing} drawing */
  show(drawing) {
    if (drawing !== this.#shown) {
      const [left, bottom, right, top] = (this.#view = drawing.survey.view);
      this.#look([0, 0, (right - left) * this.#scale, (top - bottom) * this.#scale]);
      this.#layers.replaceChildren(...drawing.layers.map(({ lines }) => makeSvg("path", { d: this.#path(lines, 2) })));
      this.#shown = drawing;
    }

    drawing.layers.forEach(({ isTicked, isHidden, role }, index) => {
      const colour = drawing.survey.roles.find(({ name }) => name === role)?.colour ?? "";
      this.#layers.children[index].setAttribute("stroke", isTicked ? colour : isHidden ? "none" : "#0000001c");
    });
    const { floor, marks } = drawing;
    this.#floor.setAttribute("d", floor?.rings.map((ring) => this.#path(ring, Infinity)).join("") ?? "");
    const mark = (/** @type {string} */ kind, /** @type {number[]} */ lines) =>
      makeSvg("path", { class: kind, d: this.#path(lines, 2) });
    this.#marks.replaceChildren(
      ...(floor?.doorways ?? []).map((line) => mark("doorway", line)),
      mark("exit", [...(floor?.exits ?? []), ...marks.exits.flat()]),
      ...marks.stairs.map((line) => mark("stair", line)),
      ...marks.outside.map((point) => mark("outside", [...point, ...point])));
  }

  /**
   * Picks out the layer that the pointer rests on in the list.
   * @param {number} index -1 for none.
   */
  highlight(index) {
    [...this.#layers.children].forEach((path, at) => path.classList.toggle("picked", at === index));
  }

  /** @param {number[]} box */
  #look(box) {
    this.#svg.setAttribute("viewBox", (this.#box = box).join(" "));
  }

  /** @param {MouseEvent} event */
  #onSheet({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.#svg.getScreenCTM()?.inverse());
    return [x, y];
  }

  /**
   * @param {number[]} numbers
   * @param {number} corners Of each line.
   */
  #path(numbers, corners) {
    const [[left, , , top], scale] = [this.#view, this.#scale];
    let path = "";
    for (let at = 0; at < numbers.length; at += 2) {
      const [x, y] = [(numbers[at] - left) * scale, (top - numbers[at + 1]) * scale];
      path += `${(at / 2) % corners === 0 ? "M" : "L"}${x.toFixed(2)} ${y.toFixed(2)}`;
    }

    return path;
  }
}
