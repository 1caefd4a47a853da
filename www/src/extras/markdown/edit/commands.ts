// The keys, commands and clicks of a Markdown buffer.

import type { Command, EditorWindow } from "../../../index.js";
import { clampPos, isApple, type Lifetime } from "../../../kit/index.js";
import type { MarkdownOptions } from "../options.js";
import { rangeOf } from "../ranges.js";
import { STRINGS } from "../strings.js";
import { lineAt } from "../syntax/lines.js";
import type { Syntax } from "../syntax/syntax.js";
import type { Hold } from "../view/hold.js";
import { goToCell, settleInCell } from "./cells.js";
import { deleteMark, newline } from "./lists.js";
import { indent, outdent } from "./nesting.js";
import { addressAt, openLink } from "./open.js";
import { pasteHook } from "./paste.js";
import { editEach, insertLink, STYLES, toggleStyle } from "./styles.js";
import { toggleTasks } from "./tasks.js";

const KEYS = {
  "Mod+B": "toggleBold", "Mod+I": "toggleItalic", "Mod+E": "toggleCode", "Mod+Shift+X": "toggleStrikethrough",
  "Mod+K": "insertLink", "Mod+Enter": "toggleTask", "Alt+Enter": "openLink",
};

export function addCommands(lifetime: Lifetime, syntax: Syntax, options: MarkdownOptions, hold: Hold): void {
  const { editor, buffer } = lifetime;
  const follow = (window: EditorWindow, address: string | undefined) => {
    if (address !== undefined) openLink(lifetime, syntax, options, window, address);
    return address !== undefined;
  };
  const commands: Record<string, Command> = {
    newline: (window, key) => !buffer.get("singleLine") && newline(syntax, window, key?.shiftKey ?? false),
    deleteBackward: (window) => deleteMark(syntax, window),
    indent: (window) => goToCell(syntax, window, 1) || indent(syntax, window),
    outdent: (window) => goToCell(syntax, window, -1) || outdent(syntax, window),
    insertLink: (window) => editEach(window, (range) => insertLink(syntax, range)),
    openLink: (window) => follow(window, addressAt(syntax, { start: window.point, end: window.point })),
    toggleTask(window) {
      if (!toggleTasks(syntax, window, window.selections.map(rangeOf))) return false;
      const { task, text, start } = lineAt(syntax, window.point);
      if (task !== null) editor.announce(text[task + 1 - start] === " " ? STRINGS.taskOpen : STRINGS.taskDone);
      return true;
    },
  };
  for (const [name, style] of Object.entries(STYLES)) {
    commands[name] = (window) => editEach(window, (range) => toggleStyle(syntax, range, style));
  }
  for (const name of Object.values(KEYS)) lifetime.add(editor.defineCommand(name, () => false));
  // Wrappers pass on what is not theirs, so any number of buffers can have these commands.
  for (const [name, command] of Object.entries(commands)) {
    lifetime.add(editor.wrapCommand(name, (window, next, key) => {
      const applies = window.buffer === buffer && (name === "openLink" || !buffer.get("readOnly"));
      return applies && command(window, key) !== false || next();
    }));
  }
  lifetime.add(editor.addKeymap(KEYS, { precedence: "low" }));
  lifetime.add(editor.addPasteHook(pasteHook(lifetime, syntax, options)));

  lifetime.on("click", ({ window, area, pos, isOnText, event }) => {
    if (window.buffer !== buffer || area !== "text" || event.detail > 1) return;
    const hasModifier = isApple() ? event.metaKey : event.ctrlKey;
    const opens = isOnText && (hasModifier || buffer.get("readOnly"));
    const address = opens ? addressAt(syntax, { start: pos, end: clampPos(buffer, pos + 1) }) : undefined;
    // That press has added a caret.
    if (address !== undefined && hasModifier && hold.selections) window.selections = hold.beforePress;
    if (!follow(window, address)) settleInCell(syntax, window, pos);
  });
}
