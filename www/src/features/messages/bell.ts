import { checkOneOf } from "../../base/check.js";
import { whenLoaded } from "../../base/parts.js";
import type { Context } from "../../model/context.js";

/** What {@link Editor.ding} does: nothing, a short tone, a flash of the editor, or whatever the function does. */
export type Bell = "silent" | "audible" | "visible" | (() => void);

/** Three flashes a second are the most that is safe to look at. */
const MIN_INTERVAL_MS = 350;

/** @internal */
export class Ringer {
  readonly #context: Context;
  #bell: Bell = "silent";
  #rungAt = -Infinity;
  #isRinging = false;

  constructor(context: Context) {
    this.#context = context;
  }

  get bell(): Bell {
    return this.#bell;
  }

  set bell(bell: Bell) {
    if (typeof bell !== "function") checkOneOf("bell", bell, ["silent", "audible", "visible"]);
    this.#bell = bell;
    this.#rungAt = -Infinity;
  }

  ring(): void {
    const [context, bell, now] = [this.#context, this.#bell, performance.now()];
    context.gate.checkOpen();
    if (bell === "silent" || this.#isRinging) return;
    if (typeof bell === "function") {
      this.#isRinging = true;
      context.lifetime.run(bell);
      this.#isRinging = false;
    } else if (now - this.#rungAt >= MIN_INTERVAL_MS) {
      this.#rungAt = now;
      void whenLoaded(context, import("../../lazy/bell/index.js"), (ring) => ring[bell](context));
    }
  }
}
