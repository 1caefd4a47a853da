// A web page as a widget, and finding the widgets of a buffer.

import type { Editor, TextBuffer, Widget } from "../../index.js";
import { argumentError, check, isKind } from "../../kit/index.js";

export { EmbeddedPage, type EmbeddedPageOptions } from "./page.js";

/** The properties that can show a widget, and the fields of their values that lead to one. */
const SHOWING = ["display", "beforeString", "afterString", "linePrefix", "wrapPrefix"];
const LEADING = [...SHOWING, "widget", "content", "spec", "text", "props"];

export function isWidget(value: unknown): value is Widget {
  return isKind("element", (value as Partial<Widget> | null | undefined)?.element);
}

/** The widgets in a buffer's text properties, and then those in its overlays. */
export function bufferWidgets(buffer: TextBuffer): Widget[] {
  check("buffer", "buffer", buffer);
  const seen = new Set<unknown>();
  const visit = (value: unknown): void => {
    if (seen.has(value) || !(Array.isArray(value) || isKind("object", value))) return;
    seen.add(value);
    (Array.isArray(value) ? value : LEADING.map((name) => (value as Record<string, unknown>)[name])).forEach(visit);
  };
  for (const name of SHOWING) {
    for (let pos: number | null = 0; pos !== null && pos < buffer.length;) {
      visit(buffer.getTextProperty(pos, name));
      pos = buffer.nextSinglePropertyChange(pos, name);
    }
  }
  for (const overlay of buffer.overlaysIn(0, buffer.length)) for (const name of SHOWING) visit(overlay.get(name));
  return [...seen].filter(isWidget);
}

/** The first of an editor's buffers that has the widget's element, or null. */
export function widgetBuffer(editor: Editor, widget: Widget): TextBuffer | null {
  check("editor", "editor", editor);
  if (!isWidget(widget)) throw argumentError("widget", "a widget", widget);
  const hasIt = (buffer: TextBuffer) => bufferWidgets(buffer).some(({ element }) => element === widget.element);
  return editor.buffers.find(hasIt) ?? null;
}
