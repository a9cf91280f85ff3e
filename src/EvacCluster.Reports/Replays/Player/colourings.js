import { formatCount } from "../../Viewing/dom.js";
import { exitColours } from "../../Viewing/readouts.js";

/** @import { Palette, Sheet } from "../../Viewing/plan-view.js" */
/** @import { LegendEntry } from "../../Viewing/readouts.js" */
/** @import { Crowd, Recording } from "./recording.js" */

/**
 * @typedef {object} Colouring
 * @property {string} name
 * @property {boolean} isByExit
 * @property {(crowd: Crowd, id: number) => string} colourOf
 * @property {(crowd: Crowd) => LegendEntry[]} legendOf
 */

/**
 * How many of these people have each value.
 * @param {Iterable<number>} ids
 * @param {Int32Array} values
 */
function tally(ids, values) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const id of ids) counts.set(values[id], (counts.get(values[id]) ?? 0) + 1);
  return (/** @type {number} */ value) => counts.get(value) ?? 0;
}

/**
 * The ways to colour the people of this run.
 * @param {Recording} recording
 * @param {Sheet} sheet
 * @param {Palette} palette
 * @param {string[]} groupNames
 * @returns {Colouring[]}
 */
export function colouringsOf(recording, sheet, palette, groupNames) {
  const [ofExit, { exitTaken }] = [exitColours(sheet, palette), recording];
  const exits =
    sheet.exits.map(({ index, name, isRefuge }) => ({ value: index, name: `${isRefuge ? "Refuge" : "Exit"} ${name}` }));
  const groups = [...recording.groups].sort((first, second) => first - second)
    .map((group) => ({ value: group, name: groupNames[group] ?? `Group ${group + 1}` }));
  const exitColour = (/** @type {number} */ exit) => ofExit.get(exit) ?? palette.unassigned;
  const groupColour = (/** @type {number} */ group) =>
    (group < 0 ? palette.unassigned : palette.people[group % palette.people.length]);
  const takers = tally(exitTaken.keys(), exitTaken);

  /**
   * @param {string} name
   * @param {(crowd: Crowd) => Int32Array} valuesOf
   * @param {{value: number, name: string}[]} kinds
   * @param {string} nameOfRest
   * @param {(value: number, inside: number, crowd: Crowd) => string} describe
   * @returns {Colouring}
   */
  function by(name, valuesOf, kinds, nameOfRest, describe = (_, inside) => `${formatCount(inside)} inside`) {
    const colour = kinds === exits ? exitColour : groupColour;
    return {
      name,
      isByExit: kinds === exits,
      colourOf: (crowd, id) => colour(valuesOf(crowd)[id]),
      legendOf(crowd) {
        const inside = tally(crowd.inside, valuesOf(crowd));
        return [...kinds, ...(inside(-1) > 0 ? [{ value: -1, name: nameOfRest }] : [])]
          .map(({ value, name }) =>
            ({ name, colour: colour(value), count: describe(value, inside(value), crowd), shape: "disc" }));
      },
    };
  }

  /** @type {(exit: number, inside: number, crowd: Crowd) => string} */
  function outOfAll(exit, inside, { frame }) {
    const out = exitTaken.reduce((count, taken, id) => count + Number(taken === exit && recording.goneAt[id] <= frame), 0);
    const fate = sheet.exits.some(({ index, isRefuge }) => index === exit && isRefuge) ? "sheltered" : "out";
    return exit < 0 ? formatCount(inside) : `${formatCount(out)} of ${formatCount(takers(exit))} ${fate}`;
  }

  return [
    ...(takers(-1) < exitTaken.length ? [by("Exit taken", () => exitTaken, exits, "Will not get out", outOfAll)] : []),
    ...(recording.hasBoundExits ? [by("Exit headed for", (crowd) => crowd.exits, exits, "No exit")] : []),
    ...(groups.length > 0 ? [by("Group", (crowd) => crowd.groups, groups, "No group")] : []),
    { name: "One colour", isByExit: false, colourOf: () => palette.people[0], legendOf: () => [] },
  ];
}
