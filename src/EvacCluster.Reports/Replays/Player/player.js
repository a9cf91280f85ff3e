import { byId, fromBase64, make, setText } from "../../Viewing/dom.js";
import { PlanView } from "../../Viewing/plan-view.js";
import { connectZoomButtons, planLegend, showCounts, showLegend } from "../../Viewing/readouts.js";
import { colouringsOf } from "./colourings.js";
import { Recording, strideOf } from "./recording.js";
import { smokeLayersOf } from "./smoke-layers.js";
import { Transport } from "./transport.js";

/** @import { Palette, Layer, Sheet } from "../../Viewing/plan-view.js" */
/** @import { SmokeFilm } from "./smoke-layers.js" */

/**
 * @typedef {object} Setting What PlayerPage.cs tells about the run.
 * @property {Omit<Sheet, "cells"> & {cells: string}} plan
 * @property {Palette} palette
 * @property {number} stepSeconds
 * @property {number} people
 * @property {string} ending
 * @property {string[]} groups
 * @property {string} field
 * @property {SmokeFilm | null} smoke
 */

/** @param {string} id */
function unpack(id) {
  const packed = new Blob([fromBase64(byId(id, HTMLScriptElement).text)]);
  return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")));
}

/** @type {Setting} */
const setting = await unpack("setting").json();
const sheet = { ...setting.plan, cells: fromBase64(setting.plan.cells) };
const field = fromBase64(setting.field);
const refuges = sheet.exits.filter(({ isRefuge }) => isRefuge).map(({ index }) => index);
const recording = new Recording(new Uint8Array(await unpack("frames").arrayBuffer()), setting.people, refuges);
const colourings = colouringsOf(recording, sheet, setting.palette, setting.groups);
const smokeLayers = smokeLayersOf(setting.smoke);
const view = new PlanView(byId("plan", HTMLCanvasElement), setting.palette, sheet);
const [colouringChoice, layerChoice] = [byId("colouring", HTMLSelectElement), byId("layer", HTMLSelectElement)];

/**
 * @param {number} frame
 * @param {number} progress
 */
function showFrame(frame, progress) {
  const [crowd, facts, colouring] =
    [recording.crowdAt(frame), recording.frames[frame], colourings[colouringChoice.selectedIndex]];
  /** @type {(Layer | null)[]} */
  const layers = [null, { kind: "field", values: field }, facts.trail && { kind: "trail", values: facts.trail }];
  const smoke = smokeLayers.find(({ name }) => name === layerChoice.value);
  view.show({
    people: crowd.inside.map((id) => ({ ...strideOf(crowd, id), colour: colouring.colourOf(crowd, id) })),
    progress: recording.frames[1]?.step > 1 ? 1 : progress,
    burning: recording.burning.slice(0, facts.burning),
    dead: recording.dead.slice(0, facts.deaths),
    layer: smoke?.at(facts.step * setting.stepSeconds) ?? layers[layerChoice.selectedIndex],
    coloursAreExits: colouring.isByExit,
    seconds: facts.step * setting.stepSeconds,
  });
  showCounts(facts, setting.stepSeconds);
  showLegend("layer-legend", smoke?.legend ?? []);
  showLegend("people-legend", colouring.legendOf(crowd));
  setText(byId("ending", HTMLElement), frame === recording.frames.length - 1 ? `Ended: ${setting.ending}` : "");
}

const transport = new Transport(recording.frames, setting.stepSeconds, showFrame);
colouringChoice.append(...colourings.map(({ name }) => make("option", {}, name)));
layerChoice.append(
  ...["None", "Static field", ...(recording.frames[0].trail ? ["Trail"] : [])].map((name) => make("option", {}, name)));
layerChoice.append(...smokeLayers.map(({ name }, index) => make("option", { selected: index === 0 }, name)));
colouringChoice.onchange = layerChoice.onchange = () => transport.refresh();
connectZoomButtons(view);
showLegend("plan-legend", planLegend(sheet, setting.palette, recording.burning.length > 0, recording.dead.length > 0));
transport.refresh();
