// Scrolling by wheel. A gesture that cannot move the text is left to the page.

import type { Point } from "../base/geometry.js";
import type { Gate } from "../bridge/gate.js";
import type { Updates } from "../model/updates.js";
import type { WindowView } from "../view/window-view.js";

export interface WheelParts {
  gate: Gate;
  updates: Updates;
}

function scroll(parts: WheelParts, { window }: WindowView, event: Event, dx: number, dy: number): void {
  // An event that cannot be cancelled belongs to a gesture that is already scrolling the page.
  if (!event.cancelable || event.defaultPrevented) return;
  if (!parts.gate.call((core) => core.scroll_by(window.id, dx, dy))) return;
  event.preventDefault();
  parts.updates.update(window.buffer, () => {});
}

/** The pixels in one unit of a wheel event's deltas. */
function wheelUnit(event: WheelEvent, { painted }: WindowView): Point {
  if (event.deltaMode === event.DOM_DELTA_PIXEL || !painted) return { x: 1, y: 1 };
  if (event.deltaMode === event.DOM_DELTA_LINE) return { x: painted.rowHeight, y: painted.rowHeight };
  return { x: painted.body.right - painted.body.left, y: painted.body.bottom - painted.body.top };
}

export function listenToWheel(parts: WheelParts, view: WindowView): void {
  view.lifetime.listen(view.element, "wheel", (event) => {
    if (event.ctrlKey) return; // A zoom, or a pinch on a trackpad.
    // Firefox gives its own pixels only when the deltas are read before the mode.
    const { deltaX, deltaY } = event;
    const unit = wheelUnit(event, view);
    // macOS has already turned Shift and the wheel sideways.
    if (event.shiftKey && deltaX === 0) scroll(parts, view, event, deltaY * unit.x, 0);
    else scroll(parts, view, event, deltaX * unit.x, deltaY * unit.y);
  }, { passive: false });
}
