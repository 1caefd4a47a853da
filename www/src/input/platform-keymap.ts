// The keys of each platform's own text fields. Cut, copy and paste are absent: their keys raise clipboard events.

import type { Keymap } from "../api/types.js";
import { compileKeymap, type KeyTree } from "./keymap.js";
import { isApple } from "./keys.js";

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
  },
};

const PC: Keys = {
  motions: { "Ctrl+ArrowLeft": "WordLeft", "Ctrl+ArrowRight": "WordRight" },
  commands: {
    "Ctrl+Backspace": "deleteWordBackward", "Ctrl+Delete": "deleteWordForward", "Ctrl+Y": "redo",
    "Ctrl+Shift+Backspace": "deleteToRowStart", "Ctrl+ArrowUp": "scrollLineUp", "Ctrl+ArrowDown": "scrollLineDown",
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
  },
};

let compiled: KeyTree | undefined;

export function platformKeymap(): KeyTree {
  return compiled ??= compileKeymap({ ...expand(SHARED), ...expand(isApple() ? APPLE : PC) });
}

function expand({ motions, commands }: Keys): Keymap {
  const keymap = { ...commands };
  for (const [key, motion] of Object.entries(motions)) {
    keymap[key] = `move${motion}`;
    keymap[`Shift+${key}`] = `select${motion}`;
  }
  return keymap;
}
