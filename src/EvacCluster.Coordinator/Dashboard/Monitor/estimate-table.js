import { byId, formatCount, make, makeSvg, setText } from "../../../EvacCluster.Reports/Viewing/dom.js";
import { ask } from "../server.js";
import { liveList, newTabLink } from "./widgets.js";

/** @import { Estimates, Job, Point } from "./state.js" */
/** @import { Row } from "./widgets.js" */

const FUNNEL = { width: 170, height: 36 };

/**
 * The mean and its interval against the logarithm of the runs, on an axis that ends at the runs wanted.
 * @param {Point} point
 */
function funnelOf({ wanted, estimate: { marks } }) {
  if (marks.length < 2) return [];
  const [low, high] = [Math.min(...marks.map((mark) => mark[1])), Math.max(...marks.map((mark) => mark[3]))];
  const x = (/** @type {number} */ runs) => (FUNNEL.width * Math.log(runs / marks[0][0])) / (Math.log(wanted / marks[0][0]) || 1);
  const y = (/** @type {number} */ value) => 1 + (FUNNEL.height - 2) * (high > low ? (high - value) / (high - low) : 0.5);
  const line = (/** @type {number} */ column) => marks.map((mark) => `${x(mark[0]).toFixed(1)},${y(mark[column]).toFixed(1)}`);
  const band = [...line(3), ...line(1).reverse()];
  return [makeSvg("polygon", { points: band.join(" ") }), makeSvg("polyline", { points: line(2).join(" ") })];
}

/**
 * @param {Point & {jobId: string}} point
 * @returns {Row<Point & {jobId: string}>}
 */
function pointRow({ jobId, index, label }) {
  const [runs, mean, p95] = [make("span", { className: "runs" }), make("b", { className: "mean" }), make("span")];
  const [wanted, caveat, range] = [make("small"), make("small"), make("small")];
  const viewBox = `0 0 ${FUNNEL.width} ${FUNNEL.height}`;
  const funnel = makeSvg("svg", { class: "funnel", viewBox, preserveAspectRatio: "none", "aria-hidden": "true" });
  const watch = (/** @type {string} */ which) => newTabLink(`/jobs/${jobId}/replay?point=${index}&replication=${which}`, which);
  const replays = make("span", {}, watch("median"), watch("worst"));
  const number = (/** @type {Node[]} */ ...parts) => make("td", { className: "number" }, ...parts);
  return {
    element: make("tr", {},
      make("td", {}, label || `point ${index}`, make("small", {}, label && `point ${index}`)),
      number(runs, wanted), number(mean, caveat), make("td", {}, funnel), number(p95, range), make("td", {}, replays)),
    update(point) {
      const { estimate } = point;
      const mishaps = /** @type {const} */ (["fatal", "unfinished", "failed"])
        .filter((status) => estimate[status] > 0).map((status) => `${formatCount(estimate[status])} ${status}`);
      setText(runs, formatCount(estimate.runs));
      setText(wanted, point.isBehind ? "read so far" : `of ${formatCount(point.wanted)}`);
      setText(mean, estimate.mean);
      setText(caveat, [...(estimate.metric === "time_s" ? [] : [estimate.metric]), ...mishaps].join(", "));
      caveat.classList.toggle("bad", mishaps.length > 0);
      setText(p95, estimate.p95);
      setText(range, estimate.p95Range);
      funnel.replaceChildren(...funnelOf(point));
      replays.hidden = estimate.runs === estimate.failed;
    },
  };
}

/** The estimates of one study, a page of points at a time. */
export class EstimateTable {
  #page = byId("page", HTMLInputElement);
  #showRows = liveList(byId("points", HTMLElement), ({ jobId, index }) => `${jobId}/${index}`, pointRow);
  #jobId = "";
  #pageUnderWay = 1;
  /** What the table is up to date with. */
  #settled = "";

  /** @param {() => void} refresh */
  constructor(refresh) {
    this.#page.onchange = refresh;
    byId("current", HTMLButtonElement).onclick = () => {
      this.#page.valueAsNumber = this.#pageUnderWay;
      refresh();
    };
    for (const [id, pages] of Object.entries({ earlier: -1, later: 1 })) {
      byId(id, HTMLButtonElement).onclick = () => {
        this.#page.stepUp(pages);
        refresh();
      };
    }
  }

  /** @param {Job | undefined} job */
  async show(job) {
    byId("estimates", HTMLElement).hidden = !job?.planned;
    if (!job?.planned) return;
    if (job.id !== this.#jobId) [this.#jobId, this.#page.value] = [job.id, "1"];
    const page = Math.max(1, Math.min(Math.floor(this.#page.valueAsNumber) || 1, Number(this.#page.max) || 1));
    const moment = `${job.id}/${page}/${job.done}/${job.planned}`;
    if (moment === this.#settled) return;

    /** @type {Estimates} */
    const { points, pointCount, pageSize } = await ask("GET", `jobs/${job.id}/estimates?page=${page - 1}`);
    const pages = Math.ceil(pointCount / pageSize);
    this.#settled = points.some(({ isBehind }) => isBehind) ? "" : moment;
    this.#page.max = String(pages);
    this.#pageUnderWay = Math.min(pages, 1 + Math.floor(((job.done / job.planned) * pointCount) / pageSize));
    this.#showRows(points.map((point) => ({ ...point, jobId: job.id })));
    setText(byId("estimates-name", HTMLElement), job.name);
    setText(byId("mean-heading", HTMLElement),
      points.every(({ estimate }) => estimate.metric === "time_s") ? "Mean time (s)" : "Mean");
    setText(byId("pages", HTMLElement), formatCount(pages));
    byId("pager", HTMLElement).hidden = pages === 1;
    byId("current", HTMLElement).hidden = job.isOver;
    byId("earlier", HTMLButtonElement).disabled = page === 1;
    byId("later", HTMLButtonElement).disabled = page === pages;
  }
}
