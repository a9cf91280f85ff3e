import { byId, formatCount, make, setText } from "./dom.js";

/** @import { Palette, PlanView, Sheet } from "./plan-view.js" */
/** @typedef {{name: string, colour: string, count?: string, shape?: "disc" | "cross"}} LegendEntry */

const LONGEST_LEGEND = 30;

/**
 * Fills the cards beside a plan, and says how many have yet to arrive.
 * @param {{step: number, inside: number, expected: number, evacuated: number, sheltered: number, deaths: number}} counts
 * @param {number} stepSeconds
 */
export function showCounts({ step, inside, expected, evacuated, sheltered, deaths }, stepSeconds) {
  setText(byId("time", HTMLElement), `${(step * stepSeconds).toFixed(1)} s`);
  setText(byId("step", HTMLElement), formatCount(step));
  setText(byId("inside", HTMLElement), formatCount(inside));
  setText(byId("expected", HTMLElement), expected > 0 ? `${formatCount(expected)} to come` : "");
  setText(byId("evacuated", HTMLElement), formatCount(evacuated));
  setText(byId("sheltered", HTMLElement), formatCount(sheltered));
  byId("sheltered", HTMLElement).parentElement?.toggleAttribute("hidden", sheltered === 0);
  setText(byId("deaths", HTMLElement), formatCount(deaths));
  byId("deaths", HTMLElement).parentElement?.classList.toggle("bad", deaths > 0);
}

/**
 * @param {string} id
 * @param {LegendEntry[]} entries
 */
export function showLegend(id, entries) {
  const items = entries.slice(0, LONGEST_LEGEND).map(({ name, colour, count, shape }) => {
    const swatch = make("i", { className: `swatch ${shape ?? ""}` });
    swatch.style.background = colour;
    return make("li", {}, swatch, make("span", {}, name), ...(count === undefined ? [] : [make("b", {}, count)]));
  });
  const rest = entries.length - items.length;
  byId(id, HTMLElement).replaceChildren(...items, ...(rest > 0 ? [make("li", {}, `and ${formatCount(rest)} more`)] : []));
}

/**
 * The legend of what a plan is made of.
 * @param {Sheet} sheet
 * @param {Palette} palette
 * @param {boolean} hasFire
 * @param {boolean} [hasDeaths]
 * @returns {LegendEntry[]}
 */
export function planLegend(sheet, palette, hasFire, hasDeaths = false) {
  const { shapes } = sheet;
  const drawn = !shapes ? [] : [shapes.partitions, ...(shapes.isTrueFloor ? [...shapes.zones, ...shapes.exits] : [])];
  const used = new Set([...new Set(sheet.cells), ...drawn.map(({ surface }) => surface)]);
  /** @type {LegendEntry[]} */
  const fire = [{ name: "Fire", colour: palette.fire }, { name: "Death", colour: palette.fire, shape: "cross" }];
  const surfaces = palette.surfaces.filter(({ name }, index) => used.has(index) && name !== "Floor");
  const ways = [
    ...(sheet.building?.doors.length ? [{ name: "Stair door", colour: palette.stairDoor }] : []),
    ...(sheet.closings?.length ? [{ name: "Closed way", colour: palette.closed }] : []),
  ];
  return [...surfaces, ...ways, ...fire.slice(hasFire ? 0 : hasDeaths ? 1 : 2)];
}

/**
 * The colour of each open exit, by its index in the plan.
 * @param {Sheet} sheet
 * @param {Palette} palette
 */
export const exitColours = (sheet, palette) =>
  new Map(sheet.exits.map(({ index }, position) => [index, palette.people[position % palette.people.length]]));

/** @param {PlanView} view */
export function connectZoomButtons(view) {
  byId("zoom-in", HTMLButtonElement).onclick = () => view.zoomBy(1.5);
  byId("zoom-out", HTMLButtonElement).onclick = () => view.zoomBy(1 / 1.5);
}
