// The one rule for where a floating panel goes: beside its anchor, on the other side if only that has room, and within
// the part of the viewport that an on-screen keyboard leaves. Popups, tooltips, the touch menu and the find bar use it.

import { computePosition, flip, type Placement, shift, size } from "@floating-ui/dom";
import { placePanel } from "../base/floating.js";
import type { Edges } from "../base/geometry.js";
import { px, type Styled } from "../base/styled.js";

/**
 * `anchor` is in client coordinates. With `maxHeight`, a panel that fits on neither side is made lower. Without, it
 * covers the anchor. The panel is in place before the next paint.
 */
export async function placeBeside(
  panel: Styled,
  anchor: Edges,
  placement: Placement,
  maxHeight?: number,
): Promise<void> {
  const { element } = panel;
  const { scrollTop } = element;
  const { left, top, right, bottom } = anchor;
  const reference = { getBoundingClientRect: () => new DOMRect(left, top, right - left, bottom - top) };
  const limit = (room: number) => panel.set({ "max-height": px(Math.floor(Math.min(room, maxHeight!))) });
  const shrinks = maxHeight !== undefined;
  if (shrinks) limit(element.ownerDocument.documentElement.clientHeight);
  placePanel(panel, 0, 0);

  const { x, y } = await computePosition(reference, element, {
    strategy: "fixed",
    placement,
    middleware: [
      flip({ crossAxis: false, flipAlignment: false }),
      shift({ crossAxis: !shrinks }),
      shrinks && size({ apply: ({ availableHeight }) => limit(availableHeight) }),
    ],
  });
  placePanel(panel, x, y);
  element.scrollTop = scrollTop;
}
