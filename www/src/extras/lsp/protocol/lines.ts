// Between offsets and the protocol's positions. It keeps its own list of lines, since to a server a lone CR ends a line
// and to a buffer it does not.

import type { Position, Range } from "vscode-languageserver-protocol";
import type { ChangedRange } from "../../../index.js";

export interface Span {
  start: number;
  end: number;
}

/** A string, or a snapshot. */
export interface Text {
  readonly length: number;
  slice(start: number, end: number): string;
}

/** More changes than this are sent as one, as a server may copy its whole text for each. */
const MAX_CHANGES = 200;

/** The lines of one version of a text. */
export class Lines<T extends Text = Text> {
  readonly text: T;
  readonly #encoding: string;
  readonly #starts: Uint32Array;
  #lastRead = { line: -1, text: "" };

  constructor(text: T, encoding: string, starts?: Uint32Array) {
    this.text = text;
    this.#encoding = encoding;
    this.#starts = starts ?? Uint32Array.from([0].concat(lineStartsIn(text, 0, text.length)));
  }

  get count(): number {
    return this.#starts.length;
  }

  /** Lines count from 0 here. */
  lineAt(pos: number): number {
    let [low, high] = [0, this.count - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.#starts[middle]! <= pos) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  lineStart(line: number): number {
    return this.#starts[line] ?? this.text.length;
  }

  /** Without its line break. */
  lineText(line: number): string {
    if (this.#lastRead.line !== line) {
      const whole = this.text.slice(this.lineStart(line), this.lineStart(line + 1));
      const lineBreak = whole.endsWith("\r\n") ? 2 : Number(line + 1 < this.count);
      this.#lastRead = { line, text: whole.slice(0, whole.length - lineBreak) };
    }
    return this.#lastRead.text;
  }

  /** That of the first line, if it is LF or CR LF. */
  get lineBreak(): string | undefined {
    const first = this.count > 1 ? this.text.slice(this.lineText(0).length, this.#starts[1]!) : "";
    return first.endsWith("\n") ? first : undefined;
  }

  position(pos: number): Position {
    const line = this.lineAt(pos);
    const start = this.#starts[line]!;
    let character = pos - start;
    if (this.#encoding !== "utf-16") {
      character = 0;
      for (const each of this.text.slice(start, pos)) character += this.#unitsOf(each);
    }
    return { line, character };
  }

  range({ start, end }: Span): Range {
    return { start: this.position(start), end: this.position(end) };
  }

  /** As the protocol says, what lies beyond a line or the text is at its end. Throws for what is no position. */
  offset({ line, character }: Position): number {
    if (![line, character].every((each) => Number.isInteger(each) && each >= 0)) throw new RangeError("no position");
    if (line >= this.count) return this.text.length;
    const text = this.lineText(line);
    let column = 0;
    if (this.#encoding === "utf-16") {
      column = Math.min(character, text.length);
      if (text.codePointAt(column - 1)! > 0xffff) column--;
    } else {
      for (const each of text) {
        if ((character -= this.#unitsOf(each)) < 0) break;
        column += each.length;
      }
    }
    return this.#starts[line]! + column;
  }

  span(range: Range): Span {
    const [start, end] = [this.offset(range.start), this.offset(range.end)];
    return { start: Math.min(start, end), end: Math.max(start, end) };
  }

  /** The lines of a later text, and the changes that take a server there: the last first, so none moves another. */
  advance(text: T, changed: readonly ChangedRange[]): { lines: Lines<T>; changes: { range: Range; text: string }[] } {
    const ranges = keepingLineBreaksWhole(this.text, text, changed);
    const added = ranges.map(({ newStart, newEnd }) => lineStartsIn(text, newStart, newEnd));
    const starts = new Uint32Array(added.reduce((sum, { length }) => sum + length, this.count));
    let [read, written, shift] = [0, 0, 0];
    const copyTo = (line: number) => {
      while (read <= line) starts[written++] = this.#starts[read++]! + shift;
    };
    for (const [index, { start, end, newEnd }] of ranges.entries()) {
      copyTo(this.lineAt(start));
      starts.set(added[index]!, written);
      [read, written, shift] = [this.lineAt(end) + 1, written + added[index]!.length, newEnd - end];
    }
    copyTo(this.count - 1);
    const changes = ranges.map((each) => ({ range: this.range(each), text: text.slice(each.newStart, each.newEnd) }));
    return { lines: new Lines(text, this.#encoding, starts.subarray(0, written)), changes: changes.reverse() };
  }

  #unitsOf(character: string): number {
    const code = character.codePointAt(0)!;
    return this.#encoding === "utf-32" || code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  }
}

function lineStartsIn(text: Text, start: number, end: number): number[] {
  const [starts, part, lineBreak] = [[] as number[], text.slice(start, end), /\r\n?|\n/g];
  while (lineBreak.test(part)) starts.push(start + lineBreak.lastIndex);
  return starts;
}

/** No position lies between CR and LF, so a change that parts or joins them takes in both. */
function keepingLineBreaksWhole(before: Text, after: Text, ranges: readonly ChangedRange[]): ChangedRange[] {
  const whole: ChangedRange[] = [];
  const joined = (first: ChangedRange, { end, newEnd }: ChangedRange) => ({ ...first, end, newEnd });
  for (const range of ranges.length > MAX_CHANGES ? [joined(ranges[0]!, ranges.at(-1)!)] : ranges) {
    const { start, end, newStart, newEnd } = range;
    const left = Number(unitAt(before, start - 1) === "\r");
    const followsCr = unitAt(before, end - 1) === "\r" || unitAt(after, newEnd - 1) === "\r";
    const right = Number(followsCr && unitAt(before, end) === "\n");
    const wide = { start: start - left, end: end + right, newStart: newStart - left, newEnd: newEnd + right };
    whole.push(whole.length > 0 && whole.at(-1)!.end >= wide.start ? joined(whole.pop()!, wide) : wide);
  }
  return whole;
}

/** A snapshot refuses to give half a surrogate pair, or what lies outside it. Neither is CR or LF. */
function unitAt(text: Text, pos: number): string {
  try {
    return text.slice(pos, pos + 1);
  } catch {
    return "";
  }
}
