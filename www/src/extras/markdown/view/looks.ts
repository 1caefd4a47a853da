// The faces, and the blank room that rows are built from. Lengths with no unit are widths of a digit.

import type { Face, PixelExpr, RichText, Space } from "../../../index.js";

/** The name is not defined, so a page or a theme that defines it lays its own attributes over these. */
const named = (name: string, ...look: Face[]): Face => [`markdown${name}`, ...look];

/** Translucent greys suit any theme's background. */
const TINT = { background: "#8088951c" };
const LINE = "#80889566";
const STROKE = { background: LINE, forcedColors: { background: "GrayText" } };
const MONOSPACE = { inherit: "fixedPitch", height: 0.875 };

export const FACES = {
  text: named("Text"),
  headings: [1.85, 1.5, 1.25, 1.1, 1, 0.9].map((height, index) => named(`Heading${index + 1}`, { height }, "bold")),
  mark: named("Mark", "shadow"),
  link: named("Link", "link"),
  image: named("Image", "italic", "shadow"),
  code: named("Code", MONOSPACE, "constant"),
  emptyLink: named("Link", TINT),
  codeBlock: named("CodeBlock", MONOSPACE, { ...TINT, extend: true }),
  html: named("Html", MONOSPACE, "shadow"),
  quote: named("Quote"),
  quoteBar: named("QuoteBar", { inherit: "cursor", forcedColors: STROKE.forcedColors }),
  rule: named("Rule", { strikeThrough: LINE }),
  definition: named("Definition", { underline: LINE }),
  done: named("Done", "shadow", { strikeThrough: true }),
  tableHeader: named("TableHeader", "bold", { ...TINT, extend: true }),
  tableLine: named("TableLine", STROKE),
  tableStripe: named("TableStripe", { background: "#80889510", extend: true }),
};

export function space(size: Space, face?: Face): RichText {
  return { text: " ", props: { display: { space: size }, ...face && { face } } };
}

export function spaceTo(alignTo: PixelExpr, face?: Face): RichText {
  return space({ alignTo, height: { px: 1 } }, face);
}

/** Gives a row equal room above and below its text, where `lineSpacing` would put it all below. */
export const STRUT: Space = { width: 0, relativeHeight: 1.22, ascent: 74 };
