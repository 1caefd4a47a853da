// The plain data of searching and of editing code.

import type { TextBuffer } from "./buffer.js";
import type { RichText } from "./properties.js";

/** The settings for editing. */
export interface EditingSettings {
  /**
   * Whose way to follow where code editors and text areas differ. With "textarea", arrow keys go through text of mixed
   * directions in reading order, Home passes the indentation, Ctrl+Up and Ctrl+Down move by paragraphs, Tab moves the
   * focus, and a double click takes each sign by itself. Default: "editor".
   */
  editingStyle: "editor" | "textarea";
  /**
   * Enter indents the new line, a closing bracket lines up with its opener, and Backspace in indentation deletes a
   * level. With null, the default, it is on if `mode` is a programming language or there is an `indentFunction`.
   */
  autoIndent: boolean | null;
  /**
   * Gives the column at which the text of a line should start, or null to leave that to the built-in rule. It is
   * asked after Enter and after a closing bracket, and by {@link TextBuffer.indentRegion}. Default: null.
   */
  indentFunction: ((buffer: TextBuffer, line: number) => number | null) | null;
  /** An opening bracket or quote brings its closing one, or wraps the selection. Default: false. */
  closeBrackets: boolean;
  /** The quotes that `closeBrackets` pairs in place of the mode's, out of `"`, `'` and the backtick. Default: null. */
  closingQuotes: string | null;
  /** A thin line in the face `indentGuide` marks each level of indentation. Default: false. */
  indentGuides: boolean;
  /** What `toggleComment` uses in place of the mode's: a start such as "--", or a start and an end. Default: null. */
  commentDelimiters: string | [start: string, end: string] | null;
  /** Shown while the buffer is empty, in the face `placeholder`. Default: null. */
  placeholder: RichText | null;
}

/** For {@link TextBuffer.search}. */
export interface SearchOptions {
  /** Matches start here or later. Default: 0. */
  start?: number;
  /** Matches start before this, though they may end after it. Default: the end of the text. */
  end?: number;
  /** For a string. A regular expression has its `i` flag. Default: false. */
  ignoreCase?: boolean;
  /** A match neither starts nor ends inside a word, in any script. Default: false. */
  wholeWord?: boolean;
  /** The search stops after so many matches. Default: 100,000. */
  limit?: number;
}

export interface SearchMatch {
  start: number;
  end: number;
  /** The text of a regular expression's groups, from the first; null for one that took no part. */
  groups: (string | null)[];
}
