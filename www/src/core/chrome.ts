// What a redisplay tells the shim to put around the painted text. Lengths count from the top left of the frame.

import type { Edges } from "../api/types.js";

export interface Chrome {
  background: string;
  scrollBarThumb: string;
  scrollBarTrack: string;
  windows: WindowChrome[];
}

export interface WindowChrome {
  window: number;
  canvas: Edges;
  body: Edges;
  rowHeight: number;
  readOnly: boolean;
  /** Missing while the caret is off screen. */
  caret: Edges | undefined;
  vertical: ScrollBarChrome | undefined;
  horizontal: ScrollBarChrome | undefined;
}

export interface ScrollBarChrome {
  track: Edges;
  /** From 0 to 1, along the thumb's travel. */
  position: number;
  /** The share of the text that is in view; 1 when all of it fits. */
  size: number;
}
