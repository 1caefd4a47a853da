// A program's edits, and the history.

import { check, checkNumbers, checkObject, wrongArgument } from "../../base/check.js";
import { nested } from "../../base/nesting.js";
import { indentRegion } from "../../model/edits/indentation.js";
import type { TextBuffer } from "../../types/buffer.js";
import type { RichText } from "../../types/properties.js";
import { type BufferMembers, inside } from "./object.js";

export const editingMembers = {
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

  undo(): boolean {
    const { edits, state, id } = inside(this);
    return edits.edit(state, (core) => core.undo(id), "undo");
  },

  redo(): boolean {
    const { edits, state, id } = inside(this);
    return edits.edit(state, (core) => core.redo(id), "redo");
  },

  clearHistory(): void {
    const { gate, id } = inside(this);
    gate.call((core) => core.clear_history(id));
  },
} satisfies BufferMembers;

function replaceRange(
  buffer: TextBuffer, start: number, end: number | undefined, text: RichText, inherits: boolean,
): void {
  const { marshaller, edits, state, id } = inside(buffer);
  if (typeof text !== "string" && (typeof text !== "object" || !text)) {
    throw wrongArgument("text", "a string or { text, props }", text);
  }
  const [plain, rich] = typeof text === "string" ? [text] : ["", marshaller.data("text", text)];
  edits.edit(state, (core) => core.replace(id, start, end, rich, inherits), "api", plain);
}
