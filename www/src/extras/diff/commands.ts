// The commands that go from change to change, and act on the one at the caret.

import type { Command, EditorWindow } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import type { Comparison } from "./comparison.js";
import {
  countLines, countWhile, type Hunk, hunksNear, linesIn, MODIFIED, ORIGINAL, type Side, startOf,
} from "./hunks.js";
import type { Action } from "./marks.js";
import { STRINGS } from "./strings.js";

const KEYS: Record<Action, string> = { revert: "Mod+Alt+Z", accept: "Mod+Alt+Y" };

export interface Target {
  comparison: Comparison;
  /** Undefined for a window that shows some other buffer. */
  sideOf(window: EditorWindow): Side | undefined;
  /** Scrolls to a hunk, at whose start the window's caret is. */
  show(hunk: Hunk, window: EditorWindow): void;
  actions: Partial<Record<Action, (hunk: Hunk) => boolean>>;
}

/** The hunk that holds a line, or else the one that has no lines on that side and stands right beside it. */
export function hunkAt(hunks: readonly Hunk[], side: Side, line: number): Hunk | undefined {
  const near = hunksNear(hunks, side, { start: line, end: line + 1 });
  return near.find(({ start, end }) => start[side] <= line && line < end[side])
    ?? near.find((hunk) => linesIn(hunk, side) === 0);
}

export function defineCommands(lifetime: Lifetime, target: Target): void {
  const { editor } = lifetime;
  /** Each comparison of an editor takes the command for its own windows. */
  function define(name: string, key: string, command: (window: EditorWindow, side: Side, line: number) => boolean) {
    const run: Command = (window) => {
      const side = target.sideOf(window);
      return side !== undefined && command(window, side, window.buffer.lineAt(window.point) - 1);
    };
    lifetime.add(editor.defineCommand(name, () => false));
    lifetime.add(editor.wrapCommand(name, (window, next) => run(window) || next()));
    lifetime.add(editor.addKeymap({ [key]: name }));
  }

  const goBy = (step: 1 | -1) => (window: EditorWindow, side: Side, line: number) => {
    const { hunks, texts } = target.comparison.now;
    if (hunks.length === 0) return editor.announce(STRINGS.noChanges), true;
    // What is missing at the end of a text with no final break is at its last line.
    const lineOf = (hunk: Hunk) => Math.min(hunk.start[side], texts[side].lineCount - 1);
    const passed = countWhile(hunks, (hunk) => step > 0 ? lineOf(hunk) <= line
      : Math.max(lineOf(hunk), Math.min(hunk.end[side], countLines(texts[side])) - 1) < line);
    const index = (passed + (step > 0 ? 0 : hunks.length - 1)) % hunks.length;
    const hunk = hunks[index]!;
    window.point = startOf(window.buffer, lineOf(hunk));
    target.show(hunk, window);
    const [removed, added] = [linesIn(hunk, ORIGINAL), linesIn(hunk, MODIFIED)];
    editor.announce(STRINGS.change(index + 1, hunks.length, lineOf(hunk) + 1, removed, added));
    return true;
  };
  define("nextChange", "F7", goBy(1));
  define("previousChange", "Shift+F7", goBy(-1));
  for (const [name, act] of Object.entries(target.actions)) {
    define(`${name}Change`, KEYS[name as Action], (_, side, line) => {
      const hunk = hunkAt(target.comparison.now.hunks, side, line);
      return hunk !== undefined && act(hunk);
    });
  }
}
