import type { Line } from "./line.js";
import type { Lines } from "./lines.js";

/** One language's way to indent. */
export interface Indenter {
  /** Where the text of a line should start. Null leaves it to the editor's own rule. */
  column(lines: Lines, line: Line): number | null;
  /** What kind of line starts so, or false for a plain one. A line is indented anew when typing changes that. */
  kindOf(start: string): string | boolean;
  /** Matches a start tag that needs an end tag, at the end of some code. Its group is the name. */
  startTag?: RegExp | undefined;
}
