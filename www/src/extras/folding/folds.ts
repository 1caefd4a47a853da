// A fold is an overlay that shows a button in place of its text. It belongs to the buffer, so all windows show it.

import type { EditHook, Overlay, TextBuffer } from "../../index.js";
import { lineEnd } from "../../features/search/nearby.js";
import type { Range } from "./blocks.js";

const FOLD = "fold";

const openOnEdit: EditHook = ({ overlay, after }) => {
  if (after) overlay?.delete();
};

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
  buffer.makeOverlay(start, end, {
    [FOLD]: true,
    // An outer fold wins over those within it.
    priority: buffer.lineAt(end) - buffer.lineAt(start),
    display: { text: " … ", props: { face: "fold" } },
    mouseFace: "highlight",
    pointer: "pointer",
    evaporate: true,
    modificationHooks: [openOnEdit],
    isearchOpenInvisible: (overlay) => overlay.delete(),
  }, { frontAdvance: true });
}

/** Returns whether there were any. */
export function unfold(folds: Overlay[]): boolean {
  for (const each of folds) each.delete();
  return folds.length > 0;
}
