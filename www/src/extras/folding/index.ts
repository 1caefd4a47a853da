import type { Command, Editor, TextBuffer } from "../../index.js";
import { check, isApple, Lifetime, type Work, WorkQueue } from "../../kit/index.js";
import { defineLook, showArrows } from "./arrows.js";
import { blockAfter } from "./blocks.js";
import { Calls } from "./calls.js";
import { fold, foldsIn, foldsOn, unfold, unfoldEdited } from "./folds.js";

/** How far up to look for the block that the caret is in. */
const MAX_LINES_UP = 2000;
const LINES_AT_ONCE = 500;

export interface FoldingOptions {
  /**
   * The text to hide when a line is folded, which starts on that line; null if it cannot be. It is asked for each line
   * on screen, at each redisplay. With undefined, the call before this one decides. By default, a line folds the lines
   * below it that are indented further.
   */
  foldRange?: (buffer: TextBuffer, line: number) => { start: number; end: number } | null | undefined;
  /** The call counts for this buffer alone, and ends with it. Default: every buffer. */
  buffer?: TextBuffer;
  /**
   * While any call says "gutter", the arrows have a column of their own after the line numbers, and leave the fringe to
   * other marks. Default: "fringe".
   */
  arrows?: "fringe" | "gutter";
}

/** Of each editor that folds. */
const enabled = new WeakMap<Editor, { calls: Calls; stop(): void }>();

/**
 * Puts arrows in the left fringe that fold and unfold blocks, and defines the commands `fold`, `unfold`, `foldAll` and
 * `unfoldAll` with their keys. Returns the function that turns it off, which also unfolds everything. After several
 * calls the newest says what folds, and folding stays on until each has been turned off.
 */
export function enableFolding(editor: Editor, options: FoldingOptions = {}): () => void {
  const lifetime = new Lifetime(editor, options);
  const { foldRange = blockAfter, buffer, arrows = "fringe" } = options;
  check("function", "options.foldRange", foldRange);
  check({ oneOf: ["fringe", "gutter"] }, "options.arrows", arrows);
  const calls = enabled.get(editor)?.calls ?? new Calls();
  const isFirst = calls.isEmpty;
  const remove = calls.add({ foldRange, buffer, arrows });
  if (isFirst) enabled.set(editor, { calls, stop: startFolding(editor, calls) });
  const update = () => editor.windows.forEach((window) => window.forceUpdate());
  update();
  lifetime.add(() => {
    remove();
    if (calls.isEmpty) enabled.get(editor)!.stop();
    for (const each of editor.buffers) if (!calls.placeIn(each)) unfold(foldsIn(each, 0, each.length));
    update();
  });
  return lifetime.end;
}

function startFolding(editor: Editor, calls: Calls): () => void {
  const lifetime = new Lifetime(editor);
  const queue = new WorkQueue(lifetime);

  /** Returns whether the line folded, which it does only if that reaches `pos`. */
  function foldLine(buffer: TextBuffer, line: number, pos = 0): boolean {
    const range = foldsOn(buffer, line).length === 0 && calls.rangeOf(buffer, line);
    if (!range || range.end < pos || range.end <= range.start) return false;
    fold(buffer, range);
    return true;
  }

  function toggle(buffer: TextBuffer, line: number): boolean {
    return unfold(foldsOn(buffer, line)) || foldLine(buffer, line);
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
    if (area === "leftFringe" && calls.placeIn(buffer) === "fringe") toggle(buffer, buffer.lineAt(pos));
    if (area === "text" && isOnText) unfold(buffer.overlaysAt(pos, true).filter((it) => it.get("fold")).slice(0, 1));
  });
  lifetime.on("change", ({ buffer, changeSet }) => buffer.isLive && unfoldEdited(buffer, changeSet.before));
  // Undo and the page's calls can put the caret in a fold.
  lifetime.on("selectionChange", ({ window }) => {
    if (!window.isLive) return;
    const { buffer, point } = window;
    unfold(buffer.overlaysAt(point).filter((overlay) => overlay.get("fold") === true && overlay.start! < point));
  });
  showArrows(lifetime, calls, toggle);
  return lifetime.end;
}
