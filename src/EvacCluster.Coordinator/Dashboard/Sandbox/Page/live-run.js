import { pause } from "../../server.js";
import { post, sentencesOf } from "./requests.js";

/** @import { Draft, Frame, RunFacts } from "./types.js" */

const SHORTEST_FRAME_SECONDS = 0.06;
const MOST_CELLS_A_MOVE = 500;

/** The page's one run on the coordinator. Its requests go one after another. */
export class LiveRun {
  /** @type {RunFacts | null} Null while the draft is not running as it stands. */
  facts = null;
  /** @type {Frame | null} */
  frame = null;
  /** @type {Frame | null} The frame that people glide from, since when, and for how many milliseconds. */
  before = null;
  glide = { since: 0, length: 0 };
  /** @type {number[]} The exits painted while it ran. */
  opened = [];
  wasEdited = false;
  /** @type {string[]} */
  errors = [];
  /** @type {string[]} */
  notes = [];
  layer = "";
  speed = 1;
  /** @type {symbol | null} */
  #playing = null;
  /** @type {string | null} */
  #id = null;
  #version = 0;
  #queue = Promise.resolve();
  /** @type {{ignite: number[], open: number[]}} */
  #painted = { ignite: [], open: [] };
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
    addEventListener("pagehide", () => this.#id && navigator.sendBeacon("/api/sandbox/close", JSON.stringify(this.#id)));
  }

  get isPlaying() {
    return this.#playing !== null;
  }

  get canStep() {
    return this.facts !== null && this.frame?.ending === null;
  }

  /** The draft has changed, so this run shows it no longer. */
  abandon() {
    this.#version++;
    [this.facts, this.#playing, this.opened, this.wasEdited] = [null, null, [], false];
    this.#painted = { ignite: [], open: [] };
    this.#changed();
  }

  /** @param {Draft} draft */
  restart(draft) {
    this.abandon();
    return this.#enqueue(async (isCurrent) => {
      const started = await post("start", { draft, replaces: this.#id, layer: this.layer });
      this.#id = started.id;
      if (!isCurrent()) return;
      Object.assign(this, { facts: started.facts, frame: started.frame, before: null, notes: started.notes, errors: [] });
    });
  }

  /**
   * Sends what was painted, and takes some steps.
   * @param {number} steps
   * @param {number} milliseconds How long they take on the screen.
   */
  move(steps, milliseconds = 0) {
    return this.#enqueue(async (isCurrent) => {
      if (!this.facts) return;
      const [ignite, open] = [this.#painted.ignite.splice(0, MOST_CELLS_A_MOVE), this.#painted.open.splice(0, MOST_CELLS_A_MOVE)];
      const frame = await post("move", { run: this.#id, move: { steps, ignite, open, layer: this.layer } });
      if (!isCurrent()) return;
      if (steps > 0) {
        this.before = steps === 1 ? this.frame : null;
        this.glide = { since: performance.now(), length: milliseconds };
      }

      this.frame = frame;
      if (frame.ending) this.#playing = null;
      if (this.#hasPaint) this.move(0);
    });
  }

  /**
   * @param {"ignite" | "open"} kind
   * @param {number[]} cells
   */
  paint(kind, cells) {
    const isOnItsWay = this.#hasPaint;
    this.wasEdited = true;
    this.#painted[kind].push(...cells);
    if (kind === "open") this.opened = [...this.opened, ...cells];
    if (!isOnItsWay) this.move(0);
  }

  stop() {
    this.#playing = null;
    this.#changed();
  }

  async play() {
    const mine = (this.#playing = Symbol());
    while (this.#playing === mine && this.facts) {
      const steps = Math.max(1, Math.round((SHORTEST_FRAME_SECONDS * this.speed) / this.facts.stepSeconds));
      const milliseconds = (1000 * steps * this.facts.stepSeconds) / this.speed;
      await Promise.all([this.move(steps, milliseconds), pause(milliseconds)]);
    }
  }

  get #hasPaint() {
    return this.#painted.ignite.length + this.#painted.open.length > 0;
  }

  /** @param {(isCurrent: () => boolean) => Promise<void>} request Skipped if the draft changes before its turn. */
  #enqueue(request) {
    const version = this.#version;
    const isCurrent = () => version === this.#version;
    this.#queue = this.#queue
      .then(() => (isCurrent() ? request(isCurrent) : undefined))
      .catch((failure) => {
        if (!isCurrent()) return;
        Object.assign(this, { errors: sentencesOf(failure), notes: [], facts: null, frame: null });
        this.#playing = null;
      })
      .then(this.#changed);
    return this.#queue;
  }
}
