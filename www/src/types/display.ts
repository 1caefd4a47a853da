// The values of the `display` property, and the lengths in them.

import type { Px } from "./basics.js";
import type { TextBuffer } from "./buffer.js";
import type { Face } from "./faces.js";
import type { ImageSpec, Widget } from "./pictures.js";
import type { RichText } from "./properties.js";

/** What a row starts with. */
export type Prefix = RichText | { space: Space } | { image: ImageSpec } | { widget: Widget };

/** In a list, the first spec that replaces the text wins, and the others change how it is shown. */
export type DisplaySpec =
  /** A string, blank space, an image or a widget in place of the text. */
  | Prefix
  /** The text is hidden, and `content` is shown in a margin, beside its row. */
  | { margin: "left" | "right"; content: Prefix }
  /** The text is hidden, and a bitmap is shown in the narrow strip beside its row. */
  | { leftFringe: string; face?: Face }
  | { rightFringe: string; face?: Face }
  /** The part of an image to show. A bare number is a fraction of the whole. */
  | { slice: [x: number | Px, y: number | Px, width: number | Px, height: number | Px] }
  /** A factor for the width of spaces. */
  | { spaceWidth: number }
  /** The font size: a factor, pixels, steps larger or smaller, or a function from the size in pixels to another. */
  | { height: number | Px | { steps: number } | ((fontSize: number) => number) }
  /** Lifts the text by this much of its height. */
  | { raise: number }
  /** Pads the text to this width. */
  | { minWidth: PixelExpr }
  /** Applies `spec` on a condition. A function is asked again at each redisplay, while the text is on screen. */
  | { when: boolean | ((context: { buffer: TextBuffer; pos: number }) => boolean); spec: DisplaySpec | DisplaySpec[] };

/** Blank space. Give one way to find its width. */
export interface Space {
  width?: PixelExpr;
  /** A factor of the width of the first character that it replaces. */
  relativeWidth?: number;
  /** It reaches as far as this place in the row. */
  alignTo?: PixelExpr;
  /**
   * With `alignTo`, the share of the text after it that stands before that place: 1 makes the text end there, and 0.5
   * centres it. That text runs to the next such space, tab or line break. Default: 0.
   */
  justify?: number;
  /**
   * A place within it, as for `alignTo`, where a line in the text's colour divides two cells. A click puts the caret on
   * its own side of the line, and the text of each cell finds its direction by itself.
   */
  divider?: PixelExpr;
  height?: PixelExpr;
  /** A factor of the font's height. */
  relativeHeight?: number;
  /** How much of it is above the baseline. A bare number is a percentage of the height. */
  ascent?: PixelExpr;
}

/**
 * A length, or in `alignTo` a place, that is worked out at layout.
 *
 * @example
 * ["-", "right", ["*", 10, "width"]] // ten characters before the right edge of the text area
 */
export type PixelExpr =
  /** Columns or lines of the default font. */
  | number
  | Px
  /** What {@link TextBuffer.setVariable} was given. */
  | { var: string }
  /** One unit, or the width or height of the font. */
  | "in" | "mm" | "cm" | "width" | "height"
  /** The width of a part of the window. The first that `alignTo` names stands for its left edge. */
  | "leftFringe" | "rightFringe" | "leftMargin" | "rightMargin" | "scrollBar" | "text"
  /** Places in the text area. */
  | "left" | "center" | "right"
  /** The width or height of an image or a widget. */
  | { image: ImageSpec }
  | { widget: Widget }
  | ["*", number, PixelExpr]
  | ["+" | "-", ...PixelExpr[]];

/**
 * A factor of the default line height, pixels, or a `ratio` of the height of a face. With `face: true` that is the
 * line break's own face, and with none, the height of what is in the row.
 */
export type LineHeight = number | Px | { face?: Face | true; ratio?: number };
