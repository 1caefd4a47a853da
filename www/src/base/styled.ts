import type { Edges } from "./geometry.js";

/** By CSS property name. */
export type Styles = Record<string, string>;

/**
 * Enough to keep the page's style sheets from an element that shows no text. `all: unset` would make every later change
 * of its style some ten times as costly.
 */
const BOX_RESET = (
  "inset width height min-width min-height max-width max-height aspect-ratio margin padding border border-radius " +
  "box-sizing box-shadow outline background opacity visibility filter backdrop-filter mix-blend-mode mask clip-path " +
  "transform translate rotate scale zoom transition animation overflow contain content-visibility z-index cursor " +
  "pointer-events touch-action image-rendering writing-mode "
).replaceAll(" ", ":unset!important;");

const RESETS = { box: BOX_RESET, all: "all:unset!important" };
type Reset = keyof typeof RESETS;

/** By tag and style. */
const templates = new WeakMap<Document, Map<string, HTMLElement>>();
const MAX_TEMPLATES = 100;

/** An element to clone, which is several times as quick as styling a new one. */
export function templateOf(document: Document, tag: string, reset: Reset, styles: Styles): HTMLElement {
  const known = templates.get(document) ?? new Map<string, HTMLElement>();
  templates.set(document, known);
  const key = tag + JSON.stringify(styles) + reset;
  let template = known.get(key);
  if (!template) {
    if (known.size >= MAX_TEMPLATES) known.clear();
    known.set(key, template = document.createElement(tag));
    template.style.cssText = RESETS[reset];
    for (const name in styles) template.style.setProperty(name, styles[name]!, "important");
  }
  return template;
}

/**
 * An element that the page's style sheets cannot reach. It is styled through the CSSOM alone, which a Content Security
 * Policy allows, and only values that differ are written.
 */
export class Styled<Tag extends keyof HTMLElementTagNameMap = "div"> {
  readonly element: HTMLElementTagNameMap[Tag];
  readonly #written: Styles;

  /** Makes the element as the last child of `parent`. */
  constructor(parent: Element | DocumentFragment, tag: Tag, styles: Styles, reset: Reset = "all") {
    this.#written = { display: "block", position: "absolute", direction: "ltr", ...styles };
    const template = templateOf(parent.ownerDocument, tag, reset, this.#written) as HTMLElementTagNameMap[Tag];
    this.element = parent.appendChild(template.cloneNode() as typeof template);
  }

  set(styles: Styles): void {
    for (const name in styles) {
      const value = styles[name]!;
      if (this.#written[name] === value) continue;
      this.#written[name] = value;
      this.element.style.setProperty(name, value, "important");
    }
  }

  place({ left, top, right, bottom }: Edges): void {
    this.set({ left: px(left), top: px(top), width: px(right - left), height: px(bottom - top) });
  }
}

/** An element that only takes up room, or has a colour. */
export function plainBox(parent: Element | DocumentFragment, styles: Styles): Styled {
  return new Styled(parent, "div", styles, "box");
}

export function px(length: number): string {
  return `${length}px`;
}
