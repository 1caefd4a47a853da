// Elements for popups. Like the kit's `styledElement`, the page's style sheets cannot reach them, but these have tags.

import type { TextBuffer } from "../../../index.js";

export type Styles = Record<string, string>;

export const RULE = "1px solid #8885";
export const DIM = { opacity: "0.8" };

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  styles: Styles,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.style.setProperty("all", "unset", "important");
  restyle(made, styles);
  for (const child of children) made.append(child);
  return made;
}

export function block(styles: Styles, ...children: (Node | string)[]): HTMLElement {
  return element("div", { display: "block", ...styles }, ...children);
}

export function restyle({ style }: HTMLElement, styles: Styles): void {
  for (const [name, value] of Object.entries(styles)) style.setProperty(name, value, "important");
}

/** The page may not know the font that the editor was given. */
export function codeFont(buffer: TextBuffer): Styles {
  const { family = "" } = buffer.mergedFace("fixedPitch");
  const own = /^[\w ]+$/.test(family) && family !== "monospace" ? `"${family}", ` : "";
  return { "font-family": `${own}ui-monospace, monospace`, "font-size": "0.93em" };
}

let count = 0;

export function newId(): string {
  return `glyphrow-lsp-${++count}`;
}

/** Has screen readers read `description` with `field`. Returns the function that stops that. */
export function describe(field: Element, description: HTMLElement): () => void {
  const id = description.id = newId();
  const others = () => field.getAttribute("aria-describedby")?.split(" ").filter((each) => each !== id) ?? [];
  field.setAttribute("aria-describedby", [...others(), id].join(" "));
  return () => {
    if (others().length > 0) field.setAttribute("aria-describedby", others().join(" "));
    else field.removeAttribute("aria-describedby");
  };
}
