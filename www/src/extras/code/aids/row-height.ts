import type { TextBuffer } from "../../../index.js";

/** Of plain text, in pixels. */
export function rowHeightOf(buffer: TextBuffer): number {
  const { ascent, descent } = buffer.faceFont("default");
  const spacing = buffer.get("lineSpacing");
  return typeof spacing === "number" ? (ascent + descent) * (1 + spacing) : ascent + descent + spacing.px;
}
