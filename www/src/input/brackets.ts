import type { Lifetime } from "../base/lifetime.js";
import type { Edits } from "../model/edits/edits.js";
import { indentAtCarets } from "../model/edits/indentation.js";
import type { Workspace } from "../model/workspace.js";

interface BracketParts {
  lifetime: Lifetime;
  workspace: Workspace;
  edits: Edits;
}

/** Lets the core close a bracket or a quote, or step over a closer, in place of plain typing. */
export function listenToBrackets({ lifetime, workspace, edits }: BracketParts, field: HTMLElement): void {
  lifetime.listen(field, "beforeinput", (event) => {
    const window = workspace.selectedWindow;
    const typed = event.inputType === "insertText" && event.cancelable && !event.defaultPrevented && event.data;
    if (!typed || !/^[()[\]{}"'`]$/.test(typed)) return;
    if (!edits.edit(window.buffer, (core) => core.type_bracket(window.id, typed), "user")) return;
    event.preventDefault();
    if (")]}".includes(typed)) indentAtCarets(edits, window);
  });
}
