// What a redisplay tells the shim to put around the painted text.

import type { Edges } from "../base/geometry.js";
import type { Shown } from "./images.js";

/** The parts that seldom change are missing unless they have. */
export interface ChromeNews {
  palette?: Palette;
  windows: WindowNews[];
}

export interface Palette {
  background: string;
  foreground: string;
  /** Its first pixel, its middle and its last pixel, then the line between windows that have no divider. */
  divider: string[];
  scrollBarThumb: string;
  scrollBarTrack: string;
}

export interface WindowNews {
  window: number;
  outline?: Outline;
  /** Missing while the caret is off screen. */
  caret?: Edges;
  vertical?: ScrollBarChrome;
  horizontal?: ScrollBarChrome;
}

export interface Outline {
  /** In its frame, with its dividers. All other edges count from the window's top left. */
  edges: Edges;
  /** The thickness of the right and the bottom one. Null where there is no window beyond. */
  dividers: (number | null)[];
  /** What shows beside the canvas: level with the header line, with the text and with the mode line. */
  grounds: string[];
  canvas: Edges;
  body: Edges;
  rowHeight: number;
  readOnly: boolean;
  images: Shown[];
}

/** A window as it was last painted. */
export interface PaintedWindow extends Outline {
  caret: Edges | undefined;
}

export interface ScrollBarChrome {
  track: Edges;
  /** From 0 to 1, along the thumb's travel. */
  position: number;
  /** The share of the text that is in view; 1 when all of it fits. */
  size: number;
}
