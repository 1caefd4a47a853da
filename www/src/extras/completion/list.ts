// The list on screen. The focus stays in the editor, which names the chosen option as its active descendant.

import type { Edges, Editor, FaceAttributes, TextBuffer } from "../../index.js";
import type { Lifetime } from "../../base/lifetime.js";
import { floatingPanel, placePanel } from "../../base/floating.js";
import { px, Styled, type Styles } from "../../base/styled.js";
import type { Match } from "./match.js";

export const PAGE_ROWS = 10;
const ROW_EMS = 1.6;
/** From the panel's edge to its text, which is to line up with the word. */
const INSET = 9;

const IN_FLOW: Styles = { position: "static", overflow: "hidden", "text-overflow": "ellipsis", "white-space": "pre" };
const DETAIL: Styles = { ...IN_FLOW, "font-size": "0.9em", "font-style": "italic" };
const BOLD: Styles = { "font-weight": "bold" };

let listsMade = 0;

export class CompletionList {
  readonly #input: HTMLElement;
  readonly #buffer: TextBuffer;
  readonly #panel: Styled;
  readonly #rowHeight: number;
  #rows: Styled[] = [];
  #chosen: Styled | undefined;

  /** It is shown until `lifetime` ends. */
  constructor(editor: Editor, buffer: TextBuffer, lifetime: Lifetime, onPick: (index: number) => void) {
    const input = this.#input = editor.inputElement;
    this.#buffer = buffer;
    this.#rowHeight = Math.round(ROW_EMS * editor.fontSize);
    this.#panel = floatingPanel(input.parentElement!, {
      font: `${px(editor.fontSize)}/${px(this.#rowHeight)} ui-monospace, Menlo, Consolas, monospace`,
      width: "max-content", "min-width": "min(12em, 100vw)", "max-width": "min(40em, 100vw)", overflow: "hidden auto",
      "overscroll-behavior": "contain", "scrollbar-width": "thin", border: "1px solid #8888", "border-radius": "4px",
      "box-shadow": "0 4px 12px #0003", cursor: "default",
    });
    const { element } = this.#panel;
    const id = `glyphrow-completions-${++listsMade}`;
    setAttributes(element, { id, role: "listbox", "aria-label": "Suggestions", tabindex: "0" });
    setAttributes(input, { "aria-controls": id, "aria-haspopup": "listbox" });
    lifetime.listen(element, "mousedown", (event) => event.preventDefault());
    lifetime.listen(element, "click", ({ target }) => {
      const index = this.#rows.findIndex((row) => row.element.contains(target as Node));
      if (index >= 0) onPick(index);
    });
    lifetime.onEnd(() => {
      element.remove();
      for (const name of ["controls", "haspopup", "activedescendant"]) input.removeAttribute(`aria-${name}`);
    });
  }

  show(matches: Match[]): void {
    const { element } = this.#panel;
    this.#panel.set(coloursOf(this.#buffer.mergedFace("tooltip")));
    element.replaceChildren();
    this.#rows = matches.map((match, index) => {
      const row = new Styled(element, "div", { ...IN_FLOW, display: "flex", gap: "2em", padding: `0 ${INSET - 1}px` });
      setAttributes(row.element, { id: `${element.id}-${index}`, role: "option", "aria-selected": "false" });
      fill(row.element, match);
      return row;
    });
  }

  choose(index: number): void {
    this.#chosen?.set({ color: "inherit", "background-color": "transparent" });
    this.#chosen?.element.setAttribute("aria-selected", "false");
    const row = this.#chosen = this.#rows[index]!;
    row.set(coloursOf(this.#buffer.mergedFace(["region", "tooltip"])));
    row.element.setAttribute("aria-selected", "true");
    this.#input.setAttribute("aria-activedescendant", row.element.id);

    const { element } = this.#panel;
    const top = index * this.#rowHeight;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + this.#rowHeight - element.clientHeight));
  }

  /** Below or above `word`, which is in client coordinates, and never over it. */
  place(word: Edges): void {
    // An on-screen keyboard shrinks only the visual viewport.
    const { offsetTop, height } = this.#input.ownerDocument.defaultView!.visualViewport!;
    const [above, below] = [word.top - offsetTop, offsetTop + height - word.bottom];
    const room = Math.max(above, below);
    this.#panel.set({ "max-height": px(Math.floor(Math.min(room, PAGE_ROWS * this.#rowHeight + 2))) });
    const { offsetHeight } = this.#panel.element;
    placePanel(this.#panel, word.left - INSET, offsetHeight > below ? word.top - offsetHeight : word.bottom);
  }
}

function fill(row: HTMLElement, { item: { label, detail }, typed }: Match): void {
  const { element } = new Styled(row, "div", { ...IN_FLOW, flex: "1 0 auto", "max-width": "100%" });
  // Inline parts neither split the label for a screen reader nor break the joining of letters.
  for (let start = 0, end = 1; start < label.length; end++) {
    const isTyped = typed.includes(start);
    if (end < label.length && typed.includes(end) === isTyped) continue;
    const part = new Styled(element, "div", { position: "static", display: "inline", ...isTyped && BOLD });
    part.element.textContent = label.slice(start, start = end);
  }
  if (detail) new Styled(row, "div", DETAIL).element.append(detail);
}

function coloursOf({ foreground, background }: FaceAttributes): Styles {
  return { color: foreground!, "background-color": background! };
}

function setAttributes(element: HTMLElement, attributes: Record<string, string>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
}
