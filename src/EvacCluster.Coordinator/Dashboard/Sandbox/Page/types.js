/** @import { ExitLabel, Palette } from "../../../../EvacCluster.Reports/Viewing/plan-view.js" */

/**
 * What SandboxApi.cs takes and answers.
 *
 * @typedef {{name: string, meaning: string, unit: string, range: string, choices: string[], default: string}} Parameter
 * @typedef {{name: string, summary: string, isCalibrated: boolean, hasFire: boolean, parameters: Parameter[]}} Model
 * @typedef {{examples: {name: string, summary: string}[], models: Model[], inks: Palette,
 *   mostCells: number, mostBytes: number}} Catalogue
 *
 * @typedef {object} Settings
 * @property {string} name
 * @property {string} model
 * @property {Record<string, string>} parameters
 * @property {string} people
 * @property {string} seed
 * @property {string} replications
 * @property {string} more
 *
 * @typedef {Settings & {rows: string[]}} Draft
 * @typedef {{draft: Draft, points: string[], notes: string[]}} OpenedDraft
 *
 * @typedef {object} RunFacts
 * @property {number} stepSeconds
 * @property {number} cellSize
 * @property {Record<string, string>} parameters Their values, defaults included.
 * @property {boolean} isEditable
 * @property {boolean} hasTrail
 * @property {ExitLabel[]} exits
 * @property {string[]} doors The zones that are doors.
 * @property {string[]} groups
 *
 * @typedef {object} Frame
 * @property {number} step
 * @property {number} inside
 * @property {number} evacuated
 * @property {number} deaths
 * @property {number[]} exitCounts
 * @property {"complete" | "fatal" | "unfinished" | null} ending
 * @property {number[][]} people Each holds an id, a cell, the exit headed for or -1, and a group or -1.
 * @property {number[]} burning
 * @property {number[]} dead
 * @property {string | null} layer
 */
export {};
