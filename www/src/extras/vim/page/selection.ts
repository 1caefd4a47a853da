// Keeps Vim's cursor and selection in step with the window's, whoever changes either.

import type { EditorWindow, TextChangeEvent } from "../../../index.js";
import { selectedRegion } from "../modes/operate.js";
import { at, clamp, compare } from "../text/position.js";
import { Walker } from "../text/walker.js";
import type { Vim } from "../vim.js";

type Selections = EditorWindow["selections"];

/** Of a taller block, only so many lines on each side of the cursor are shown as selected. */
const BLOCK_LINES = 500;

function selectionsOf(vim: Vim): Selections {
  const { text, visual, cursor } = vim;
  if (!visual) return [{ anchor: text.offset(cursor), head: text.offset(cursor) }];
  const { shape, start, end, left, right } = selectedRegion(vim);
  const facing = (from: number, to: number, isBackward: boolean) => {
    return isBackward ? { anchor: to, head: from } : { anchor: from, head: to };
  };
  if (shape !== "block") {
    const [from, to] = shape === "line" ? [at(start.line), text.endOf(end.line)] : [start, end];
    return [facing(text.offset(from), text.offset(to), compare(cursor, visual.anchor) < 0)];
  }
  const [first, last] = [-1, 1].map((side) => clamp(cursor.line + side * BLOCK_LINES, start.line, end.line));
  const { columns } = text;
  const isBackward = columns.after(vim.line, cursor.col) < right && right < Infinity;
  const rows = text.lines(first!, last!).map((line, index) => {
    const [cut, base] = [columns.cut(line, left, right), text.buffer.lineStart(first! + index)];
    return facing(base + cut.start, base + cut.end, isBackward);
  });
  return [...rows.splice(cursor.line - first!, 1), ...rows];
}

export class SelectionSync {
  readonly #vim: Vim;
  /** The window's selections as they were last written or read. */
  #known = "";
  /** Vim's own, as offsets at that time. */
  #ends = { anchor: 0, cursor: 0 };
  #state = "";
  #wasInserting = false;
  /** While the editor handles a key that was left to it. Its edits are repeated as the key itself. */
  isTyping = false;

  constructor(vim: Vim) {
    this.#vim = vim;
    this.#note();
  }

  #stateNow(): string {
    const { cursor, visual, mode, text } = this.#vim;
    return JSON.stringify([cursor, visual, mode, text.buffer.version, visual && this.#vim.want]);
  }

  #note(): void {
    const { view, text, cursor, visual } = this.#vim;
    this.#known = JSON.stringify(view.selections);
    this.#ends = { anchor: text.offset(visual?.anchor ?? cursor), cursor: text.offset(cursor) };
    this.#state = this.#stateNow();
    this.#wasInserting = this.#vim.mode !== "normal";
  }

  /** Gives the window what the commands have made of the cursor. Returns whether there was anything new. */
  write(always = false): boolean {
    const vim = this.#vim;
    if (!always && this.#state === this.#stateNow()) return false;
    this.#leaveAtom();
    const wanted = selectionsOf(vim);
    const own = vim.view.selections;
    // The editor's further carets stay while they are typed at.
    const isSame = vim.mode === "normal" || !this.#wasInserting ? JSON.stringify(own) === JSON.stringify(wanted)
      : own[0]!.head === wanted[0]!.head && own[0]!.anchor === wanted[0]!.anchor;
    if (!isSame) vim.view.selections = wanted;
    this.#note();
    return true;
  }

  /** No caret stands inside atomic text, so the cursor goes on to the side that it was heading for. */
  #leaveAtom(): void {
    const vim = this.#vim;
    const { text, text: { buffer } } = vim;
    const pos = text.offset(vim.cursor);
    if (!buffer.getCharProperty(pos, "atomic")) return;
    const end = buffer.nextSingleCharPropertyChange(pos, "atomic") ?? buffer.length;
    const start = buffer.previousSingleCharPropertyChange(end, "atomic") ?? 0;
    if (pos > start) vim.cursor = text.posAt(this.#ends.cursor === start ? end : start);
  }

  /** Takes up what the mouse, the page or the editor has done to the selection. Returns whether there was any. */
  read(): boolean {
    const vim = this.#vim;
    const { view, text } = vim;
    const { selections } = view;
    if (JSON.stringify(selections) === this.#known) return false;
    const { anchor, head } = selections[0]!;
    if (vim.mode !== "normal" && head !== this.#ends.cursor) vim.onInserted?.();
    if (anchor === head || vim.mode !== "normal") {
      vim.endVisual();
      vim.cursor = text.posAt(head);
    } else {
      const last = new Walker(text, text.posAt(Math.max(anchor, head)));
      last.back();
      const first = text.posAt(Math.min(anchor, head));
      vim.visual = { shape: "char", anchor: anchor < head ? first : last.pos };
      vim.cursor = anchor < head ? last.pos : first;
    }
    vim.settle();
    this.#note();
    return true;
  }

  /** Follows an edit that no command of Vim's has made. */
  follow({ changeSet, origin, action }: TextChangeEvent): void {
    const vim = this.#vim;
    const { text, view, visual, cursor } = vim;
    const isOwn = origin === "user" || (action !== null && action !== "undo" && action !== "redo");
    const since = text.buffer.changesSince(changeSet.before);
    const moved = (offset: number) => text.posAt(since.mapPos(Math.min(offset, since.before.length), "after"));
    if (vim.mode === "normal" || !isOwn) text.steps.forget();
    if (vim.mode !== "normal") {
      const from = this.#ends.cursor;
      const range = changeSet.ranges.find(({ start, end }) => start <= from && from <= end);
      if (isOwn && range && !this.isTyping) {
        const [before, after, caret] = [from - range.start, range.end - from, view.point - range.newEnd];
        vim.onInserted?.({ before, after, caret, text: changeSet.after.slice(range.newStart, range.newEnd) });
      }
      vim.cursor = text.posAt(view.point);
      if (isOwn && !this.isTyping) {
        const isNewStep = text.steps.note(cursor, text.marks.named, cursor.line, cursor.line);
        text.marks.noteChange(moved(range?.start ?? from), isNewStep);
      }
    } else if (isOwn || action) {
      vim.visual = undefined;
      vim.cursor = text.posAt(view.point);
    } else {
      vim.cursor = visual ? moved(this.#ends.cursor) : text.posAt(view.point);
      if (visual) visual.anchor = moved(this.#ends.anchor);
    }
    vim.settle();
    this.#note();
  }
}
