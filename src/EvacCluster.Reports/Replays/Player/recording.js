/**
 * @typedef {object} Crowd Everybody's state in one frame, by id.
 * @property {number} frame
 * @property {number} offset Where the next frame's bytes begin.
 * @property {number[]} inside Ids, ascending.
 * @property {Int32Array} cells
 * @property {Int32Array} from Their cells in the frame before.
 * @property {Int32Array} exits The exit that they are bound for, or -1.
 * @property {Int32Array} groups
 *
 * @typedef {object} FrameFacts
 * @property {number} step
 * @property {number} inside
 * @property {number} evacuated
 * @property {number} deaths
 * @property {number} burning How many of the recording's burning cells have caught fire.
 * @property {Uint8Array | null} trail
 */

const LONGEST_MOVE = 7;
const MOVES_A_ROW = 2 * LONGEST_MOVE + 1;
const JUMP = 255;
/** How many people the kept frames hold together, at most. */
const MOST_KEPT = 2_000_000;

/** Reads what Recording.cs wrote. It keeps some whole frames, so that a jump to any other is short. */
export class Recording {
  /** @type {FrameFacts[]} */
  frames = [];
  /** @type {number[]} The cells that burn, in the order in which they caught fire. */
  burning = [];
  /** @type {number[]} The cells on which people die, in that order. */
  dead = [];
  hasBoundExits = false;
  /** @type {Set<number>} */
  groups = new Set();
  /** @type {Crowd[]} */
  #kept = [];
  /** @type {Crowd} */
  #crowd;
  #bytes;
  #width;

  /**
   * @param {Uint8Array} bytes
   * @param {number} people
   * @param {number} width The plan's.
   */
  constructor(bytes, people, width) {
    this.#bytes = bytes;
    this.#width = width;
    const none = () => new Int32Array(people).fill(-1);
    /** The exit that each person takes, or -1. */
    this.exitTaken = none();
    /** The frame in which each person is gone. */
    this.goneAt = new Int32Array(people).fill(2 ** 31 - 1);
    const inside = Array.from({ length: people }, (_, id) => id);
    this.#crowd = { frame: -1, offset: 0, inside, cells: new Int32Array(people), from: none(), exits: none(), groups: none() };
    const bytesBetween = Math.max(50_000, (bytes.length * people) / MOST_KEPT);
    while (this.#crowd.offset < bytes.length) {
      this.#advance();
      if (this.#crowd.offset > this.#kept.length * bytesBetween) this.#kept.push(structuredClone(this.#crowd));
    }
  }

  /**
   * The result holds until the next call.
   * @param {number} frame
   */
  crowdAt(frame) {
    const nearest = this.#kept.findLast((kept) => kept.frame <= frame) ?? this.#kept[0];
    if (this.#crowd.frame > frame || this.#crowd.frame < nearest.frame) this.#crowd = structuredClone(nearest);
    while (this.#crowd.frame < frame) this.#advance();
    return this.#crowd;
  }

  #advance() {
    const crowd = this.#crowd;
    const isNew = ++crowd.frame === this.frames.length;
    const step = this.#number();
    const departures = this.#list();
    if (isNew) this.#noteDepartures(departures);
    if (departures.length > 0) crowd.inside = crowd.inside.filter((id) => this.goneAt[id] > crowd.frame);
    this.#move();
    const changes = this.#list();
    for (let at = 0; at < changes.length; at += 3) {
      const [id, exit, group] = [changes[at], changes[at + 1] - 1, changes[at + 2] - 1];
      [crowd.exits[id], crowd.groups[id]] = [exit, group];
      this.hasBoundExits ||= exit >= 0;
      if (group >= 0) this.groups.add(group);
    }

    const caught = this.#list();
    const trailLength = this.#number();
    crowd.offset += trailLength;
    if (isNew) {
      for (const cell of caught) this.burning.push(cell);
      const trail = trailLength > 0 ? this.#bytes.subarray(crowd.offset - trailLength, crowd.offset) : this.frames.at(-1)?.trail;
      const [inside, deaths] = [crowd.inside.length, this.dead.length];
      const evacuated = this.goneAt.length - inside - deaths;
      this.frames.push({ step, inside, evacuated, deaths, burning: this.burning.length, trail: trail ?? null });
    }
  }

  /** @param {number[]} departures */
  #noteDepartures(departures) {
    for (let at = 0; at < departures.length; at += 3) {
      const [id, cell, exit] = [departures[at], departures[at + 1], departures[at + 2] - 1];
      [this.goneAt[id], this.exitTaken[id]] = [this.#crowd.frame, exit];
      if (exit < 0) this.dead.push(cell);
    }
  }

  #move() {
    const { inside, cells, from } = this.#crowd;
    for (const id of inside) {
      const code = this.#bytes[this.#crowd.offset++];
      from[id] = cells[id];
      cells[id] = code === JUMP
        ? this.#number()
        : cells[id] + (Math.floor(code / MOVES_A_ROW) - LONGEST_MOVE) * this.#width + (code % MOVES_A_ROW) - LONGEST_MOVE;
    }
  }

  #number() {
    for (let number = 0, shift = 0; ; shift += 7) {
      const byte = this.#bytes[this.#crowd.offset++];
      number |= (byte & 127) << shift;
      if (!(byte & 128)) return number;
    }
  }

  #list() {
    return Array.from({ length: this.#number() }, () => this.#number());
  }
}
