import type { Lifetime } from "./lifetime.js";

/** One pending call at most, which never outlives the editor. */
export class Timer {
  readonly #page: Window;
  readonly #lifetime: Lifetime;
  #cancel: (() => void) | undefined;

  constructor(page: Window, lifetime: Lifetime) {
    this.#page = page;
    this.#lifetime = lifetime;
  }

  get isPending(): boolean {
    return this.#cancel !== undefined;
  }

  start(milliseconds: number, work: () => void): void {
    const [page, lifetime] = [this.#page, this.#lifetime];
    this.stop();
    // A longer delay than 32 bits hold would be no delay at all.
    if (lifetime.ended || milliseconds >= 2 ** 31) return;
    const id = page.setTimeout(() => {
      this.stop();
      lifetime.run(work);
    }, milliseconds);
    this.#cancel = lifetime.onEnd(() => page.clearTimeout(id));
  }

  stop(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }
}
