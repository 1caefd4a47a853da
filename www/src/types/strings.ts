/** For {@link TextBuffer.truncateStringToWidth}. */
export interface TruncateOptions {
  /** Columns to leave out at the start. They count towards the width. Default: 0. */
  startColumn?: number;
  /** A character with which to fill the result to its full width. */
  padding?: string;
  /** Ends a result that was cut short, if there is room for it. `true` means "…". */
  ellipsis?: string | boolean;
}

/** What {@link TextBuffer.matchBracket} found. */
export interface BracketMatch {
  /** The position of the other bracket; null if the text ends first. */
  partner: number | null;
  /** False if there is no partner, or it is of another kind, as in `(]`. */
  isMatched: boolean;
}
