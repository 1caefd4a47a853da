import type { Edges } from "../api/types.js";

/** By CSS property name. */
export type Styles = Record<string, string>;

/**
 * An element that the page's style sheets cannot reach. It is styled through the CSSOM alone, which a Content Security
 * Policy allows, and only values that differ are written.
 */
export class Styled<Tag extends "div" | "textarea" = "div"> {
  readonly element: HTMLElementTagNameMap[Tag];
  readonly #written = new Map<string, string>();

  /** Makes the element as the last child of `parent`. */
  constructor(parent: Element | DocumentFragment, tag: Tag, styles: Styles) {
    this.element = parent.appendChild(parent.ownerDocument.createElement(tag));
    this.set({ all: "unset", display: "block", position: "absolute", direction: "ltr", ...styles });
  }

  set(styles: Styles): void {
    for (const [name, value] of Object.entries(styles)) {
      if (this.#written.get(name) === value) continue;
      this.#written.set(name, value);
      this.element.style.setProperty(name, value, "important");
    }
  }

  place({ left, top, right, bottom }: Edges): void {
    this.set({ left: px(left), top: px(top), width: px(right - left), height: px(bottom - top) });
  }
}

export function px(length: number): string {
  return `${length}px`;
}
