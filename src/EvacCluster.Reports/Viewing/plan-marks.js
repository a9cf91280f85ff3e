/** @import { Building, PlanText } from "./building.js" */
/** @import { Camera } from "./camera.js" */
/** @import { Sheet } from "./plan-view.js" */

export const MARK_FONT = "600 12px system-ui, sans-serif";
const LONGEST_NAME = 12;
/** In pixels a cell. In a smaller picture, the names on every storey would hide what they name. */
const LEAST_SCALE_OF_NAMES = 2.5;

/**
 * Each exit's name, beside it on the side of the nearest edge of its plan or storey.
 * @param {CanvasRenderingContext2D} pen
 * @param {Sheet} sheet
 * @param {Camera} camera
 * @param {string[] | null} colours Those of the exits' people, if people are coloured by exit.
 * @param {Building | null} building
 * @param {(place: number[]) => boolean} isShown
 */
export function drawExitNames(pen, { width, height, exits }, { left, top, scale }, colours, building, isShown) {
  Object.assign(pen, { font: MARK_FONT, textAlign: "center", textBaseline: "middle" });
  exits.forEach(({ name, isRefuge, places }, position) => {
    const text = (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name) + (isRefuge ? " (refuge)" : "");
    const half = Math.max(9, pen.measureText(text).width / 2 + 5);
    for (const [across, below] of places.filter(isShown).slice(0, scale < 2 * LEAST_SCALE_OF_NAMES ? 1 : undefined)) {
      const box = building?.panelAt(across, below).box ?? [0, 0, width, height];
      const gaps = [below - box[1], box[3] - below, across - box[0], box[2] - across];
      const [right, down] = [[0, -1], [0, 1], [-1, 0], [1, 0]][gaps.indexOf(Math.min(...gaps))];
      const x = left + across * scale + right * (scale / 2 + half + 3);
      const y = top + below * scale + down * (scale / 2 + 12);
      pen.fillStyle = colours?.[position % colours.length] ?? (isRefuge ? "#00748f" : "#007a59");
      pen.beginPath();
      pen.roundRect(x - half, y - 9, 2 * half, 18, 9);
      pen.fill();
      pen.fillStyle = "#fff";
      pen.fillText(text, x, y + 1);
    }
  });
}

/**
 * The captions of storeys, and the names of stairs.
 * @param {CanvasRenderingContext2D} pen
 * @param {PlanText[]} texts
 * @param {Camera} camera
 */
export function drawTexts(pen, texts, { left, top, scale }) {
  pen.font = MARK_FONT.replace("12px", `${Math.min(13, Math.max(8, 4 * scale))}px`);
  for (const { at: [x, y], side: [right, down], text, colour, short, room } of texts) {
    if (short === null && scale < LEAST_SCALE_OF_NAMES) continue;
    const gap = right !== 0 && down !== 0 ? 0 : 3 + 0.4 * scale;
    const [textAlign, textBaseline] = [["right", "center", "left"][right + 1], ["bottom", "middle", "top"][down + 1]];
    Object.assign(pen, { textAlign, textBaseline, fillStyle: colour });
    const words = short !== null && pen.measureText(text).width > room * scale ? short : text;
    pen.fillText(words, left + x * scale + right * gap, top + y * scale + down * gap, short === null ? undefined : room * scale);
  }
}

/**
 * A cross on each opening of a closed way. The pen measures in cells.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} scale
 * @param {number[][]} points
 * @param {string} strokeStyle
 */
export function drawCrosses(pen, scale, points, strokeStyle) {
  const reach = Math.max(0.8, 3 / scale);
  const side = 2 * reach;
  const arms = points.map(([x, y]) => `M${x - reach} ${y - reach}l${side} ${side}m0 ${-side}l${-side} ${side}`);
  Object.assign(pen, { strokeStyle, lineWidth: 0.55 * reach, lineCap: "round" }).stroke(new Path2D(arms.join("")));
}

/**
 * The names of the ways that are closed now, in the upper left corner.
 * @param {CanvasRenderingContext2D} pen
 * @param {string[]} names
 * @param {string} fillStyle
 */
export function drawClosedNames(pen, names, fillStyle) {
  Object.assign(pen, { font: MARK_FONT, textAlign: "left", textBaseline: "middle", fillStyle });
  pen.fillText(names.length > 0 ? `Closed: ${names.join(", ")}` : "", 10, 13);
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
  Object.assign(pen, { font: MARK_FONT, textAlign: "left", textBaseline: "middle", fillStyle: "#59616d" });
  pen.fillRect(10, y - 1, length, 2);
  pen.fillRect(10, y - 4, 1.5, 5);
  pen.fillRect(8.5 + length, y - 4, 1.5, 5);
  pen.fillText(`${Number(metres.toPrecision(1))} m`, 16 + length, y - 1);
}
