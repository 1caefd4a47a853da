// There is no grid of cells. A proportional font keeps its kerning and ligatures, and the caret still stops inside
// “ffi”. Resize the page to see the rows break again.

import { createEditor } from "glyphrow";
import value from "../samples/prose.txt";
import { literata } from "../samples/fonts.js";

export function show(host: HTMLElement) {
  return createEditor(host, {
    value,
    label: "A short story",
    fonts: [
      { family: "Literata", source: literata },
    ],
    fontSize: 19,
    lineSpacing: 0.1,
    leftFringeWidth: 32,
    rightFringeWidth: 32,
  });
}
