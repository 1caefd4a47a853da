import type { Command, Editor, TextBuffer } from "../../index.js";
import { check, decorateWindows, isApple, Lifetime, type Work, WorkQueue } from "../../kit/index.js";
import { arrowsIn, defineLook } from "./arrows.js";
import { blockAfter, startsBlock } from "./blocks.js";
import { fold, foldsIn, foldsOn, unfold, unfoldEdited } from "./folds.js";

/** How far up to look for the block that the caret is in. */
const MAX_LINES_UP = 2000;
const LINES_AT_ONCE = 500;

export interface FoldingOptions {
  /**
   * The text to hide when a line is folded, which starts on that line; null if it cannot be. It is asked for each line
   * on screen, at each redisplay. By default, a line folds the lines below it that are indented further.
   */
  foldRange?: (buffer: TextBuffer, line: number) => { start: number; end: number } | null;
}

type FoldRange = Required<FoldingOptions>["foldRange"];

/** Of each editor, the rules of the calls that are in force, the newest first. */
const enabled = new WeakMap<Editor, { rules: FoldRange[]; stop(): void }>();

/**
 * Puts arrows in the left fringe that fold and unfold blocks, and defines the commands `fold`, `unfold`, `foldAll` and
 * `unfoldAll` with their keys. Returns the function that turns it off, which also unfolds everything. After several
 * calls the newest says what folds, and folding stays on until each has been turned off.
 */
export function enableFolding(editor: Editor, options: FoldingOptions = {}): () => void {
  const lifetime = new Lifetime(editor);
  const { foldRange = blockAfter } = check("object", "options", options);
  check("function", "options.foldRange", foldRange);
  const rules = enabled.get(editor)?.rules ?? [];
  if (rules.unshift(foldRange) === 1) enabled.set(editor, { rules, stop: startFolding(editor, () => rules[0]!) });
  lifetime.add(() => {
    rules.splice(rules.indexOf(foldRange), 1);
    if (rules.length === 0) enabled.get(editor)!.stop();
  });
  return lifetime.end;
}

function startFolding(editor: Editor, rule: () => FoldRange): () => void {
  const lifetime = new Lifetime(editor);
  const queue = new WorkQueue(lifetime);

  /** Returns whether the line folded, which it does only if that reaches `pos`. */
  function foldLine(buffer: TextBuffer, line: number, pos = 0): boolean {
    const range = foldsOn(buffer, line).length === 0 && rule()(buffer, line);
    if (!range || range.end < pos || range.end <= range.start) return false;
    fold(buffer, range);
    return true;
  }

  function* foldOutermost(buffer: TextBuffer): Work {
    for (let line = 1, steps = 1; buffer.isLive && line <= buffer.lineCount; line++, steps++) {
      foldLine(buffer, line);
      for (const { end } of foldsOn(buffer, line)) line = Math.max(line, buffer.lineAt(end!) - 1);
      if (steps % LINES_AT_ONCE === 0) yield;
    }
  }

  const commands: Record<string, Command> = {
    fold({ buffer, point }) {
      const own = buffer.lineAt(point);
      for (let line = own; line > Math.max(0, own - MAX_LINES_UP); line--) {
        if (foldLine(buffer, line, point)) return editor.announce(`Folded at line ${line}`);
      }
      return false;
    },
    unfold({ buffer, point }) {
      const start = buffer.lineStart(buffer.lineAt(point));
      const joinedAbove = foldsIn(buffer, start, point).filter((each) => each.start! < start);
      return unfold([...foldsOn(buffer, buffer.lineAt(point)), ...joinedAbove]) && editor.announce("Unfolded");
    },
    foldAll: ({ buffer }) => queue.add(foldOutermost(buffer)),
    unfoldAll({ buffer }) {
      queue.cancel();
      return unfold(foldsIn(buffer, 0, buffer.length));
    },
  };
  for (const [name, command] of Object.entries(commands)) lifetime.add(editor.defineCommand(name, command));
  defineLook(editor);

  const one = isApple() ? "Meta+Alt" : "Ctrl+Shift";
  lifetime.add(editor.addKeymap({
    [`${one}+[`]: "fold", [`${one}+]`]: "unfold", "Ctrl+Alt+[": "foldAll", "Ctrl+Alt+]": "unfoldAll",
  }));
  lifetime.on("click", ({ window: { buffer }, area, pos, isOnText }) => {
    const line = buffer.lineAt(pos);
    if (area === "leftFringe" && !unfold(foldsOn(buffer, line))) foldLine(buffer, line);
    if (area === "text" && isOnText) unfold(buffer.overlaysAt(pos, true).filter((it) => it.get("fold")).slice(0, 1));
  });
  lifetime.on("change", ({ buffer, changeSet }) => buffer.isLive && unfoldEdited(buffer, changeSet.before));
  // Undo and the page's calls can put the caret in a fold.
  lifetime.on("selectionChange", ({ window }) => {
    if (!window.isLive) return;
    const { buffer, point } = window;
    unfold(buffer.overlaysAt(point).filter((overlay) => overlay.get("fold") === true && overlay.start! < point));
  });
  decorateWindows(lifetime, (window) => {
    return arrowsIn(window, (line) => (rule() === blockAfter ? startsBlock : rule())(window.buffer, line));
  });
  lifetime.add(() => {
    for (const buffer of editor.buffers) unfold(foldsIn(buffer, 0, buffer.length));
  });
  return lifetime.end;
}
