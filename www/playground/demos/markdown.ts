// Plain Markdown that looks like its result while you write it. “Open a file…” opens your own note here; it never
// leaves this page. Paste or drop a picture, press Ctrl or Cmd+B, or Tab through the table.

import { createEditor } from "glyphrow";
import { enableMarkdown } from "glyphrow/markdown";
import sample from "../samples/markdown.txt";

export const show = (
  host: HTMLElement,
  signal: AbortSignal,
) => showText(host, signal, "Markdown", sample);

export async function showText(
  host: HTMLElement,
  signal: AbortSignal,
  label: string,
  value: string,
) {
  const editor = await createEditor(host, {
    value,
    label,
  });
  // A note can fetch no image but these.
  const images = new Map([
    ["pictures/ridge.svg", "pictures/ridge.svg"],
  ]);
  enableMarkdown(editor, {
    resolveImage: (address) =>
      images.get(address) ?? null,
    saveImage(image) {
      const address = `pasted-${images.size}`;
      const url = URL.createObjectURL(image);
      signal.addEventListener("abort", () => {
        URL.revokeObjectURL(url);
      });
      images.set(address, url);
      return address;
    },
  });
  // On a blank line, the caret shows no marks.
  editor.selectedWindow.point =
    value.search(/(?<=\n)\r?\n|$/);
  return editor;
}
