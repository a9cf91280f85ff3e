import { fromBase64 } from "../../Viewing/dom.js";

/** @import { Layer } from "../../Viewing/plan-view.js" */
/** @import { LegendEntry } from "../../Viewing/readouts.js" */

/**
 * @typedef {object} SmokeFilm What SmokeFilm.cs tells about the smoke.
 * @property {number[]} placeOfCell
 * @property {number} places
 * @property {number} seconds
 * @property {string | null} thickness
 * @property {string | null} heat
 * @property {string} untenable
 *
 * @typedef {{name: string, legend: LegendEntry[], at: (seconds: number) => Layer}} SmokeLayer
 */

const NO_SMOKE_DATA = 255;
const NO_SMOKE_DATA_COLOUR = [179, 162, 214, 110];

/** The level of smoke through which a sign can be seen for so many metres. */
const levelOfVisibility = (/** @type {number} */ metres) => Math.round(254 * (3 / metres) / (3 / metres + 0.5));

/**
 * @param {SmokeFilm} film
 * @param {string} name
 * @param {string} packed
 * @param {(level: number) => number[]} colourOf Red, green, blue and opacity, from 0 to 255.
 * @param {[string, number][]} samples What the legend shows: names and their levels.
 * @returns {SmokeLayer}
 */
function smokeLayer({ placeOfCell, places, seconds: gap }, name, packed, colourOf, samples) {
  const levels = fromBase64(packed);
  const colours = [...Array.from({ length: NO_SMOKE_DATA }, (_, level) => colourOf(level)), NO_SMOKE_DATA_COLOUR];
  const entry = (/** @type {[string, number]} */ [label, level]) =>
    ({ name: label, colour: `rgb(${colours[level].slice(0, 3).join(" ")} / ${colours[level][3] / 255})` });
  const last = levels.length / places - 1;
  return {
    name,
    legend: [...samples.map(entry), ...(levels.includes(NO_SMOKE_DATA) ? [entry(["No data", NO_SMOKE_DATA])] : [])],
    at(seconds) {
      const before = Math.min(Math.floor(seconds / gap), last - 1);
      const share = Math.min(seconds / gap - before, 1);
      const values = new Uint8Array(placeOfCell.length);
      placeOfCell.forEach((place, cell) => {
        const at = before * places + place;
        if (place >= 0) values[cell] = Math.round(levels[at] + share * (levels[at + places] - levels[at]));
      });
      return { kind: "smoke", values, colours };
    },
  };
}

/**
 * The layers that a run's smoke offers, the most telling first.
 * @param {SmokeFilm | null} film
 * @returns {SmokeLayer[]}
 */
export function smokeLayersOf(film) {
  if (!film) return [];
  const smoke = film.thickness && smokeLayer(film, "Smoke", film.thickness, (level) => [59, 58, 56, 0.7 * level],
    [30, 10, 3, 1].map((metres) => [`Visibility ${metres} m`, levelOfVisibility(metres)]));
  const heat = film.heat && smokeLayer(film, "Temperature", film.heat,
    (level) => [213, 170 - Math.min(level, 150), 0, 220 * level / (level + 40)],
    [40, 60, 100, 200].map((degrees) => [`${degrees} °C`, degrees - 20]));
  const untenable = smokeLayer(film, "Untenable", film.untenable, (level) => [213, 94, 0, level > 127 ? 110 : 0],
    [["Untenable", 254]]);
  return [...(smoke ? [smoke] : []), untenable, ...(heat ? [heat] : [])];
}
