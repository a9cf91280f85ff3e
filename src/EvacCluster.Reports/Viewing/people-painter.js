/** @import { Figure, Scene } from "./plan-view.js" */

// The pens here measure in cells.
const SMALLEST_DISC = 4;
const SMALLEST_COUNT = 10;
const LONGEST_STRIDE = 2;

/**
 * A disc for each person. Several in one cell share a larger disc, cut like a pie by their colours, with their count on it.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} width The plan's.
 * @param {number} scale Pixels a cell.
 * @param {Scene} scene
 */
export function drawPeople(pen, width, scale, { people, progress }) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const { cell } of people) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  /** @type {Map<number, Figure[]>} */
  const shared = new Map();
  for (const person of people) {
    if (counts.get(person.cell) === 1) drawPerson(pen, width, scale, person, progress);
    else if (!shared.get(person.cell)?.push(person)) shared.set(person.cell, [person]);
  }

  for (const [cell, sharers] of shared) drawCrowd(pen, (cell % width) + 0.5, Math.floor(cell / width) + 0.5, scale, sharers);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number} width
 * @param {number} scale
 * @param {Figure} person
 * @param {number} progress
 */
function drawPerson(pen, width, scale, { cell, from, colour }, progress) {
  const [column, row] = [cell % width, Math.floor(cell / width)];
  const [right, down] = [column - (from % width), row - Math.floor(from / width)];
  // A glide over a longer way, as between thinned frames, could pass through a wall.
  const behind = Math.max(Math.abs(right), Math.abs(down)) <= LONGEST_STRIDE ? 1 - progress : 0;
  const [x, y] = [column - behind * right, row - behind * down];
  pen.fillStyle = colour;
  if (scale < SMALLEST_DISC) {
    pen.fillRect(x, y, Math.max(1, 1 / scale), Math.max(1, 1 / scale));
  } else {
    pen.beginPath();
    pen.arc(x + 0.5, y + 0.5, 0.4, 0, 2 * Math.PI);
    pen.fill();
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 * @param {number} scale
 * @param {Figure[]} sharers
 */
function drawCrowd(pen, x, y, scale, sharers) {
  const colours = sharers.map(({ colour }) => colour);
  let angle = -Math.PI / 2;
  for (const colour of [...new Set(colours)].sort()) {
    const turn = (2 * Math.PI * colours.filter((other) => other === colour).length) / colours.length;
    pen.fillStyle = colour;
    pen.beginPath();
    pen.moveTo(x, y);
    pen.arc(x, y, 0.5, angle, (angle += turn));
    pen.fill();
  }

  if (scale >= SMALLEST_COUNT) {
    const text = String(sharers.length);
    pen.save();
    pen.translate(x, y);
    pen.scale(1 / scale, 1 / scale);
    pen.font = `700 ${scale * (text.length > 2 ? 0.45 : 0.62)}px system-ui, sans-serif`;
    Object.assign(pen, { textAlign: "center", textBaseline: "middle", fillStyle: "#fff", strokeStyle: "#0008", lineWidth: 2 });
    pen.strokeText(text, 0, 0.04 * scale);
    pen.fillText(text, 0, 0.04 * scale);
    pen.restore();
  }
}

/**
 * A cross on each cell where somebody died.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} width
 * @param {number[]} cells
 */
export function drawDead(pen, width, cells) {
  pen.beginPath();
  for (const cell of cells) {
    const [x, y] = [cell % width, Math.floor(cell / width)];
    pen.moveTo(x + 0.22, y + 0.22);
    pen.lineTo(x + 0.78, y + 0.78);
    pen.moveTo(x + 0.78, y + 0.22);
    pen.lineTo(x + 0.22, y + 0.78);
  }

  Object.assign(pen, { strokeStyle: "#111", lineWidth: 0.18, lineCap: "round" });
  pen.stroke();
}
