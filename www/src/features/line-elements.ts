import { whenLoaded } from "../base/loading.js";
import type { LineElements } from "../lazy/line-elements/index.js";
import type { LineElementParts } from "../lazy/line-elements/parts.js";

/** Loads the part that keeps the elements of blocks and gutters in their places, once there is such an element. */
export class LineElementLoader {
  part: LineElements | undefined;
  /** What `whenIdle` waits for. */
  loading: Promise<unknown> | undefined;
  readonly #parts: LineElementParts;

  constructor(parts: LineElementParts) {
    this.#parts = parts;
  }

  /** After a failure, the next call tries again. */
  load(): void {
    if (this.part) return;
    this.loading ??= whenLoaded(this.#parts.lifetime, import("../lazy/line-elements/index.js"), ({ LineElements }) => {
      this.part = new LineElements(this.#parts);
    }).then(() => this.loading = undefined);
  }
}
