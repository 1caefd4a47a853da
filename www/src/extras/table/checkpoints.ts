// Whether a line starts a row or lies within quotes depends on all the text before it. So the text is read once, as far
// as it is needed, and a place where a row starts is kept for every few thousand characters.
//
// Invariant: each block is what reading from its start would give. An edit drops the blocks that it touches, and the
// later ones are taken back as soon as a row is found to start where they do.

import type { ChangeSet, TextBuffer } from "../../index.js";
import { isBlank } from "./cells.js";
import { type Row, rowsFrom } from "./rows.js";

const BLOCK_LENGTH = 16_384;
const MAX_FAULTS = 100;

/** Whole rows. All places count from its start, so an edit before it only moves it. */
interface Block {
  length: number;
  reach: number;
  rows: number;
  /** The rows that are not blank. */
  records: number;
  faults: Fault[];
  endsText: boolean;
}

export interface Fault {
  pos: number;
  kind: "unclosedQuote" | "longRow";
}

/** The start of a row, and how many rows and records come before it. */
export interface Checkpoint {
  pos: number;
  rows: number;
  records: number;
}

export class Checkpoints {
  readonly #buffer: TextBuffer;
  readonly #delimiter: string;
  /** From the header on, with no gaps. */
  #known: (Checkpoint & { block: Block })[] = [];
  /** By their starts: the blocks beyond an edit. */
  #spare = new Map<number, Block>();
  #frontier: Checkpoint;

  constructor(buffer: TextBuffer, delimiter: string, origin: number) {
    [this.#buffer, this.#delimiter] = [buffer, delimiter];
    this.#frontier = { pos: origin, rows: 0, records: 0 };
  }

  /** Where the text that is yet to be read starts. */
  get frontier(): Checkpoint {
    return this.#frontier;
  }

  get isComplete(): boolean {
    return this.#known.at(-1)?.block.endsText ?? false;
  }

  /** `origin` is where the header starts now. */
  follow(changes: ChangeSet, origin: number): void {
    const blocks = [...this.#known.map(({ pos, block }) => [pos, block] as const), ...this.#spare];
    this.#spare = new Map();
    for (const [pos, block] of blocks) {
      if (!changes.touches(pos, pos + block.reach)) this.#spare.set(changes.mapPos(pos), block);
    }
    this.#known = [];
    this.#frontier = { pos: origin, rows: 0, records: 0 };
    this.#takeBackSpare();
  }

  /** Reads about `length` characters more. */
  advance(length: number): void {
    const { pos } = this.#frontier;
    let [start, block] = [pos, emptyBlock()];
    for (const row of this.isComplete ? [] : rowsFrom(this.#buffer, pos, this.#delimiter)) {
      this.#count(block, start, row);
      const meetsSpare = this.#spare.size > 0 && this.#spare.has(row.next);
      if (block.length < BLOCK_LENGTH && !block.endsText && !meetsSpare) continue;
      this.#add(block);
      if (meetsSpare || row.next - pos >= length) break;
      [start, block] = [row.next, emptyBlock()];
    }
    this.#takeBackSpare();
  }

  /** The last one that has no more than so much before it. */
  before(measure: keyof Checkpoint, most: number): Checkpoint {
    if (!this.isComplete && this.#frontier[measure] <= most) return this.#frontier;
    let [low, high] = [0, this.#known.length];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (this.#known[middle]![measure] <= most) low = middle;
      else high = middle;
    }
    return this.#known[low] ?? this.#frontier;
  }

  /** The first of those in the text that has been read. */
  faults(): Fault[] {
    const faults: Fault[] = [];
    for (const { pos, block } of this.#known) {
      for (const fault of block.faults) faults.push({ ...fault, pos: pos + fault.pos });
      if (faults.length >= MAX_FAULTS) break;
    }
    return faults.slice(0, MAX_FAULTS);
  }

  #count(block: Block, start: number, row: Row): void {
    block.length = row.next - start;
    block.reach = Math.max(block.reach, row.reach - start);
    block.rows++;
    if (!isBlank(row, this.#delimiter)) block.records++;
    block.endsText = row.next === row.end;
    if (block.faults.length === MAX_FAULTS) return;
    if (row.text === null) block.faults.push({ pos: row.start - start, kind: "longRow" });
    else if (row.strayQuote !== null) block.faults.push({ pos: row.strayQuote - start, kind: "unclosedQuote" });
  }

  #add(block: Block): void {
    const { pos, rows, records } = this.#frontier;
    this.#known.push({ pos, rows, records, block });
    this.#frontier = { pos: pos + block.length, rows: rows + block.rows, records: records + block.records };
  }

  #takeBackSpare(): void {
    for (let block; !this.isComplete && (block = this.#spare.get(this.#frontier.pos));) {
      this.#spare.delete(this.#frontier.pos);
      this.#add(block);
    }
    if (this.isComplete) this.#spare.clear();
  }
}

function emptyBlock(): Block {
  return { length: 0, reach: 0, rows: 0, records: 0, faults: [], endsText: false };
}
