/** For {@link TextBuffer.truncateStringToWidth}. */
export interface TruncateOptions {
  /** Columns to leave out at the start. They count towards the width. Default: 0. */
  startColumn?: number;
  /** A character with which to fill the result to its full width. */
  padding?: string;
  /** Ends a result that was cut short, if there is room for it. `true` means "…". */
  ellipsis?: string | boolean;
}
