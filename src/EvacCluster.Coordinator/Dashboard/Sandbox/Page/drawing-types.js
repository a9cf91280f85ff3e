/**
 * What DrawingViews.cs answers. Coordinates are the drawing's own, as x and y in turn.
 *
 * @typedef {{name: string, count: number, isHidden: boolean, guess: string | null, lines: number[]}} DrawnLayer
 *
 * @typedef {object} Survey
 * @property {number[]} view Left, bottom, right and top.
 * @property {string} unit
 * @property {string} unitNote
 * @property {{name: string, colour: string}[]} roles
 * @property {number[][]} outside
 * @property {DrawnLayer[]} layers None for a drawing that needs no options.
 *
 * @typedef {object} FoundFloor
 * @property {number} metres The length of the drawing's unit.
 * @property {number} area In m².
 * @property {number[][]} rings
 * @property {number[][]} doorways The openings of its outer walls.
 * @property {number[]} exits The lines of all exits, also those of layers.
 * @property {string[]} notes
 *
 * @typedef {"exits" | "stairs" | "outside"} MarkKind
 */
export {};
