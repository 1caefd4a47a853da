// Programming ligatures need no switch: supply a font that has them, as TTF, OTF, WOFF or WOFF2. Type => or !== and
// watch them form.

import { createEditor } from "glyphrow";
import value from "../samples/ligatures.txt";
import { firaCode } from "../samples/fonts.js";

export function show(host: HTMLElement) {
  return createEditor(host, {
    value,
    label: "Code with ligatures",
    fonts: [
      { family: "Fira Code", source: firaCode },
    ],
    fontSize: 16,
    lineSpacing: 0.25,
    displayLineNumbers: true,
  });
}
