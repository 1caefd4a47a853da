import type { Input } from "@lezer/common";
import type { TextBuffer } from "../../index.js";
import { clampPos } from "../../kit/index.js";

const BLOCK_LENGTH = 2048;
/** A block goes on to the end of its line, by this much at most: the Markdown parser ends a line where a block does. */
const LINE_REACH = 65_536;

/** Lets a parser read a buffer a block at a time. It is good until the next edit. */
export class BufferInput implements Input {
  readonly length: number;
  readonly lineChunks = false;
  readonly #buffer: TextBuffer;
  #block = "";
  #blockStart = 0;

  constructor(buffer: TextBuffer) {
    this.#buffer = buffer;
    this.length = buffer.length;
  }

  chunk(from: number): string {
    if (!this.#holds(from, from + 1)) this.#load(from, from + BLOCK_LENGTH);
    return this.#block.slice(from - this.#blockStart);
  }

  read(from: number, to: number): string {
    if (!this.#holds(from, to)) this.#load(from, Math.max(to + 1, from + BLOCK_LENGTH));
    return this.#block.slice(from - this.#blockStart, to - this.#blockStart);
  }

  #holds(from: number, to: number): boolean {
    return from >= this.#blockStart && to <= this.#blockStart + this.#block.length;
  }

  #load(from: number, to: number): void {
    const buffer = this.#buffer;
    const nextLine = buffer.lineAt(clampPos(buffer, to)) + 1;
    const end = Math.min(nextLine > buffer.lineCount ? this.length : buffer.lineStart(nextLine), to + LINE_REACH);
    this.#blockStart = clampPos(buffer, from);
    this.#block = buffer.slice(this.#blockStart, clampPos(buffer, end));
  }
}
