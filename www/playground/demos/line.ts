// Five megabytes of minified JSON with not one line break. Go to the middle and type, or turn wrapping off and scroll
// along it.

import { createEditor } from "glyphrow";
import { makeJson } from "../samples/generated.js";

export function show(host: HTMLElement) {
  return createEditor(host, {
    value: makeJson(5_000_000),
    label: "Minified JSON",
    displayLineNumbers: true,
    wordWrap: false,
  });
}
