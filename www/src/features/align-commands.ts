import type { Lifetime } from "../base/lifetime.js";
import { align, alignCurrent, type AlignParts, type How } from "../model/align.js";
import { allOrNothing } from "../model/edits/edits.js";
import type { Workspace } from "../model/workspace.js";
import type { Editor } from "../types/editor.js";
import type { Views } from "../view/views.js";
import { waitWithStandIn } from "./stand-in.js";

interface AlignCommandParts extends AlignParts {
  lifetime: Lifetime;
  workspace: Workspace;
  views: Views;
}

export function defineAlignCommands(editor: Editor, parts: AlignCommandParts): void {
  /** Aligns each selection, and the section around each caret. */
  const run = (given: How, window = parts.workspace.selectedWindow) => {
    const [{ buffer, api }, how] = [window, { ...given, window }];
    // The selections are read anew each time, since they move with their text.
    return allOrNothing(buffer, "user", () => api.selections.every((_, index) => {
      const { anchor, head } = api.selections[index] ?? api.selections[0]!;
      if (anchor === head) return alignCurrent(parts, buffer, head, how);
      return align(parts, buffer, Math.min(anchor, head), Math.max(anchor, head), how);
    }));
  };
  editor.defineCommand("align", () => run({}));
  editor.defineCommand("alignWithPrefix", () => run({ prefix: true }));
  editor.defineCommand("alignRegexp", ({ buffer }) => {
    if (buffer.get("readOnly")) return false;
    const { lifetime, views, workspace: { selectedWindow } } = parts;
    const frame = views.selected.box.frame.element;
    const place = { editor, lifetime, frame, run: (command: string) => editor.runCommand(command) };
    waitWithStandIn(editor, lifetime, {
      frame,
      label: "Pattern",
      loading: import("../lazy/align-prompt/index.js"),
      use({ AlignPrompt }, typed) {
        new AlignPrompt(place, (pattern, options) => run({ pattern, options }, selectedWindow)).open(typed);
      },
    });
    return true;
  });
  editor.addKeymap({ "Mod+Alt+A": "align", "Mod+Alt+Shift+A": "alignRegexp" });
}
