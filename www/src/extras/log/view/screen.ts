// Which of a buffer's rows a window shows, however far it is scrolled sideways. Rows count from 0.

import type { EditorWindow } from "../../../index.js";

function heightOf(window: EditorWindow): number {
  const { top, bottom } = window.edges({ body: true });
  return bottom - top;
}

export function topRow(window: EditorWindow): number {
  return window.buffer.lineAt(window.start) - 1;
}

/** How many rows fit, if none wraps. */
export function rowsOnScreen(window: EditorWindow): number {
  const { ascent, descent } = window.buffer.faceFont("default");
  return Math.max(1, Math.floor(heightOf(window) / (ascent + descent)));
}

/** Whether the row of `pos` is in view down to its bottom. */
export function isOnScreen(window: EditorWindow, pos: number): boolean {
  const { pos: start, y } = window.scrollPosition;
  if (pos < start || window.buffer.lineAt(pos) - 1 > topRow(window) + rowsOnScreen(window) + 1) return false;
  const room = heightOf(window) - y + 1;
  return window.textPixelSize(start, pos, { maxHeight: Math.max(1, 2 * room) }).height <= room;
}
