// Settings for what rows start with and stand beside, what they hide, and how single characters are shown.

import type { Pattern } from "./basics.js";
import type { Prefix } from "./display.js";
import type { RichText } from "./properties.js";
import type { EditorWindow } from "./window.js";

/** What is shown in place of characters and of the editor's own signs. Of the text's properties, only `face` counts. */
export interface DisplayTable {
  /** By character. An entry for "\n" is shown before the line break, which always stays. */
  chars?: Record<string, RichText>;
  /** In place of hidden text that asks for an ellipsis. Default: "...". */
  selectiveDisplay?: RichText;
  /** Where a line is cut off and there is no fringe. Default: "$". */
  truncation?: RichText;
  /** Where a line wraps and there is no fringe. Default: a backslash. With "", no column is kept free for it. */
  wrap?: RichText;
  /** The first character of `\001`. */
  escape?: RichText;
  /** The first character of `^A`. */
  control?: RichText;
}

/**
 * How to show a character that has no look of its own: as nothing, as one blank pixel, or as a box that is empty or
 * holds its code, its short name, or up to six characters of your own. With null, in the usual way.
 */
export type GlyphlessMethod = "zeroWidth" | "thinSpace" | "emptyBox" | "hexCode" | "acronym" | { text: string } | null;

/** The signs that the editor itself puts in the fringes. */
export type FringeIndicator =
  | "truncation" | "continuation" | "emptyLine" | "overlayArrow" | "top" | "bottom" | "topBottom" | "up" | "down";

/** Rich text, or a function that is asked for it at each redisplay. A frozen answer is not read twice in a row. */
export type LineFormat = RichText | ((window: EditorWindow) => RichText) | null;

/** Part of {@link Settings}. */
export interface RowSettings {
  /** What the first row of each line starts with, where the text has no such property. Default: null. */
  linePrefix: Prefix | null;
  /** What the other rows of a wrapped line start with, where the text has no such property. Default: null. */
  wrapPrefix: Prefix | null;
  /**
   * Which values of the `invisible` property hide their text: with `true`, the default, all; else those listed. That
   * goes for the value `true` too.
   */
  invisibilitySpec: true | (true | string | { name: string; ellipsis: boolean })[];
  /** A number hides the lines indented by that many columns or more; `true`, what follows a lone CR. Default: false. */
  selectiveDisplay: boolean | number;
  /** An ellipsis stands for what `selectiveDisplay` hides. Default: true. */
  selectiveDisplayEllipses: boolean;
  /** Default: null. */
  displayTable: DisplayTable | null;
  /**
   * By character, or by group: "c0Control", "c1Control", "bidiControl", "formatControl", "variationSelectors", and
   * "noFont" for what no supplied font has. The middle three can disguise code, and are "acronym" unless set here.
   */
  glyphlessCharDisplay: Record<string, GlyphlessMethod>;
  /** Characters that pass for a space or a hyphen get the face `nobreakSpace` or `nobreakHyphen`. Default: false. */
  nobreakCharDisplay: boolean;
  /** Spaces and tabs at the end of a line get the face `trailingWhitespace`. Default: false. */
  showTrailingWhitespace: boolean;
  /** The least distance in pixels from the baseline down to an underline, which stays within its row. Default: 0. */
  underlineMinimumOffset: number;
  /** The number that the first line shows, from 0 to 2 ** 53. Default: 1. */
  firstLineNumber: number;
  /**
   * Gives the number to show for a line, or null for none. It is asked about the lines on screen and the last line at
   * each redisplay, and the column widens to the greatest number so far. Default: null.
   */
  lineNumberFunction: ((line: number, window: EditorWindow) => number | null) | null;
  /** In columns. A margin shows what `{ margin }` display specs put there. Default: 0. */
  leftMarginWidth: number;
  /** In columns. Default: 0. */
  rightMarginWidth: number;
  /** The margins are between the fringes and the text, not outside the fringes. Default: false. */
  fringesOutsideMargins: boolean;
  /** A line that exactly fills its row does not wrap, and a caret at its end goes in the fringe. Default: true. */
  overflowNewlineIntoFringe: boolean;
  /** The fringe marks the rows past the end of the text. Default: false. */
  indicateEmptyLines: boolean;
  /**
   * The fringe that marks the text's first and last rows, and that there is more above or below: one for all four
   * signs, or one for each. Default: null.
   */
  indicateBufferBoundaries:
    | "left" | "right" | null
    | Partial<Record<"top" | "bottom" | "up" | "down", "left" | "right" | null>>;
  /**
   * Bitmaps in place of the usual ones: one for both fringes, or `[left, right]`, where null draws nothing. For
   * "bottom" and "topBottom", two more apply when the text does not end in a line break.
   */
  fringeIndicators: Partial<Record<FringeIndicator, string | null | (string | null)[]>>;
  /** Bitmaps in place of the usual ones for a caret in the fringe. "hollowSmall" is "hollow" in a low row. */
  fringeCursors: Partial<Record<"bar" | "box" | "hollow" | "hbar" | "hollowSmall", string | null>>;
  /** A fixed row above the text. Default: null. */
  headerLineFormat: LineFormat;
  /** The header line starts where the text does, and scrolls sideways with it. Default: false. */
  headerLineScrolls: boolean;
  /** A fixed row below the text. Default: null. */
  modeLineFormat: LineFormat;
  /** For finding a paragraph's direction: one starts after a line that begins so. With null, after a blank line. */
  bidiParagraphStartRe: Pattern | null;
  /** The search for a paragraph's first letter ends with a line that begins so. With null, with a blank line. */
  bidiParagraphSeparateRe: Pattern | null;
}
