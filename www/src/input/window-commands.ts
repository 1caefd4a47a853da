// The commands that arrange windows. One that cannot be done declines its key.

import { GlyphrowError } from "../base/error.js";
import type { Tiling } from "../model/tiling.js";
import type { Workspace } from "../model/workspace.js";
import type { EditorWindow } from "../types/window.js";
import type { Announcer } from "../view/announcer.js";
import type { Commands } from "./commands.js";
import type { Keyboard } from "./keyboard.js";

const KEYS = {
  "F6": "otherWindow",
  "Shift+F6": "previousWindow",
  "Ctrl+Alt+Shift+ArrowDown": "enlargeWindow",
  "Ctrl+Alt+Shift+ArrowUp": "shrinkWindow",
  "Ctrl+Alt+Shift+ArrowRight": "enlargeWindowHorizontally",
  "Ctrl+Alt+Shift+ArrowLeft": "shrinkWindowHorizontally",
};

interface WindowCommandParts {
  workspace: Workspace;
  tiling: Tiling;
  announcer: Announcer;
  commands: Commands;
  keyboard: Keyboard;
}

export function defineWindowCommands(parts: WindowCommandParts): void {
  const { workspace, tiling, announcer, commands, keyboard } = parts;
  keyboard.addKeymap(KEYS);
  const cycle = (steps: number) => (window: EditorWindow) => {
    const next = window.next(steps);
    if (next === window) return false;
    next.select();
    next.frame.raise();
    announcer.announce(next.buffer.name);
    return true;
  };
  const enlarge = (isVertical: boolean, cells: number) => (window: EditorWindow) => {
    const { id } = workspace.windowOf("window", window);
    return tiling.change((core) => core.enlarge_window(id, isVertical, cells));
  };
  const actions: Record<string, (window: EditorWindow) => unknown> = {
    splitWindowBelow: (window) => window.split("below"),
    splitWindowRight: (window) => window.split("right"),
    deleteWindow: (window) => window.delete(),
    deleteOtherWindows: (window) => window.deleteOthers(),
    quitWindow: (window) => window.quit(),
    balanceWindows: (window) => window.frame.balance(),
    otherWindow: cycle(1),
    previousWindow: cycle(-1),
    enlargeWindow: enlarge(true, 1),
    shrinkWindow: enlarge(true, -1),
    enlargeWindowHorizontally: enlarge(false, 2),
    shrinkWindowHorizontally: enlarge(false, -2),
  };
  for (const [name, action] of Object.entries(actions)) {
    commands.define(name, (window) => {
      try {
        return action(window) !== false;
      } catch (error) {
        if (error instanceof GlyphrowError && error.code === "window") return false;
        throw error;
      }
    });
  }
}
