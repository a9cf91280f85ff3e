import { formatCount, fromBase64 } from "../../../../EvacCluster.Reports/Viewing/dom.js";

/** @import { Palette, Scene } from "../../../../EvacCluster.Reports/Viewing/plan-view.js" */
/** @import { LegendEntry } from "../../../../EvacCluster.Reports/Viewing/readouts.js" */
/** @import { ImportedPlan } from "./imported-plan.js" */
/** @import { LiveRun } from "./live-run.js" */
/** @import { Sketch } from "./sketch.js" */

/**
 * What the canvas shows: the run, or the drawing alone while it has none.
 * @param {LiveRun} run
 * @param {Sketch | ImportedPlan} sketch
 * @param {Palette} palette
 * @param {boolean} byGroup
 * @returns {Scene}
 */
export function sceneOf({ facts, frame, before, layer }, sketch, palette, byGroup) {
  if (!facts || !frame) {
    const people = sketch.cellsOf("@").map((cell) => {
      const [x, y] = [(cell % sketch.width) + 0.5, Math.floor(cell / sketch.width) + 0.5];
      return { x, y, fromX: x, fromY: y, colour: palette.people[0] };
    });
    return { people, progress: 1, burning: sketch.cellsOf("*"), dead: [], layer: null, coloursAreExits: false };
  }

  const positions = new Map(facts.exits.map(({ index }, position) => [index, position]));
  const kinds = frame.people.map(([, , , exit, group]) => (byGroup ? group : (positions.get(exit) ?? -1)));
  const hasKinds = kinds.some((kind) => kind >= 0);
  const colourOf = (/** @type {number} */ kind) =>
    (hasKinds && kind < 0 ? palette.unassigned : palette.people[Math.max(0, kind) % palette.people.length]);
  const lastPlaces = new Map(before?.people.map(([id, x, y]) => [id, [x, y]]));
  return {
    people: frame.people.map(([id, x, y], at) => {
      const [fromX, fromY] = lastPlaces.get(id) ?? [x, y];
      return { x, y, fromX, fromY, colour: colourOf(kinds[at]) };
    }),
    progress: 1,
    burning: frame.burning,
    dead: frame.dead,
    layer: frame.layer ? { kind: layer === "trail" ? "trail" : "field", values: fromBase64(frame.layer) } : null,
    coloursAreExits: hasKinds && !byGroup,
    seconds: frame.step * facts.stepSeconds,
  };
}

/**
 * How many have left by each exit, and the colours of named groups.
 * @param {LiveRun} run
 * @param {Scene} scene
 * @param {Palette} palette
 * @param {boolean} byGroup
 * @returns {LegendEntry[]}
 */
export function peopleLegend({ facts, frame, opened }, { coloursAreExits }, palette, byGroup) {
  if (!facts || !frame) return [];
  const colour = (/** @type {number} */ position) => palette.people[position % palette.people.length];
  const [plain, refuge] =
    ["Exit", "Refuge"].map((kind) => palette.surfaces.find(({ name }) => name === kind)?.colour ?? palette.unassigned);
  const byNewExits = Math.max(0, frame.exitCounts.reduce((rest, count) => rest - count, frame.evacuated + frame.sheltered));
  const exits = facts.exits.map(({ index, name, isRefuge }, position) => ({
    name: `${isRefuge ? "Refuge" : "Exit"} ${name}`,
    colour: coloursAreExits ? colour(position) : isRefuge ? refuge : plain,
    count: formatCount(frame.exitCounts[index]),
  }));
  const newExits = { name: "New exits", colour: coloursAreExits ? palette.unassigned : plain, count: formatCount(byNewExits) };
  const groups = facts.groups.map((name, group) => ({ name, colour: colour(group), shape: /** @type {const} */ ("disc") }));
  return [...exits, ...(opened.length > 0 ? [newExits] : []), ...(byGroup ? groups : [])];
}
