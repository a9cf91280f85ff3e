import { byId, make, setText } from "../../../../EvacCluster.Reports/Viewing/dom.js";

/** @import { Model, Parameter, Settings } from "./types.js" */

const TEXT_FIELDS = /** @type {const} */ (["name", "people", "seed", "replications"]);

/** The model, its parameters and the other settings. Values stay as typed: the coordinator checks them. */
export class SettingsForm {
  #choice = byId("model", HTMLSelectElement);
  #more = byId("more", HTMLTextAreaElement);
  /** @type {Map<Parameter, HTMLInputElement | HTMLSelectElement>} */
  #fields = new Map();
  #models;

  /**
   * @param {Model[]} models
   * @param {() => void} changed Called when something changes that the run depends on.
   */
  constructor(models, changed) {
    this.#models = models;
    this.#choice.append(...models.map(({ name }) => make("option", {}, name)));
    this.#choice.onchange = () => {
      // The plan keeps its size in metres; other names mean other things in another model.
      this.#showParameters(Object.fromEntries(Object.entries(this.#parameters).filter(([name]) => name === "cell_size")));
      changed();
    };
    for (const id of ["people", "seed", "more", "parameters"]) byId(id, HTMLElement).oninput = changed;
  }

  get model() {
    return this.#models[this.#choice.selectedIndex];
  }

  /** @param {string} text */
  set more(text) {
    this.#more.value = text;
  }

  /** @returns {Settings} */
  read() {
    const [name, people, seed, replications] = TEXT_FIELDS.map((id) => byId(id, HTMLInputElement).value);
    return { name, people, seed, replications, model: this.model.name, parameters: this.#parameters, more: this.#more.value };
  }

  /** @param {Settings} settings */
  write(settings) {
    for (const id of TEXT_FIELDS) byId(id, HTMLInputElement).value = settings[id];
    [this.#choice.value, this.#more.value] = [settings.model, settings.more];
    byId("more-settings", HTMLDetailsElement).open = settings.more !== "";
    this.#showParameters(settings.parameters);
  }

  /**
   * One parameter can choose the default of another.
   * @param {Record<string, string>} values
   */
  showDefaults(values) {
    for (const [{ name }, field] of this.#fields) {
      if (field instanceof HTMLInputElement && field.value === "" && name in values) field.placeholder = values[name];
    }
  }

  get #parameters() {
    return Object.fromEntries([...this.#fields]
      .filter(([parameter, field]) => field.value.trim() !== (field instanceof HTMLSelectElement ? parameter.default : ""))
      .map(([{ name }, field]) => [name, field.value.trim()]));
  }

  /** @param {Record<string, string>} given */
  #showParameters(given) {
    const { summary, isCalibrated, parameters } = this.model;
    setText(byId("model-summary", HTMLElement),
      summary + (isCalibrated ? "" : " Its seconds are not calibrated to real people."));
    this.#fields = new Map(parameters.map((parameter) => [parameter, fieldOf(parameter, given[parameter.name])]));
    byId("parameters", HTMLElement).replaceChildren(...[...this.#fields].map(([{ name, meaning, unit, range }, field]) =>
      make("label", { className: "field", title: `${meaning} (${range})` },
        make("span", {}, `${name} `, make("small", {}, unit)), field)));
  }
}

/**
 * @param {Parameter} parameter
 * @param {string | undefined} value
 * @returns {HTMLInputElement | HTMLSelectElement}
 */
function fieldOf({ name, choices, default: usual }, value) {
  const field = choices.length > 0 ? document.createElement("select") : document.createElement("input");
  field.name = name;
  if (field instanceof HTMLInputElement) [field.placeholder, field.inputMode] = [usual, "decimal"];
  else field.append(...choices.map((choice) => new Option(choice)));
  field.value = value ?? (choices.length > 0 ? usual : "");
  return field;
}
