// The box of a hover, and when it goes. It stays while the pointer is on its text or on the box itself.

import type { EditorWindow } from "../../../index.js";
import { type Lifetime, type Popup, showPopup } from "../../../kit/index.js";
import type { Span } from "../protocol/lines.js";
import { block, describe, restyle, RULE } from "./elements.js";

/** Time for the pointer to cross from the text to the box. */
const GRACE_MS = 300;
/** How far an unsteady pointer may stray beside the text. */
const SLOP_PX = 3;

interface Subject {
  window: EditorWindow;
  pos: number;
  span: Span;
  /** The keyboard asked for it. */
  isCommand: boolean;
}

export class HoverBox {
  readonly lifetime: Lifetime;
  readonly #subject: Subject;
  /** Answers come in any order, and are shown in this one. */
  readonly #sections: HTMLElement[] = [];
  #popup: Popup | undefined;
  #cancelLeaving: (() => void) | undefined;

  constructor(lifetime: Lifetime, subject: Subject) {
    [this.lifetime, this.#subject] = [lifetime, subject];
    const { end } = lifetime;
    const page = lifetime.editor.inputElement.ownerDocument;
    lifetime.onChange(end);
    for (const event of ["selectionChange", "blur"] as const) lifetime.on(event, end);
    lifetime.listen(page, "pointerdown", (event) => this.#holds(event) || end(), { capture: true });
    lifetime.listen(page, "wheel", (event) => this.#holds(event) || end(), { capture: true });
    if (subject.isCommand) return;
    lifetime.listen(page, "pointermove", (event) => this.#follow(this.#holds(event) || this.#isOnText(event)));
    lifetime.listen(page.documentElement, "pointerleave", () => this.#follow(false));
  }

  get isEmpty(): boolean {
    return this.#sections.length === 0;
  }

  isAbout(window: EditorWindow, pos: number): boolean {
    const { start, end } = this.#subject.span;
    return !this.lifetime.ended && window === this.#subject.window && start <= pos && pos < end;
  }

  /** `span` is the text that it is about, where that is known better than before. */
  add(order: number, content: HTMLElement | string, span?: Span | null): void {
    const { window, pos, isCommand } = this.#subject;
    const lineOf = (place: number) => window.buffer.lineAt(place);
    const isAround = span && span.start <= pos && pos < span.end;
    if (isAround && lineOf(span.start) === lineOf(span.end)) this.#subject.span = span;
    const section = block({ padding: "0.35em 0.6em", "white-space": "pre-wrap", "overflow-wrap": "anywhere" }, content);
    this.#sections[order] = section;
    const sections = this.#sections.filter(Boolean);
    sections.forEach((each, index) => restyle(each, { "border-top": index > 0 ? RULE : "none" }));
    (this.#popup ??= this.#open()).element.replaceChildren(...sections);
    if (isCommand) this.lifetime.editor.announce(section.innerText);
  }

  #open(): Popup {
    const { lifetime } = this;
    const { editor, end } = lifetime;
    const { window, pos, span, isCommand } = this.#subject;
    const isInRow = window.coordsAtPos(span.start)?.top === window.coordsAtPos(pos)?.top;
    const popup = showPopup(lifetime, { window, pos: isInRow ? span.start : pos, side: "above", onHide: end });
    const { element } = popup;
    Object.assign(element, { role: "tooltip", tabIndex: 0 });
    lifetime.add(describe(editor.inputElement, element));
    const page = (pages: number) => () => {
      if (!isCommand || element.scrollHeight <= element.clientHeight) return false;
      return element.scrollBy(0, pages * 0.8 * element.clientHeight);
    };
    lifetime.add(editor.addKeymap({ Escape: end, PageUp: page(-1), PageDown: page(1) }, { precedence: "highest" }));
    return popup;
  }

  #holds(event: Event): boolean {
    return this.#popup !== undefined && event.composedPath().includes(this.#popup.element);
  }

  #isOnText({ clientX: x, clientY: y }: PointerEvent): boolean {
    const { window, span } = this.#subject;
    const [first, last] = [window.coordsAtPos(span.start), window.coordsAtPos(span.end)];
    if (first && last && first.top === last.top && first.left < last.left) {
      return Math.max(first.left - x, x - last.left, first.top - y, y - last.bottom) <= SLOP_PX;
    }
    const pos = window.posAtCoords({ x, y });
    return pos !== null && span.start <= pos && pos <= span.end;
  }

  #follow(isHeld: boolean): void {
    if (isHeld) {
      this.#cancelLeaving?.();
      this.#cancelLeaving = undefined;
    } else {
      this.#cancelLeaving ??= this.lifetime.setTimeout(this.lifetime.end, this.#popup ? GRACE_MS : 0);
    }
  }
}
