import type { Context } from "../model/context.js";

const HALF_PERIOD_MS = 530;

/** Times the caret's blink. Its timer runs only while the editor has the focus. */
export class Blink {
  readonly #context: Context;
  readonly #reducedMotion: MediaQueryList;
  #focused = false;
  #lit = true;
  #timer: number | undefined;

  constructor(context: Context) {
    this.#context = context;
    this.#reducedMotion = context.box.page.matchMedia("(prefers-reduced-motion: reduce)");
    context.lifetime.listen(this.#reducedMotion, "change", () => this.restart());
    context.lifetime.onEnd(() => this.#stop());
  }

  setFocused(focused: boolean): void {
    this.#focused = focused;
    this.restart();
  }

  /** Lights the caret for a full beat, so that it stays solid while a person types or moves it. */
  restart(): void {
    const { box, lifetime } = this.#context;
    this.#stop();
    if (!this.#lit) this.#toggle();
    if (this.#focused && !this.#reducedMotion.matches) {
      this.#timer = box.page.setInterval(() => lifetime.run(() => this.#toggle()), HALF_PERIOD_MS);
    }
  }

  #toggle(): void {
    this.#lit = !this.#lit;
    const { gate, scheduler, selectedWindow } = this.#context;
    gate.call((core) => core.set_caret_lit(this.#lit));
    scheduler.requestFor(selectedWindow.buffer);
  }

  #stop(): void {
    if (this.#timer !== undefined) this.#context.box.page.clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
