// The list on screen. The focus stays in the editor, which names the chosen option as its active descendant.

import { type Lifetime, type Popup, showPopup, styledElement } from "../../kit/index.js";
import type { Match } from "./match.js";

export const PAGE_ROWS = 10;
const ROW_EMS = 1.6;
/** From the popup's edge to its text, which is to line up with the word. */
const INSET = 9;

const ONE_LINE = { overflow: "hidden", "text-overflow": "ellipsis", "white-space": "pre" };
const ROW = { ...ONE_LINE, display: "flex", gap: "2em", padding: `0 ${INSET - 1}px` };
const LABEL = { ...ONE_LINE, flex: "1 0 auto", "max-width": "100%" };
const DETAIL = { ...ONE_LINE, "font-size": "0.9em", "font-style": "italic" };

let listsMade = 0;

export class CompletionList {
  readonly lifetime: Lifetime;
  readonly #popup: Popup;
  readonly #rowHeight: number;
  #rows: HTMLElement[] = [];
  #chosen: HTMLElement | undefined;

  /** It ends `session` if its word goes out of sight. */
  constructor(session: Lifetime, onPick: (index: number) => void) {
    const lifetime = this.lifetime = session.child();
    const { inputElement: input, fontSize, selectedWindow: { point: pos } } = lifetime.editor;
    this.#rowHeight = Math.round(ROW_EMS * fontSize);
    const maxHeight = PAGE_ROWS * this.#rowHeight + 2;
    const { element } = this.#popup = showPopup(lifetime, { pos, offsetX: -INSET, maxHeight, onHide: session.end });
    const font = `${fontSize}px/${this.#rowHeight}px ui-monospace, Menlo, Consolas, monospace`;
    setStyles(element, { font, "min-width": "min(12em, 100vw)" });
    const id = `glyphrow-completions-${++listsMade}`;
    setAttributes(element, { id, role: "listbox", "aria-label": "Suggestions", tabindex: "0" });
    setAttributes(input, { "aria-controls": id, "aria-haspopup": "listbox" });
    lifetime.listen(element, "click", ({ target }) => {
      const index = this.#rows.findIndex((row) => row.contains(target as Node));
      if (index >= 0) onPick(index);
    });
    lifetime.add(() => {
      for (const name of ["controls", "haspopup", "activedescendant"]) input.removeAttribute(`aria-${name}`);
    });
  }

  show(matches: Match[], pos: number): void {
    const { element } = this.#popup;
    this.#popup.pos = pos;
    this.#rows = matches.map((match, index) => {
      const row = rowFor(match);
      setAttributes(row, { id: `${element.id}-${index}`, role: "option", "aria-selected": "false" });
      return row;
    });
    element.replaceChildren(...this.#rows);
  }

  choose(index: number): void {
    const { buffer, editor } = this.lifetime;
    const { foreground, background } = buffer.mergedFace(["region", "tooltip"]);
    if (this.#chosen) setStyles(this.#chosen, { color: "inherit", "background-color": "transparent" });
    this.#chosen?.setAttribute("aria-selected", "false");
    const row = this.#chosen = this.#rows[index]!;
    setStyles(row, { color: foreground!, "background-color": background! });
    row.setAttribute("aria-selected", "true");
    editor.inputElement.setAttribute("aria-activedescendant", row.id);

    const { element } = this.#popup;
    const top = index * this.#rowHeight;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + this.#rowHeight - element.clientHeight));
  }
}

function rowFor({ item: { label, detail }, typed }: Match): HTMLElement {
  const parts = styledElement(LABEL);
  // Inline parts neither split the label for a screen reader nor break the joining of letters.
  for (let start = 0, end = 1; start < label.length; end++) {
    const isTyped = typed.includes(start);
    if (end < label.length && typed.includes(end) === isTyped) continue;
    const styles = { display: "inline", "font-weight": isTyped ? "bold" : "inherit" };
    parts.append(styledElement(styles, label.slice(start, start = end)));
  }
  return styledElement(ROW, parts, ...detail ? [styledElement(DETAIL, detail)] : []);
}

function setStyles({ style }: HTMLElement, styles: Record<string, string>): void {
  for (const [name, value] of Object.entries(styles)) style.setProperty(name, value, "important");
}

function setAttributes(element: HTMLElement, attributes: Record<string, string>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
}
