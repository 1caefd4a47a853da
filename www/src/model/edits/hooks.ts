// Calls the modification and insertion hooks, which the core lists.

import type { ReportedHookCall } from "#core";
import type { Lifetime } from "../../base/lifetime.js";
import type { Gate } from "../../bridge/gate.js";
import { valueOf } from "../../bridge/handles.js";
import type { Marshaller } from "../../bridge/marshal.js";
import type { EditHook } from "../../types/properties.js";
import type { BufferState } from "../states.js";

interface HooksParts {
  gate: Gate;
  lifetime: Lifetime;
  marshaller: Marshaller;
}

export class Hooks {
  readonly #parts: HooksParts;
  /** The edits of a hook call no hooks. */
  #isCalling = false;
  #callsAfter: (() => void)[] = [];

  constructor(parts: HooksParts) {
    this.#parts = parts;
  }

  /** Until a hook is first set, no edit asks about them. */
  get areWanted(): boolean {
    return this.#parts.marshaller.hasHooks && !this.#isCalling;
  }

  /** For the edit that is waiting in the core. */
  callBefore(buffer: BufferState): void {
    if (!this.areWanted) return;
    const calls = this.#parts.gate.call((core) => core.hooks_before(buffer.id));
    this.#callAll(calls.map((call) => this.#bind(buffer, call, false)));
  }

  /** Notes the hooks of what `edit` does, for {@link callAfter}. */
  watch<T>(buffer: BufferState, edit: () => T): T {
    if (!this.areWanted) return edit();
    const { gate } = this.#parts;
    gate.call((core) => core.watch_hooks(buffer.id));
    let result: T, calls: ReportedHookCall[];
    try {
      result = edit();
    } finally {
      calls = gate.call((core) => core.hooks_after(buffer.id));
    }
    this.#callsAfter = calls.map((call) => this.#bind(buffer, call, true));
    return result;
  }

  callAfter(): void {
    if (this.#callsAfter.length > 0) this.#callAll(this.#callsAfter.splice(0));
  }

  #bind(buffer: BufferState, [handle, id, start, end, oldLength]: ReportedHookCall, after: boolean): () => void {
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
