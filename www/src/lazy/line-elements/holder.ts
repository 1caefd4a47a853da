import { px, Styled } from "../../base/styled.js";
import type { BlockState } from "../../model/states.js";
import { PAGE_STYLES } from "../../view/widgets/layer.js";
import { moveWithFocus } from "../../view/widgets/order.js";
import type { Sheet } from "./sheet.js";

/** The box around one block's element. It stays in the page while it is off screen, so the element loses nothing. */
export class BlockHolder {
  readonly block: BlockState;
  readonly element: HTMLElement;
  sheet: Sheet;
  isShown = false;
  readonly #box: Styled;

  constructor(block: BlockState, sheet: Sheet) {
    this.block = block;
    this.sheet = sheet;
    this.#box = new Styled(sheet.blocks, "div", { ...PAGE_STYLES, left: "0", width: "100%" });
    this.element = this.#box.element;
    this.hide();
  }

  /** Also while the browser's window is not the active one. */
  get hasFocus(): boolean {
    return this.element.contains((this.element.getRootNode() as Document).activeElement);
  }

  /** Undefined while the editor is not rendered. */
  measure(): number | undefined {
    if (this.element.getClientRects().length === 0) return undefined;
    // Unlike its client rectangle, this is not scaled by transforms.
    return Math.ceil(parseFloat(getComputedStyle(this.element).height));
  }

  /** How far the top and the bottom of something in it are from its own top. */
  extentOf(inner: Element): [top: number, bottom: number] {
    const [own, { top, bottom }] = [this.element.getBoundingClientRect(), inner.getBoundingClientRect()];
    const scale = this.block.height / own.height || 1;
    return [(top - own.top) * scale, (bottom - own.top) * scale];
  }

  show(top: number): void {
    this.isShown = true;
    this.element.inert = false;
    this.#box.set({ top: px(top), "clip-path": "none", opacity: "1" });
  }

  /** `display` and `visibility` would take the focus away. */
  hide(): void {
    this.isShown = false;
    this.#box.set({ top: "0", "clip-path": "inset(50%)", opacity: "0" });
    this.element.inert = !this.hasFocus;
  }

  moveTo(sheet: Sheet): void {
    if (sheet !== this.sheet) moveWithFocus(this.element, sheet.blocks);
    this.sheet = sheet;
  }
}
