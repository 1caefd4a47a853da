// Faces and fonts, as plain data.

import type { Px } from "./basics.js";

/** A text style: the name of a face, attributes, or a list of those in which earlier ones win. */
export type Face = string | FaceAttributes | Face[];

/** As CSS `font-weight`. */
export type Weight = "normal" | "bold" | number;
/** As CSS `font-style`. */
export type Slant = "normal" | "italic" | "oblique";
/** As CSS `font-width`. A number is a percentage, from 50 to 200. */
export type FontWidth = "normal" | "condensed" | "expanded" | number;

/** `true` draws it in the text's colour, a string in that CSS colour, and `false` switches an inherited one off. */
export type TextLine = boolean | string | { color?: string; style?: "line" | "wave" };

/** A border around text. Neighbours whose boxes are equal stand in one box. */
export interface TextBox {
  /**
   * In pixels; the vertical lines are those at the sides. A line of negative width is drawn over the text's own room,
   * and moves nothing. One number `n` means `[Math.abs(n), n]`. Default: 1.
   */
  lineWidth?: number | [vertical: number, horizontal: number];
  /** Default: the colour of the text, or for a button that of its background. */
  color?: string;
  /** The released and the pressed button are lit from the top left. Default: "line". */
  style?: "line" | "flatButton" | "releasedButton" | "pressedButton";
}

/**
 * A face is a text style, much like a CSS rule. What it leaves out comes from the faces below it, and in the end from
 * the face `default`. docs/faces.md lists the built-in faces.
 */
export interface FaceAttributes {
  /** A family among the editor's `fonts`, an installed one, or a generic one such as "sans-serif". */
  family?: string;
  /** The font size: a factor on that of the faces below, or pixels. */
  height?: number | Px;
  weight?: Weight;
  slant?: Slant;
  width?: FontWidth;
  /** The CSS colour of the text. */
  foreground?: string;
  /** The colour of the text wherever `foreground` would be hard to read on the background. */
  distantForeground?: string;
  /** The CSS colour behind the text. */
  background?: string;
  underline?: TextLine;
  overline?: TextLine;
  strikeThrough?: TextLine;
  /** `true` and a colour both give a line of one pixel. */
  box?: boolean | string | TextBox;
  /** A pattern repeated behind the text in its colour, as rows of "#" and ".": `["#.", ".#"]` is a chequerboard. */
  stipple?: false | string[];
  /** Swaps the two colours. */
  inverseVideo?: boolean;
  /** On a line break, the face goes on to the edge of the window. */
  extend?: boolean;
  /** Faces that supply what this one leaves out; earlier ones win. */
  inherit?: string | string[];
  /** What a named face is for. {@link Editor.faceAttributes} gives it back; it is not inherited. */
  documentation?: string;
  /** What differs while the editor's background is light. */
  light?: Omit<FaceAttributes, "light" | "dark" | "forcedColors">;
  /** What differs while the editor's background is dark. */
  dark?: Omit<FaceAttributes, "light" | "dark" | "forcedColors">;
  /**
   * What differs while the system forces its own colours, as a high contrast mode does. Only the colours given here
   * are used then. `foreground` and `background` may be "Canvas", "CanvasText", "LinkText", "VisitedText", "GrayText",
   * "Highlight", "HighlightText", "Mark", "MarkText", "ButtonFace" or "ButtonText".
   */
  forcedColors?: Omit<FaceAttributes, "light" | "dark" | "forcedColors">;
}

/** Rules for choosing the font of each character. */
export interface FontSelection {
  /** For a family that is neither supplied nor installed, those to try in its place. */
  alternatives?: Record<string, string[]>;
  /** What matters most when a supplied family has no exact match. Default: `["width", "slant", "weight"]`. */
  order?: ("width" | "slant" | "weight")[];
  /** Families for particular characters, ahead of the face's own. The first that has the character draws it. */
  fontset?: {
    /** The first and last code point, or an expression that matches each character, such as `/\p{Script=Han}/u`. */
    characters: [first: number, last: number] | RegExp;
    family: string;
    /** Limits the rule to faces that ask for this family. */
    within?: string;
  }[];
  /** A factor on the size of each family named, for those that look too large or small beside the others. */
  rescale?: Record<string, number>;
}

/** One member of a font family. */
export interface FontName {
  family: string;
  weight: number;
  slant: Slant;
  /** A percentage. */
  width: number;
}

/** What {@link Editor.listFonts} looks for. A string is a family's whole name, in any case. */
export interface FontQuery extends Partial<Omit<FontName, "family">> {
  family?: string | RegExp;
}

/** A font at one size. Lengths are pixels. */
export interface FontInfo extends FontName {
  /** False where the browser draws the text. `family` is then empty if the browser chooses that too. */
  isSupplied: boolean;
  size: number;
  /** How far it reaches above and below the baseline. Together they are the height of a row. */
  ascent: number;
  descent: number;
  spaceWidth: number;
  /** The width of a digit, which is the unit of lengths in columns. */
  columnWidth: number;
}
