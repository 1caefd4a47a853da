// A list on screen. The focus stays in the editor, which names the chosen option as its active descendant.

import type { Keymap } from "../../../index.js";
import { type Lifetime, type Popup, showPopup } from "../../../kit/index.js";
import { setAttributes, setStyles } from "./dom.js";
import { iconsFor, KINDS } from "./icons.js";
import { GAP, INSET, type Row, rowElement } from "./rows.js";

const PAGE_ROWS = 10;
const ROW_EMS = 1.6;

let listsMade = 0;

export interface ListOptions {
  label: string;
  /** Whether it has room for icons, which the labels stand right of. */
  hasIcons: boolean;
  onPick: (index: number) => void;
  /** The place that it belongs to has gone out of sight. */
  onHide: () => void;
}

export function needsIcons(rows: Row[]): boolean {
  return rows.some(({ kind }) => KINDS.includes(kind as string));
}

/** The keys that choose in a list. `move` returns whether there is one. */
export function movingKeys(move: (rows: number) => boolean): Keymap {
  return {
    "ArrowDown": () => move(1),
    "ArrowUp": () => move(-1),
    "PageDown": () => move(PAGE_ROWS - 1),
    "PageUp": () => move(1 - PAGE_ROWS),
  };
}

export class List {
  readonly lifetime: Lifetime;
  readonly popup: Popup;
  readonly hasIcons: boolean;
  /** From the popup's position to its left edge, so that the labels line up with the word. */
  readonly offsetX: number;
  index = 0;
  readonly #rowHeight: number;
  readonly #iconOf: (kind: unknown) => Element;
  #rows: HTMLElement[] = [];
  #chosen: HTMLElement | undefined;

  constructor(parent: Lifetime, { label, hasIcons, onPick, onHide }: ListOptions) {
    const lifetime = this.lifetime = parent.child();
    const { inputElement: input, fontSize, selectedWindow: { point: pos } } = lifetime.editor;
    this.hasIcons = hasIcons;
    this.#iconOf = iconsFor(lifetime.buffer);
    this.#rowHeight = Math.round(ROW_EMS * fontSize);
    const maxHeight = PAGE_ROWS * this.#rowHeight + 2;
    const offsetX = this.offsetX = -INSET - (hasIcons ? fontSize + GAP : 0);
    const { element } = this.popup = showPopup(lifetime, { pos, offsetX, maxHeight, onHide });
    const font = `${fontSize}px/${this.#rowHeight}px ui-monospace, Menlo, Consolas, monospace`;
    setStyles(element, { font, "min-width": "min(12em, 100vw)" });
    const id = `glyphrow-completions-${++listsMade}`;
    setAttributes(element, { id, role: "listbox", "aria-label": label, tabindex: "0" });
    setAttributes(input, { "aria-controls": id, "aria-haspopup": "listbox" });
    lifetime.listen(element, "click", ({ target }) => {
      const index = this.#rows.findIndex((row) => row.contains(target as Node));
      if (index >= 0) onPick(index);
    });
    lifetime.add(() => {
      // Another list may have taken its place.
      if (input.getAttribute("aria-controls") !== id) return;
      for (const name of ["controls", "haspopup", "activedescendant"]) input.removeAttribute(`aria-${name}`);
    });
  }

  get chosenRow(): HTMLElement {
    return this.#rows[this.index]!;
  }

  show(rows: Row[], pos: number): void {
    const { element } = this.popup;
    this.popup.pos = pos;
    this.#rows = rows.map((row, index) => {
      const option = rowElement(row, this.hasIcons ? this.#iconOf(row.kind) : undefined, this.#rowHeight);
      setAttributes(option, { id: `${element.id}-${index}`, role: "option", "aria-selected": "false" });
      return option;
    });
    element.replaceChildren(...this.#rows);
  }

  /** A single step goes round the ends, and a page stops at them. */
  move(rows: number): void {
    const [index, count] = [this.index + rows, this.#rows.length];
    this.choose(Math.abs(rows) === 1 ? (index + count) % count : Math.max(0, Math.min(index, count - 1)));
  }

  choose(index: number): void {
    const { buffer, editor } = this.lifetime;
    const { foreground, background } = buffer.mergedFace(["region", "tooltip"]);
    if (this.#chosen) setStyles(this.#chosen, { color: "inherit", "background-color": "transparent" });
    this.#chosen?.setAttribute("aria-selected", "false");
    const row = this.#chosen = this.#rows[this.index = index]!;
    setStyles(row, { color: foreground!, "background-color": background! });
    row.setAttribute("aria-selected", "true");
    editor.inputElement.setAttribute("aria-activedescendant", row.id);

    const { element } = this.popup;
    const top = index * this.#rowHeight;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + this.#rowHeight - element.clientHeight));
  }
}
