import type { Settings } from "./settings.js";

/**
 * Settings that make an editor look and act like a `<textarea dir="auto">` in its host's font: for a chat box, a notes
 * field or any other text that is not code.
 *
 * @example
 * await createEditor(host, { ...proseSettings, padding: 8, autoHeight: { maxHeight: 6, unit: "rows" } });
 */
export const proseSettings: Readonly<Partial<Settings>> = /* @__PURE__ */ Object.freeze<Partial<Settings>>({
  inheritFont: true,
  padding: 2,
  lineBreaking: "unicode",
  editingStyle: "textarea",
  tabWidth: 8,
  leftFringeWidth: 0,
  rightFringeWidth: 0,
  displayTable: { wrap: "", truncation: "" },
  glyphlessCharDisplay: { bidiControl: "zeroWidth", formatControl: null, variationSelectors: null },
  // Every line is a paragraph, with a direction of its own.
  bidiParagraphStartRe: "^",
  bidiParagraphSeparateRe: "^",
});
