import { formatCount, make, setText } from "../../../EvacCluster.Reports/Viewing/dom.js";
import { formatRate, meter, newTabLink } from "./widgets.js";

/** @import { Job } from "./state.js" */
/** @import { Row } from "./widgets.js" */

/** @param {Job} job */
function describeProgress({ done, planned, failed, rate, timeLeft, isOver }) {
  if (planned === 0) return "Not started";
  return [
    `${formatCount(done)} of ${formatCount(planned)} replications (${Math.floor((100 * done) / planned)} %)`,
    ...(failed > 0 ? [`${formatCount(failed)} failed`] : []),
    ...(timeLeft === null ? [] : [`${formatRate(rate)} a second`, `${timeLeft} left`.replaceAll(" ", "\u00a0")]),
    ...(done === planned && timeLeft === null && !isOver ? ["writing the results"] : []),
  ].join(" · ");
}

/**
 * A button that asks once more before it acts.
 * @param {() => void} cancel
 */
function cancelButton(cancel) {
  const [resting, armed] = ["Cancel", "Really cancel?"];
  const button = make("button", {}, resting);
  button.onblur = () => setText(button, resting);
  button.onclick = () => (button.textContent === armed ? cancel() : setText(button, armed));
  return button;
}

/**
 * @param {Job} job
 * @param {() => void} cancel
 * @returns {Row<Job & {isChosen: boolean}>}
 */
export function jobRow({ id, name, folder }, cancel) {
  const [state, progress, error] = [make("span", { className: "state" }), make("span"), make("p", { className: "error small" })];
  const [report, stop, bar] = [newTabLink(`/jobs/${id}/report`, ""), cancelButton(cancel), meter("Progress")];
  const title = make("span", {}, make("a", { className: "name", href: `#${id}` }, name), state);
  const element = make("li", {},
    make("div", { className: "line" }, title, report, stop),
    bar.element,
    make("div", { className: "line muted small" }, progress, make("span", { className: "folder" }, folder)),
    error);
  return {
    element,
    update(job) {
      element.className = `job ${job.state} ${job.isChosen ? "chosen" : ""}`;
      setText(state, job.state);
      setText(progress, describeProgress(job));
      setText(report, job.done < job.planned ? "Report so far" : "Report");
      setText(error, job.error);
      bar.update(job.done / Math.max(1, job.planned));
      [report.hidden, stop.hidden, error.hidden] = [job.done === 0, job.isOver, job.error === ""];
    },
  };
}
