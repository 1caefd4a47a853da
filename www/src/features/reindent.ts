import type { Command } from "../types/keymaps.js";

/** The command that indents the selected lines afresh. */
export const reindent: Command = ({ buffer, selections }) => !buffer.get("readOnly") && buffer.transact(() => {
  // From the end, so that no range has moved by its turn.
  for (const { anchor, head } of selections.sort((a, b) => b.head - a.head)) {
    buffer.indentRegion(Math.min(anchor, head), Math.max(anchor, head));
  }
}, { origin: "user" });
