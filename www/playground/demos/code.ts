// One call makes an editor. It brings its own font, fills its host and follows its size. The text is shaped, laid
// out and painted by Rust.

import { createEditor } from "glyphrow";
import value from "../samples/code.txt";

export function show(host: HTMLElement) {
  return createEditor(host, {
    value,
    label: "Rust source",
    displayLineNumbers: true,
    truncateLines: true,
  });
}
