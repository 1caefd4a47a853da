// An image that arrives late takes its room without moving the text that a person is reading.

import type { EditorCore } from "#core";
import type { WindowView } from "../../view/window-view.js";

/**
 * Notes where a window is being read, and returns the function that scrolls that place back to where it was.
 *
 * It is the caret's row, if the person is typing there. Otherwise it is the middle row, unless the top row is flush
 * with the window, as after a jump. That one stays by itself, and so does the start of the text.
 */
export function holdReadingPlace(core: EditorCore, view: WindowView, hasFocus: boolean): (() => void) | undefined {
  const { id } = view.window;
  const start = core.scroll_position(id);
  if (!view.painted || (start.pos === 0 && start.y === 0)) return undefined;
  const { left, top, right, bottom } = view.painted.body;
  const topOf = (pos: number) => core.coords_at_pos(id, pos)?.top;
  const isTyping = hasFocus && topOf(core.point(id)) !== undefined;
  if (!isTyping && start.y === 0) return undefined;
  const pos = isTyping ? core.point(id) : core.pos_at_coords(id, (left + right) / 2, (top + bottom) / 2);
  const before = pos === undefined ? undefined : topOf(pos);
  if (pos === undefined || before === undefined) return undefined;
  return () => {
    if (topOf(pos) === undefined) core.set_scroll_position(id, { pos, x: start.x, y: before - top });
    const distance = (topOf(pos) ?? before) - before;
    if (distance !== 0) core.scroll_by(id, 0, distance);
  };
}
