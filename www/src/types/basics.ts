// Positions are UTF-16 offsets from 0, as in JavaScript strings, and a range excludes its end.
// Lines count from 1. Lengths are CSS pixels.

/** A length in pixels, where a bare number would be relative. */
export interface Px {
  px: number;
}

/** `text` takes the place of the range. */
export interface Change {
  start: number;
  end: number;
  text: string;
}

/**
 * A regular expression, or its source. It means what it does in JavaScript with the flags `m` and `u`. One that runs
 * away throws with the code "limit".
 */
export type Pattern = string | RegExp;

/** The top, the middle or the bottom of a window, or wherever takes the least scrolling. */
export type ScrollAlignment = "start" | "center" | "end" | "nearest";
