// Where dragged text would land, and what is dropped in from outside the editor.

import type { ClientPoint } from "../base/geometry.js";
import { Styled } from "../base/styled.js";
import type { Gate } from "../bridge/gate.js";
import { withLineEndingOf } from "../model/edits/line-endings.js";
import { plainText } from "../types/plain-text.js";
import type { WindowView } from "../view/window-view.js";
import type { ClipboardHooks } from "./clipboard-hooks.js";
import { PLAIN } from "./system-clipboard.js";

export class DropTarget {
  readonly #gate: Gate;
  readonly #view: WindowView;
  #caret: Styled | undefined;

  /** `onDrop` is called before text from outside goes in. */
  constructor(gate: Gate, view: WindowView, hooks: ClipboardHooks, onDrop: () => void) {
    this.#gate = gate;
    this.#view = view;
    const { lifetime, surface: { element }, window: { api } } = view;
    const aim = (event: DragEvent) => {
      const { types = [] } = event.dataTransfer ?? {};
      // With no hook, files are the page's business.
      const isText = types.includes(PLAIN) && !types.includes("Files");
      if (!(isText || hooks.hasPasteHooks) || event.defaultPrevented || api.buffer.get("readOnly")) return null;
      event.preventDefault();
      return this.aim(event);
    };
    for (const type of ["dragenter", "dragover"] as const) lifetime.listen(element, type, aim);
    lifetime.listen(element, "dragleave", () => this.aim());
    lifetime.listen(element, "drop", (event) => {
      const pos = aim(event);
      this.aim();
      if (pos === null) return;
      onDrop();
      this.#drop(hooks, pos, event.dataTransfer!);
    });
  }

  #drop(hooks: ClipboardHooks, pos: number, data: DataTransfer): void {
    const { window } = this.#view;
    const before = window.buffer.api.snapshot();
    const dropped = hooks.reviewPaste(window, "drop", pos, data);
    if (dropped === undefined) return;
    const text = withLineEndingOf(this.#gate, window.buffer, dropped);
    const start = window.buffer.api.changesSince(before).mapPos(pos);
    const selections = [{ anchor: start, head: start + plainText(text).length }];
    window.api.edit([{ start, end: start, text }], { action: "drop", selections });
  }

  /** Shows a caret at the position nearest to `point`, and returns that. With no point or outside, it shows none. */
  aim(point?: ClientPoint): number | null {
    const { window: { api }, element } = this.#view;
    const pos = point ? api.posAtCoords({ x: point.clientX, y: point.clientY }) : null;
    const edges = pos !== null && api.coordsAtPos(pos);
    this.#caret?.element.remove();
    if (!edges) return pos;
    const corner = (clientY: number) => this.#view.fromClient({ clientX: edges.left, clientY });
    const { x, y } = corner(edges.top);
    const border = `2px dotted ${api.buffer.mergedFace("cursor").background}`;
    this.#caret = new Styled(element, "div", { "border-left": border, "pointer-events": "none" });
    this.#caret.place({ left: x - 1, top: y, right: x - 1, bottom: corner(edges.bottom).y });
    return pos;
  }
}
