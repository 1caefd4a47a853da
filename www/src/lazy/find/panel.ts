// The find bar's elements, and their place over a window.

import type { Edges } from "../../base/geometry.js";
import { px, Styled, type Styles } from "../../base/styled.js";
import { placeBeside } from "../../kit/placement.js";
import type { EditorWindow } from "../../types/window.js";

const MARGIN = 4;
/** Leaves the scroll bar within reach. */
const RIGHT_MARGIN = 16;
/** In a lower window the bar would be cut off, or leave no text to see. */
const LEAST_HEIGHT = 120;
const IN_FLOW: Styles = { position: "static", "box-sizing": "border-box" };
const CONTROL: Styles = {
  ...IN_FLOW, height: "26px", "border-radius": "4px", outline: "revert", "outline-offset": "-1px",
};

export class Panel {
  readonly #root: Styled;
  readonly #fields: Styled<"input">[] = [];
  #isAtBottom = false;

  constructor(frame: HTMLElement) {
    this.#root = new Styled(frame, "div", {
      display: "grid", "grid-template-columns": "minmax(0, 1fr)", gap: "4px", padding: "4px", "z-index": "1",
      "box-sizing": "border-box", border: "1px solid #8888", "border-radius": "6px", "box-shadow": "0 2px 8px #0003",
      font: "13px/24px system-ui, sans-serif", "white-space": "nowrap",
    });
    this.element.role = "group";
  }

  get element(): HTMLElement {
    return this.#root.element;
  }

  row(): Styled {
    return new Styled(this.element, "div", { ...IN_FLOW, display: "flex", "flex-wrap": "wrap", gap: "2px" });
  }

  /** Controls that stay together when a narrow row wraps. */
  cluster(row: Styled): Styled {
    return new Styled(row.element, "div", { ...IN_FLOW, display: "flex", gap: "2px", "margin-left": "auto" });
  }

  field(row: Styled, label: string): Styled<"input"> {
    const field = new Styled(row.element, "input", {
      ...CONTROL, flex: "1 1 60px", "min-width": "0", padding: "0 6px", border: "1px solid #888", cursor: "text",
      "-webkit-user-select": "text", "user-select": "text",
      // iOS zooms in on a field with smaller text.
      "font-size": this.element.ownerDocument.defaultView?.matchMedia("(pointer: coarse)").matches ? "16px" : "13px",
    });
    // Belonging to no form, it is neither reset nor submitted with one.
    const attributes = { autocomplete: "off", autocapitalize: "off", spellcheck: "false", form: "" };
    for (const [name, value] of Object.entries(attributes)) field.element.setAttribute(name, value);
    field.element.ariaLabel = field.element.placeholder = label;
    this.#fields.push(field);
    return field;
  }

  button(row: Styled, text: string, label: string): Styled<"button"> {
    const button = new Styled(row.element, "button", {
      ...CONTROL, "min-width": "26px", padding: "0 4px", border: "1px solid transparent", "text-align": "center",
      cursor: "pointer", "font-size": /\w/.test(text) ? "13px" : "17px",
    });
    Object.assign(button.element, { type: "button", textContent: text, title: label, ariaLabel: label });
    return button;
  }

  status(row: Styled): HTMLElement {
    const styles = { ...IN_FLOW, "min-width": "64px", padding: "1px 4px", "font-variant-numeric": "tabular-nums" };
    return new Styled(row.element, "div", styles).element;
  }

  /** Takes the window's colours, and goes to its top right corner, or to the bottom one; or beside a low window. */
  follow(view: EditorWindow): void {
    const [bar, text] = [view.buffer.mergedFace("headerLine"), view.buffer.mergedFace("default")];
    for (const field of this.#fields) field.set({ color: text.foreground!, background: text.background! });
    const [{ left, right }, { top, bottom }] = [view.edges(), view.edges({ body: true })];
    const width = Math.min(440, right - left - MARGIN - RIGHT_MARGIN);
    this.#root.set({ color: bar.foreground!, background: bar.background!, width: px(width) });
    if (bottom - top < LEAST_HEIGHT && "showPopover" in this.element) return this.#floatBeside(view.edges(), width);
    if (this.element.popover) this.element.popover = null;
    this.#root.set({
      position: "absolute", left: px(right - RIGHT_MARGIN - width),
      top: px(this.#isAtBottom ? bottom - MARGIN : top + MARGIN), translate: this.#isAtBottom ? "0 -100%" : "none",
    });
  }

  /** Scrolls a range out from under the bar. At an end of the text, where that cannot be done, the bar gives way. */
  uncover(view: EditorWindow, start: number, end: number): void {
    const overlap = () => {
      const own = this.element.getBoundingClientRect();
      const isUnder = (it: Edges | null) => it && it.right > own.left && it.bottom > own.top && it.top < own.bottom;
      const covered = [view.coordsAtPos(start), view.coordsAtPos(end)].find(isUnder);
      return covered ? this.#isAtBottom ? covered.bottom - own.top + MARGIN : covered.top - own.bottom - MARGIN : 0;
    };
    const distance = overlap();
    if (distance === 0) return;
    view.scrollBy(distance);
    view.scrollIntoView(start);
    if (overlap() === 0) return;
    this.#isAtBottom = !this.#isAtBottom;
    this.follow(view);
  }

  /** In the top layer, where nothing clips it: below the window, or above if it fits only there. */
  #floatBeside({ top, right, bottom }: Edges, width: number): void {
    const { element } = this;
    element.popover ??= "manual";
    const frame = element.parentElement!.getBoundingClientRect();
    const [x, above, below] = [frame.left + right, frame.top + top - MARGIN, frame.top + bottom + MARGIN];
    this.#root.set({ position: "fixed", translate: "none" });
    void placeBeside(this.#root, { left: x - width, right: x, top: above, bottom: below }, "bottom-end");
  }
}
