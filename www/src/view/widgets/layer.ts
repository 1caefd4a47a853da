import type { ShownImage } from "#core";
import { Styled } from "../../base/styled.js";
import type { WindowView } from "../window-view.js";
import { moveIntact, precedes } from "./order.js";

/** Undoes what the editor's frame hands down, for a box around an element of the page's. */
export const PAGE_STYLES = {
  "pointer-events": "auto", cursor: "auto", "-webkit-user-select": "text", "user-select": "text",
  "image-rendering": "auto", "forced-color-adjust": "auto",
};

/**
 * Lies over a window's canvas, and holds its widgets and the labels of its images. It stands beside the window's own
 * element, which is hidden from screen readers, and after the text area, so that Tab goes on from there to here.
 */
export class WidgetLayer {
  readonly view: WindowView;
  readonly element: HTMLElement;
  readonly #styled: Styled;
  #isInViewport = true;

  /** `onSight` is called when `canBeSeen` may have changed, and `onEnd` before the layer leaves the page. */
  constructor(view: WindowView, onSight: () => void, onEnd: (layer: WidgetLayer) => void) {
    const { lifetime, box } = view;
    this.view = view;
    // Unlike "hidden", "clip" keeps the browser from scrolling it to what has the focus.
    this.#styled = new Styled(box.frame.element, "div", { overflow: "clip", "pointer-events": "none" });
    this.element = this.#styled.element;

    const observer = new box.page.IntersectionObserver((entries) => {
      this.#isInViewport = entries.at(-1)!.isIntersecting;
      onSight();
    });
    observer.observe(this.element);
    lifetime.listen(box.page.document, "visibilitychange" as "change", onSight);
    lifetime.listen(this.element, "wheel", (event) => this.#passWheel(event), { passive: false });
    lifetime.onEnd(() => {
      observer.disconnect();
      onEnd(this);
      this.element.remove();
    });
  }

  /** In reading order. */
  get shown(): ShownImage[] {
    return this.view.painted?.images ?? [];
  }

  get canBeSeen(): boolean {
    return this.#isInViewport && this.element.ownerDocument.visibilityState === "visible";
  }

  /** `field` is the editor's text area, which goes from frame to frame. */
  follow(field: Element): void {
    const { element, view: { painted, box } } = this;
    if (!painted) return;
    const [{ left, top, right, bottom }, { left: x, top: y }] = [painted.canvas, painted.edges];
    this.#styled.place({ left: left + x, top: top + y, right: right + x, bottom: bottom + y });
    if (field.parentNode !== element.parentNode || !precedes(element, field)) return;
    if (element.firstChild) moveIntact(element, box.frame.element, null);
    else box.frame.element.append(element);
  }

  /** Over a widget that cannot scroll that way itself, the wheel scrolls the text. */
  #passWheel(event: WheelEvent): void {
    const { deltaX, deltaY, deltaMode, ctrlKey, shiftKey, cancelable } = event;
    if (event.defaultPrevented || scrollsItself(event, this.element, deltaX, deltaY)) return;
    const copy = new WheelEvent("wheel", { deltaX, deltaY, deltaMode, ctrlKey, shiftKey, cancelable });
    if (!this.view.element.dispatchEvent(copy)) event.preventDefault();
  }
}

/** Whether anything that an event has passed on its way to `box` has room to scroll that way. */
export function scrollsItself(event: Event, box: Element, deltaX: number, deltaY: number): boolean {
  const path = event.composedPath();
  const inside = path.slice(0, path.indexOf(box)).filter((target) => "scrollTop" in target) as Element[];
  return inside.some((element) => canScroll(element, deltaX, deltaY));
}

function canScroll(element: Element, deltaX: number, deltaY: number): boolean {
  const { overflowX, overflowY } = getComputedStyle(element);
  const hasRoom = (overflow: string, delta: number, at: number, most: number) => {
    return /auto|scroll/.test(overflow) && (delta < 0 ? at > 0 : delta > 0 && at < most - 1);
  };
  return hasRoom(overflowY, deltaY, element.scrollTop, element.scrollHeight - element.clientHeight)
    || hasRoom(overflowX, deltaX, element.scrollLeft, element.scrollWidth - element.clientWidth);
}
