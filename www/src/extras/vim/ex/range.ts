// Reads the lines that a command names.

import { nearest, usePattern } from "../search/find.js";
import { splitPattern } from "../search/pattern.js";
import { fail, type Task } from "../task.js";
import { at, clamp } from "../text/position.js";
import type { Vim } from "../vim.js";

/** What is left of a command line. */
export class Source {
  rest: string;

  constructor(text: string) {
    this.rest = text;
  }

  /** `pattern` must start with `^`. */
  take(pattern: RegExp): RegExpExecArray | null {
    const found = pattern.exec(this.rest);
    this.rest = this.rest.slice(found?.[0].length ?? 0);
    return found;
  }

  takePattern(delimiter: string): string {
    const [pattern, rest = ""] = splitPattern(this.rest, delimiter);
    this.rest = rest;
    return pattern;
  }

  /** Up to the next `|` that has no backslash. */
  takeArgument(): string {
    return this.take(/^(?:\\.?|[^|\\])*/s)![0].replaceAll("\\|", "|").trimStart();
  }
}

export interface Range {
  first: number;
  last: number;
  /** How many addresses were given, up to two. */
  given: number;
}

export function* readAddress(vim: Vim, source: Source): Task<number | undefined> {
  const { text, cursor } = vim;
  let line: number | undefined;
  const [, sign, digits, mark] = source.take(/^\s*(?:([.$])|(\d+)|'(.))?/)!;
  if (sign) line = sign === "." ? cursor.line : text.count;
  else if (digits) line = Number(digits);
  else if (mark) line = vim.mark(mark).line;
  for (let found; (found = source.take(/^\s*(?:([/?])|([+-])(\d*)|(\d+))/));) {
    const [, delimiter, step, distance, plain] = found;
    line ??= cursor.line;
    if (!delimiter) line += Number(plain ?? step! + (distance || "1"));
    else {
      const isBackward = vim.search.isBackward = delimiter === "?";
      const pattern = usePattern(vim, source.takePattern(delimiter));
      const own = clamp(line, 1, text.count);
      const from = line < 1 && !isBackward ? -1 : text.offset(isBackward ? at(own) : text.endOf(own));
      line = text.buffer.lineAt((yield* nearest(vim, pattern, from, isBackward)).start);
    }
  }
  return line;
}

export function* readRange(vim: Vim, source: Source): Task<Range> {
  if (source.take(/^\s*%/)) return { first: 1, last: vim.text.count, given: 2 };
  if (source.take(/^\s*\*/)) return { first: vim.mark("<").line, last: vim.mark(">").line, given: 2 };
  const range = { first: vim.cursor.line, last: vim.cursor.line, given: 0 };
  for (;;) {
    const line = yield* readAddress(vim, source);
    const separator = source.take(/^\s*([,;])/)?.[1];
    if (line === undefined && !separator && range.given === 0) return range;
    range.first = range.given > 0 ? range.last : line ?? range.first;
    range.last = line ?? vim.cursor.line;
    range.given = Math.min(2, range.given + 1);
    if (!separator) return range;
    if (separator === ";" && range.last > 0) vim.cursor = vim.text.clamp(at(range.last, vim.cursor.col), false);
    if (range.last < 0) fail();
  }
}
