import type { Slant } from "./faces.js";

/** One row on screen; a wrapped line has several. Coordinates count from the top left of the window's text area. */
export interface GlyphRow {
  kind: "text" | "headerLine" | "modeLine";
  y: number;
  height: number;
  /** The y of the baseline. */
  baseline: number;
  /** The range of text that the row shows. */
  start: number;
  end: number;
  /** The name of the mark beside the row, such as "leftCurlyArrow". */
  leftFringe: string | null;
  rightFringe: string | null;
  /** From left to right, with line numbers. */
  glyphs: Glyph[];
}

/** One thing drawn in a row. */
export interface Glyph {
  /** A "stretch" is blank space, such as a tab. "glyphless" stands in for a character that has no shape. */
  kind: "char" | "stretch" | "image" | "widget" | "glyphless";
  /** What is shown: a mirrored bracket is the mirrored one, and a control character is two glyphs, `^` and `A`. */
  text: string;
  x: number;
  width: number;
  /** The y of its own baseline. */
  baseline: number;
  /** Its extent above and below that baseline. */
  ascent: number;
  descent: number;
  /** The position of its first character, or of the text that it stands for or before. */
  pos: number;
  /** The style that it is drawn in. Colours are "#rrggbb". */
  face: { fontSize: number; weight: number; slant: Slant; foreground: string; background: string };
}
