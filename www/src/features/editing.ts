import type { Editor } from "../api/editor.js";
import type { Context } from "../model/context.js";
import type { Views } from "../view/views.js";
import { defineFindCommands } from "./find-commands.js";
import { listenToBrackets } from "../model/edits/indentation.js";
import { showPlaceholders } from "./placeholder.js";

/** Starts what every editor has beyond plain typing. */
export function startEditing(editor: Editor, context: Context, views: Views): void {
  defineFindCommands(editor, context, views);
  listenToBrackets(context, editor.inputElement);
  showPlaceholders(context, editor.inputElement);
  editor.defineCommand("reindent", ({ buffer, selections }) => !buffer.get("readOnly") && buffer.transact(() => {
    // From the end, so that no range has moved by its turn.
    for (const { anchor, head } of selections.sort((a, b) => b.head - a.head)) {
      buffer.indentRegion(Math.min(anchor, head), Math.max(anchor, head));
    }
  }, { origin: "user" }));
}
