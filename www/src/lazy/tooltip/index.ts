// The tooltip's element.

import { floatingPanel, placePanel } from "../../base/floating.js";
import type { Edges } from "../../base/geometry.js";
import { px } from "../../base/styled.js";
import { fillPanel } from "../../features/tooltips/markup.js";
import { placeBeside } from "../../kit/placement.js";
import type { RichText } from "../../types/properties.js";
import type { TooltipParameters } from "../../types/tooltips.js";
import type { WindowView } from "../../view/window-view.js";

let count = 0;

/** Shows a tooltip by `anchor`, which is in client coordinates. It describes `field` to screen readers. */
export function showTooltip(
  { box, window: { buffer } }: WindowView,
  field: Element,
  text: RichText,
  anchor: Edges,
  { left, top, offsetX = 12, offsetY = 4, maxWidth = 480, borderWidth = 1, padding = 6 }: TooltipParameters,
): { element: HTMLElement; remove: () => void } {
  const panel = floatingPanel(box.frame.element, {
    width: "max-content", "max-width": `min(${px(maxWidth)}, 100%)`, "max-height": "100%", overflow: "auto",
    padding: `${px(padding / 2)} ${px(padding)}`, "border-style": "solid", "border-width": px(borderWidth),
    "border-radius": "4px", "box-shadow": "0 2px 8px #0003", "user-select": "text", "-webkit-user-select": "text",
  });
  const { element } = panel;
  element.setAttribute("role", "tooltip");
  element.id = `glyphrow-tooltip-${++count}`;
  fillPanel(panel, buffer.api, text);

  const fixed = box.toClient({ left: left ?? 0, top: top ?? 0, right: 0, bottom: 0 });
  const x = left === undefined ? anchor.left + offsetX : fixed.left;
  const around = { left: x, right: x, top: anchor.top - offsetY, bottom: anchor.bottom + offsetY };
  if (top === undefined) void placeBeside(panel, around, "bottom-start");
  else placePanel(panel, x, fixed.top);

  const describe = (change: (ids: string[]) => string[]) => {
    const ids = change(field.getAttribute("aria-describedby")?.split(" ") ?? []);
    if (ids.length > 0) field.setAttribute("aria-describedby", ids.join(" "));
    else field.removeAttribute("aria-describedby");
  };
  describe((ids) => [...ids, element.id]);
  return {
    element,
    remove() {
      element.remove();
      describe((ids) => ids.filter((id) => id !== element.id));
    },
  };
}
