import { formatCount, make, setText } from "../../../EvacCluster.Reports/Viewing/dom.js";
import { meter } from "./widgets.js";

/** @import { WorkerNode } from "./state.js" */
/** @import { Row } from "./widgets.js" */

/**
 * @param {WorkerNode} node
 * @param {(isDraining: boolean) => void} drain
 * @returns {Row<WorkerNode>}
 */
export function nodeRow({ name, isLocal }, drain) {
  const [load, facts, bar] = [make("span", { className: "muted" }), make("span", { className: "muted small" }), meter("Load")];
  const [badge, button] = [make("span", { className: "state" }), make("button")];
  const heading = make("div", { className: "line" },
    make("span", {}, make("b", {}, isLocal ? "This machine" : name), badge), load);
  return {
    element: make("li", {}, heading, bar.element, make("div", { className: "line" }, facts, button)),
    update({ threads, busyShare, version, memory, failures, state }) {
      const isDraining = state === "draining" || state === "drained";
      setText(load, `${threads} ${threads === 1 ? "thread" : "threads"}, ${Math.round(100 * busyShare)} % busy`);
      const failed = failures > 0 && `${formatCount(failures)} ${failures === 1 ? "failure" : "failures"}`;
      setText(facts, [version && `v${version}`, memory, failed].filter(Boolean).join(" · "));
      setText(badge, state);
      badge.hidden = state === "active";
      setText(button, isDraining ? "Undrain" : "Drain");
      button.onclick = () => drain(!isDraining);
      bar.update(busyShare);
    },
  };
}
