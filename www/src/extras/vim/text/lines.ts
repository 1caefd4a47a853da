// Reads a buffer by lines, without their endings.

import type { TextBuffer } from "../../../index.js";
import { lineEnd } from "../../../kit/index.js";
import { charAt, charStart, indentOf, lastCol, nextCol } from "./characters.js";
import { Columns } from "./columns.js";
import { at, clamp, type Pos } from "./position.js";

const CACHED_LINES = 64;

export class Lines {
  readonly buffer: TextBuffer;
  readonly #cache = new Map<number, string>();
  #version = -1;

  constructor(buffer: TextBuffer) {
    this.buffer = buffer;
  }

  get count(): number {
    return this.buffer.lineCount;
  }

  get columns(): Columns {
    return new Columns(this.buffer);
  }

  line(line: number): string {
    const { buffer } = this;
    if (this.#version !== buffer.version || this.#cache.size > CACHED_LINES) this.#cache.clear();
    this.#version = buffer.version;
    if (!this.#cache.has(line)) this.#cache.set(line, buffer.slice(buffer.lineStart(line), lineEnd(buffer, line)));
    return this.#cache.get(line)!;
  }

  lines(first: number, last: number): string[] {
    return this.buffer.slice(this.buffer.lineStart(first), lineEnd(this.buffer, last)).split(/\r?\n/);
  }

  /** With LF for every line break. */
  slice(start: Pos, end: Pos): string {
    return this.buffer.slice(this.offset(start), this.offset(end)).replaceAll("\r\n", "\n");
  }

  charAt({ line, col }: Pos): string {
    return charAt(this.line(line), col);
  }

  /** Behind the character at `pos`, on the same line. */
  behind({ line, col }: Pos): Pos {
    return at(line, nextCol(this.line(line), col));
  }

  endOf(line: number): Pos {
    return at(line, this.line(line).length);
  }

  /** The first character that is not blank, or else the last. */
  firstNonBlank(line: number): Pos {
    const text = this.line(line);
    return at(line, Math.min(indentOf(text).length, lastCol(text)));
  }

  /** Whether only blanks come before `pos`. */
  isInIndent({ line, col }: Pos): boolean {
    return indentOf(this.line(line)).length >= col;
  }

  offset({ line, col }: Pos): number {
    return this.buffer.lineStart(line) + (col && Math.min(col, this.line(line).length));
  }

  posAt(offset: number): Pos {
    const line = this.buffer.lineAt(offset);
    return at(line, Math.min(offset - this.buffer.lineStart(line), this.line(line).length));
  }

  /** The nearest start of a character, or with `mayBeAtEnd` also the end of a line. */
  clamp(pos: Pos, mayBeAtEnd: boolean): Pos {
    const line = clamp(pos.line, 1, this.count);
    const text = this.line(line);
    return at(line, pos.col >= text.length && !mayBeAtEnd ? lastCol(text) : text ? charStart(text, pos.col) : 0);
  }

  /** The first and the last of the lines that a closed fold or hidden text shows as one with `line`. */
  foldAround(line: number): [first: number, last: number] {
    let [first, last] = [line, line];
    for (let hidden; first > 1 && (hidden = this.#hidingBreakOf(first - 1));) first = this.buffer.lineAt(hidden.start);
    for (let hidden; last < this.count && (hidden = this.#hidingBreakOf(last));) {
      last = Math.max(last + 1, this.buffer.lineAt(hidden.end));
    }
    return [first, last];
  }

  #hidingBreakOf(line: number): { start: number; end: number } | undefined {
    const { buffer } = this;
    const pos = lineEnd(buffer, line);
    const name = buffer.getCharProperty(pos, "fold") === true ? "fold" : buffer.isInvisible(pos) && "invisible";
    if (!name) return undefined;
    const end = buffer.nextSingleCharPropertyChange(pos, name) ?? buffer.length;
    return { start: buffer.previousSingleCharPropertyChange(end, name) ?? 0, end };
  }
}
