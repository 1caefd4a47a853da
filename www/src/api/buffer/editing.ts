// A program's edits.

import { check, checkNumbers, checkObject, wrongArgument } from "../../base/check.js";
import { GlyphrowError } from "../../base/error.js";
import { nested } from "../../base/nesting.js";
import { indentRegion } from "../../model/edits/indentation.js";
import { packChanges, packText } from "../../model/edits/packing.js";
import type { TextBuffer } from "../../types/buffer.js";
import type { ChangeSet } from "../../types/changes.js";
import type { NewChange, RichText } from "../../types/properties.js";
import { type BufferMembers, inside } from "./object.js";

/** The number by which the core knows each `undoGroup`. */
const streams = new WeakMap<object, number>();
let lastStream = 0;

export const editingMembers = {
  applyChanges(
    changes: NewChange[],
    options: { origin?: unknown; undoable?: boolean; undoGroup?: object } = {},
  ): ChangeSet {
    checkObject("options", options);
    const { origin, undoable = true, undoGroup } = options;
    check("boolean", "options.undoable", undoable);
    const stream = undoGroup === undefined ? undefined : streamOf(undoGroup);
    const { edits, state, id } = inside(this);
    const { numbers, text, rich } = packChanges(inside(this), changes);
    const made = edits.editForChanges(state, (core) => {
      return core.apply_changes(id, numbers, rich, undoable, stream);
    }, { origin, text });
    if (!made) throw new GlyphrowError("dead", "the editor has been destroyed");
    return made;
  },

  setText(text: string): void {
    check("string", "text", text);
    const { edits, state, id } = inside(this);
    edits.edit(state, (core) => core.set_text(id), { text });
  },

  indentRegion(start: number, end: number): void {
    checkNumbers({ start, end });
    const { state } = inside(this);
    indentRegion(inside(this), state, start, end);
  },

  insert(pos: number, text: RichText): void {
    checkNumbers({ pos });
    replaceRange(this, pos, undefined, text, false);
  },

  insertAndInherit(pos: number, text: RichText): void {
    checkNumbers({ pos });
    replaceRange(this, pos, undefined, text, true);
  },

  delete(start: number, end: number): void {
    this.replace(start, end, "");
  },

  replace(start: number, end: number, text: RichText): void {
    checkNumbers({ start, end });
    replaceRange(this, start, end, text, false);
  },

  transact<T>(edit: () => T, options: { origin?: unknown; undoable?: boolean } = {}): T {
    check("function", "edit", edit);
    checkObject("options", options);
    const { gate, lifetime, updates, state, id } = inside(this);
    const { origin, undoable = true } = options;
    check("boolean", "undoable", undoable);

    gate.call((core) => core.begin_transaction(id, undoable));
    state.openTransactions++;
    let ending: "commit_transaction" | "rollback_transaction" = "rollback_transaction";
    try {
      const result = nested("a transaction", edit);
      ending = "commit_transaction";
      return result;
    } finally {
      state.openTransactions--;
      if (!lifetime.ended) updates.update(state, (core) => core[ending](id), origin);
    }
  },

  get inTransaction(): boolean {
    return inside(this).state.openTransactions > 0;
  },
} satisfies BufferMembers;

function replaceRange(
  buffer: TextBuffer, start: number, end: number | undefined, text: RichText, inherits: boolean,
): void {
  const { marshaller, edits, state, id } = inside(buffer);
  const [plain, rich] = packText(marshaller, "text", text);
  edits.edit(state, (core) => core.replace(id, start, end, rich, inherits), { text: plain });
}

function streamOf(undoGroup: object): number {
  if (typeof undoGroup !== "object" || !undoGroup || Array.isArray(undoGroup)) {
    throw wrongArgument("options.undoGroup", "an object", undoGroup);
  }
  if (!streams.has(undoGroup)) streams.set(undoGroup, ++lastStream);
  return streams.get(undoGroup)!;
}
