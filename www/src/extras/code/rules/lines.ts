// Reads a buffer's lines a page at a time.

import type { TextBuffer, TextSnapshot } from "../../../index.js";
import { clampPos, lineEnd } from "../../../kit/index.js";
import { columnsOf, Line, MAX_LINE_LENGTH, type Region } from "./line.js";

const PAGE_LINES = 64;
/** In a longer page, strings and comments are not looked for. */
const MAX_PAGE_LENGTH = 100_000;

const known = new WeakMap<TextBuffer, Lines>();

/** Good until the next edit. */
export function linesOf(buffer: TextBuffer): Lines {
  let lines = known.get(buffer);
  if (!lines?.follow()) {
    known.set(buffer, lines = new Lines(buffer));
    // A grammar's word on strings and comments may come later, with no edit.
    queueMicrotask(() => known.delete(buffer));
  }
  return lines;
}

/** The blanks that a line starts with. */
export function indentationOf(buffer: TextBuffer, line: number): string {
  const start = buffer.lineStart(line);
  return /^[ \t]*/.exec(buffer.slice(start, clampPos(buffer, start + MAX_LINE_LENGTH)))![0];
}

export class Lines {
  /** In columns. */
  readonly level: number;
  readonly #buffer: TextBuffer;
  /** By their first lines. */
  readonly #pages = new Map<number, Line[]>();
  /** Those whose strings and comments have not been asked for, and could not be found after an edit. */
  readonly #unscanned = new Set<number>();
  #text: TextSnapshot;

  constructor(buffer: TextBuffer) {
    this.#buffer = buffer;
    this.#text = buffer.snapshot();
    this.level = buffer.get("tabWidth");
  }

  at(number: number): Line {
    const first = number - (number - 1) % PAGE_LINES;
    if (!this.#pages.has(first)) this.#pages.set(first, this.#read(first));
    return this.#pages.get(first)![number - first]!;
  }

  /** Whether it holds for the text as it is now. It does after one line has been indented, as in a region. */
  follow(): boolean {
    const buffer = this.#buffer;
    if (buffer.get("tabWidth") !== this.level) return false;
    const { before, after, ranges } = buffer.changesSince(this.#text);
    this.#text = after;
    return ranges.length <= 1 && ranges.every(({ start, end, newEnd }) => {
      const number = after.lineAt(start);
      const from = after.lineStart(number);
      if (/[^ \t]/.test(before.slice(from, end) + after.slice(from, newEnd))) return false;
      for (const first of this.#unscanned) if (this.#unscanned.delete(first)) this.#pages.delete(first);
      this.at(number).columns = columnsOf(indentationOf(buffer, number), this.level);
      return true;
    });
  }

  #read(first: number): Line[] {
    const buffer = this.#buffer;
    const last = Math.min(first + PAGE_LINES - 1, buffer.lineCount);
    // From one line earlier, so that what continues onto the first is told from what starts there.
    const before = buffer.lineStart(Math.max(1, first - 1));
    const [start, end] = [buffer.lineStart(first), lineEnd(buffer, last)];
    if (end - before > MAX_PAGE_LENGTH) {
      return Array.from({ length: last - first + 1 }, (_, index) => {
        const from = buffer.lineStart(first + index);
        const to = Math.min(lineEnd(buffer, first + index), clampPos(buffer, from + MAX_LINE_LENGTH + 2));
        return new Line(first + index, buffer.slice(from, to), from, this.level, () => []);
      });
    }
    let [pos, regions] = [start, undefined as Region[] | undefined];
    const regionsOf = () => {
      this.#unscanned.delete(first);
      return regions ??= buffer.commentsAndStrings(before, end);
    };
    this.#unscanned.add(first);
    return buffer.slice(start, end).split("\n").map((text, index) => {
      pos += text.length + 1;
      return new Line(first + index, text, pos - text.length - 1, this.level, regionsOf);
    });
  }
}
