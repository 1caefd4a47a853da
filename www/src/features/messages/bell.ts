import { checkOneOf } from "../../base/check.js";
import type { Lifetime } from "../../base/lifetime.js";
import { whenLoaded } from "../../base/loading.js";
import type { Gate } from "../../bridge/gate.js";
import type { Bell } from "../../types/messages.js";
import type { Views } from "../../view/views.js";

/** Three flashes a second are the most that is safe to look at. */
const MIN_INTERVAL_MS = 350;

interface RingerParts {
  gate: Gate;
  lifetime: Lifetime;
  views: Views;
}

export class Ringer {
  readonly #parts: RingerParts;
  #bell: Bell = "silent";
  #rungAt = -Infinity;
  #isRinging = false;

  constructor(parts: RingerParts) {
    this.#parts = parts;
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
    const [{ gate, lifetime, views }, bell, now] = [this.#parts, this.#bell, performance.now()];
    gate.checkOpen();
    if (bell === "silent" || this.#isRinging) return;
    if (typeof bell === "function") {
      this.#isRinging = true;
      lifetime.run(bell);
      this.#isRinging = false;
    } else if (now - this.#rungAt >= MIN_INTERVAL_MS) {
      this.#rungAt = now;
      void whenLoaded(lifetime, import("../../lazy/bell/index.js"), (ring) => ring[bell](lifetime, views.selected));
    }
  }
}
