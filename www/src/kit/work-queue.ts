import { hasTag, wrongArgument } from "../base/check.js";
import { checkLifetime, type Lifetime } from "./lifetime.js";

const SLICE_MS = 8;

/** A generator that yields wherever it could pause. */
export type Work<T = void> = Generator<void, T, void>;

/** Runs pieces of work one after another, a few milliseconds at a time, so that the page keeps responding. */
export class WorkQueue {
  readonly #lifetime: Lifetime;
  #queue: Work<unknown>[] = [];
  #cancelTimer: (() => void) | undefined;

  constructor(lifetime: Lifetime) {
    this.#lifetime = checkLifetime(lifetime);
  }

  /** If no other work is waiting, its first slice runs at once. Work that throws takes the waiting work with it. */
  add(work: Work<unknown>): void {
    if (!hasTag(work, "Generator")) throw wrongArgument("work", "what a generator function returns", work);
    if (this.#queue.push(work) === 1) this.#runSlice();
  }

  /** Drops all work. Work may call this itself, as when it edits the text that it was reading. */
  cancel(): void {
    this.#cancelTimer?.();
    this.#queue = [];
  }

  #runSlice(): void {
    const [queue, deadline] = [this.#queue, performance.now() + SLICE_MS];
    let isPaused = false;
    try {
      while (!isPaused && queue === this.#queue && queue[0] && !this.#lifetime.ended) {
        if (queue[0].next().done) queue.shift();
        else isPaused = performance.now() > deadline;
      }
    } finally {
      if (queue === this.#queue) {
        if (isPaused) this.#cancelTimer = this.#lifetime.setTimeout(() => this.#runSlice());
        else this.cancel();
      }
    }
  }
}
