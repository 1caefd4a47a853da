// Hands a buffer to the parser, a line at a time.

import type { Input } from "@lezer/common";
import type { TextBuffer } from "../../../index.js";
import { clampPos } from "../../../kit/index.js";
import type { Range } from "../ranges.js";

const MAX_FRONT_MATTER = 20_000;
/** It starts with a key or a comment, which tells it from a rule and a heading. */
const FRONT_MATTER = /^(\ufeff?---[ \t]*\r?\n(?=#|[^\s:][^\n:]*:\s)[^]*?\n)(?:---|\.\.\.)[ \t]*(?:\r?\n|$)/;

/** Where the line that closes the front matter starts; 0 if there is none. */
export function frontMatterClose(buffer: TextBuffer): number {
  const head = (length: number) => buffer.slice(0, clampPos(buffer, length));
  return head(4).includes("---") ? FRONT_MATTER.exec(head(MAX_FRONT_MATTER))?.[1]!.length ?? 0 : 0;
}

/** The start of the line after that of `pos`, or the end of the text. */
export function nextLineStart(buffer: TextBuffer, pos: number): number {
  const line = buffer.lineAt(clampPos(buffer, pos));
  return line < buffer.lineCount ? buffer.lineStart(line + 1) : buffer.length;
}

/**
 * Whole lines, with positions counted from their start. It is good until the next edit. Front matter reads as fenced
 * code, and a CR or a byte order mark as a blank.
 */
export class LineInput implements Input {
  readonly lineChunks = true;
  readonly length: number;
  readonly #text: string;
  readonly #frontMatterClose: number;

  constructor(buffer: TextBuffer, { start, end }: Range, frontMatterClose: number) {
    const text = buffer.slice(start, end).replaceAll("\r\n", " \n");
    this.#text = start === 0 ? text.replace(/^\ufeff/, " ") : text;
    this.#frontMatterClose = start === 0 ? frontMatterClose : 0;
    this.length = text.length;
  }

  chunk(from: number): string {
    const end = this.#text.indexOf("\n", from);
    const line = this.read(from, end < 0 ? this.length : end);
    if (this.#frontMatterClose === 0 || from > this.#frontMatterClose) return line;
    return from === 0 || from === this.#frontMatterClose ? line.replace(/\S/g, "~") : line.replaceAll("~", "x");
  }

  read(from: number, to: number): string {
    return this.#text.slice(from, to);
  }
}
