import { byId, make } from "../../../../EvacCluster.Reports/Viewing/dom.js";
import { Mistakes, post, sentencesOf } from "./requests.js";
import { Sketch } from "./sketch.js";

/** @import { DrawingEditor } from "./drawing-editor.js" */
/** @import { Catalogue, OpenedDraft, PlanFile } from "./types.js" */
/** @typedef {{example: string | null, files: PlanFile[]}} Source */

const SMALLEST_SIDE = 3;
const PACKED_FROM_BYTES = 1 << 20;
const MOST_UNPACKED_BYTES = 64 << 20;

/**
 * A room to start from.
 * @param {Catalogue} catalogue
 * @returns {OpenedDraft}
 */
export function newRoom({ models, mostCells }) {
  const [width, height] = ["room-width", "room-height"].map((id) => Math.floor(byId(id, HTMLInputElement).valueAsNumber));
  if (!(width >= SMALLEST_SIDE && height >= SMALLEST_SIDE && width * height <= mostCells)) {
    throw new Mistakes(
      [`A room has at least ${SMALLEST_SIDE} cells a side, and at most ${mostCells.toLocaleString("en")} in all.`]);
  }

  const people = String(Math.min(500, Math.ceil(((width - 2) * (height - 2)) / 8)));
  const settings = { name: "room", model: models[0].name, parameters: {}, people, seed: "1", replications: "100", more: "" };
  return { draft: { ...settings, rows: Sketch.roomRows(width, height), files: [] }, points: [], notes: [] };
}

/**
 * A large DXF or IFC file travels packed, which makes it about a tenth as large.
 * @param {File} file
 */
async function packIfLarge(file) {
  if (!/\.(dxf|ifc)$/i.test(file.name) || file.size < PACKED_FROM_BYTES || file.size > MOST_UNPACKED_BYTES) return file;
  return new File([await new Response(file.stream().pipeThrough(new CompressionStream("gzip"))).blob()], file.name);
}

/**
 * @param {File} file
 * @returns {Promise<PlanFile>}
 */
const encodeFile = (file) => new Promise((done, fail) => {
  const reader = new FileReader();
  reader.onload = () => done({ name: file.name, content: String(reader.result).split(",").slice(1).join("") });
  reader.onerror = () => fail(new Mistakes([`'${file.name}' cannot be read.`]));
  reader.readAsDataURL(file);
});

/**
 * The ways to get a plan: an example, files, or a new room.
 * @param {Catalogue} catalogue
 * @param {DrawingEditor} editor Takes the drawings whose layers must be chosen first.
 * @param {(result: OpenedDraft) => void} opened
 * @param {(sentences: string[]) => void} failed
 */
export function connectSources(catalogue, editor, opened, failed) {
  const [examples, points, picker] =
    [byId("example", HTMLSelectElement), byId("point", HTMLSelectElement), byId("files", HTMLInputElement)];
  /** @type {Source} */
  let source = { example: null, files: [] };
  let turn = 0;

  /**
   * @param {() => Promise<Source | null>} choose Null for a new room.
   * @param {number} point
   */
  async function open(choose, point = 0) {
    const mine = ++turn;
    byId("reading", HTMLElement).hidden = false;
    try {
      const chosen = await choose();
      const showDrawings = await editor.read(chosen?.files ?? []);
      if (showDrawings) {
        if (mine !== turn) return;
        [examples.value, points.hidden] = ["", true];
        showDrawings();
        return;
      }

      /** @type {OpenedDraft} */
      const result = chosen ? await post("open", { ...chosen, point }) : newRoom(catalogue);
      if (mine !== turn) return;
      source = chosen ?? source;
      examples.value = chosen?.example ?? "";
      points.replaceChildren(...result.points.map((label, index) => make("option", { selected: index === point }, label)));
      points.hidden = result.points.length === 0;
      editor.close();
      opened(result);
    } catch (failure) {
      editor.hide();
      failed(sentencesOf(failure));
    } finally {
      byId("reading", HTMLElement).hidden ||= mine === turn;
    }
  }

  async function upload() {
    const chosen = [...(picker.files ?? [])];
    picker.value = "";
    const files = await Promise.all(chosen.map(packIfLarge));
    if (files.reduce((bytes, { size }) => bytes + size, 0) > catalogue.mostBytes) {
      throw new Mistakes([`The sandbox takes files of ${catalogue.mostBytes >> 20} MB in all. 'evac run' takes larger ones.`]);
    }

    return { example: null, files: await Promise.all(files.map(encodeFile)) };
  }

  examples.append(...catalogue.examples.map(({ name, summary }) => make("option", { title: summary }, name)));
  examples.onchange = () => open(async () => ({ example: examples.value, files: [] }));
  points.onchange = () => open(async () => source, points.selectedIndex);
  picker.onchange = () => picker.files?.length && open(upload);
  byId("choose-files", HTMLButtonElement).onclick = () => picker.click();
  byId("new-room", HTMLButtonElement).onclick = () => open(async () => null);
}
