// Hands a buffer to the parser, a line at a time.

import type { Input } from "@lezer/common";
import type { TextBuffer } from "../../../index.js";
import { clampPos } from "../../../kit/index.js";

const PIECE = 8192;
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

/** Good until the next edit. Front matter reads as fenced code, and a CR or a byte order mark as a blank. */
export class LineInput implements Input {
  readonly lineChunks = true;
  readonly length: number;
  readonly #buffer: TextBuffer;
  readonly #frontMatterClose: number;
  #piece = "";
  #pieceStart = 0;

  constructor(buffer: TextBuffer, length: number, frontMatterClose: number) {
    this.#buffer = buffer;
    this.length = length;
    this.#frontMatterClose = frontMatterClose;
  }

  chunk(from: number): string {
    if (from < this.#pieceStart || from >= this.#pieceStart + this.#piece.length) {
      const text = this.#buffer.slice(from, nextLineStart(this.#buffer, from + PIECE));
      this.#piece = (from === 0 ? text.replace(/^\ufeff/, " ") : text).replaceAll("\r\n", " \n");
      this.#pieceStart = from;
    }
    const end = this.#piece.indexOf("\n", from - this.#pieceStart);
    const line = this.#piece.slice(from - this.#pieceStart, end < 0 ? undefined : end);
    if (this.#frontMatterClose === 0 || from > this.#frontMatterClose) return line;
    return from === 0 || from === this.#frontMatterClose ? line.replace(/\S/g, "~") : line.replaceAll("~", "x");
  }

  read(from: number, to: number): string {
    const [start, end] = [clampPos(this.#buffer, from), clampPos(this.#buffer, to)];
    return this.#buffer.slice(start, end).slice(from - start).padEnd(to - from, "x");
  }
}
