/** @import { ExitLabel, Palette, Sheet } from "../../../../EvacCluster.Reports/Viewing/plan-view.js" */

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
 * @typedef {{name: string, content: string}} PlanFile Its content is in base 64.
 * @typedef {Settings & {rows: string[], files: PlanFile[]}} Draft A plan of true shapes has no rows.
 * @typedef {Omit<Sheet, "cells"> & {cells: string}} PackedSheet
 * @typedef {{draft: Draft, points: string[], notes: string[]}} OpenedDraft
 *
 * @typedef {object} RunFacts
 * @property {number} stepSeconds
 * @property {number} cellSize
 * @property {Record<string, string>} parameters Their values, defaults included.
 * @property {boolean} isEditable
 * @property {boolean} hasTrail
 * @property {ExitLabel[]} exits
 * @property {PackedSheet | null} sheet Only for a draft without rows.
 * @property {string[]} doors The zones that are doors.
 * @property {string[]} groups
 *
 * @typedef {object} Frame
 * @property {number} step
 * @property {number} inside
 * @property {number} expected
 * @property {number} evacuated
 * @property {number} sheltered
 * @property {number} deaths
 * @property {number[]} exitCounts
 * @property {"complete" | "fatal" | "unfinished" | null} ending
 * @property {number[][]} people Each holds an id, an x, a y, the exit headed for or -1, and a group or -1.
 * @property {number[]} burning
 * @property {number[][]} dead
 * @property {string | null} layer
 */
export {};
