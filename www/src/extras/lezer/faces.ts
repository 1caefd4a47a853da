// The layer that holds a highlighter's faces. Only faces that differ are set, so other lines keep their layout.

import type { Face, Layer, TextBuffer } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import { addRun, type Range, type Run } from "./styles.js";

export class Faces {
  readonly #buffer: TextBuffer;
  readonly #layer: Layer;

  constructor(lifetime: Lifetime) {
    this.#buffer = lifetime.buffer;
    this.#layer = lifetime.add(lifetime.buffer.createLayer({ priority: -1 }));
  }

  /** The runs that a range has now. */
  read(range: Range): Run[] {
    const runs: Run[] = [];
    for (const { start, end, props } of this.#layer.get(range)) {
      addRun(runs, Math.max(start, range.start), Math.min(end, range.end), props as { face: Face });
    }
    return runs;
  }

  paint(range: Range, runs: Run[]): void {
    // A parser that is recovering from an error can end a node inside a character.
    const text = this.#buffer.slice(range.start, range.end);
    const snap = (pos: number) => text.codePointAt(pos - range.start - 1)! > 0xffff ? pos + 1 : pos;
    const whole: Run[] = [];
    for (const { start, end, props } of runs) addRun(whole, snap(start), snap(end), props);
    const wrong = difference(range, this.read(range), whole);
    if (wrong) this.#layer.set(whole.filter(({ start, end }) => start >= wrong.start && end <= wrong.end), wrong);
  }

  /** The ranges, from the first of the `painted` runs to the last, whose faces `runsOf` bears out. */
  confirmed(painted: Run[], runsOf: (range: Range) => Run[]): Range[] {
    if (painted.length === 0) return [];
    const range = { start: painted[0]!.start, end: painted.at(-1)!.end };
    const wrong = difference(range, painted, runsOf(range));
    return wrong ? [{ ...range, end: wrong.start }, { ...range, start: wrong.end }] : [range];
  }
}

function isSame(a?: Run, b?: Run): boolean {
  return !!a && !!b && a.start === b.start && a.end === b.end && a.props.face === b.props.face;
}

/** What lies between the runs that two lists start with and end with alike. Null if they are equal. */
function difference(range: Range, old: Run[], fresh: Run[]): Range | null {
  let [first, last] = [0, 0];
  while (isSame(old[first], fresh[first])) first++;
  if (first === old.length && first === fresh.length) return null;
  while (isSame(old.at(-1 - last), fresh.at(-1 - last))) last++;
  const differing = [...old.slice(first, old.length - last), ...fresh.slice(first, fresh.length - last)];
  return differing.reduce(
    (around: Range, { start, end }) => ({ start: Math.min(around.start, start), end: Math.max(around.end, end) }),
    { start: range.end, end: range.start },
  );
}
