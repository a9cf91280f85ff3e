import { formatCount, make, setText } from "../../../EvacCluster.Reports/Viewing/dom.js";
import { formatRate, meter, newTabLink } from "./widgets.js";

/** @import { Action, Job } from "./state.js" */
/** @import { Row } from "./widgets.js" */

/** @param {Job} job */
function describeProgress({ done, planned, failed, rate, timeLeft, state, priority }) {
  const urgency = priority === 0 ? [] : [`priority ${priority}`];
  if (planned === 0) return ["Not started", ...urgency].join(" · ");
  return [
    `${formatCount(done)} of ${formatCount(planned)} replications (${Math.floor((100 * done) / planned)} %)`,
    ...(failed > 0 ? [`${formatCount(failed)} failed`] : []),
    ...(timeLeft === null ? [] : [`${formatRate(rate)} a second`, `${timeLeft} left`.replaceAll(" ", "\u00a0")]),
    ...(done === planned && timeLeft === null && state === "running" ? ["writing the results"] : []),
    ...urgency,
  ].join(" · ");
}

/** @type {[Action, string, string?][]} Each action, its button, and what the button asks before it does anything lasting. */
const ACTIONS = [
  ["pause", "Pause"],
  ["resume", "Resume"],
  ["retry", "Retry"],
  ["cancel", "Cancel", "Really cancel?"],
  ["delete", "Delete", "Delete its results too?"],
];

/**
 * @param {() => void} act
 * @param {string} label
 * @param {string} [question]
 */
function actionButton(act, label, question) {
  const button = make("button", {}, label);
  button.onblur = () => setText(button, label);
  button.onclick = () => {
    const mustAsk = question !== undefined && button.textContent !== question;
    setText(button, mustAsk ? question : label);
    if (!mustAsk) act();
  };
  return button;
}

/**
 * @param {Job} job
 * @param {(action: Action) => void} apply
 * @returns {Row<Job & {isChosen: boolean}>}
 */
export function jobRow({ id, name, folder }, apply) {
  const [state, progress, error] = [make("span", { className: "state" }), make("span"), make("p", { className: "error small" })];
  const [report, bar] = [newTabLink(`/jobs/${id}/report`, ""), meter("Progress")];
  const buttons = new Map(
    ACTIONS.map(([action, label, question]) => [action, actionButton(() => apply(action), label, question)]));
  const title = make("span", {}, make("a", { className: "name", href: `#${id}` }, name), state);
  const element = make("li", {},
    make("div", { className: "line" }, title, report, newTabLink(`/jobs/${id}/log`, "Log"), ...buttons.values()),
    bar.element,
    make("div", { className: "line muted small" }, progress, make("span", { className: "folder" }, folder)),
    error);
  return {
    element,
    update(job) {
      element.className = `job ${job.state} ${job.isChosen ? "chosen" : ""}`;
      setText(state, job.isSetAside ? "set aside" : job.state);
      setText(progress, describeProgress(job));
      setText(report, job.done < job.planned ? "Report so far" : "Report");
      setText(error, job.error + job.note);
      bar.update(job.done / Math.max(1, job.planned));
      [report.hidden, error.hidden] = [job.done === 0, job.error + job.note === ""];
      buttons.forEach((button, action) => (button.hidden = !job.actions.includes(action)));
    },
  };
}
