import { Styled } from "../../base/styled.js";
import { emitGutterPress } from "../../input/gutter-press.js";
import type { GutterMark } from "../../types/gutters.js";
import { PAGE_STYLES } from "../../view/widgets/layer.js";
import type { LineElementParts } from "./parts.js";
import type { Sheet } from "./sheet.js";

/** What the core says of each mark on screen. */
type Report = [gutter: number, handle: number, line: number, left: number, top: number, right: number, bottom: number];
const REPORT_LENGTH = 7;

const CENTRED = { display: "grid", "place-items": "center", overflow: "clip" };
const BUTTON = { ...CENTRED, "pointer-events": "auto", cursor: "pointer", outline: "revert", "outline-offset": "-2px" };

/** How far each arrow key goes: in lines within a gutter, and in gutters within a line. */
const STEPS: Record<string, [down: number, right: number] | undefined> = {
  ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1],
};

interface Cell {
  gutter: number;
  line: number;
  mark: GutterMark;
  box: Styled<"button" | "div">;
}

/**
 * The buttons, labels and elements in the gutters of one window, over what the core has painted of their marks. Only
 * the buttons of the caret's line are stops for Tab, and the arrow keys lead to the others.
 */
export class GutterCells {
  readonly #parts: LineElementParts;
  readonly #sheet: Sheet;
  /** In reading order, by gutter, line and kind. So a button keeps the focus when its mark is replaced. */
  #cells = new Map<string, Cell>();
  #caretLine = 0;

  constructor(parts: LineElementParts, sheet: Sheet) {
    const { view, cells } = this.#sheet = sheet;
    this.#parts = parts;
    view.lifetime.listen(cells, "mousedown", (event) => {
      emitGutterPress(parts.gate, parts.events, view, "leftMargin", event);
      if (this.#buttonAt(event)) event.preventDefault(); // The focus stays where it is.
    });
    view.lifetime.listen(cells, "click", (event) => {
      const cell = this.#buttonAt(event);
      cell?.mark.onClick?.({ line: cell.line, window: view.window.api, event });
    });
    view.lifetime.listen(cells, "keydown", (event) => this.#step(event));
  }

  /** To be called after painting. `taken` has the elements that have a place already. */
  follow(taken: Set<Element>): void {
    const { gate, valueOf, lifetime, focus } = this.#parts;
    const { window: { id, buffer }, painted } = this.#sheet.view;
    if (!painted || buffer.gutters.size + this.#cells.size === 0) return;
    const numbers = gate.call((core) => core.marks_on_screen(id));
    const [old, x, y] = [this.#cells, painted.canvas.left, painted.body.top];
    [this.#cells, this.#caretLine] = [new Map<string, Cell>(), numbers[0]!];
    for (let at = 1; at < numbers.length; at += REPORT_LENGTH) {
      const [gutter, handle, line, left, top, right, bottom] = [...numbers.subarray(at, at + REPORT_LENGTH)] as Report;
      const mark = valueOf(handle) as GutterMark;
      const key = `${gutter} ${line} ${!mark.onClick}`;
      if (!mark.element && mark.label === undefined || left === right || this.#cells.has(key)) continue;
      const box = old.get(key)?.box ?? this.#makeBox(mark);
      box.place({ left: left - x, top: top - y, right: right - x, bottom: bottom - y });
      this.#cells.set(key, { gutter, line, mark, box });
    }
    for (const [key, { box: { element } }] of old) {
      if (this.#cells.has(key)) continue;
      if (element.matches(":focus-within")) focus();
      element.replaceChildren();
      element.remove();
    }
    // Those that stay are in order already, so none that has the focus is moved.
    let next = this.#sheet.cells.firstChild;
    for (const cell of this.#cells.values()) {
      if (cell.box.element === next) next = next.nextSibling;
      else this.#sheet.cells.insertBefore(cell.box.element, next);
      lifetime.run(() => fill(cell, taken));
    }
    const buttons = this.#buttons();
    const stopLine = buttons.some(({ line }) => line === this.#caretLine) ? this.#caretLine : buttons[0]?.line;
    for (const { line, box } of buttons) setAttribute(box.element, "tabindex", line === stopLine ? "0" : "-1");
  }

  /** Returns false if the caret's line has no button on screen. */
  focusCaretLine(): boolean {
    const cell = this.#buttons().find(({ line }) => line === this.#caretLine);
    cell?.box.element.focus({ preventScroll: true });
    return cell !== undefined;
  }

  #makeBox({ onClick }: GutterMark): Cell["box"] {
    const parent = this.#sheet.cells.ownerDocument.createDocumentFragment();
    if (!onClick) return new Styled(parent, "div", { ...PAGE_STYLES, ...CENTRED });
    const box = new Styled(parent, "button", BUTTON);
    box.element.type = "button";
    return box;
  }

  #buttons(): Cell[] {
    return [...this.#cells.values()].filter(({ mark }) => mark.onClick);
  }

  #buttonAt(event: Event): Cell | undefined {
    return this.#buttons().find(({ box }) => box.element.contains(event.target as Node));
  }

  #step(event: KeyboardEvent): void {
    const [from, step] = [this.#buttonAt(event), STEPS[event.key]];
    if (!from || !step || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const [[down, right], window] = [step, this.#sheet.view.window.api];
    const alike = this.#buttons().filter(({ gutter, line }) => down ? gutter === from.gutter : line === from.line);
    alike[alike.indexOf(from) + down + right]?.box.element.focus({ preventScroll: true });
    // The line beyond the new one comes into view, so that the next step finds its button.
    const to = alike[alike.indexOf(from) + down];
    const beyond = to && down ? to.line + down : 0;
    if (beyond > 0 && beyond <= window.buffer.lineCount) window.scrollIntoView(window.buffer.lineStart(beyond));
    this.#parts.views.redisplay();
  }
}

function fill({ line, mark, box: { element } }: Cell, taken: Set<Element>): void {
  const { label, onClick } = mark;
  const content = mark.element && !taken.has(mark.element) ? mark.element : undefined;
  if (content) taken.add(content);
  if (element.firstChild !== (content ?? null)) element.replaceChildren(...content ? [content] : []);
  const name = typeof label === "function" ? label(line) : label;
  setAttribute(element, "aria-label", name);
  setAttribute(element, "title", name);
  if (!onClick) setAttribute(element, "role", name && (content ? "group" : "img"));
}

/** Writes only what differs, since screen readers may announce each change. */
function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
