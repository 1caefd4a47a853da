import type { ImageLook, ShownImage } from "#core";
import { px, Styled } from "../../base/styled.js";
import { PAGE_STYLES, type WidgetLayer } from "./layer.js";
import { moveWithFocus } from "./order.js";

/** How far a widget may paint beyond its room where nothing cuts it, which is enough for a focus ring. */
const OVERHANG = 4;

/** Stretches the element to a size that is given. */
const STYLES = {
  left: "0", top: "0", display: "grid", "grid-template": "minmax(0, 1fr) / minmax(0, 1fr)", "place-items": "stretch",
  ...PAGE_STYLES,
};

/** The box around one widget's element. It stays in the page while it is off screen, so the element loses nothing. */
export class Holder {
  readonly element: HTMLElement;
  /** The page's. */
  readonly content: HTMLElement;
  /** By which the core knows the content. */
  handle = 0;
  id = 0;
  layer: WidgetLayer;
  /** Where it is on screen, if it is. */
  shown: ShownImage | undefined;
  /** As the core was last told. */
  size: [width: number, height: number] | undefined;
  readonly #box: Styled;

  constructor(layer: WidgetLayer, content: HTMLElement, { width, height }: ImageLook) {
    const length = (given: ImageLook["width"]) => typeof given === "number" ? px(given) : "max-content";
    this.#box = new Styled(layer.element, "div", { ...STYLES, width: length(width), height: length(height) });
    this.element = this.#box.element;
    this.content = content;
    this.layer = layer;
    this.hide();
  }

  get hasFocus(): boolean {
    return this.element.matches(":focus-within");
  }

  /** Undefined while the editor is not rendered. */
  measure(): Holder["size"] {
    if (this.element.getClientRects().length === 0) return undefined;
    // Unlike its client rectangle, these are not scaled by transforms.
    const { width, height } = getComputedStyle(this.element);
    return [Math.ceil(parseFloat(width)), Math.ceil(parseFloat(height))];
  }

  show(layer: WidgetLayer, shown: ShownImage): void {
    const [[, look, , color], whole, visible] = shown;
    const [left, top, right, bottom] = whole;
    const cut = (side: number) => px(Math.abs(visible[side]! - whole[side]!) || -OVERHANG);
    this.shown = shown;
    this.element.inert = false;
    this.moveTo(layer);
    if (!this.content.parentNode) this.element.append(this.content);
    this.#box.set({
      left: px(left),
      top: px(top),
      width: look.width === undefined ? "max-content" : px(right - left),
      height: look.height === undefined ? "max-content" : px(bottom - top),
      "clip-path": `inset(${cut(1)} ${cut(2)} ${cut(3)} ${cut(0)})`,
      opacity: "1",
      color,
    });
  }

  /** `display` and `visibility` would take the focus away. */
  hide(): void {
    if (this.element.inert) return;
    this.shown = undefined;
    this.#box.set({ left: "0", top: "0", "clip-path": "inset(50%)", opacity: "0" });
    this.element.inert = !this.hasFocus;
  }

  moveTo(layer: WidgetLayer): void {
    if (layer === this.layer) return;
    this.layer = layer;
    moveWithFocus(this.element, layer.element);
  }
}
