/**
 * @typedef {object} Crowd Everybody's state in one frame, by id.
 * @property {number} frame
 * @property {number} offset Where the next frame's bytes begin.
 * @property {number[]} inside Ids, ascending.
 * @property {Int32Array} places An x and a y for each, in 32nds of a cell.
 * @property {Int32Array} from Their places in the frame before.
 * @property {Int32Array} exits The exit that they are bound for, or -1.
 * @property {Int32Array} groups
 *
 * @typedef {object} FrameFacts
 * @property {number} step
 * @property {number} inside
 * @property {number} expected How many have yet to arrive.
 * @property {number} evacuated
 * @property {number} sheltered
 * @property {number} deaths
 * @property {number} burning How many of the recording's burning cells have caught fire.
 * @property {Uint8Array | null} trail
 */

const UNITS_A_CELL = 32;
/** How many people the kept frames hold together, at most. */
const MOST_KEPT = 2_000_000;

const signed = (/** @type {number} */ number) => (number >>> 1) ^ -(number & 1);

/**
 * Where somebody is and where they come from, in cells.
 * @param {Crowd} crowd
 * @param {number} id
 */
export const strideOf = ({ places, from }, id) => ({
  x: places[2 * id] / UNITS_A_CELL,
  y: places[2 * id + 1] / UNITS_A_CELL,
  fromX: from[2 * id] / UNITS_A_CELL,
  fromY: from[2 * id + 1] / UNITS_A_CELL,
});

/** Reads what Recording.cs wrote. It keeps some whole frames, so that a jump to any other is short. */
export class Recording {
  /** @type {FrameFacts[]} */
  frames = [];
  /** @type {number[]} The cells that burn, in the order in which they caught fire. */
  burning = [];
  /** @type {number[][]} The points at which people die, in that order. */
  dead = [];
  hasBoundExits = false;
  /** @type {Set<number>} */
  groups = new Set();
  /** @type {Crowd[]} */
  #kept = [];
  /** @type {Crowd} */
  #crowd;
  #evacuated = 0;
  #sheltered = 0;
  #refuges;
  #bytes;

  /**
   * @param {Uint8Array} bytes
   * @param {number} people
   * @param {number[]} refuges The exits that are.
   */
  constructor(bytes, people, refuges) {
    this.#bytes = bytes;
    this.#refuges = refuges;
    const none = () => new Int32Array(people).fill(-1);
    /** The exit that each person takes, or -1. */
    this.exitTaken = none();
    /** The frame in which each person is gone. */
    this.goneAt = new Int32Array(people).fill(2 ** 31 - 1);
    const [places, from] = [new Int32Array(2 * people), new Int32Array(2 * people)];
    this.#crowd = { frame: -1, offset: 0, inside: [], places, from, exits: none(), groups: none() };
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
    let arrived = 0;
    const arrivals = this.#list().map((gap) => (arrived += gap));
    if (arrivals.length > 0) crowd.inside = [...crowd.inside, ...arrivals].sort((first, second) => first - second);
    this.#move();
    for (const id of arrivals) crowd.from.set(crowd.places.subarray(2 * id, 2 * id + 2), 2 * id);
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
      const [inside, evacuated, sheltered, deaths] = [crowd.inside.length, this.#evacuated, this.#sheltered, this.dead.length];
      const [expected, burning] = [this.goneAt.length - inside - evacuated - sheltered - deaths, this.burning.length];
      this.frames.push({ step, inside, expected, evacuated, sheltered, deaths, burning, trail: trail ?? null });
    }
  }

  /** @param {number[]} departures */
  #noteDepartures(departures) {
    for (let at = 0; at < departures.length; at += 4) {
      const [id, x, y, exitPlusOne] = departures.slice(at, at + 4);
      [this.goneAt[id], this.exitTaken[id]] = [this.#crowd.frame, exitPlusOne - 1];
      if (this.#refuges.includes(exitPlusOne - 1)) this.#sheltered++;
      else if (exitPlusOne > 0) this.#evacuated++;
      else this.dead.push([x / UNITS_A_CELL, y / UNITS_A_CELL]);
    }
  }

  #move() {
    const { inside, places, from } = this.#crowd;
    from.set(places);
    for (const id of inside) {
      const right = this.#number();
      if (right > 0) {
        places[2 * id] += signed(right - 1);
        places[2 * id + 1] += signed(this.#number());
      }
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
