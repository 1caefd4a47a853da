// Where rows end. A quote opens a cell only if its partner ends one, so a stray quote swallows nothing.

import type { TextBuffer } from "../../index.js";
import { clampPos, lineEnd } from "../../kit/index.js";

/** A quote's partner is looked for no further from the start of its row, and a longer line is not read. */
export const MAX_ROW = 1_000_000;
const FIRST_READ = 8192;
const NEXT_READ = 65_536;

/** A line, or the lines that quotes tie together. */
export interface Row {
  start: number;
  /** Before its line ending. */
  end: number;
  /** After it. For the last row of the text, this is `end`. */
  next: number;
  /** From `start` to `end`, or null if that is too long. */
  text: string | null;
  /** Whether a cell starts with a quote that has no partner. */
  strayQuote: number | null;
  /** The text up to here was read to tell where it ends. */
  reach: number;
}

/** From the start of a row to the end of the text. It must not be resumed after an edit. */
export function* rowsFrom(buffer: TextBuffer, start: number, delimiter: string): Generator<Row, void, void> {
  const { length } = buffer;
  for (let size = FIRST_READ; ;) {
    const base = start;
    const text = buffer.slice(base, clampPos(buffer, base + size));
    const reader = new RowReader(text, base, delimiter, base + text.length === length);
    for (let row; (row = reader.read(start - base, start === base && size === MAX_ROW)); start = row.next) {
      yield row;
      if (row.next === row.end) return;
    }
    if (start === base && size === MAX_ROW) {
      const line = buffer.lineAt(base + text.length);
      const next = line < buffer.lineCount ? buffer.lineStart(line + 1) : length;
      const end = lineEnd(buffer, line);
      yield { start, end, next, text: null, strayQuote: null, reach: next };
      if (next === end) return;
      start = next;
    }
    size = Math.min(start === base ? 4 * size : Math.min(2 * size, NEXT_READ), MAX_ROW);
  }
}

/** Of a text that is at hand, such as the clipboard's. Unless it `isWhole`, a row that it cuts short is left out. */
export function* rowsOf(text: string, start: number, delimiter: string, isWhole = true): Generator<Row, void, void> {
  const reader = new RowReader(text, 0, delimiter, isWhole);
  for (let row; (row = reader.read(start, true)); start = row.next) {
    yield row;
    if (row.next === row.end) return;
  }
}

/**
 * The start of a row at or before `pos`, told from the `length` characters before it alone. After a quote that can
 * end a cell and cannot start one, the text is outside quotes whatever came before.
 */
export function rowStartNear(buffer: TextBuffer, pos: number, length: number, delimiter: string) {
  const base = clampPos(buffer, pos - length);
  const text = buffer.slice(base, pos);
  let last = text.indexOf('"');
  if (last < 0) return "noQuotes";
  for (let first; (first = last) >= 0; last = text.indexOf('"', last + 1)) {
    while (text[last + 1] === '"') last++;
    const [before = " ", after = ""] = [text[first - 1], text[last + 1]];
    const isDoubled = (last - first) % 2 === 1;
    if (isDoubled || [delimiter, " ", "\n"].includes(before) || ![delimiter, "\r", "\n"].includes(after)) continue;
    const { next, end } = rowsFrom(buffer, base + last + 1, delimiter).next().value!;
    return next <= pos && next > end ? next : "unclear";
  }
  return "unclear";
}

/** The first quote after the one at `open` that is not doubled, or the end of the text. */
export function partnerOf(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at < 0 ? text.length : at;
}

/** Passes spaces, unless they are what separates cells. */
export function afterSpaces(text: string, at: number, delimiter: string): number {
  while (text[at] === " " && delimiter !== " ") at++;
  return at;
}

class RowReader {
  readonly #text: string;
  readonly #base: number;
  readonly #delimiter: string;
  readonly #endsText: boolean;
  /** The next one. It is kept from row to row, or each would search all of a text that has none. */
  #quote = -1;

  constructor(text: string, base: number, delimiter: string, endsText: boolean) {
    [this.#text, this.#base, this.#delimiter, this.#endsText] = [text, base, delimiter, endsText];
  }

  /** Null if that takes more text. With `isLastTry`, a quote that is still open counts as a stray one. */
  read(start: number, isLastTry: boolean): Row | null {
    const [text, base, delimiter] = [this.#text, this.#base, this.#delimiter];
    let [lineFeed, reach] = [this.#find("\n", start), start];
    let strayQuote: number | null = null;
    if (this.#quote < start) this.#quote = this.#find('"', start);
    while (this.#quote < lineFeed) {
      let [before, passed] = [this.#quote, this.#quote];
      while (before > start && text[before - 1] === " " && delimiter !== " ") before--;
      if (before === start || text[before - 1] === delimiter) {
        const partner = partnerOf(text, passed);
        let after = afterSpaces(text, partner + 1, delimiter);
        const isAtDelimiter = text[after] === delimiter;
        while (text[after] === "\r") after++;
        if (after >= text.length && !this.#endsText && !isLastTry) return null;
        reach = Math.max(reach, Math.min(after + 1, text.length));
        if (partner < text.length && (isAtDelimiter || after === text.length || text[after] === "\n")) passed = partner;
        else strayQuote ??= base + passed;
      }
      if (passed > lineFeed) lineFeed = this.#find("\n", passed);
      this.#quote = this.#find('"', passed + 1);
    }
    if (lineFeed === text.length && !this.#endsText) return null;
    const next = Math.min(lineFeed + 1, text.length);
    const end = next > lineFeed && lineFeed > start && text[lineFeed - 1] === "\r" ? lineFeed - 1 : lineFeed;
    return {
      start: base + start, end: base + end, next: base + next, text: text.slice(start, end), strayQuote,
      reach: base + Math.max(reach, next),
    };
  }

  #find(character: string, from: number): number {
    const found = this.#text.indexOf(character, from);
    return found < 0 ? this.#text.length : found;
  }
}
