// The layout is whatever the windows say, as a person can close one too: it is split while the original is shown.

import { GlyphrowError, type TextBuffer } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import type { Pair } from "./hunks.js";
import type { DiffEditor } from "./types.js";

export class Windows {
  readonly #lifetime: Lifetime;
  readonly #buffers: Pair<TextBuffer>;
  /** The host is hidden or too narrow for two windows, so the split waits until it has room. */
  #isWaiting = false;
  #triedWidth = 0;

  constructor(lifetime: Lifetime, buffers: Pair<TextBuffer>) {
    [this.#lifetime, this.#buffers] = [lifetime, buffers];
    lifetime.on("layoutChange", () => this.#isWaiting && this.#split());
  }

  get layout(): DiffEditor["layout"] {
    return this.#isWaiting || this.#buffers[0].windows.length > 0 ? "split" : "unified";
  }

  set layout(layout: DiffEditor["layout"]) {
    const [original, modified] = this.#buffers;
    this.#isWaiting = false;
    if (modified.windows.length === 0) this.#lifetime.editor.selectedWindow.buffer = modified;
    if (layout === "split") this.#split();
    else for (const window of original.windows) window.delete();
  }

  #split(): void {
    const [original, { windows: [window] }] = this.#buffers;
    const width = window ? window.edges().right - window.edges().left : 0;
    // A split that fails says that the layout may have changed, so each width is tried once.
    if (this.#isWaiting && width === this.#triedWidth) return;
    [this.#isWaiting, this.#triedWidth] = [false, width];
    try {
      if (window && original.windows.length === 0) window.split("left").buffer = original;
    } catch (error) {
      if (!(error instanceof GlyphrowError && error.code === "window")) throw error;
      this.#isWaiting = true;
    }
  }
}
