import type { AlignSettings } from "./align.js";
import type { Px } from "./basics.js";
import type { TextBuffer } from "./buffer.js";
import type { EditingSettings } from "./editing.js";
import type { Face } from "./faces.js";
import type { Keymap } from "./keymaps.js";
import type { ImageSettings } from "./pictures.js";
import type { RowSettings } from "./rows.js";
import type { SplitSettings } from "./tiling.js";

/** How a buffer is shown and edited. */
export interface Settings extends AlignSettings, EditingSettings, ImageSettings, RowSettings, SplitSettings {
  /** The kind of text, such as "text", "c" or "python". Default: "text". */
  mode: string;
  /** Stops a person's edits, not the page's calls. Default: false. */
  readOnly: boolean;
  /** A person's edits add no line break, and Enter and Tab do what they do in an `<input>`. Default: false. */
  singleLine: boolean;
  /** Long lines scroll sideways instead of wrapping. Default: false. */
  truncateLines: boolean;
  /** Lines wrap between words, not at any character. Default: true. */
  wordWrap: boolean;
  /** Where `wordWrap` may break: as Emacs does, the default, or as UAX #14 and the browser do. */
  lineBreaking: "emacs" | "unicode";
  /**
   * The text takes the font and the line height that the page's style sheets give to the host. The editor's `fonts` and
   * `fontSize` still win, if they were given. Default: false.
   */
  inheritFont: boolean;
  /** Blank room in pixels around the text: the same on all sides, or for each. Default: 0. */
  padding: number | { top?: number; right?: number; bottom?: number; left?: number };
  /** Columns between tab stops. Default: 4. */
  tabWidth: number;
  /** Indenting inserts tabs, not spaces. Default: false. */
  indentTabsMode: boolean;
  /** Control characters show as `^A`, not as `\001`. Default: true. */
  ctlArrow: boolean;
  /** Space added below each row: a fraction of the line height, or pixels. Default: 0. */
  lineSpacing: number | Px;
  /** "relative" counts lines from the caret's, and "visual" counts rows. Default: false. */
  displayLineNumbers: boolean | "relative" | "visual";
  /** The least number of digits that line numbers have room for. Default: 2. */
  displayLineNumbersWidth: number;
  /** Faces to show in place of named ones. Within its own entry, a name means the face as defined. Default: {}. */
  faceRemapping: Record<string, Face>;
  /** The width in pixels of the narrow strip left of the text. Default: 8. */
  leftFringeWidth: number;
  /** The width in pixels of the narrow strip right of the text. Default: 8. */
  rightFringeWidth: number;
  /** null hides it. Default: "right". */
  verticalScrollBar: "left" | "right" | null;
  /** Shown only with `truncateLines`. Default: true. */
  horizontalScrollBar: boolean;
  /** The caret's shape; null hides it. Default: "bar". */
  cursorType: "bar" | "box" | "hollow" | "hbar" | null;
  /** Right-to-left scripts are shown right to left. Default: true. */
  bidiDisplayReordering: boolean;
  /** With null, the default, each paragraph's first letter decides, unless `mode` is a programming language. */
  bidiParagraphDirection: "ltr" | "rtl" | null;
  /** Keys for this buffer, which win over all but the "highest" of {@link Editor.addKeymap}. Default: null. */
  keymap: Keymap | null;
  /**
   * Syntax highlighters. Each is called in turn to give properties to a range that is about to be shown for the first
   * time since it was edited. A range is some thousands of characters at most, and is whole lines unless they are very
   * long. What the functions do is not undoable. See {@link TextBuffer.refontify}. Default: none.
   */
  fontificationFunctions: ((buffer: TextBuffer, start: number, end: number) => void)[];
}

/** What a window can have of its own, in place of its buffer's. */
export type WindowSettings = Partial<Pick<
  Settings,
  | "leftMarginWidth" | "rightMarginWidth" | "leftFringeWidth" | "rightFringeWidth" | "fringesOutsideMargins"
  | "displayTable" | "cursorType" | "verticalScrollBar" | "horizontalScrollBar" | "scrollBarWidth" | "scrollBarHeight"
>>;
