// One call makes an editor. It brings its own font, fills its host and follows its size. The text is shaped, laid
// out and painted by Rust. A second call colours it, with any Lezer grammar.

import { parser } from "@lezer/rust";
import { createEditor } from "glyphrow";
import { highlight } from "glyphrow/lezer";
import value from "../samples/code.txt";

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    value,
    label: "Rust source",
    mode: "rust",
    displayLineNumbers: true,
    truncateLines: true,
  });
  highlight(editor, parser);
  return editor;
}
