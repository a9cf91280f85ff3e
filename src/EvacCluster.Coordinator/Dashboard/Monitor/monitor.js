import { byId, formatCount, make, setText } from "../../../EvacCluster.Reports/Viewing/dom.js";
import { ask, pause, Refused } from "../server.js";
import { EstimateTable } from "./estimate-table.js";
import { jobRow } from "./job-row.js";
import { nodeRow } from "./node-row.js";
import { formatRate, liveList } from "./widgets.js";

/** @import { Failure, Job, State, WorkerNode } from "./state.js" */

const REFRESH_MILLISECONDS = 1000;
const READING_MILLISECONDS = 8000;
const GONE = "The coordinator does not answer, so this page is out of date. 'evac run' stops when its study is done "
  + "or cancelled; its results are then in the folder that is named below.";

const part = (/** @type {string} */ id) => byId(id, HTMLElement);
let wake = () => {};
let troubleStaysUntil = 0;
const estimateTable = new EstimateTable(() => wake());

const showJobs = liveList(part("jobs"), (/** @type {Job & {isChosen: boolean}} */ job) => job.id, (job) =>
  jobRow(job, (action) => ask("POST", `jobs/${job.id}/${action}`).then(() => wake(), showRefusal)));

const showNodes = liveList(part("nodes"), (/** @type {WorkerNode & {key: string}} */ node) => node.key, (node) =>
  nodeRow(node, (isDraining) =>
    ask("POST", "nodes/drain", { nodeOrMachine: node.name, isDraining }).then(() => wake(), showRefusal)));

const showFailures = liveList(part("failures"), (/** @type {Failure} */ failure) => failure.time + failure.message, (failure) => {
  const source = [new Date(failure.time).toLocaleTimeString(), failure.jobId && `job ${failure.jobId}`, failure.node];
  const heading = make("div", { className: "muted small" }, source.filter(Boolean).join(" · "));
  return { element: make("li", {}, heading, failure.message), update() {} };
});

/** @param {unknown} trouble */
function showTrouble(trouble) {
  setText(part("trouble"), trouble instanceof Refused ? trouble.message : GONE);
  part("trouble").hidden = false;
  if (!(trouble instanceof Refused || trouble instanceof TypeError)) throw trouble;
}

/**
 * Why a button did nothing must outlast the next refresh.
 * @param {unknown} refusal
 */
function showRefusal(refusal) {
  troubleStaysUntil = performance.now() + READING_MILLISECONDS;
  showTrouble(refusal);
}

async function refresh() {
  /** @type {State} */
  const { jobs, jobCount, nodes, failures, totals, rate } = await ask("GET", "state");
  const chosen = jobs.find(({ id }) => `#${id}` === location.hash) ?? jobs.at(0);
  setText(part("running"), formatCount(jobs.filter(({ state }) => state === "running").length));
  setText(part("done"), formatCount(totals.done));
  setText(part("rate"), formatRate(rate));
  setText(part("threads"), formatCount(nodes.reduce((sum, { threads }) => sum + threads, 0)));
  showJobs(jobs.map((job) => ({ ...job, isChosen: job === chosen && jobs.length > 1 })));
  setText(part("jobs-note"), jobCount === 0 ? "None yet. Submit one from the sandbox, or with 'evac submit'."
    : jobCount > jobs.length ? `${formatCount(jobCount - jobs.length)} more are not shown; 'evac status --all' lists all.` : "");
  showNodes(nodes.map((node, place) => ({ ...node, key: `${place} ${node.name}` })));
  showFailures(failures);
  [part("no-nodes").hidden, part("no-failures").hidden] = [nodes.length > 0, failures.length > 0];
  await estimateTable.show(chosen);
  part("trouble").hidden = performance.now() >= troubleStaysUntil;
}

async function keepFresh() {
  for (;;) {
    const woken = new Promise((resume) => (wake = () => resume(null)));
    if (!document.hidden) await refresh().catch(showTrouble);
    await Promise.race([woken, pause(REFRESH_MILLISECONDS)]);
  }
}

addEventListener("hashchange", () => wake());
keepFresh();
