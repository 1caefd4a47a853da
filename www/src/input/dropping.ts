// Where dragged text would land, and text that is dropped in from outside the editor.

import type { ClientPoint } from "../base/geometry.js";
import { Styled } from "../base/styled.js";
import type { WindowView } from "../view/window-view.js";

export class DropTarget {
  readonly #view: WindowView;
  #caret: Styled | undefined;

  /** `onDrop` is called before text from outside goes in. */
  constructor(view: WindowView, onDrop: () => void) {
    this.#view = view;
    const { lifetime, surface: { element }, window: { api } } = view;
    const aim = (event: DragEvent) => {
      const { types = [] } = event.dataTransfer ?? {};
      // Files are the page's business.
      const isText = types.includes("text/plain") && !types.includes("Files");
      if (!isText || event.defaultPrevented || api.buffer.get("readOnly")) return null;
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
      const text = event.dataTransfer!.getData("text/plain");
      api.edit([{ start: pos, end: pos, text }], { action: "drop", selections: [{ anchor: pos, head: pos + text.length }] });
    });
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
