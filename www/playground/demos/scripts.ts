// Arabic joins, Devanagari reorders and Thai stacks, from the fonts that you supply. Walk the caret through the mixed
// lines, or select across them. Chinese and emoji come from your system.

import { createEditor } from "glyphrow";
import value from "../samples/scripts.txt";
import * as url from "../samples/fonts.js";

export function show(host: HTMLElement) {
  return createEditor(host, {
    value,
    label: "Text in many scripts",
    fontSize: 18,
    leftFringeWidth: 16,
    // In order of preference.
    fonts: [
      { family: "Latin", source: url.notoSans },
      { family: "Arabic", source: url.arabic },
      { family: "Hebrew", source: url.hebrew },
      { family: "Hindi", source: url.devanagari },
      { family: "Thai", source: url.thai },
    ],
  });
}
