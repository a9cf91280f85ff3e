/**
 * What MonitorApi.cs answers.
 *
 * @typedef {object} Job
 * @property {string} id
 * @property {string} name
 * @property {string} folder
 * @property {"queued" | "running" | "paused" | "complete" | "cancelled" | "failed"} state
 * @property {boolean} isOver
 * @property {number} planned
 * @property {number} done
 * @property {number} failed
 * @property {number} rate
 * @property {string | null} timeLeft
 * @property {string} error
 * @property {string} note What it waits for.
 * @property {number} priority
 * @property {boolean} isSetAside
 * @property {Action[]} actions What can be done with it now.
 *
 * @typedef {"pause" | "resume" | "cancel" | "retry" | "delete"} Action
 * @typedef {{name: string, threads: number, busyShare: number, isLocal: boolean, version: string, memory: string,
 *   failures: number, state: "active" | "draining" | "drained" | "set aside"}} WorkerNode
 * @typedef {{time: string, jobId: string | null, node: string | null, message: string}} Failure
 * @typedef {{jobs: Job[], jobCount: number, nodes: WorkerNode[], failures: Failure[], totals: {done: number},
 *   rate: number}} State
 *
 * @typedef {object} Estimate
 * @property {string} metric
 * @property {number} runs
 * @property {string} mean
 * @property {string} p95
 * @property {string} p95Range
 * @property {number} unfinished
 * @property {number} fatal
 * @property {number} failed
 * @property {number[][]} marks Each holds the runs so far, the interval's low end, the mean, and the high end.
 *
 * @typedef {{index: number, label: string, wanted: number, isBehind: boolean, estimate: Estimate}} Point
 * @typedef {{pointCount: number, pageSize: number, points: Point[]}} Estimates
 */
export {};
