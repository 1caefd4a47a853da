// The chosen item's documentation: beside the list, or where the page is too narrow, on the other side of the row.

import { type Lifetime, showPopup } from "../../../kit/index.js";
import { STRINGS } from "../strings.js";
import type { Completion } from "../types.js";
import { isContent, setAttributes, setStyles } from "./dom.js";
import type { List } from "./list.js";

/** In pixels. */
const WIDTH = { least: 200, most: 420 };

/** Shows it until `lifetime` ends. */
export function showDocumentation(lifetime: Lifetime, list: List, { documentation }: Completion): void {
  if (!documentation) return;
  const load = async () => {
    const content = typeof documentation === "function" ? await documentation() : documentation;
    // The list is in its place by then.
    await new Promise(requestAnimationFrame);
    if (isContent(content)) lifetime.run(() => place(lifetime, list, content));
  };
  load().catch((error: unknown) => lifetime.run(() => lifetime.editor.reportError(error)));
}

function place(lifetime: Lifetime, list: List, content: string | Node): void {
  const { pos, element: listbox } = list.popup;
  const anchor = lifetime.editor.selectedWindow.coordsAtPos(pos);
  if (!anchor) return;
  const { left, right, top } = listbox.getBoundingClientRect();
  const pageWidth = listbox.ownerDocument.documentElement.clientWidth;
  const isRight = pageWidth - right >= Math.min(left, WIDTH.most);
  const room = isRight ? pageWidth - right : left;
  const isBeside = room >= WIDTH.least;
  const width = Math.floor(Math.min(WIDTH.most, isBeside ? room : pageWidth));
  const x = !isBeside ? left : isRight ? right : left - width;
  const side = (top >= anchor.top) === isBeside ? "below" : "above";

  const { element } = showPopup(lifetime, { pos, side, offsetX: x - anchor.left });
  setStyles(element, {
    [isBeside && !isRight ? "width" : "max-width"]: `${width}px`, padding: "4px 8px", "overflow-wrap": "anywhere",
    "white-space": typeof content === "string" ? "pre-wrap" : "normal",
  });
  const id = `${listbox.id}-documentation`;
  setAttributes(element, { id, role: "note", "aria-label": STRINGS.documentation, tabindex: "0" });
  element.append(content);
  const row = list.chosenRow;
  row.setAttribute("aria-describedby", id);
  lifetime.add(() => row.removeAttribute("aria-describedby"));
}
