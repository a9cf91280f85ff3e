/** @import { Figure, Scene } from "./plan-view.js" */

// The pens here measure in cells.
const SMALLEST_DISC = 4;
const SMALLEST_COUNT = 10;
const LONGEST_STRIDE = 2;

/** Equal for people who stand on one spot. Spots are told apart to a 32nd of a cell. */
const spotOf = (/** @type {Figure} */ { x, y }) => Math.round(32 * x) * 2 ** 26 + Math.round(32 * y);

/**
 * A disc for each person. Several in one cell share a larger disc, cut like a pie by their colours, with their count on it.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} scale Pixels a cell.
 * @param {Scene} scene
 */
export function drawPeople(pen, scale, { people, progress }) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  const spots = people.map(spotOf);
  for (const spot of spots) counts.set(spot, (counts.get(spot) ?? 0) + 1);
  /** @type {Map<number, Figure[]>} */
  const shared = new Map();
  people.forEach((person, at) => {
    if (counts.get(spots[at]) === 1) drawPerson(pen, scale, person, progress);
    else if (!shared.get(spots[at])?.push(person)) shared.set(spots[at], [person]);
  });

  for (const sharers of shared.values()) drawCrowd(pen, sharers[0].x, sharers[0].y, scale, sharers);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number} scale
 * @param {Figure} person
 * @param {number} progress
 */
function drawPerson(pen, scale, { x: toX, y: toY, fromX, fromY, colour }, progress) {
  const [right, down] = [toX - fromX, toY - fromY];
  // A glide over a longer way, as between thinned frames, could pass through a wall.
  const behind = Math.max(Math.abs(right), Math.abs(down)) <= LONGEST_STRIDE ? 1 - progress : 0;
  const [x, y] = [toX - behind * right, toY - behind * down];
  pen.fillStyle = colour;
  if (scale < SMALLEST_DISC) {
    pen.fillRect(x - 0.5, y - 0.5, Math.max(1, 1 / scale), Math.max(1, 1 / scale));
  } else {
    pen.beginPath();
    pen.arc(x, y, 0.4, 0, 2 * Math.PI);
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
 * A cross on each point where somebody died.
 * @param {CanvasRenderingContext2D} pen
 * @param {number[][]} points
 */
export function drawDead(pen, points) {
  pen.beginPath();
  for (const [x, y] of points) {
    pen.moveTo(x - 0.28, y - 0.28);
    pen.lineTo(x + 0.28, y + 0.28);
    pen.moveTo(x + 0.28, y - 0.28);
    pen.lineTo(x - 0.28, y + 0.28);
  }

  Object.assign(pen, { strokeStyle: "#111", lineWidth: 0.18, lineCap: "round" });
  pen.stroke();
}
