import type { Editor } from "../api/editor.js";
import type { Input } from "../input/input.js";
import { focusStandIn, whenLoaded } from "../base/parts.js";
import type { Context } from "../model/context.js";
import type { Views } from "../view/views.js";
import { align, alignCurrent, type How } from "../model/align.js";

export function defineAlignCommands(editor: Editor, context: Context, views: Views, input: Input): void {
  /** Aligns each selection, and the section around each caret. */
  const run = (given: How, { buffer, handle } = context.selectedWindow) => {
    const how = { ...given, byPerson: true };
    // The selections are read anew each time, since they move with their text.
    return !buffer.handle.get("readOnly") && buffer.handle.transact(() => handle.selections.every((_, index) => {
      const { anchor, head } = handle.selections[index] ?? handle.selections[0]!;
      if (anchor === head) return alignCurrent(context, buffer, head, how);
      return align(context, buffer, Math.min(anchor, head), Math.max(anchor, head), how);
    }), { origin: "user" });
  };
  editor.defineCommand("align", () => run({}));
  editor.defineCommand("alignWithPrefix", () => run({ prefix: true }));
  editor.defineCommand("alignRegexp", ({ buffer }) => {
    if (buffer.get("readOnly")) return false;
    const { lifetime, selectedWindow } = context;
    const frame = views.windows.get(selectedWindow.id)!.box.frame.element;
    const standIn = focusStandIn(context, "Pattern");
    standIn.onblur = () => queueMicrotask(() => standIn.remove());
    const loading = import("../lazy/align-prompt/index.js");
    loading.catch(() => lifetime.run(() => editor.focus()));
    void whenLoaded(context, loading, ({ AlignPrompt }) => {
      if (!standIn.isConnected) return;
      const place = { editor, lifetime, frame, run: (command: string) => editor.runCommand(command) };
      new AlignPrompt(place, (pattern, options) => run({ pattern, options }, selectedWindow)).open(standIn.value);
    });
    return true;
  });
  input.keyboard.addKeymap({ "Mod+Alt+A": "align", "Mod+Alt+Shift+A": "alignRegexp" });
}
