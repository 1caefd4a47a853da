import type { Edges } from "../base/geometry.js";
import { px, Styled } from "../base/styled.js";
import type { Mirror } from "./mirror.js";

/**
 * Input methods open their windows at the text area's own caret. Lines one pixel high, squeezed sideways to almost
 * nothing, keep that caret at the painted one wherever it is in the text.
 */
const AT_CARET = { width: "100px", height: "16px", scale: "0.01 1", "pointer-events": "none" };
/** Browsers offer cut, copy and paste only for a field under the pointer. */
const UNDER_POINTER = { width: "100%", height: "100%", scale: "none", "pointer-events": "auto", translate: "none" };

const ATTRIBUTES = {
  "aria-multiline": "true",
  autocapitalize: "off",
  autocomplete: "off",
  spellcheck: "false",
  wrap: "off",
  // Belonging to no form, it cannot be emptied by a reset.
  form: "",
};

/** The hidden text area, which has the focus and which the browser edits. */
export class Field {
  readonly element: HTMLTextAreaElement;
  readonly #styled: Styled<"textarea">;
  #caret: Edges = { left: 0, top: 0, right: 0, bottom: 16 };
  #coversFrame = false;
  #isSingleLine = false;

  constructor(frame: HTMLElement, label: string) {
    this.#styled = new Styled(frame, "textarea", {
      left: "0", top: "0", "transform-origin": "0 0", "box-sizing": "border-box", padding: "8px 0 0",
      contain: "strict", overflow: "hidden", opacity: "0", cursor: "text",
      // iOS zooms in on a field with smaller text.
      font: "16px/1px monospace", "white-space": "pre", "caret-color": "transparent", "caret-animation": "manual",
      "-webkit-user-select": "text", "user-select": "text", resize: "none", ...AT_CARET,
    }, "box");
    this.element = this.#styled.element;
    for (const [name, value] of Object.entries({ ...ATTRIBUTES, "aria-label": label })) {
      this.element.setAttribute(name, value);
    }
  }

  get hasFocus(): boolean {
    return this.element.matches(":focus");
  }

  /**
   * All fields of a page share one undo stack, on which the steps of this one would hide those of the others. The
   * browser drops the steps of an element that leaves the page.
   */
  leaveUndoStack(): void {
    if (!this.hasFocus) this.element.parentNode?.insertBefore(this.element, this.element.nextSibling);
  }

  setReadOnly(readOnly: boolean): void {
    if (this.element.readOnly !== readOnly) this.element.readOnly = readOnly;
  }

  setSingleLine(isSingle: boolean): void {
    if (isSingle !== this.#isSingleLine) this.element.ariaMultiLine = String(!(this.#isSingleLine = isSingle));
  }

  hasSelectionOf({ start, end }: Mirror): boolean {
    return this.element.selectionStart === start && this.element.selectionEnd === end;
  }

  showText({ text }: Mirror): void {
    if (this.element.value !== text) this.element.value = text;
  }

  showSelection(mirror: Mirror, backward: boolean): void {
    if (this.hasSelectionOf(mirror)) return;
    this.element.setSelectionRange(mirror.start, mirror.end, backward ? "backward" : "forward");
  }

  moveTo(caret: Edges): void {
    this.#caret = caret;
    if (this.#coversFrame) return;
    this.#styled.set({ translate: `${px(caret.left)} ${px(caret.top)}`, height: px(caret.bottom - caret.top) });
  }

  coverFrame(covers: boolean): void {
    this.#coversFrame = covers;
    this.#styled.set(covers ? UNDER_POINTER : AT_CARET);
    this.moveTo(this.#caret);
  }
}
