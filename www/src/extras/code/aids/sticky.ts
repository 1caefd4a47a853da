// Holds the first lines of the enclosing blocks at the top of each window.

import type { EditorWindow, TextBuffer } from "../../../index.js";
import { type Lifetime, lineEnd } from "../../../kit/index.js";
import { indentationOf } from "../rules/lines.js";
import { forEachWindow } from "./each-window.js";
import { rowHeightOf } from "./row-height.js";
import { Scopes } from "./scopes.js";

const MAX_LINES = 5;
/** Of a window's rows, they take no more than this share. */
const MAX_SHARE = 0.25;

export function holdScopes(lifetime: Lifetime): void {
  forEachWindow(lifetime, (shown, window) => new HeldLines(shown, window).update);
}

class HeldLines {
  readonly #window: EditorWindow;
  readonly #scopes: Scopes;
  #lines: number[] = [];
  /** Of the text area. Asking for it makes the browser lay the page out. */
  #height: number | undefined;
  #rowHeight = 0;
  /** The place that `#lines` are for, and where the text ends that they depend on. */
  #madeFor: { pos: number; y: number; mode: string; end: number } | undefined;
  /** Whether the caret may have come under them. */
  #hasMoved = false;

  constructor(shown: Lifetime, window: EditorWindow) {
    const { buffer, editor } = shown;
    this.#window = window;
    this.#scopes = new Scopes(buffer);
    shown.onChange(({ changeSet: { ranges: [first], after } }) => {
      if (!first || first.start > (this.#madeFor?.end ?? Infinity)) return;
      this.#scopes.forgetFrom(after.lineAt(first.newStart));
      this.#madeFor = undefined;
    });
    shown.on("layoutChange", () => this.#madeFor = this.#height = undefined);
    shown.on("selectionChange", (event) => this.#hasMoved ||= event.window === window);
    // Each frame takes the input element in turn, so only the document is sure to be around the window.
    shown.listen(editor.inputElement.getRootNode(), "mousedown", (event) => {
      const frame = editor.inputElement.parentElement!;
      const isOnCanvas = frame.contains(event.target as Node) && (event.target as Element).closest("[aria-hidden]");
      if (isOnCanvas && window.frame === editor.selectedFrame && this.#press(event, frame)) editor.focus();
    }, { capture: true });
  }

  readonly update = (): void => {
    this.#pin();
    for (let tries = 0; this.#hasMoved && tries < MAX_LINES && this.#uncoverCaret(); tries++) this.#pin();
    this.#hasMoved = false;
  };

  #pin(): void {
    const [window, made] = [this.#window, this.#madeFor];
    const { buffer, scrollPosition: { pos, y } } = window;
    const mode = buffer.get("mode");
    if (made?.pos === pos && made.y === y && made.mode === mode) return;
    if (made && made.mode !== mode) this.#scopes.forgetFrom(0);

    this.#height ??= heightOf(window);
    this.#rowHeight = rowHeightOf(buffer);
    const room = mode === "markdown" ? 0 : Math.min(MAX_LINES, MAX_SHARE * this.#height / this.#rowHeight);
    const lines: number[] = [];
    // A line is held if it has scrolled past its place, and the line below that place is in its block.
    let covered = buffer.lineAt(pos);
    while (lines.length + 1 <= room && pos - y > 0) {
      const below = shownAfter(buffer, covered);
      const heads = below <= buffer.lineCount ? this.#scopes.around(below) : [];
      const head = heads[lines.length] ?? Infinity;
      if (head > covered || (head === covered && y >= 0) || lines.some((line, at) => line !== heads[at])) break;
      lines.push(head);
      covered = below;
    }
    this.#madeFor = { pos, y, mode, end: lineEnd(buffer, Math.min(covered + MAX_LINES, buffer.lineCount)) };
    if (String(lines) !== String(this.#lines)) window.pinLines(this.#lines = lines);
  }

  /** Returns whether it had to scroll. */
  #uncoverCaret(): boolean {
    const [window, { pos, y, end }] = [this.#window, this.#madeFor!];
    const { point } = window;
    if (this.#lines.length === 0 || point < pos || point > end) return false;
    const [first, caret] = [window.coordsAtPos(pos), window.coordsAtPos(point)];
    const rows = window.buffer.lineAt(point) - window.buffer.lineAt(pos);
    const top = y + (first && caret ? caret.top - first.top : rows * this.#rowHeight);
    const hidden = this.#lines.length * this.#rowHeight - top;
    if (hidden >= 1) window.scrollBy(-hidden);
    return hidden >= 1;
  }

  /** Goes to the held line under the pointer, if there is one, and leaves it where it is shown. */
  #press(event: MouseEvent, frame: HTMLElement): boolean {
    const window = this.#window;
    const [{ left, right }, { top }] = [window.edges(), window.edges({ body: true })];
    const box = frame.getBoundingClientRect();
    const [x, y] = [event.clientX - box.left, event.clientY - box.top];
    const index = Math.floor((y - top) / this.#rowHeight);
    const [line, { buffer, scrollBars }] = [this.#lines[index], window];
    if (!line || x < left + scrollBars.left || x >= right - scrollBars.right) return false;
    event.preventDefault();
    event.stopPropagation();
    window.select();
    window.point = buffer.lineStart(line) + indentationOf(buffer, line).length;
    window.scrollPosition = { pos: buffer.lineStart(line), x: 0, y: index * this.#rowHeight };
    return true;
  }
}

function heightOf(window: EditorWindow): number {
  const { top, bottom } = window.edges({ body: true });
  return bottom - top;
}

/** The next line that no fold hides. */
function shownAfter(buffer: TextBuffer, line: number): number {
  const end = lineEnd(buffer, line);
  const fold = buffer.overlaysAt(end, true).find((overlay) => overlay.get("fold") === true);
  return fold ? buffer.lineAt(fold.end!) + 1 : line + 1;
}
