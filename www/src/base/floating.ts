// Panels over the page, which no ancestor clips and which stay in the viewport.

import { clamp } from "./geometry.js";
import { px, Styled, type Styles } from "./styled.js";

/** Makes a panel that is shown until its element is removed. `parent` must be in the page. */
export function floatingPanel(parent: Element, styles: Styles): Styled {
  const hasTopLayer = "showPopover" in HTMLElement.prototype;
  const panel = new Styled(hasTopLayer ? parent : parent.ownerDocument.body, "div", {
    position: "fixed", left: "0", top: "0", "z-index": "2147483647", "box-sizing": "border-box", ...styles,
  });
  if (hasTopLayer) panel.element.popover = "manual";
  raisePanel(panel);
  return panel;
}

/** Puts it over all other panels. */
export function raisePanel({ element }: Styled): void {
  if (!element.popover || !element.isConnected) return;
  if (element.matches(":popover-open")) element.hidePopover();
  element.showPopover();
}

/** Puts a panel's top left at a point in client coordinates, or as near as keeps it in the viewport. */
export function placePanel(panel: Styled, left: number, top: number): void {
  // It drops out of the top layer whenever its host leaves the page, if only to be moved.
  if (panel.element.popover && !panel.element.matches(":popover-open")) raisePanel(panel);
  const { clientWidth, clientHeight } = panel.element.ownerDocument.documentElement;
  const { width, height } = panel.element.getBoundingClientRect();
  // Its size may be a fraction of a pixel, which must not stick out.
  panel.set({
    left: px(clamp(Math.round(left), 0, Math.floor(clientWidth - width))),
    top: px(clamp(Math.round(top), 0, Math.floor(clientHeight - height))),
  });
}
