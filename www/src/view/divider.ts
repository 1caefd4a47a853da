import type { Outline, Palette } from "#core";
import type { Point } from "../base/geometry.js";
import { plainBox, px, type Styled } from "../base/styled.js";
import type { Tiling } from "../model/tiling.js";
import type { WindowView } from "./window-view.js";

/** How far before and after a divider it can be grabbed. Little of a scroll bar is covered. */
const REACH = { x: [2, 6], y: [4, 4] } as const;
/** A thinner divider has one colour. */
const LEAST_FOR_EDGES = 3;

/** The right or the bottom edge of a window, where another lies beyond. Dragging it resizes both. */
export class Divider {
  readonly #axis: "x" | "y";
  readonly #grip: Styled;
  readonly #line: Styled;

  constructor(tiling: Tiling, view: WindowView, axis: "x" | "y") {
    this.#axis = axis;
    this.#grip = plainBox(view.box.frame.element, {
      "z-index": "1", "cursor": axis === "x" ? "col-resize" : "row-resize", "touch-action": "none",
    });
    this.#line = plainBox(this.#grip.element, { "box-sizing": "border-box" });
    view.lifetime.onEnd(() => this.#grip.element.remove());
    view.lifetime.listen(this.#grip.element, "mousedown", (event) => event.preventDefault());
    dragEdge(tiling, view, axis, this.#grip.element, () => true);
  }

  arrange({ edges, dividers }: Outline, { divider: [first, middle, last, hairline] }: Palette): void {
    const isRight = this.#axis === "x";
    const own = dividers[isRight ? 0 : 1];
    this.#grip.set({ display: own == null ? "none" : "block" });
    if (own == null) return;
    const [[before, after], thickness] = [REACH[this.#axis], own || 1];
    // Where they meet, the bottom divider runs through.
    const { left, top, right, bottom } = edges;
    this.#grip.place(isRight
      ? { left: right - thickness - before, top, right: right + after, bottom: bottom - (dividers[1] ?? 0) }
      : { left, top: bottom - thickness - before, right, bottom: bottom + after });
    const [start, end] = isRight ? ["left", "right"] : ["top", "bottom"];
    const edge = (colour: string | undefined) => own >= LEAST_FOR_EDGES ? `1px solid ${colour}` : "none";
    this.#line.set({
      "inset": isRight ? `0 ${px(after)} 0 ${px(before)}` : `${px(before)} 0 ${px(after)}`,
      "background-color": (own ? middle : hairline)!, [`border-${start}`]: edge(first), [`border-${end}`]: edge(last),
    });
  }
}

/** Lets a drag that starts on `element`, at a point of the window that `accepts`, move an edge of the window. */
export function dragEdge(
  tiling: Tiling, view: WindowView, axis: "x" | "y", element: HTMLElement, accepts: (point: Point) => boolean,
): void {
  /** From the pointer to the edge. */
  let offset: number | undefined;
  view.lifetime.listen(element, "pointerdown", (event) => {
    if (event.button !== 0 || !view.painted || !event.isTrusted || !accepts(view.fromClient(event))) return;
    offset = view.painted.edges[axis === "x" ? "right" : "bottom"] - view.box.fromClient(event)[axis];
    element.setPointerCapture(event.pointerId);
  });
  view.lifetime.listen(element, "pointermove", (event) => {
    if (offset === undefined) return;
    const to = view.box.fromClient(event)[axis] + offset;
    tiling.change((core) => core.move_edge(view.window.id, axis === "y", to));
  });
  view.lifetime.listen(element, "lostpointercapture", () => offset = undefined);
}
