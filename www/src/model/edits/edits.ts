import type { EditorCore } from "#core";
import type { BufferState } from "../states.js";
import type { Updates } from "../updates.js";
import type { Hooks } from "./hooks.js";

interface EditsParts {
  hooks: Hooks;
  updates: Updates;
}

/** The way by which every call that may change a text goes. */
export class Edits {
  readonly #parts: EditsParts;

  constructor(parts: EditsParts) {
    this.#parts = parts;
  }

  /** Makes a call that may change the text, with `text` staged, and announces what it did. */
  edit<T>(buffer: BufferState, action: (core: EditorCore) => T, origin: unknown = "api", text?: string): T {
    const result = this.editUnannounced(buffer, action, text);
    return this.#parts.updates.update(buffer, () => result, origin);
  }

  /** For typing, which has more to do before the page may hear of it. `collectEvents` and `tellPage` must follow. */
  editUnannounced<T>(buffer: BufferState, action: (core: EditorCore) => T, text?: string): T {
    return this.#parts.hooks.edit(buffer, action, text);
  }
}
