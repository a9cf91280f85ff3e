import { byId, make } from "../../../../EvacCluster.Reports/Viewing/dom.js";

/** @import { Palette } from "../../../../EvacCluster.Reports/Viewing/plan-view.js" */

/**
 * @typedef {object} Tool
 * @property {string} name
 * @property {string} symbol What it draws; for an exit, any letter.
 * @property {"ignite" | "open"} [live] What it does to a run that is under way.
 */

/** @type {Tool[]} */
const TOOLS = [
  { name: "Wall", symbol: "#" },
  { name: "Floor", symbol: "." },
  { name: "Exit", symbol: "A", live: "open" },
  { name: "Person", symbol: "@" },
  { name: "Fire", symbol: "*", live: "ignite" },
  { name: "Furniture", symbol: "%" },
  { name: "Entrance", symbol: ">" },
  { name: "Pan", symbol: "" },
];

/** The row of things to paint with, of which one is in hand. */
export class Toolbox {
  tool = TOOLS[0];
  /** @type {Map<Tool, HTMLButtonElement>} */
  #buttons = new Map();

  /**
   * @param {Palette} palette
   * @param {() => void} changed
   */
  constructor(palette, changed) {
    const colours = [...palette.surfaces, { name: "Person", colour: palette.people[0] }, { name: "Fire", colour: palette.fire }];
    for (const tool of TOOLS) {
      const swatch = make("i", { className: `swatch ${tool.name === "Person" ? "disc" : ""}`, hidden: !tool.symbol });
      swatch.style.background = colours.find(({ name }) => name === tool.name)?.colour ?? "";
      const button = make("button", {}, swatch, tool.name);
      button.onclick = () => {
        this.tool = tool;
        changed();
      };
      this.#buttons.set(tool, button);
    }

    byId("tools", HTMLElement).prepend(...this.#buttons.values());
  }

  /**
   * @param {boolean} hasFire Whether the model has.
   * @param {boolean} isImported Whether the plan is one of true shapes, which cannot be painted cell by cell.
   * @param {boolean} hasStoreys
   */
  show(hasFire, isImported, hasStoreys) {
    const objectionTo = (/** @type {Tool} */ { live, symbol }) =>
      live === "ignite" && !hasFire ? "This model has no fire"
        : isImported && symbol && !live ? "This plan keeps its true shapes: change them in its own file" : "";
    if (objectionTo(this.tool)) this.tool = TOOLS.filter((tool) => !tool.live && !objectionTo(tool))[0];
    for (const [tool, button] of this.#buttons) {
      button.ariaPressed = String(tool === this.tool);
      button.title = objectionTo(tool);
      button.disabled = button.title !== "";
    }

    [byId("hint-cells", HTMLElement).hidden, byId("hint-shapes", HTMLElement).hidden] = [isImported, !isImported || hasStoreys];
    byId("hint-storeys", HTMLElement).hidden = !hasStoreys;
  }
}
