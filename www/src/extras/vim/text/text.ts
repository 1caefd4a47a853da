// Changes a buffer by lines and columns, always as the person in the selected window.

import type { Change, ChangeSet, EditAction, EditorWindow, TextBuffer } from "../../../index.js";
import { lineEnding } from "../../../kit/index.js";
import { strings } from "../strings.js";
import { fail } from "../task.js";
import { charStart, checkLength } from "./characters.js";
import { Lines } from "./lines.js";
import { type LineShift, Marks } from "./marks.js";
import { at, type Pos } from "./position.js";
import { Steps } from "./steps.js";

interface Author {
  readonly view: EditorWindow;
  readonly cursor: Pos;
}

export class Text extends Lines {
  readonly marks = new Marks();
  readonly steps: Steps;
  /** For `U`: the line of the latest changes, as it was before them. */
  lineBefore: { text: string; cursor: Pos } | undefined;
  readonly #author: Author;
  /** The version that the latest edit through this class started from. */
  #ownVersion = -1;
  #emptiedVersion = -1;

  constructor(buffer: TextBuffer, author: Author) {
    super(buffer);
    this.steps = new Steps(buffer);
    this.#author = author;
  }

  /** Unlike a buffer with one empty line, it then gives nothing to a register when that is deleted. */
  get hasNoLines(): boolean {
    return this.#emptiedVersion === this.buffer.version;
  }

  /** Says that some lines are about to change, from `pos` on. Undo brings the cursor back to where it is now. */
  touch(pos: Pos, last = pos.line): void {
    const { cursor } = this.#author;
    if (this.buffer.get("readOnly")) fail(strings.readOnly);
    this.marks.noteChange(pos, this.steps.note(cursor, this.marks.named, pos.line, last));
    if (last === pos.line && this.lineBefore?.cursor.line !== last) {
      this.lineBefore = { text: this.line(last), cursor: at(last, cursor.line === last ? cursor.col : 0) };
    }
  }

  /** Returns the end of the new text. */
  replace(start: Pos, end: Pos, text: string, action?: EditAction): Pos {
    const lines = text.split("\n");
    const [removed, added] = [end.line - start.line, lines.length - 1];
    const newEnd = at(start.line + added, (added ? 0 : start.col) + lines.at(-1)!.length);
    this.touch(start, end.line);
    const joined = (col: number) => at(newEnd.line, newEnd.col + Math.max(0, col - end.col));
    const change = { start: this.offset(start), end: this.offset(end), text };
    this.edit([change], [{ after: start.line, removed, added, joined }], action);
    return newEnd;
  }

  /** Gives the lines from `first` on new texts. Only what differs in each is changed. */
  setLines(first: number, lines: string[], col = 0): void {
    const last = first + lines.length - 1;
    checkLength(lines.reduce((sum, line) => sum + line.length, 0) - this.buffer.length);
    this.touch(at(first, col), last);
    this.edit(this.lines(first, last).flatMap((old, index) => {
      if (old === lines[index]) return [];
      const { start, end, text } = difference(old, lines[index]!);
      const offset = this.buffer.lineStart(first + index);
      return [{ start: offset + start, end: offset + end, text }];
    }));
  }

  /** Puts any number of lines, or none, in the place of any number. With `last` at `first - 1`, it only inserts. */
  spliceLines(first: number, last: number, lines: string[], action?: EditAction): void {
    const { buffer, count } = this;
    const text = lines.join("\n");
    const start = first > count ? buffer.length : buffer.lineStart(first);
    const end = last && this.offset(this.endOf(last));
    let change: Change;
    if (last < first && last > 0) change = { start: end, end, text: `\n${text}` };
    else if (last < first) change = { start, end: start, text: `${text}\n` };
    else if (lines.length > 0 || (first === 1 && last === count)) change = { start, end, text };
    else if (last < count) change = { start, end: buffer.lineStart(last + 1), text };
    else change = { start: this.offset(this.endOf(first - 1)), end, text };
    this.marks.noteChange(at(first), this.steps.note(this.#author.cursor, this.marks.named, first, last));
    this.edit([change], [{ after: first - 1, removed: last - first + 1, added: lines.length }], action);
    this.marks.noteChange(at(first), false);
    if (lines.length === 0 && first === 1 && last === count) this.#emptiedVersion = buffer.version;
  }

  /** The texts have LF for a line break. `shifts` say what becomes of the lines, from the bottom up. */
  edit(changes: Change[], shifts: LineShift[] = [], action: EditAction = "command"): void {
    const ending = lineEnding(this.buffer);
    const real = changes.filter(({ start, end, text }) => text || start < end)
      .map((change) => ({ ...change, text: change.text.replaceAll("\n", ending) }));
    if (real.length === 0) return;
    this.#ownVersion = this.buffer.version;
    if (!this.#author.view.edit(real, { action })) {
      this.#ownVersion = -1;
      fail(strings.readOnly);
    }
    for (const shift of shifts) this.#shift(shift);
  }

  /** Has the marks follow any change that was not made through this class. */
  follow({ before, after, ranges }: ChangeSet): void {
    if (before.version === this.#ownVersion || (ranges.length === 1 && before.lineCount === after.lineCount)) return;
    for (const { start, end, newStart, newEnd } of ranges) {
      const [first, last] = [after.lineAt(newStart), after.lineAt(newEnd)];
      const oldLast = start === end ? 0 : before.lineAt(end);
      const [removed, added] = [oldLast && oldLast - before.lineAt(start), last - first];
      const isWhole = newEnd === after.lineStart(last) && (oldLast ? end === before.lineStart(oldLast) : true);
      const isAbove = isWhole && newStart === after.lineStart(first);
      this.#shift({ after: first - Number(isAbove), removed, added });
    }
  }

  #shift(shift: LineShift): void {
    if (shift.added !== shift.removed) this.lineBefore = undefined;
    this.marks.shift(shift);
  }
}

function difference(old: string, text: string): Change {
  const most = Math.min(old.length, text.length);
  let [start, kept] = [0, 0];
  while (start < most && old[start] === text[start]) start++;
  start = Math.min(charStart(old, start), charStart(text, start));
  while (kept < most - start && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
  while (kept > 0 && charStart(old, old.length - kept) !== old.length - kept) kept--;
  return { start, end: old.length - kept, text: text.slice(start, text.length - kept) };
}
