// Which blocks a line is in, by indentation: each starts with the nearest line above that is indented less.

import type { TextBuffer } from "../../../index.js";
import type { Line } from "../rules/line.js";
import { linesOf } from "../rules/lines.js";

/** How many lines up a block's start is looked for. */
const REACH = 5000;
/** So many lines with no code end every block. */
const MAX_GAP = 100;
/** The `) {` after parameters, or a brace on a line of its own, belongs to the line before it at its depth. */
const ENDS_HEAD = /^([)\]>]|\{$)/;

type Head = Pick<Line, "number" | "columns">;

/** Each answer starts from the last, so scrolling reads only the lines that it passes. */
export class Scopes {
  readonly #buffer: TextBuffer;
  /** Of the lines before `end`, those that are indented less than all after them. From the outside in. */
  #known = { end: 1, heads: [] as Head[] };

  constructor(buffer: TextBuffer) {
    this.#buffer = buffer;
  }

  /** Call it when a line has changed, or those after it have moved. */
  forgetFrom(line: number): void {
    if (line < this.#known.end) this.#known = { end: 1, heads: [] };
  }

  /** The first line of each, from the outside in. */
  around(line: number): number[] {
    const lines = linesOf(this.#buffer);
    const last = Math.min(line + MAX_GAP, this.#buffer.lineCount);
    let own = line;
    while (own <= last && !counts(lines.at(own))) own++;
    if (own > last) return [];
    const columns = lines.at(own).columns + Number(ENDS_HEAD.test(lines.at(own).code));
    return this.#headsBefore(line).filter((head) => head.columns < columns).map(({ number }) => number);
  }

  #headsBefore(end: number): Head[] {
    const [lines, known, found] = [linesOf(this.#buffer), this.#known, [] as Head[]];
    const earlier = known.heads.filter(({ number }) => number < end);
    const lastKnown = known.end <= end ? known.end - 1 : earlier.at(-1)?.number ?? 0;
    let [number, limit] = [end - 1, Infinity];
    for (; number > Math.max(lastKnown, end - REACH) && limit > 0; number--) {
      const line = lines.at(number);
      if (line.columns >= limit || !line.text || !counts(line)) continue;
      const endsHead = ENDS_HEAD.test(line.code);
      limit = line.columns + Number(endsHead);
      if (!endsHead) found.unshift({ number, columns: line.columns });
    }
    const outer = number === lastKnown ? earlier.filter(({ columns }) => columns < limit) : [];
    this.#known = { end, heads: [...outer, ...found] };
    return this.#known.heads;
  }
}

/** Directives and labels stand at the margin whatever block they are in. */
function counts({ code, isContinued, columns }: Line): boolean {
  return code !== "" && !isContinued && !(columns === 0 && /^(#[a-z ]|(public|private|protected):)/.test(code));
}
