import { make, setText } from "./dom.js";

/** @import { BuildingData } from "./building.js" */

const UNROLLED = "Below a storey lie the stairs that come down from it, unrolled and rising to the right.";

/** The bar above a building's picture that chooses what it shows. A plan without storeys has none. */
export class StoreyChoice {
  #select = Object.assign(document.createElement("select"), { id: "storey" });
  #note = make("span", { className: "muted" });
  #bar = make("div", { className: "bar storeys", hidden: true });
  #names = "";
  #noteOnWhole = "";

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {() => void} changed
   */
  constructor(canvas, changed) {
    this.#bar.append(make("label", {}, "Show ", this.#select), this.#note);
    canvas.before(this.#bar);
    this.#select.onchange = () => {
      this.#explain();
      changed();
    };
  }

  get isWhole() {
    return this.#select.value === "whole";
  }

  /** The index of the one storey that is shown, or null. */
  get storey() {
    return /^\d/.test(this.#select.value) ? Number(this.#select.value) : null;
  }

  /**
   * The choice stays as long as the storeys do.
   * @param {BuildingData | null | undefined} building
   * @returns {boolean} Whether they are others.
   */
  offer(building) {
    const names = (building?.storeys ?? []).map(({ name, elevation }) => `${name}, ${elevation} m`);
    this.#noteOnWhole = `A number counts the people on a storey and on the stairs down from it. ${building?.note ?? ""}`;
    if (this.#names === (this.#names = names.join("\n"))) return false;
    const storeys = names.map((name, index) => make("option", { value: String(index) }, name)).reverse();
    const views = [make("option", { value: "whole" }, "The whole building"), make("option", { value: "all" }, "All plans")];
    this.#select.replaceChildren(...(building ? [...views, ...storeys] : []));
    this.#bar.hidden = !building;
    this.#explain();
    return true;
  }

  #explain() {
    setText(this.#note, this.isWhole ? this.#noteOnWhole : UNROLLED);
  }
}
