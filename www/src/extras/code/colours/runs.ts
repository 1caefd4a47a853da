// A layer that gives one property to runs of text. Only what differs is set, so a key that changes no colour costs no
// second layout or paint.

import type { Layer } from "../../../index.js";
import type { Lifetime } from "../../../kit/index.js";
import type { Range } from "./stretches.js";

export interface Run extends Range {
  value: unknown;
}

/** Neighbours with one value become one run, and null is none. */
export function extend(runs: Run[], start: number, end: number, value: unknown): void {
  if (value === null || start >= end) return;
  const previous = runs[runs.length - 1];
  if (previous?.end === start && previous.value === value) previous.end = end;
  else runs.push({ start, end, value });
}

export class RunLayer {
  readonly #layer: Layer;
  readonly #property: string;
  readonly #spreads: boolean;

  /** With `spreads`, text that is typed beside a run joins it. */
  constructor(lifetime: Lifetime, property: string, { priority, spreads }: { priority: number; spreads: boolean }) {
    this.#layer = lifetime.add(lifetime.buffer.createLayer({ priority }));
    this.#property = property;
    this.#spreads = spreads;
  }

  /** The value of a run that holds `pos` or ends there. */
  valueAt(pos: number): unknown {
    return this.#layer.get({ start: pos, end: pos }).at(-1)?.props[this.#property];
  }

  set(range: Range, runs: Run[]): void {
    const old: Run[] = [];
    for (const { start, end, props } of this.#layer.get(range)) {
      extend(old, Math.max(start, range.start), Math.min(end, range.end), props[this.#property]);
    }
    const agree = (at: number) => (["start", "end", "value"] as const).every((key) => {
      return old.at(at)![key] === runs.at(at)![key];
    });
    const shared = Math.min(old.length, runs.length);
    let [head, tail] = [0, 0];
    while (head < shared && agree(head)) head++;
    while (head + tail < shared && agree(-1 - tail)) tail++;
    if (head + tail === Math.max(old.length, runs.length)) return;

    const lists = new Map(runs.map(({ value }) => [value, { [this.#property]: value }]));
    const decorations = runs.slice(head, runs.length - tail).map(({ start, end, value }, at) => {
      const inclusiveStart = this.#spreads && runs[head + at - 1]?.end !== start;
      return { start, end, props: lists.get(value)!, inclusiveStart, inclusiveEnd: this.#spreads };
    });
    const [start, end] = [runs[head - 1]?.end ?? range.start, runs[runs.length - tail]?.start ?? range.end];
    this.#layer.set(decorations, { start, end });
  }
}
