import type { Input } from "@lezer/common";
import { floorPosition } from "../../extension/positions.js";
import type { TextBuffer } from "../../index.js";

const BLOCK_LENGTH = 2048;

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
    this.#blockStart = floorPosition(this.#buffer, from);
    this.#block = this.#buffer.slice(this.#blockStart, floorPosition(this.#buffer, to));
  }
}
