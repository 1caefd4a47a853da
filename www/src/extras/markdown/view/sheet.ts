// Decorations as they are gathered, and the layer that takes those that differ from what it has.

import type { Decoration, DisplaySpec, Face, Layer, OverlayProperties } from "../../../index.js";
import { hull, type Range } from "../ranges.js";
import type { Line } from "../syntax/lines.js";
import { spaceTo } from "./looks.js";

export class Sheet {
  readonly decorations: Decoration[] = [];
  /** Those that show marks. */
  readonly selections: Range[];

  constructor(selections: Range[]) {
    this.selections = selections;
  }

  touches({ start, end }: Range): boolean {
    return this.selections.some((selection) => selection.start <= end && selection.end >= start);
  }

  add(start: number, end: number, props: OverlayProperties): void {
    if (start < end) this.decorations.push({ start, end, props });
  }

  /** Leaves a caret stop at each end, which hidden text does not. */
  replace(start: number, end: number, display: DisplaySpec = { space: { width: 0, height: 0 } }): void {
    this.add(start, end, { display });
  }

  /** Gives a line's content a face that goes on to the window's edge, as only a line break's does by itself. */
  fill({ contentStart, end, next }: Line, face: Face): void {
    this.add(contentStart, next, { face, priority: -1, ...next === end && { afterString: spaceTo("right", face) } });
  }

  /** Lets a line be lower than text. */
  flatten({ end, next }: Line): void {
    this.add(end, next, { lineHeight: true });
  }
}

const elementIds = new WeakMap<object, number>();
let lastId = 0;

/** Equal for properties that look alike. */
function keyOf(props: OverlayProperties): string {
  return JSON.stringify(props, (name, value: object) => {
    if (name !== "element") return value;
    if (!elementIds.has(value)) elementIds.set(value, ++lastId);
    return elementIds.get(value);
  });
}

/**
 * Makes `wanted` the decorations of a range, which none of them sticks out of. Only the stretch that differs is set, so
 * the other lines keep their layout. Returns how many were set.
 */
export function paint(layer: Layer, range: Range, wanted: Decoration[]): number {
  const keyed = wanted.map((each) => ({ ...each, props: { ...each.props, markdownLook: keyOf(each.props) } }));
  const shown = layer.get(range).filter(({ start, end }) => start < range.end && end > range.start);
  const odd = new Map<string, Range>();
  for (const each of [...shown, ...keyed]) {
    const key = `${each.start} ${each.end} ${each.props.markdownLook as string}`;
    if (!odd.delete(key)) odd.set(key, each);
  }
  if (odd.size === 0) return 0;
  const stretch = hull([...odd.values()]);
  // Setting trims what sticks out, so the stretch grows to where nothing does.
  keyed.sort((a, b) => a.start - b.start);
  for (const { start, end } of keyed) if (start < stretch.end) stretch.end = Math.max(stretch.end, end);
  for (const { start, end } of [...keyed].reverse()) {
    if (end > stretch.start) stretch.start = Math.min(stretch.start, start);
  }
  const [start, end] = [Math.max(stretch.start, range.start), Math.min(stretch.end, range.end)];
  const within = keyed.filter((each) => each.start >= start && each.end <= end);
  layer.set(within, { start, end });
  return within.length;
}
