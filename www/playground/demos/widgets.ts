// These are real elements in the flow of the text. Type in the field, scroll away and come back, or drag the corner of
// the notes. Escape and then Tab goes from the text to the widgets, and Escape goes back.

import { createEditor } from "glyphrow";
import type { RichText, Widget } from "glyphrow";
import { EmbeddedPage } from "glyphrow/widgets";

function shown(widget: Widget): RichText {
  return { text: "_", props: { display: { widget } } };
}

function input(type: string, ariaLabel: string) {
  const element = document.createElement("input");
  return Object.assign(element, { type, ariaLabel });
}

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    label: "A form",
    lineSpacing: 0.3,
  });
  const name = input("text", "Name");
  const size = input("range", "Width of the page");
  const notes = document.createElement("textarea");
  notes.ariaLabel = "Notes";

  const page = new EmbeddedPage({
    title: "A ridge at sunset", width: 360, height: 96,
  });
  page.gotoUri("pictures/ridge.svg");
  size.addEventListener("input", () => {
    const width = 160 + 4 * size.valueAsNumber;
    page.resize(width, Math.floor(width * 0.268));
  });

  editor.buffer.insert(0, { text: [
    "Book the hut for ",
    shown({ element: name, width: { em: 12 } }),
    " on ",
    shown({ element: input("date", "Date") }),
    ".\n\nWidgets can change size: ",
    shown({ element: notes }),
    " and the text makes room.\n\nA sandboxed page, ",
    shown({ element: size }),
    " wide:\n",
    shown(page),
    "\n\nScroll on.".repeat(40),
  ] });
  editor.buffer.clearHistory();
  return editor;
}
