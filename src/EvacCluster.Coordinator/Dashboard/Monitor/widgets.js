import { formatCount, make } from "../../../EvacCluster.Reports/Viewing/dom.js";

/**
 * @template T
 * @typedef {{element: HTMLElement, update: (item: T) => void}} Row
 */

/**
 * Makes a function that shows a list. A row outlasts refreshes, and with it the focus and a click that is under way.
 * @template T
 * @param {HTMLElement} parent
 * @param {(item: T) => string} keyOf
 * @param {(item: T) => Row<T>} create
 * @returns {(items: T[]) => void}
 */
export function liveList(parent, keyOf, create) {
  /** @type {Map<string, Row<T>>} */
  let rows = new Map();
  return (items) => {
    rows = new Map(items.map((item) => [keyOf(item), rows.get(keyOf(item)) ?? create(item)]));
    items.forEach((item) => rows.get(keyOf(item))?.update(item));
    const elements = [...rows.values()].map(({ element }) => element);
    if (elements.length !== parent.children.length || elements.some((element, at) => element !== parent.children[at])) {
      parent.replaceChildren(...elements);
    }
  };
}

/**
 * A bar that is filled to a share from 0 to 1.
 * @param {string} label
 * @returns {Row<number>}
 */
export function meter(label) {
  const fill = make("div");
  const element = make("div", { className: "meter", role: "progressbar", ariaLabel: label }, fill);
  return {
    element,
    update(share) {
      fill.style.width = `${100 * share}%`;
      element.ariaValueNow = String(Math.floor(100 * share));
    },
  };
}

/** @param {number} rate */
export const formatRate = (rate) => (rate > 0 && rate < 10 ? rate.toPrecision(2) : formatCount(Math.round(rate)));

/**
 * @param {string} href
 * @param {string} text
 */
export const newTabLink = (href, text) => make("a", { href, target: "_blank" }, text);
