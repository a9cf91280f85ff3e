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

  /** @param {boolean} hasFire Whether the model has. */
  show(hasFire) {
    if (this.tool.live === "ignite" && !hasFire) this.tool = TOOLS[0];
    for (const [tool, button] of this.#buttons) {
      button.ariaPressed = String(tool === this.tool);
      button.disabled = tool.live === "ignite" && !hasFire;
      button.title = button.disabled ? "This model has no fire" : "";
    }
  }
}
