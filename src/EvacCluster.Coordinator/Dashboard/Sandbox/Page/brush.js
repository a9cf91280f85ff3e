/** @import { Camera } from "../../../../EvacCluster.Reports/Viewing/camera.js" */

/**
 * @typedef {object} Stroke
 * @property {(cells: number[]) => void} [paint]
 * @property {(point: number[]) => void} [reach] Told each exact x and y that the pointer comes to.
 * @property {() => void} end
 */

/**
 * Turns drags on a canvas into strokes without gaps. With Shift held, a stroke keeps to its first row or column.
 * @param {HTMLCanvasElement} canvas
 * @param {Camera} camera
 * @param {() => {width: number, height: number}} sizeOfPlan
 * @param {(cell: number) => Stroke | null} begin
 */
export function connectBrush(canvas, camera, sizeOfPlan, begin) {
  /** @type {{stroke: Stroke, first: {column: number, row: number}, last: {column: number, row: number}} | null} */
  let drag = null;

  /** @param {{column: number, row: number}} place */
  function cellsAt({ column, row }) {
    const { width, height } = sizeOfPlan();
    return column >= 0 && column < width && row >= 0 && row < height ? [row * width + column] : [];
  }

  canvas.addEventListener("pointerdown", (event) => {
    const place = camera.locate(event);
    const cells = event.button === 0 && !drag ? cellsAt(place) : [];
    const stroke = cells.length > 0 ? begin(cells[0]) : null;
    if (stroke) {
      canvas.setPointerCapture(event.pointerId);
      drag = { stroke, first: place, last: place };
      stroke.paint?.(cells);
      stroke.reach?.(camera.pointAt(event));
    }
  });

  canvas.addEventListener("pointermove", (event) => {
    if (!drag) return;
    const [{ first, last }, to] = [drag, camera.locate(event)];
    if (event.shiftKey) {
      const isLevel = Math.abs(to.column - first.column) >= Math.abs(to.row - first.row);
      Object.assign(to, isLevel ? { row: first.row } : { column: first.column });
    }

    // One step at a time, across or down, so that a slanted wall has no diagonal gaps.
    const [right, down] = [to.column - last.column, to.row - last.row];
    const steps = Math.abs(right) + Math.abs(down);
    const cells = Array.from({ length: steps }, (_, index) => {
      const across = Math.round(((index + 1) * Math.abs(right)) / steps);
      return cellsAt({ column: last.column + Math.sign(right) * across, row: last.row + Math.sign(down) * (index + 1 - across) });
    }).flat();
    drag.last = to;
    if (cells.length > 0) drag.stroke.paint?.(cells);
    drag.stroke.reach?.(camera.pointAt(event));
  });

  canvas.addEventListener("lostpointercapture", () => {
    drag?.stroke.end();
    drag = null;
  });
}
