import { check, checkObject, wrongArgument } from "../../base/check.js";
import { type Command, Editor, type EditorWindow, type TextBuffer } from "../../index.js";
import { isApple } from "../../base/keys.js";
import { Job, type Work } from "../../features/search/slices.js";
import { Arrows, CLOSED_ARROW, OPEN_ARROW } from "./arrows.js";
import { blockAfter, startsBlock } from "./blocks.js";
import { fold, foldsIn, foldsOn, unfold } from "./folds.js";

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

/**
 * Puts arrows in the left fringe that fold and unfold blocks, and defines the commands `fold`, `unfold`, `foldAll` and
 * `unfoldAll` with their keys. Returns the function that turns it off, which also unfolds everything.
 */
export function enableFolding(editor: Editor, options: FoldingOptions = {}): () => void {
  if (!(editor instanceof Editor)) throw wrongArgument("editor", "an editor", editor);
  checkObject("options", options);
  const { foldRange = blockAfter } = options;
  check("function", "options.foldRange", foldRange);
  const canFold = foldRange === blockAfter ? startsBlock : foldRange;
  const arrows = new Map<EditorWindow, Arrows>();
  const job = new Job(editor);
  let isOn = true;

  /** Returns whether the line folded, which it does only if that reaches `pos`. */
  function foldLine(buffer: TextBuffer, line: number, pos = 0): boolean {
    const range = foldsOn(buffer, line).length === 0 && foldRange(buffer, line);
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
    foldAll: ({ buffer }) => job.add(foldOutermost(buffer)),
    unfoldAll({ buffer }) {
      job.cancel();
      return unfold(foldsIn(buffer, 0, buffer.length));
    },
  };
  for (const [name, command] of Object.entries(commands)) editor.defineCommand(name, (view) => isOn && command(view));
  defineLook(editor);

  const one = isApple() ? "Meta+Alt" : "Ctrl+Shift";
  const stops = [
    editor.addKeymap({
      [`${one}+[`]: "fold", [`${one}+]`]: "unfold", "Ctrl+Alt+[": "foldAll", "Ctrl+Alt+]": "unfoldAll",
    }),
    editor.on("click", ({ window: { buffer }, area, pos, isOnText }) => {
      const line = buffer.lineAt(pos);
      if (area === "leftFringe" && !unfold(foldsOn(buffer, line))) foldLine(buffer, line);
      if (area === "text" && isOnText) unfold(buffer.overlaysAt(pos, true).filter((it) => it.get("fold")).slice(0, 1));
    }),
    // Undo and the page's calls can put the caret in a fold.
    editor.on("selectionChange", ({ window }) => {
      if (!window.isLive) return;
      const { buffer, point } = window;
      unfold(buffer.overlaysAt(point).filter((overlay) => overlay.get("fold") === true && overlay.start! < point));
    }),
    editor.on("preRedisplay", ({ window }) => {
      for (const [other, its] of arrows) {
        if (!other.isLive || other.buffer !== its.buffer) {
          its.remove();
          arrows.delete(other);
        }
      }
      if (!arrows.has(window)) arrows.set(window, new Arrows(window));
      arrows.get(window)!.update((line) => Boolean(canFold(window.buffer, line)));
    }),
  ];
  return () => {
    isOn = false;
    job.cancel();
    for (const stop of stops) stop();
    if (editor.signal.aborted) return;
    for (const each of arrows.values()) each.remove();
    for (const buffer of editor.buffers) unfold(foldsIn(buffer, 0, buffer.length));
  };
}

function defineLook(editor: Editor): void {
  if (!editor.faceAttributes("fold")) editor.defineFace("fold", { inherit: ["shadow", "headerLine"] });
  editor.defineFringeBitmap(OPEN_ARROW, { bits: [0b1111111, 0b0111110, 0b0011100, 0b0001000], width: 7 });
  editor.defineFringeBitmap(CLOSED_ARROW, { bits: [0b1000, 0b1100, 0b1110, 0b1111, 0b1110, 0b1100, 0b1000], width: 4 });
}
