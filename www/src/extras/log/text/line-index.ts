// How many lines come before each block of a log.

import { countWhile } from "../sorted.js";
import { BLOCK } from "../sources/source.js";
import { LF, type Place } from "./pieces.js";

export class LineIndex {
  /** The bytes that have been counted. */
  counted = 0;
  /** The line breaks before each block, from the block `#first`. */
  readonly #before = [0];
  #first = 0;
  #breaks = 0;
  #endsInBreak = true;

  /** Of the bytes that have been counted. */
  get lineCount(): number {
    return this.#breaks + (this.#endsInBreak ? 0 : 1);
  }

  /** Counts the next bytes. */
  add(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; ) {
      const part = bytes.subarray(at, at + BLOCK - this.counted % BLOCK);
      this.#breaks += countBreaks(part);
      this.#endsInBreak = part.at(-1) === LF;
      this.counted += part.length;
      at += part.length;
      if (this.counted % BLOCK === 0) this.#before.push(this.#breaks);
    }
  }

  /** Forgets the blocks before this one. */
  dropBefore(block: number): void {
    if (block > this.#first) this.#first += this.#before.splice(0, block - this.#first).length;
  }

  /** The number of a page's first line, if the count has come so far. */
  firstLineOf(page: number): number | undefined {
    const before = this.#before[page - this.#first];
    return before === undefined ? undefined : before + 1;
  }

  /** Whether the count has passed the start of a line. */
  reaches(line: number): boolean {
    return this.#before.at(-1)! >= line - 1;
  }

  /** Where a line starts. One that is gone is taken for the first that is not. */
  placeOf(line: number): Place {
    const next = countWhile(this.#before, (breaks) => breaks < line - 1);
    const at = this.#before[next] === line - 1 ? next : Math.max(0, next - 1);
    return { page: this.#first + at, line: Math.max(0, line - 1 - this.#before[at]!), column: 0 };
  }
}

/** Four bytes at a time, which is several times as quick as `indexOf` for lines of a usual length. */
function countBreaks(bytes: Uint8Array): number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [count, at] = [0, 0];
  // Each byte of `lanes` counts for itself, and must not overflow.
  for (const last = bytes.length - 256; at <= last; ) {
    let lanes = 0;
    for (const end = at + 256; at < end; at += 4) {
      const other = words.getInt32(at, true) ^ 0x0a0a0a0a;
      lanes = lanes + ((~((other & 0x7f7f7f7f) + 0x7f7f7f7f | other) & 0x80808080) >>> 7) | 0;
    }
    count += (lanes & 0xff) + (lanes >> 8 & 0xff) + (lanes >> 16 & 0xff) + (lanes >>> 24);
  }
  for (; at < bytes.length; at++) if (bytes[at] === LF) count++;
  return count;
}
