// Lines as the rules see them: with their comments blanked, and nothing left of what their strings say.

import type { TextBuffer, TextSnapshot } from "../../../index.js";
import { clampPos, lineEnd } from "../../../kit/index.js";

const PAGE_LINES = 128;
/** A longer line is taken for one word, so no pattern has much to read. */
export const MAX_LINE_LENGTH = 500;
/** In a longer page, strings and comments are not looked for. */
const MAX_PAGE_LENGTH = 100_000;

export interface Line {
  readonly number: number;
  /** Of its indentation. */
  columns: number;
  /** Without blanks at either end. Empty in a line of comment. */
  readonly code: string;
  /** The same with the blanks at its end, which tell a keyword from a word that is still being typed. */
  readonly start: string;
  readonly text: string;
  /** It starts inside a string or a comment from an earlier line. */
  readonly isContinued: boolean;
}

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

export function columnsOf(blanks: string, tabWidth: number): number {
  let columns = 0;
  for (const blank of blanks) columns += blank === "\t" ? tabWidth - columns % tabWidth : 1;
  return columns;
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
  readonly #pages = new Map<number, Line[]>();
  #text: TextSnapshot;

  constructor(buffer: TextBuffer) {
    this.#buffer = buffer;
    this.#text = buffer.snapshot();
    this.level = buffer.get("tabWidth");
  }

  at(number: number): Line {
    const page = Math.floor((number - 1) / PAGE_LINES);
    if (!this.#pages.has(page)) this.#pages.set(page, this.#read(page * PAGE_LINES + 1));
    return this.#pages.get(page)![(number - 1) % PAGE_LINES]!;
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
        return this.#lineOf(first + index, buffer.slice(from, to), from, []);
      });
    }
    const regions = buffer.commentsAndStrings(before, end);
    let pos = start;
    return buffer.slice(start, end).split("\n").map((text, index) => {
      const line = this.#lineOf(first + index, text, pos, regions);
      pos += text.length + 1;
      while (regions[0] && regions[0].end <= pos) regions.shift();
      return line;
    });
  }

  #lineOf(number: number, text: string, pos: number, regions: ReturnType<TextBuffer["commentsAndStrings"]>): Line {
    let [code, isContinued] = ["", false];
    for (const { start, end, kind } of regions) {
      if (start > pos + text.length) break;
      if (end <= pos) continue;
      // A grammar may take half a keyword for a string, as a pattern of a shell's `case`. A word hides nothing.
      if (kind === "string" && start >= pos && /^\w+\s*$/.test(text.slice(start - pos, end - pos))) continue;
      isContinued ||= start < pos;
      code += text.slice(code.length, Math.max(0, start - pos));
      const length = Math.min(end - pos, text.length) - code.length;
      code += kind === "comment" ? " ".repeat(length) : length < 2 ? "_".repeat(length) : `"${"_".repeat(length - 2)}"`;
    }
    // Until a grammar has read it, the end of a tag looks like the start of a regular expression.
    if (!isContinued && /^\s*\/>/.test(text)) code = "";
    const start = text.length > MAX_LINE_LENGTH ? "_" : (code + text.slice(code.length)).trimStart().replace("\r", "");
    const columns = columnsOf(/^[ \t]*/.exec(text)![0], this.level);
    return { number, columns, code: start.trimEnd(), start, text: text.trim(), isContinued };
  }
}
