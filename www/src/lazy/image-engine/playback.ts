import type { Frames } from "./frames.js";

/** Which frame of an image shows. It has a timer only while the frames are really moving on screen. */
export class Playback {
  frame = 0;
  readonly #onFrame: () => void;
  /** What the page last asked for: to play once, or for so many more milliseconds. It wins over the specs. */
  #order: "once" | number | undefined;
  #isDeclared = false;
  #timer: number | undefined;

  constructor(onFrame: () => void) {
    this.#onFrame = onFrame;
  }

  get isPlaying(): boolean {
    return this.#order === undefined ? this.#isDeclared : this.#order === "once" || this.#order > 0;
  }

  /** Shows a frame, and goes on from it. */
  play(frame: number, order: "once" | number): void {
    this.pause();
    this.frame = frame;
    this.#order = order;
  }

  /** Whether a spec on screen has `animate`. */
  declare(isDeclared: boolean): void {
    this.#isDeclared = isDeclared;
  }

  resume(frames: Frames): void {
    const delay = frames.delayOf(this.frame);
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.frame = (this.frame + 1) % frames.count;
      if (typeof this.#order === "number") this.#order -= delay;
      else if (this.#order === "once" && this.frame === frames.count - 1) this.#order = 0;
      this.#onFrame();
    }, delay);
  }

  pause(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
