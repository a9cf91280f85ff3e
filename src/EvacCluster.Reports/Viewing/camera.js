/** The room around a plan, in pixels, for the names of exits and the scale. */
const MARGIN = 26;
const LARGEST_CELL = 64;

/** Which part of a plan a canvas shows. Pixels are CSS pixels. */
export class Camera {
  /** Pixels a cell. */
  scale = 1;
  /** Where the plan's top left corner is. */
  left = 0;
  top = 0;
  zoom = 1;
  #plan = { x: 0, y: 0, width: 1, height: 1 };
  #frame = { width: 1, height: 1 };
  #fitted = 1;

  /**
   * The height at which a canvas of this width shows the whole plan best.
   * @param {{width: number, height: number}} plan
   * @param {number} width
   * @param {number} tallest
   */
  static heightFor(plan, width, tallest) {
    const scale = Math.min((width - 2 * MARGIN) / plan.width, LARGEST_CELL);
    return Math.round(Math.min(tallest, Math.max(width / 2, scale * plan.height + 2 * MARGIN)));
  }

  /**
   * Shows the whole plan, or the part of it that begins at an x and a y.
   * @param {{x?: number, y?: number, width: number, height: number}} plan In cells.
   * @param {{width: number, height: number}} frame In pixels.
   */
  fit(plan, frame) {
    [this.#plan, this.#frame] = [{ x: plan.x ?? 0, y: plan.y ?? 0, width: plan.width, height: plan.height }, frame];
    this.#fitted = Math.min((frame.width - 2 * MARGIN) / plan.width, (frame.height - 2 * MARGIN) / plan.height, LARGEST_CELL);
    this.zoomBy(0);
  }

  /**
   * Keeps the given point where it is.
   * @param {number} factor
   */
  zoomBy(factor, x = this.#frame.width / 2, y = this.#frame.height / 2) {
    this.zoom = Math.max(1, Math.min(this.zoom * factor, LARGEST_CELL / this.#fitted));
    const growth = (this.#fitted * this.zoom) / this.scale;
    this.scale = this.#fitted * this.zoom;
    this.panBy((x - this.left) * (1 - growth), (y - this.top) * (1 - growth));
  }

  /**
   * @param {number} right
   * @param {number} down
   */
  panBy(right, down) {
    /** @type {(start: number, size: number, room: number) => number} */
    const within = (start, size, room) =>
      size + 2 * MARGIN <= room ? (room - size) / 2 : Math.min(MARGIN, Math.max(start, room - size - MARGIN));
    const [x, y] = [this.#plan.x * this.scale, this.#plan.y * this.scale];
    this.left = within(this.left + x + right, this.#plan.width * this.scale, this.#frame.width) - x;
    this.top = within(this.top + y + down, this.#plan.height * this.scale, this.#frame.height) - y;
  }

  /**
   * The column and row under a point, which may be off the plan.
   * @param {{offsetX: number, offsetY: number}} point
   */
  locate(point) {
    const [column, row] = this.pointAt(point).map(Math.floor);
    return { column, row };
  }

  /**
   * The x and y under a point, in cells.
   * @param {{offsetX: number, offsetY: number}} point
   */
  pointAt({ offsetX, offsetY }) {
    return [(offsetX - this.left) / this.scale, (offsetY - this.top) / this.scale];
  }
}
