import { byId, make, makeSvg, setText } from "../../Viewing/dom.js";

/** @import { FrameFacts } from "./recording.js" */

const SPEEDS = [0.25, 0.5, 1, 2, 5, 10, 20, 50, 100, 500];
/** The first speed is the slowest that plays the run within so many seconds. */
const SCREEN_TIME = 45;
const CURVE_POINTS = 400;

/** Play, pause, step, the slider and their keys. */
export class Transport {
  /** In frames; between two while it plays. */
  #position = 0;
  /** @type {number | null} */
  #lastTick = null;
  #animation = 0;
  #slider = byId("slider", HTMLInputElement);
  #play = byId("play", HTMLButtonElement);
  #speed = byId("speed", HTMLSelectElement);
  #played;
  #last;
  #frameSeconds;
  #show;

  /**
   * @param {FrameFacts[]} frames
   * @param {number} stepSeconds
   * @param {(frame: number, progress: number) => void} show Draws the way to a frame; at progress 1 it is reached.
   */
  constructor(frames, stepSeconds, show) {
    this.#last = frames.length - 1;
    this.#frameSeconds = (frames[1]?.step ?? 1) * stepSeconds;
    this.#show = show;
    this.#played = drawCurve(frames);
    const first = SPEEDS.find((speed) => speed >= 1 && this.#last * this.#frameSeconds <= speed * SCREEN_TIME) ?? SPEEDS.at(-1);
    this.#speed.append(
      ...SPEEDS.map((speed) => make("option", { value: String(speed), selected: speed === first }, `${speed}×`)));
    this.#slider.max = String(this.#last);
    this.#slider.oninput = () => this.#goTo(this.#slider.valueAsNumber);
    this.#play.onclick = () => this.#toggle();
    this.#play.disabled = false;
    byId("back", HTMLButtonElement).onclick = () => this.#goTo(this.#frame - 1);
    byId("forward", HTMLButtonElement).onclick = () => this.#goTo(this.#frame + 1);
    addEventListener("keydown", (event) => this.#press(event));
  }

  get #frame() {
    return Math.ceil(this.#position);
  }

  refresh() {
    this.#slider.value = String(this.#frame);
    this.#played.style.clipPath = `inset(0 ${100 * (1 - this.#position / Math.max(1, this.#last))}% 0 0)`;
    setText(this.#play, this.#lastTick === null ? "Play" : "Pause");
    this.#show(this.#frame, 1 - (this.#frame - this.#position));
  }

  /** @param {number} frame */
  #goTo(frame) {
    cancelAnimationFrame(this.#animation);
    [this.#position, this.#lastTick] = [Math.max(0, Math.min(frame, this.#last)), null];
    this.refresh();
  }

  #toggle() {
    if (this.#lastTick !== null) return this.#goTo(this.#frame);
    if (this.#position >= this.#last) this.#position = 0;
    this.#lastTick = performance.now();
    this.#tick();
  }

  #tick() {
    // A tab that was hidden goes on from where it was.
    const now = performance.now();
    const seconds = Math.min(0.25, (now - (this.#lastTick ?? now)) / 1000);
    this.#position += (seconds * Number(this.#speed.value)) / this.#frameSeconds;
    this.#lastTick = now;
    if (this.#position >= this.#last) return this.#goTo(this.#last);
    this.refresh();
    this.#animation = requestAnimationFrame(() => this.#tick());
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const isTaken = event.target instanceof HTMLSelectElement || (event.key === " " && event.target instanceof HTMLButtonElement);
    const stride = event.shiftKey ? 10 : 1;
    const action = new Map([
      [" ", () => this.#toggle()],
      ["ArrowLeft", () => this.#goTo(this.#frame - stride)],
      ["ArrowRight", () => this.#goTo(this.#frame + stride)],
      ["Home", () => this.#goTo(0)],
      ["End", () => this.#goTo(this.#last)],
      ["+", () => byId("zoom-in", HTMLButtonElement).click()],
      ["-", () => byId("zoom-out", HTMLButtonElement).click()],
    ]).get(event.key);
    if (action && !isTaken && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }
}

/**
 * Draws the people inside over time, and returns the copy of it that shows what has been played.
 * @param {FrameFacts[]} frames
 */
function drawCurve(frames) {
  const most = frames.reduce((sofar, { inside }) => Math.max(sofar, inside), 1);
  const points = Array.from({ length: CURVE_POINTS + 1 }, (_, point) => {
    const { inside } = frames[Math.round((point / CURVE_POINTS) * (frames.length - 1))];
    return `${point / CURVE_POINTS},${1 - inside / most}`;
  });
  const [ahead, behind] =
    ["ahead", "behind"].map((name) => makeSvg("polygon", { class: name, points: `0,1 ${points.join(" ")} 1,1` }));
  byId("curve", SVGSVGElement).append(ahead, behind);
  return behind;
}
