// The keys of each platform's own text fields, and those that its code editors add. Cut, copy and paste are absent:
// their keys raise clipboard events.

import { isApple } from "../base/keys.js";
import { compileKeymap, type KeyTree } from "../bridge/key-tree.js";
import type { Keymap } from "../types/keymaps.js";

interface Keys {
  /** Each moves the caret, and selects with Shift. */
  motions: Record<string, string>;
  commands: Keymap;
}

const SHARED: Keys = {
  motions: {
    ArrowLeft: "Left", ArrowRight: "Right", ArrowUp: "Up", ArrowDown: "Down",
    Home: "RowStart", End: "RowEnd", PageUp: "PageUp", PageDown: "PageDown",
    "Mod+Home": "DocumentStart", "Mod+End": "DocumentEnd",
  },
  commands: {
    Enter: "newline", "Shift+Enter": "newline", Tab: "indent", "Shift+Tab": "outdent", Escape: "collapseSelection",
    Backspace: "deleteBackward", "Shift+Backspace": "deleteBackward", Delete: "deleteForward",
    "Mod+A": "selectAll", "Mod+Z": "undo", "Mod+Shift+Z": "redo",
    "Mod+F": "find", F3: "findNext", "Shift+F3": "findPrevious", "Ctrl+G": "goToLine", "Mod+Alt+G": "goToLine",
    "Mod+D": "selectNextMatch", "Mod+Shift+L": "selectAllMatches",
    "Mod+Alt+ArrowUp": "addCaretAbove", "Mod+Alt+ArrowDown": "addCaretBelow",
    "Mod+/": "toggleComment", "Mod+Shift+K": "deleteLines", "Mod+Alt+\\": "reindent",
  },
};

/** On a Mac these have other meanings, which they keep in plain text. */
const LINES: Keymap = {
  "Alt+ArrowUp": "moveLinesUp", "Alt+ArrowDown": "moveLinesDown",
  "Shift+Alt+ArrowUp": "copyLinesUp", "Shift+Alt+ArrowDown": "copyLinesDown",
  "Mod+]": "indentLines", "Mod+[": "outdent",
};

const PC: Keys = {
  motions: { "Ctrl+ArrowLeft": "WordLeft", "Ctrl+ArrowRight": "WordRight" },
  commands: {
    "Ctrl+Backspace": "deleteWordBackward", "Ctrl+Delete": "deleteWordForward", "Ctrl+Y": "redo",
    "Ctrl+Shift+Backspace": "deleteToRowStart", "Ctrl+ArrowUp": "scrollLineUp", "Ctrl+ArrowDown": "scrollLineDown",
    "Ctrl+H": "replace",
  },
};

const APPLE: Keys = {
  motions: {
    "Alt+ArrowLeft": "WordLeft", "Alt+ArrowRight": "WordRight",
    "Alt+ArrowUp": "LineStart", "Alt+ArrowDown": "LineEnd",
    "Meta+ArrowLeft": "RowLeft", "Meta+ArrowRight": "RowRight",
    "Meta+ArrowUp": "DocumentStart", "Meta+ArrowDown": "DocumentEnd",
    "Ctrl+A": "LineStart", "Ctrl+E": "LineEnd", "Ctrl+B": "Left", "Ctrl+F": "Right",
    "Ctrl+P": "Up", "Ctrl+N": "Down", "Ctrl+V": "PageDown",
  },
  commands: {
    "Alt+Backspace": "deleteWordBackward", "Alt+Delete": "deleteWordForward",
    "Meta+Backspace": "deleteToRowStart", "Meta+Delete": "deleteToLineEnd",
    "Ctrl+H": "deleteBackward", "Ctrl+D": "deleteForward", "Ctrl+K": "deleteToLineEnd", "Ctrl+T": "transposeChars",
    "Meta+Alt+F": "replace", "Meta+G": "findNext", "Meta+Shift+G": "findPrevious",
  },
};

const PC_TEXT_AREA: Keys = {
  motions: { "Ctrl+ArrowUp": "ParagraphUp", "Ctrl+ArrowDown": "ParagraphDown" },
  commands: {},
};

/** One for each pair of arguments. */
const compiled: KeyTree[] = [];

export function platformKeymap(isCode: boolean, isTextArea: boolean): KeyTree {
  return compiled[2 * +isCode + +isTextArea] ??= compileKeymap({
    ...expand(SHARED), ...expand(isApple() ? APPLE : PC), ...(isCode || !isApple()) && LINES,
    ...isTextArea && !isApple() && expand(PC_TEXT_AREA),
  });
}

function expand({ motions, commands }: Keys): Keymap {
  const keymap = { ...commands };
  for (const [key, motion] of Object.entries(motions)) {
    keymap[key] = `move${motion}`;
    keymap[`Shift+${key}`] = `select${motion}`;
  }
  return keymap;
}
