import { px, Styled } from "../../base/styled.js";
import { WidgetLayer } from "../../view/widgets/layer.js";
import type { WindowView } from "../../view/window-view.js";
import type { LineElementParts } from "./parts.js";
import { panByTouch } from "./touch.js";

/** Lies over the rows of one window. What is in it is placed from its top left, and cut off at the window's bars. */
export class Sheet {
  readonly view: WindowView;
  /** In the order in which Tab meets them. */
  readonly cells: HTMLElement;
  readonly blocks: HTMLElement;
  readonly #parts: LineElementParts;
  readonly #layer: WidgetLayer;
  readonly #box: Styled;

  constructor(parts: LineElementParts, view: WindowView, onEnd: () => void) {
    this.view = view;
    this.#parts = parts;
    this.#layer = new WidgetLayer(view, () => {}, onEnd);
    this.#box = new Styled(this.#layer.element, "div", { left: "0", overflow: "clip" });
    const group = () => new Styled(this.#box.element, "div", { left: "0", top: "0", width: "100%" }).element;
    [this.cells, this.blocks] = [group(), group()];
    view.lifetime.listen(this.#box.element, "keydown", ({ key, defaultPrevented, isComposing }) => {
      if (key === "Escape" && !defaultPrevented && !isComposing) parts.focus();
    });
    panByTouch(parts, view, this.#box.element);
  }

  /** Blocks are measured at a new width before that is painted. */
  set width(width: number) {
    this.#box.set({ width: px(width) });
  }

  follow(): void {
    const { field, views } = this.#parts;
    const { painted } = this.view;
    if (!painted) return;
    const { body, canvas } = painted;
    this.#layer.follow(field);
    this.width = canvas.right - canvas.left;
    this.#box.set({ top: px(body.top - canvas.top), height: px(body.bottom - body.top), color: views.foreground });
  }
}
