// Calls the modification and insertion hooks. The core cannot call them, so it holds back an edit that has any and
// lists them; they are called, and the edit is asked for again.

import type { EditorCore } from "#core";
import { GlyphrowError } from "../../base/error.js";
import type { Lifetime } from "../../base/lifetime.js";
import type { Gate } from "../../bridge/gate.js";
import { type Handle, valueOf } from "../../bridge/handles.js";
import type { Marshaller } from "../../bridge/marshal.js";
import type { EditHook } from "../../types/properties.js";
import type { BufferState } from "../states.js";

type Call = [functions: Handle, overlay: number | null, start: number, end: number, oldLength: number];

interface HooksParts {
  gate: Gate;
  lifetime: Lifetime;
  marshaller: Marshaller;
}

export class Hooks {
  readonly #parts: HooksParts;
  /** The edits of a hook call no hooks. */
  #isCalling = false;
  /** The buffer whose edit is being held back. */
  #waiting: BufferState | undefined;
  #callsAfter: (() => void)[] = [];

  constructor(parts: HooksParts) {
    this.#parts = parts;
  }

  /** Makes a call that may change the text, with `text` staged. {@link callAfter} must follow. */
  edit<T>(buffer: BufferState, action: (core: EditorCore) => T, text?: string): T {
    const { gate, marshaller } = this.#parts;
    const attempt = () => {
      if (text !== undefined) gate.stage(text);
      return gate.call(action);
    };
    if (buffer === this.#waiting) {
      throw new GlyphrowError("argument", "a hook cannot edit the buffer until it is called with after: true");
    }
    // Until a hook is first set, edits go straight to the core.
    if (!marshaller.hasHooks || this.#isCalling) return attempt();

    for (let holdsBack = true; ; holdsBack = false) {
      gate.call((core) => core.watch_hooks(buffer.id, holdsBack));
      let result: T, wasHeldBack: boolean, calls: Call[];
      try {
        result = attempt();
      } finally {
        [wasHeldBack, calls] = gate.call((core) => core.take_hook_calls(buffer.id) as [boolean, Call[]]);
      }
      const bound = calls.map((call) => this.#bind(buffer, call, !wasHeldBack));
      if (!wasHeldBack) {
        this.#callsAfter = bound;
        return result;
      }
      this.#waiting = buffer;
      this.#callAll(bound);
      this.#waiting = undefined;
    }
  }

  callAfter(): void {
    if (this.#callsAfter.length > 0) this.#callAll(this.#callsAfter.splice(0));
  }

  #bind(buffer: BufferState, [handle, id, start, end, oldLength]: Call, after: boolean): () => void {
    const { lifetime } = this.#parts;
    const overlay = id === null ? null : buffer.overlays.objectFor(id);
    const hooks = valueOf(handle) as EditHook[];
    return () => lifetime.run(() => {
      for (const hook of [...hooks]) {
        lifetime.run(() => hook({ buffer: buffer.api, overlay, after, start, end, oldLength }));
      }
    });
  }

  #callAll(calls: (() => void)[]): void {
    this.#isCalling = true;
    for (const call of calls) call();
    this.#isCalling = false;
  }
}
