/** @import { Palette, Layer, Sheet } from "./plan-view.js" */

/**
 * A pixel for each cell, in the colour that a table gives for its byte.
 * @param {Sheet} sheet
 * @param {Uint8Array} values
 * @param {number[][]} table Red, green, blue and opacity, from 0 to 255.
 */
function bitmapOf(sheet, values, table) {
  const colours = new Uint32Array(Uint8ClampedArray.from(table.flat()).buffer);
  const image = new ImageData(sheet.width, sheet.height);
  const pixels = new Uint32Array(image.data.buffer);
  for (let cell = 0; cell < pixels.length; cell++) pixels[cell] = colours[values[cell]];
  const bitmap = Object.assign(document.createElement("canvas"), { width: sheet.width, height: sheet.height });
  bitmap.getContext("2d")?.putImageData(image, 0, 0);
  return bitmap;
}

/**
 * @param {Sheet} sheet
 * @param {Palette} palette
 */
export function surfaceBitmap(sheet, palette) {
  const table = palette.surfaces.map(({ colour }) => [...[1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)), 255]);
  return bitmapOf(sheet, sheet.cells, table);
}

/**
 * The static field darkens with distance, in bands that read as contours. The trail deepens with its strength.
 * Smoke brings its own colours.
 * @param {Sheet} sheet
 * @param {Layer} layer
 */
export function layerBitmap(sheet, { kind, values, colours }) {
  const table = colours ?? Array.from({ length: 256 }, (_, value) =>
    kind === "field" ? [52, 84, 122, value === 0 ? 0 : 10 * (value >> 4)] : [126, 76, 178, 0.75 * value]);
  return bitmapOf(sheet, values, table);
}
