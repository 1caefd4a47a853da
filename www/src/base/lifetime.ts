type EventTypes = HTMLElementEventMap & { loadingdone: Event };

/** Owns all that an editor hooks into the page, so that one call unhooks it. */
export class Lifetime {
  readonly #report: (error: unknown) => void;
  readonly #cleanups = new Set<() => void>();
  #ended = false;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  get ended(): boolean {
    return this.#ended;
  }

  /** One that ends with this, or earlier. */
  child(): Lifetime {
    const child = new Lifetime(this.#report);
    child.onEnd(this.onEnd(() => child.end()));
    return child;
  }

  /** Returns the function that cleans up early. */
  onEnd(cleanup: () => void): () => void {
    this.#cleanups.add(cleanup);
    return () => {
      if (this.#cleanups.delete(cleanup)) cleanup();
    };
  }

  /** Returns the function that stops listening. */
  listen<K extends keyof EventTypes>(
    target: EventTarget,
    type: K,
    handler: (event: EventTypes[K]) => void,
    options?: AddEventListenerOptions,
  ): () => void {
    const listener = (event: Event) => this.run(() => handler(event as EventTypes[K]));
    target.addEventListener(type, listener, options);
    return this.onEnd(() => target.removeEventListener(type, listener, options));
  }

  /** Runs work that has no caller to throw to. Work cut short because the editor ended is no failure. */
  run(work: () => void): void {
    try {
      if (!this.#ended) work();
    } catch (error) {
      if (!this.#ended) this.#report(error);
    }
  }

  end(): void {
    if (this.#ended) return;
    this.#ended = true;
    for (const cleanup of this.#cleanups) cleanup();
    this.#cleanups.clear();
  }
}
