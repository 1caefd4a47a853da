import type { Lifetime } from "../base/lifetime.js";

/** The editor's one use of animation frames. None is pending unless something has changed. */
export class Scheduler {
  /** Runs before each paint, which also shows what it changes. */
  prepare = () => {};
  paint = () => {};
  /** What the next paint is for, or undefined if it is for everything. */
  scope: Set<object> | undefined;
  /** How often a paint has been asked for. */
  requests = 0;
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
    if (task) this.#tasks.add(task);
    this.scope = undefined;
    this.#schedule();
  }

  /** Asks for a paint of the windows that show a buffer. */
  requestFor(buffer: object): void {
    this.scope?.add(buffer);
    this.#schedule();
  }

  paintNow(): void {
    this.scope = undefined;
    this.#paintScope();
  }

  #schedule(): void {
    this.requests++;
    if (!this.#lifetime.ended) this.#frame ??= this.#page.requestAnimationFrame(this.#onFrame);
  }

  #paintScope(): void {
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
    this.#lifetime.run(() => this.#paintScope());
  };

  #cancel(): void {
    if (this.#frame !== undefined) this.#page.cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
  }
}
