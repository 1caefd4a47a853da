// What a match is replaced by.

import { lineEnd } from "../../kit/positions.js";
import type { TextBuffer } from "../../types/buffer.js";
import type { SearchMatch } from "../../types/editing.js";

/** In a source: an escape, a class, or the start of a group that captures, with its name. */
const GROUP = /\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?<(?![=!])([^>]*)>|(?!\?))/g;
const SIGN = /(\$[$&`']|\$\d\d?|\\[\\nt])/;
const SIGN_OR_NAME = /(\$[$&`']|\$\d\d?|\\[\\nt]|\$<[^>]*>)/;

type Part = string | ((match: SearchMatch) => string);

/**
 * After a pattern it has the signs of `String.prototype.replace`, and also `$0` for the match, `\n` for the buffer's
 * line break, `\t` and `\\`. After plain text it is plain too.
 */
export class Template {
  /** Whether it has all the text before a match or after it, so that any edit changes it. */
  readsAll = false;
  readonly #buffer: TextBuffer;
  /** Of the groups from the first. */
  readonly #names: (string | undefined)[];
  readonly #parts: Part[];

  constructor(buffer: TextBuffer, sought: string | RegExp, source: string) {
    const tokens = typeof sought === "string" ? [] : [...sought.source.matchAll(GROUP)];
    this.#buffer = buffer;
    this.#names = tokens.filter(([token]) => token.startsWith("(")).map(([, name]) => name);
    const pieces =
      typeof sought === "string" ? [source] : source.split(this.#names.some(Boolean) ? SIGN_OR_NAME : SIGN);
    this.#parts = pieces.flatMap((piece, index) => index % 2 ? this.#read(piece) : piece).filter(Boolean);
  }

  fill(match: SearchMatch): string {
    return this.#parts.map((part) => typeof part === "string" ? part : part(match)).join("");
  }

  #read(sign: string): Part | Part[] {
    const buffer = this.#buffer;
    this.readsAll ||= sign === "$`" || sign === "$'";
    switch (sign) {
      case "$$": return "$";
      case "\\\\": return "\\";
      case "\\t": return "\t";
      case "\\n": return lineEnding(buffer);
      case "$&": case "$0": return ({ start, end }) => buffer.slice(start, end);
      case "$`": return ({ start }) => buffer.slice(0, start);
      case "$'": return ({ end }) => buffer.slice(end, buffer.length);
    }
    if (sign[1] === "<") {
      // Groups in different alternatives may share a name.
      const name = sign.slice(2, -1);
      return ({ groups }) => groups.find((group, index) => group !== null && this.#names[index] === name) ?? "";
    }
    const number = Number(sign.slice(1));
    if (number >= 1 && number <= this.#names.length) return ({ groups }) => groups[number - 1] ?? "";
    const hasDigitAfter = sign.length > 2 && sign[1] !== "0";
    return hasDigitAfter ? [this.#read(sign.slice(0, 2)), sign[2]!].flat() : sign;
  }
}

/** That of the first line. */
function lineEnding(buffer: TextBuffer): string {
  return buffer.lineCount > 1 ? buffer.slice(lineEnd(buffer, 1), buffer.lineStart(2)) : "\n";
}
