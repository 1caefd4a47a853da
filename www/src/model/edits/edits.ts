// The shim's half of the route that every edit takes. The core plans an edit and holds it to its rules. If the page
// has filters or hooks, the plan waits in the core while they are asked.

import type { EditorCore } from "#core";
import { check } from "../../base/check.js";
import type { Lifetime } from "../../base/lifetime.js";
import { nested } from "../../base/nesting.js";
import type { Gate } from "../../bridge/gate.js";
import type { Marshaller } from "../../bridge/marshal.js";
import type { ChangeSet, EditAction } from "../../types/changes.js";
import type { EditFilter } from "../../types/editor.js";
import type { BufferState, WindowState } from "../states.js";
import type { Updates } from "../updates.js";
import type { Hooks } from "./hooks.js";
import { packChanges } from "./packing.js";

interface EditsParts {
  gate: Gate;
  lifetime: Lifetime;
  marshaller: Marshaller;
  hooks: Hooks;
  updates: Updates;
}

export interface Occasion {
  /** Where a person makes the edit. Without it, it is a program's. */
  window?: WindowState | undefined;
  action?: EditAction | undefined;
  /** Default: "user" for a person's edit, and otherwise "api". */
  origin?: unknown;
  /** Of the steps of a composition, filters can only refuse the first, and do not see the later ones. */
  draft?: "first" | "later" | undefined;
  /** To be staged for the call. */
  text?: string | undefined;
}

/** A call that may propose an edit. It is made once, and returns something falsy if the core refuses. */
type Proposer<T> = (core: EditorCore) => T;

export class Edits {
  readonly #parts: EditsParts;
  /** Oldest first. Replaced, never changed, so a filter may remove itself while it runs. */
  #filters: { filter: EditFilter }[] = [];
  /** As the core was last told. */
  #isReviewed = false;

  constructor(parts: EditsParts) {
    this.#parts = parts;
  }

  get hasFilters(): boolean {
    return this.#filters.length > 0;
  }

  addFilter(filter: EditFilter): () => void {
    check("function", "filter", filter);
    const entry = { filter };
    this.#filters = [...this.#filters, entry];
    return () => {
      this.#filters = this.#filters.filter((each) => each !== entry);
    };
  }

  /** Makes the edit and tells the page. Returns what `propose` did, or false if the edit was refused after all. */
  edit<T>(buffer: BufferState, propose: Proposer<T>, occasion: Occasion = {}): T | false {
    const result = this.editUnannounced(buffer, propose, occasion);
    this.#announce(buffer, occasion);
    return result;
  }

  /** As {@link edit}, but returns what the edit itself changed, or null if it was refused. */
  editForChanges(buffer: BufferState, propose: Proposer<boolean>, occasion: Occasion): ChangeSet | null {
    const before = buffer.versions.snapshot();
    const changes = this.editUnannounced(buffer, propose, occasion) ? buffer.versions.changesSince(before) : null;
    this.#announce(buffer, occasion);
    return changes;
  }

  /** For a caller that has more to do before the page may hear of it. */
  editUnannounced<T>(buffer: BufferState, propose: Proposer<T>, occasion: Occasion): T | false {
    const { gate, hooks } = this.#parts;
    const callsHooks = hooks.areWanted;
    const isReviewed = callsHooks || (occasion.window !== undefined && this.hasFilters);
    if (isReviewed !== this.#isReviewed) gate.call((core) => core.set_reviewed(this.#isReviewed = isReviewed));
    if (occasion.text !== undefined) gate.stage(occasion.text);
    const version = occasion.action && buffer.versions.current;
    const wasWaiting = isReviewed && gate.call((core) => core.has_proposal(buffer.id));

    // Undo and redo do not wait, so hooks are watched from the start.
    let result: T | false = hooks.watch(buffer, () => gate.call(propose));
    if (isReviewed && !wasWaiting && gate.call((core) => core.has_proposal(buffer.id))) {
      if (!nested("an edit", () => this.#review(buffer, occasion))) result = false;
    }
    if (result && occasion.action && version !== buffer.versions.current) buffer.action ??= occasion.action;
    return result;
  }

  #announce(buffer: BufferState, { window, origin = window ? "user" : "api" }: Occasion): void {
    const { lifetime, updates } = this.#parts;
    if (!lifetime.ended) updates.update(buffer, () => {}, origin);
  }

  /** Returns whether the waiting edit was made. */
  #review(buffer: BufferState, { window, action = "command", draft }: Occasion): boolean {
    const { gate, lifetime, hooks } = this.#parts;
    try {
      const filters = draft === "later" ? [] : this.#filters;
      if (window && !filters.every(({ filter }) => this.#passes(filter, buffer, window, action, !draft))) return false;
      hooks.callBefore(buffer);
      return !lifetime.ended && hooks.watch(buffer, () => gate.call((core) => core.carry_out(buffer.id)));
    } finally {
      lifetime.run(() => gate.call((core) => core.withdraw(buffer.id)));
    }
  }

  #passes(
    filter: EditFilter, buffer: BufferState, window: WindowState, action: EditAction, mayAmend: boolean,
  ): boolean {
    const { gate, lifetime, marshaller } = this.#parts;
    const changes = gate.call((core) => core.proposed_changes(buffer.id));
    if (changes.length === 0) return true;
    let isRefused = false;
    lifetime.run(() => {
      const answer = filter({ buffer: buffer.api, window: window.api, changes, action });
      isRefused = answer === false;
      if (answer === undefined || answer === false || !mayAmend) return;
      const { numbers, text, rich } = packChanges({ gate, marshaller }, answer, "filter()");
      gate.stage(text);
      gate.call((core) => core.amend(buffer.id, numbers, rich));
    });
    return !isRefused && !lifetime.ended;
  }
}

/** Runs `edits` as one transaction, and takes all of it back if it returns false. */
export function allOrNothing(buffer: BufferState, origin: unknown, edits: () => boolean): boolean {
  const refusal = new Error();
  try {
    return buffer.api.transact(() => {
      if (!edits()) throw refusal;
      return true;
    }, { origin });
  } catch (error) {
    if (error !== refusal) throw error;
    return false;
  }
}
