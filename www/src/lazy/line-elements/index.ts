// All that runs only once a block or a gutter has an element, a label or a button.

import type { WindowState } from "../../model/states.js";
import { BlockElements } from "./blocks.js";
import { GutterCells } from "./cells.js";
import type { LineElementParts } from "./parts.js";
import { Sheet } from "./sheet.js";

export class LineElements {
  readonly #parts: LineElementParts;
  readonly #sheets = new Map<WindowState, Sheet>();
  readonly #cells = new Map<WindowState, GutterCells>();
  readonly #blocks: BlockElements;

  constructor(parts: LineElementParts) {
    this.#parts = parts;
    this.#blocks = new BlockElements(parts, this.#sheets);
    parts.views.eachWindow((view) => {
      const sheet = new Sheet(parts, view, () => {
        this.#sheets.delete(view.window);
        this.#cells.delete(view.window);
        this.#blocks.leave(sheet);
      });
      this.#sheets.set(view.window, sheet);
      this.#cells.set(view.window, new GutterCells(parts, sheet));
    });
    parts.scheduler.request();
  }

  /** Brings the elements in line with what was last painted. */
  follow(): void {
    for (const sheet of this.#sheets.values()) sheet.follow();
    this.#blocks.follow();
    // The selected window comes first, and so gets an element that several would show.
    const [{ selectedWindow, windows }, taken] = [this.#parts.workspace, new Set<Element>()];
    for (const window of new Set([selectedWindow, ...windows])) this.#cells.get(window)?.follow(taken);
  }

  /** Moves the focus to the first button of the caret's line. Returns false if that line has none. */
  focusGutter(): boolean {
    const { workspace: { selectedWindow }, views } = this.#parts;
    const [{ api: window, buffer: { api: buffer } }, cells] = [selectedWindow, this.#cells.get(selectedWindow)!];
    views.redisplay();
    if (cells.focusCaretLine()) return true;
    window.scrollIntoView(buffer.lineStart(buffer.lineAt(window.point)));
    views.redisplay();
    return cells.focusCaretLine();
  }
}
