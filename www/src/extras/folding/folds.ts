// A fold is an overlay that shows a button in place of its text. It belongs to the buffer, so all windows show it.

import type { Overlay, TextBuffer, TextSnapshot } from "../../index.js";
import { clampPos, lineEnd } from "../../kit/index.js";
import type { Range } from "./blocks.js";

const FOLD = "fold";

/** How much each fold hid when it was made, and the buffer's version then. */
const made = new WeakMap<Overlay, { length: number; version: number }>();

const foldings = new WeakMap<TextBuffer, number>();

/** Rises whenever something in the buffer is folded or unfolded by a command or a click. */
export function foldingsOf(buffer: TextBuffer): number {
  return foldings.get(buffer) ?? 0;
}

export function foldsIn(buffer: TextBuffer, start: number, end: number): Overlay[] {
  return buffer.overlaysIn(start, end).filter((overlay) => overlay.get(FOLD) === true);
}

/** Those that start on a line. */
export function foldsOn(buffer: TextBuffer, line: number): Overlay[] {
  const [start, end] = [buffer.lineStart(line), lineEnd(buffer, line)];
  const upTo = line < buffer.lineCount ? buffer.lineStart(line + 1) : end;
  return foldsIn(buffer, start, upTo).filter((fold) => fold.start! >= start);
}

/** A caret within it goes to its start. */
export function fold(buffer: TextBuffer, { start, end }: Range): void {
  const outside = (pos: number) => start < pos && pos < end ? start : pos;
  for (const window of buffer.windows) {
    window.selections = window.selections.map(({ anchor, head }) => ({ anchor: outside(anchor), head: outside(head) }));
  }
  const overlay = buffer.makeOverlay(start, end, {
    [FOLD]: true,
    // An outer fold wins over those within it.
    priority: buffer.lineAt(end) - buffer.lineAt(start),
    display: { text: " … ", props: { face: "fold" } },
    mouseFace: "highlight",
    pointer: "pointer",
    evaporate: true,
    isearchOpenInvisible: (overlay) => overlay.delete(),
  }, { frontAdvance: true });
  foldings.set(buffer, foldingsOf(buffer) + 1);
  made.set(overlay, { length: end - start, version: buffer.version });
}

/** Opens the folds whose text has been edited since `before`, in one pass. One that was moved whole stays. */
export function unfoldEdited(buffer: TextBuffer, before: TextSnapshot): void {
  const edges = buffer.changesSince(before).ranges.flatMap(({ newStart, newEnd }) => [newStart, newEnd]);
  if (edges.length === 0) return;
  const near = foldsIn(buffer, clampPos(buffer, edges[0]! - 1), clampPos(buffer, edges.at(-1)! + 2));
  const folds = near.map((overlay) => ({ overlay, start: overlay.start!, end: overlay.end! }));
  let next = 0;
  for (const { overlay, start, end } of folds.sort((a, b) => a.start - b.start)) {
    while (edges[next]! <= start) next++;
    const { length = end - start, version = 0 } = made.get(overlay) ?? {};
    if (end - start !== length || (version <= before.version && edges[next]! < end)) overlay.delete();
  }
}

/** Returns whether there were any. */
export function unfold(folds: Overlay[]): boolean {
  const buffer = folds[0]?.buffer;
  if (buffer) foldings.set(buffer, foldingsOf(buffer) + 1);
  for (const each of folds) each.delete();
  return folds.length > 0;
}
