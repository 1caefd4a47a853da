import type { Lifetime } from "../../kit/index.js";

/** Work under way that will change the screen, for which `whenIdle` waits while the lifetime lasts. */
export class Pending {
  readonly #work = new Set<Promise<void>>();
  readonly #ends = new Set<() => void>();

  constructor(lifetime: Lifetime) {
    lifetime.on("beforeIdle", (event) => this.#work.forEach((work) => event.waitUntil(work)));
    lifetime.add(() => this.#ends.forEach((end) => end()));
  }

  /** Returns the function to call when it is over. */
  begin(): () => void {
    let settle = () => {};
    const work = new Promise<void>((resolve) => settle = resolve);
    const end = () => {
      this.#work.delete(work);
      this.#ends.delete(end);
      settle();
    };
    this.#work.add(work);
    this.#ends.add(end);
    return end;
  }
}
