// Cuts the bundled family down from its npm package. Plain TTF needs no decoder, and compresses well in transit.

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import subsetFont from "subset-font";
import { cached } from "../lib/cache.mjs";
import { DIST, NODE_MODULES } from "../lib/paths.mjs";

const PACKAGE = join(NODE_MODULES, "@expo-google-fonts/jetbrains-mono");
const STYLES = { regular: "400Regular", bold: "700Bold", italic: "400Regular_Italic", "bold-italic": "700Bold_Italic" };

/** @type {[first: number, last: number][]} */
const RANGES = [
  [0x0020, 0x036f], // Latin with its extensions, modifier letters, combining marks
  [0x0370, 0x052f], // Greek, Cyrillic
  [0x1e00, 0x1eff], // Vietnamese and further Latin
  [0x2000, 0x22ff], // Punctuation, superscripts, currency, letterlike symbols, arrows, mathematical operators
  [0x2500, 0x25ff], // Box drawing, blocks, geometric shapes
  [0x2713, 0x2717], // Check marks
  [0x27e8, 0x27e9], // Angle brackets
  [0xfffd, 0xfffd], // The replacement character
];
/** What marks need. Programming ligatures ("calt") are a matter of taste, and a large part of the font. */
const FEATURES = ["ccmp", "mark", "mkmk"];
/** The licence and its address, in the name table. */
const LICENCE_NAME_IDS = [13, 14];

export async function buildFonts() {
  const codePoints = RANGES.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i));
  for (const [style, name] of Object.entries(STYLES)) {
    const input = join(PACKAGE, name, `JetBrainsMono_${name}.ttf`);
    const output = join(DIST, `mono-${style}.ttf`);
    await cached(`font-${style}`, { inputs: [input], outputs: [output] }, async () => {
      const options = { keepFeatures: FEATURES, noHinting: true, preserveNameIds: LICENCE_NAME_IDS };
      writeFileSync(output, await subsetFont(readFileSync(input), String.fromCodePoint(...codePoints), options));
    });
  }
  const [licence, copy] = [join(PACKAGE, "LICENSE_FONT"), join(DIST, "mono-LICENSE.txt")];
  await cached("font-licence", { inputs: [licence], outputs: [copy] }, () => copyFileSync(licence, copy));
}
