/** @import { Camera } from "./camera.js" */
/** @import { Sheet } from "./plan-view.js" */

const MARK_FONT = "600 12px system-ui, sans-serif";
const LONGEST_NAME = 12;

/**
 * Each exit's name, beside it on the side of the plan's nearest edge.
 * @param {CanvasRenderingContext2D} pen
 * @param {Sheet} sheet
 * @param {Camera} camera
 * @param {string[] | null} colours Those of the exits' people, if people are coloured by exit.
 */
export function drawExitNames(pen, { width, height, exits }, { left, top, scale }, colours) {
  Object.assign(pen, { font: MARK_FONT, textAlign: "center", textBaseline: "middle" });
  exits.forEach(({ name, x: across, y: below }, position) => {
    const text = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
    const half = Math.max(9, pen.measureText(text).width / 2 + 5);
    const gaps = [below, height - below, across, width - across];
    const [right, down] = [[0, -1], [0, 1], [-1, 0], [1, 0]][gaps.indexOf(Math.min(...gaps))];
    const x = left + across * scale + right * (scale / 2 + half + 3);
    const y = top + below * scale + down * (scale / 2 + 12);
    pen.fillStyle = colours?.[position % colours.length] ?? "#007a59";
    pen.beginPath();
    pen.roundRect(x - half, y - 9, 2 * half, 18, 9);
    pen.fill();
    pen.fillStyle = "#fff";
    pen.fillText(text, x, y + 1);
  });
}

/**
 * A bar of a round length, in the lower left corner.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} metresPerPixel
 * @param {number} height The canvas's.
 */
export function drawScale(pen, metresPerPixel, height) {
  const longest = 90 * metresPerPixel;
  const power = 10 ** Math.floor(Math.log10(longest));
  const metres = power * ([5, 2].find((digit) => digit * power <= longest) ?? 1);
  const [length, y] = [metres / metresPerPixel, height - 9];
  Object.assign(pen, { font: MARK_FONT, textAlign: "left", fillStyle: "#59616d" });
  pen.fillRect(10, y - 1, length, 2);
  pen.fillRect(10, y - 4, 1.5, 5);
  pen.fillRect(8.5 + length, y - 4, 1.5, 5);
  pen.fillText(`${Number(metres.toPrecision(1))} m`, 16 + length, y - 1);
}
