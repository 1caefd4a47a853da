// The plain data of splitting and sizing windows.

import type { Px } from "./basics.js";

export type Side = "above" | "below" | "left" | "right";

/** The settings that say how a buffer's windows are split and framed. Sizes include the bars and fringes. */
export interface SplitSettings {
  /** `popUpWindow` splits a window below if it has this many lines. null: only as a last resort. Default: 80. */
  splitHeightThreshold: number | null;
  /** Otherwise it splits one to the right if it has this many columns. null: never. Default: 160. */
  splitWidthThreshold: number | null;
  /** The lines that a window keeps, unless it is given a size by number or the frame is too small. Default: 4. */
  windowMinHeight: number;
  /** The same in columns. Default: 10. */
  windowMinWidth: number;
  /** Lines do not wrap in a window that has another beside it: always, or below so many columns. Default: false. */
  truncatePartialWidthWindows: boolean | number;
  /** Of the vertical scroll bar, in pixels. Default: 12. */
  scrollBarWidth: number;
  /** Of the horizontal scroll bar, in pixels. Default: 12. */
  scrollBarHeight: number;
}

/**
 * A height in lines or a width in columns, with the bars and fringes; or in pixels; or as a share of the frame; or
 * that of the text area alone; or what the text needs.
 */
export type WindowLength = number | Px | { fraction: number } | { body: number } | "fitToBuffer" | "shrinkIfLarger";

/** Heights are lines and widths are columns. */
export interface FitOptions {
  minHeight?: number;
  maxHeight?: number;
  minWidth?: number;
  maxWidth?: number;
  horizontally?: boolean;
}
