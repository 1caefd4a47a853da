import type { Lifetime } from "../state/lifetime.js";

/** The editor's one use of animation frames. None is pending unless something has changed. */
export class Scheduler {
  /** Runs before each paint, which also shows what it changes. */
  prepare = () => {};
  paint = () => {};
  readonly #page: Window;
  readonly #lifetime: Lifetime;
  #tasks = new Set<(time: number) => void>();
  #frame: number | undefined;

  constructor(page: Window, lifetime: Lifetime) {
    this.#page = page;
    this.#lifetime = lifetime;
    lifetime.onEnd(() => this.#cancel());
  }

  /** Asks for a paint in the next frame. `task` runs before it, once however often it is given. */
  request(task?: (time: number) => void): void {
    if (this.#lifetime.ended) return;
    if (task) this.#tasks.add(task);
    this.#frame ??= this.#page.requestAnimationFrame(this.#onFrame);
  }

  paintNow(): void {
    this.prepare();
    if (this.#lifetime.ended) return;
    if (this.#tasks.size === 0) this.#cancel();
    this.paint();
  }

  readonly #onFrame = (time: number): void => {
    const tasks = this.#tasks;
    this.#tasks = new Set();
    this.#frame = undefined;
    for (const task of tasks) this.#lifetime.run(() => task(time));
    this.#lifetime.run(() => this.paintNow());
  };

  #cancel(): void {
    if (this.#frame !== undefined) this.#page.cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
  }
}
