// A buffer's text as rows and cells. Each question first catches up with the edits, so it may be asked at any moment.

import { type Editor, GlyphrowError, type TextBuffer, type TextSnapshot } from "../../index.js";
import { clampPos, type Lifetime, type Work, WorkQueue } from "../../kit/index.js";
import { type Cell, cellsOf, isBlank, isQuoted, valueOf } from "./cells.js";
import { Checkpoints } from "./checkpoints.js";
import { type Dialect, dialectOf, type Doubt } from "./dialect.js";
import { MAX_ROW, type Row, rowsFrom, rowStartNear } from "./rows.js";
import { strings } from "./strings.js";

const SAMPLE_LENGTH = 16_384;
const SAMPLE_LINES = 8;
/** So much is read without a pause. */
const AT_ONCE = 131_072;

/** How far back the start of a row is looked for. */
const [NEAR, FAR] = [2048, 32_768];
const PAUSE_MS = 100;
/** Enough for each window's top and its caret. */
const MAX_GUESSES = 8;

/** A row, and if that is known, how many come before it from the header on. */
export type NumberedRow = [row: Row, index: number | null];
type Start = { pos: number; rows: number | null };

export class Sheet {
  readonly editor: Editor;
  readonly buffer: TextBuffer;
  /** Called when reading in the background has come as far as it was asked to. */
  onRead = () => {};
  /** Called after a row has been shown that has a fault. */
  onFault = () => {};
  readonly #lifetime: Lifetime;
  readonly #givenDelimiter: string | undefined;
  readonly #queue: WorkQueue;
  #snapshot: TextSnapshot;
  #sampleEnd = 0;
  #dialect: Dialect;
  #checkpoints: Checkpoints;
  /** The position that reading in the background is to pass. */
  #goal: number | null = null;
  #guesses: number[] = [];
  #cancelCheck: (() => void) | undefined;
  #isFaultNoted = false;

  constructor(lifetime: Lifetime, delimiter: string | undefined) {
    [this.#lifetime, this.buffer, this.#givenDelimiter] = [lifetime, lifetime.buffer, delimiter];
    this.editor = lifetime.editor;
    this.#queue = new WorkQueue(lifetime);
    this.#snapshot = this.buffer.snapshot();
    this.#dialect = this.#detect();
    this.#checkpoints = new Checkpoints(this.buffer, this.#dialect.delimiter, this.#dialect.origin);
  }

  get dialect(): Dialect {
    this.#catchUp();
    return this.#dialect;
  }

  get isDelimiterGiven(): boolean {
    return this.#givenDelimiter !== undefined;
  }

  get header(): Row {
    return this.rowsFrom(this.dialect.origin).next().value!;
  }

  rowsFrom(start: number): Generator<Row, void, void> {
    return rowsFrom(this.buffer, start, this.dialect.delimiter);
  }

  cellsOf(row: Row, most?: number): Cell[] {
    return cellsOf(row, this.dialect, most);
  }

  /** The row that holds a position, or above the table the header. It reads all the text before that if it must. */
  rowAt(pos: number): Row {
    let start = this.#knownStart(pos) ?? this.#nearStart(pos, [NEAR, FAR, MAX_ROW]);
    while (start === null) {
      this.#checkpoints.advance(AT_ONCE);
      start = this.#knownStart(pos);
    }
    return this.#rowsAt(pos, start).next().value![0];
  }

  /**
   * From the row that holds a position on, at a cost that does not grow with the text. If what is near does not tell,
   * its line is taken to start a row, and `onRead` is called should that need mending.
   */
  *rowsAt(pos: number): Generator<NumberedRow, void, void> {
    const start = this.#knownStart(pos) ?? this.#nearStart(pos, [NEAR, FAR]) ?? this.#guessStart(pos);
    for (const numbered of this.#rowsAt(pos, start)) {
      const [{ text, strayQuote, end }] = numbered;
      if (text === null || strayQuote !== null) this.#noteFault(end);
      yield numbered;
    }
  }

  /** Reads on in the background, until it has passed a position. */
  readSoon(pos: number): void {
    if (this.#hasRead(pos)) return;
    const isReading = this.#goal !== null;
    this.#goal = Math.max(this.#goal ?? 0, pos);
    if (isReading) return;
    this.#lifetime.setTimeout(() => this.#readUntil(() => this.#hasRead(this.#goal!), () => {
      this.#goal = null;
      this.onRead();
    }));
  }

  record(index: number): Promise<string[] | null> {
    return this.#answer(() => this.#checkpoints.frontier.records > index, () => {
      const { pos, records: first } = this.#checkpoints.before("records", index);
      let records = first;
      for (const row of this.rowsFrom(pos)) {
        if (isBlank(row, this.#dialect.delimiter) || records++ < index) continue;
        const cells = this.cellsOf({ ...row, text: row.text ?? this.buffer.slice(row.start, row.end) });
        const last = cells.at(-1)!;
        if (this.#dialect.endsWithDelimiter && !last.text && !isQuoted(last)) cells.pop();
        return cells.map(valueOf);
      }
      return null;
    });
  }

  /** About the text that has been read. */
  doubts(): Doubt[] {
    const { doubts } = this.dialect;
    const faults = this.#checkpoints.faults().map(({ pos, kind }) => ({ pos, describe: strings[kind] }));
    return [...doubts, ...faults];
  }

  /** Calls `answer` once all the text has been read. */
  whenRead<T>(answer: () => T): Promise<T> {
    return this.#answer(() => false, answer);
  }

  /** Runs work in slices, the first at once. It is given up, with a message, if the text changes between two. */
  whileUnchanged(work: Work): void {
    const { editor, buffer } = this;
    const { version } = buffer;
    const job = this.#lifetime.child();
    new WorkQueue(job).add(function* (): Work {
      while (!work.next().done) {
        yield;
        if (buffer.version === version) continue;
        editor.message(strings.interrupted);
        break;
      }
      job.end();
    }());
    if (!job.ended) editor.messages.show(strings.working, { log: false });
    job.add(() => editor.messages.current === strings.working && editor.message(null));
  }

  *#rowsAt(pos: number, start: Start): Generator<NumberedRow, void, void> {
    let { rows } = start;
    for (const row of this.rowsFrom(start.pos)) {
      if (row.next > pos || row.next === row.end) yield [row, rows];
      if (rows !== null) rows++;
    }
  }

  #knownStart(pos: number): Start | null {
    if (!this.#hasRead(pos) && pos - this.#checkpoints.frontier.pos > AT_ONCE) return null;
    while (!this.#hasRead(pos)) this.#checkpoints.advance(0);
    return this.#checkpoints.before("pos", pos);
  }

  #nearStart(pos: number, lengths: number[]): Start | null {
    const { buffer, dialect: { delimiter } } = this;
    const lineStart = buffer.lineStart(buffer.lineAt(pos));
    for (const length of lengths) {
      const found = rowStartNear(buffer, lineStart, length, delimiter);
      if (typeof found === "number") return { pos: found, rows: null };
      if (found === "noQuotes" && length === MAX_ROW) return { pos: lineStart, rows: null };
    }
    return null;
  }

  /** It is checked once scrolling pauses. */
  #guessStart(pos: number): Start {
    const { buffer } = this;
    const guess = buffer.lineStart(buffer.lineAt(pos));
    this.#guesses = [...this.#guesses.slice(-MAX_GUESSES), guess];
    this.#cancelCheck?.();
    this.#cancelCheck = this.#lifetime.setTimeout(() => {
      for (const each of new Set(this.#guesses.splice(0))) {
        const place = clampPos(buffer, each);
        if (rowStartNear(buffer, place, MAX_ROW, this.dialect.delimiter) !== "noQuotes") this.readSoon(place);
      }
    }, PAUSE_MS);
    return { pos: guess, rows: null };
  }

  #noteFault(pos: number): void {
    if (!this.#hasRead(pos)) return this.readSoon(pos);
    if (this.#isFaultNoted) return;
    this.#isFaultNoted = true;
    this.#lifetime.setTimeout(() => {
      this.#isFaultNoted = false;
      this.onFault();
    });
  }

  #answer<T>(isEnough: () => boolean, answer: () => T): Promise<T> {
    const { signal } = this.#lifetime;
    return new Promise((resolve, reject) => {
      const refuse = () => reject(new GlyphrowError("dead", "the table has been stopped"));
      if (signal.aborted) return refuse();
      signal.addEventListener("abort", refuse);
      this.#readUntil(isEnough, () => {
        signal.removeEventListener("abort", refuse);
        resolve(answer());
      });
    });
  }

  #readUntil(isEnough: () => boolean, then: () => void): void {
    const readOn = () => {
      this.#catchUp();
      if (this.#checkpoints.isComplete || isEnough()) return false;
      this.#checkpoints.advance(AT_ONCE);
      return true;
    };
    this.#queue.add(function* (): Work {
      while (readOn()) yield;
      then();
    }());
  }

  #hasRead(pos: number): boolean {
    this.#catchUp();
    return this.#checkpoints.isComplete || this.#checkpoints.frontier.pos > pos;
  }

  #catchUp(): void {
    const { buffer } = this;
    if (buffer.snapshot() === this.#snapshot) return;
    const [changes, before] = [buffer.changesSince(this.#snapshot), this.#dialect];
    this.#snapshot = changes.after;
    if (changes.touches(0, this.#sampleEnd)) this.#dialect = this.#detect();
    const { delimiter, origin } = this.#dialect;
    if (delimiter === before.delimiter) this.#checkpoints.follow(changes, origin);
    else this.#checkpoints = new Checkpoints(buffer, delimiter, origin);
  }

  #detect(): Dialect {
    const { buffer } = this;
    const linesEnd = buffer.lineCount > SAMPLE_LINES ? buffer.lineStart(SAMPLE_LINES + 1) : buffer.length;
    this.#sampleEnd = clampPos(buffer, Math.min(Math.max(SAMPLE_LENGTH, linesEnd), MAX_ROW));
    return dialectOf(buffer.slice(0, this.#sampleEnd), this.#sampleEnd === buffer.length, this.#givenDelimiter);
  }
}
