import type { Context } from "../model/context.js";

/** One pending call at most, which never outlives the editor. */
export class Timer {
  readonly #context: Context;
  #cancel: (() => void) | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  get isPending(): boolean {
    return this.#cancel !== undefined;
  }

  start(milliseconds: number, work: () => void): void {
    const { lifetime, box: { page } } = this.#context;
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
