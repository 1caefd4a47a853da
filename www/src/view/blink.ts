import type { Lifetime } from "../base/lifetime.js";
import type { Gate } from "../bridge/gate.js";
import type { Workspace } from "../model/workspace.js";
import type { Scheduler } from "./scheduler.js";

const HALF_PERIOD_MS = 530;

export interface BlinkParts {
  page: typeof window;
  gate: Gate;
  lifetime: Lifetime;
  workspace: Workspace;
  scheduler: Scheduler;
}

/** Times the caret's blink. Its timer runs only while the editor has the focus. */
export class Blink {
  readonly #parts: BlinkParts;
  readonly #reducedMotion: MediaQueryList;
  #focused = false;
  #lit = true;
  #timer: number | undefined;

  constructor(parts: BlinkParts) {
    this.#parts = parts;
    this.#reducedMotion = parts.page.matchMedia("(prefers-reduced-motion: reduce)");
    parts.lifetime.listen(this.#reducedMotion, "change", () => this.restart());
    parts.lifetime.onEnd(() => this.#stop());
  }

  setFocused(focused: boolean): void {
    this.#focused = focused;
    this.restart();
  }

  /** Lights the caret for a full beat, so that it stays solid while a person types or moves it. */
  restart(): void {
    const { page, lifetime } = this.#parts;
    this.#stop();
    if (!this.#lit) this.#toggle();
    if (this.#focused && !this.#reducedMotion.matches) {
      this.#timer = page.setInterval(() => lifetime.run(() => this.#toggle()), HALF_PERIOD_MS);
    }
  }

  #toggle(): void {
    this.#lit = !this.#lit;
    const { gate, scheduler, workspace } = this.#parts;
    gate.call((core) => core.set_caret_lit(this.#lit));
    scheduler.requestFor(workspace.selectedWindow.buffer);
  }

  #stop(): void {
    if (this.#timer !== undefined) this.#parts.page.clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
