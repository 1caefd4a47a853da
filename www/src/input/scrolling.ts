// Scrolling by wheel. A gesture that cannot move the text is left to the page.

import type { Context } from "../model/context.js";
import type { Point } from "../base/geometry.js";
import type { WindowView } from "../view/window-view.js";

function scroll(context: Context, { window }: WindowView, event: Event, dx: number, dy: number): void {
  // An event that cannot be cancelled belongs to a gesture that is already scrolling the page.
  if (!event.cancelable || event.defaultPrevented) return;
  if (!context.gate.call((core) => core.scroll_by(window.id, dx, dy))) return;
  event.preventDefault();
  context.update(window.buffer, () => {});
}

/** The pixels in one unit of a wheel event's deltas. */
function wheelUnit(event: WheelEvent, { chrome }: WindowView): Point {
  if (event.deltaMode === event.DOM_DELTA_PIXEL || !chrome) return { x: 1, y: 1 };
  if (event.deltaMode === event.DOM_DELTA_LINE) return { x: chrome.rowHeight, y: chrome.rowHeight };
  return { x: chrome.body.right - chrome.body.left, y: chrome.body.bottom - chrome.body.top };
}

export function listenToWheel(context: Context, view: WindowView): void {
  view.lifetime.listen(view.element, "wheel", (event) => {
    if (event.ctrlKey) return; // A zoom, or a pinch on a trackpad.
    // Firefox gives its own pixels only when the deltas are read before the mode.
    const { deltaX, deltaY } = event;
    const unit = wheelUnit(event, view);
    // macOS has already turned Shift and the wheel sideways.
    if (event.shiftKey && deltaX === 0) scroll(context, view, event, deltaY * unit.x, 0);
    else scroll(context, view, event, deltaX * unit.x, deltaY * unit.y);
  }, { passive: false });
}
