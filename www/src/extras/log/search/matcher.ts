// Matches a pattern against the lines of a page.
//
// The browser's engine is quick but cannot be stopped, so it gets only what cannot run away: the fixed text that any
// match has. The lines that pass go to the editor's engine, which has a budget.

import { GlyphrowError, type TextBuffer } from "../../../index.js";
import { strings } from "../strings.js";
import { escaped, mayRunAway, sieveOf, withinLines } from "./syntax.js";

/** The engine gives up sooner in a shorter text. So a pattern that may run away gets about this much at a time. */
const SHORT_TEXT = 500;
/** It is also given up if a page takes too long. No one pause counts for much, as the machine may just be busy. */
const PATIENCE_MS = { page: 300, part: 40 };

export interface Range {
  start: number;
  end: number;
}

export class Matcher {
  /** For `buffer.search`. */
  readonly pattern: RegExp;
  readonly mayRunAway: boolean;
  readonly #toLineEnd: RegExp;
  readonly #sieve: ReturnType<typeof sieveOf>;
  readonly #scratch: TextBuffer;

  /** Throws if the editor refuses the pattern. `scratch` is a buffer to search in. */
  constructor(given: string | RegExp, scratch: TextBuffer) {
    const pattern = typeof given === "string" ? new RegExp(escaped(given)) : given;
    scratch.search(pattern, { end: 0 });
    this.pattern = withinLines(pattern);
    this.#toLineEnd = new RegExp(`(?:${this.pattern.source})[^\\n]*`, this.pattern.flags);
    scratch.search(this.#toLineEnd, { end: 0 });
    this.mayRunAway = mayRunAway(pattern);
    this.#sieve = sieveOf(pattern);
    this.#scratch = scratch;
  }

  /** Which lines match, counted from 0. Each line of `text` ends in a line break. */
  linesIn(text: string): number[] {
    const sieve = this.#sieve;
    if (!sieve) return this.#matching(text);
    const [lines, texts] = [[] as number[], [] as string[]];
    for (let [line, start] = [0, 0]; start < text.length; line++) {
      sieve.pattern.lastIndex = start;
      const found = sieve.pattern.exec(text)?.index ?? text.length;
      if (found === text.length) break;
      let end = text.indexOf("\n", start) + 1;
      for (; end <= found; line++) [start, end] = [end, text.indexOf("\n", end) + 1];
      lines.push(line);
      if (!sieve.isExact) texts.push(text.slice(start, end));
      start = end;
    }
    return sieve.isExact ? lines : this.#matching(texts.join("")).map((index) => lines[index]!);
  }

  /** The matches in one line that are not empty. */
  rangesIn(line: string): Range[] {
    return this.#search(line, this.pattern).filter(({ start, end }) => start < end);
  }

  #matching(text: string): number[] {
    const lines: number[] = [];
    let [line, lineEnd, spent] = [0, text.indexOf("\n"), 0];
    for (let from = 0, to; from < text.length; from = to + 1) {
      to = text.indexOf("\n", Math.min(this.mayRunAway ? from + SHORT_TEXT : Infinity, text.length - 1));
      const before = performance.now();
      for (const { start } of this.#search(text.slice(from, to), this.#toLineEnd)) {
        for (; lineEnd < from + start; line++) lineEnd = text.indexOf("\n", lineEnd + 1);
        if (lines.at(-1) !== line) lines.push(line);
      }
      spent += Math.min(performance.now() - before, PATIENCE_MS.part);
      if (spent > PATIENCE_MS.page) throw new GlyphrowError("limit", strings.givenUp);
    }
    return lines;
  }

  #search(text: string, pattern: RegExp): Range[] {
    this.#scratch.applyChanges([{ start: 0, end: this.#scratch.length, text }], { undoable: false });
    return this.#scratch.search(pattern, { limit: text.length + 1 });
  }
}
