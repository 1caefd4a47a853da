import type { Face } from "./faces.js";
import type { RichText, WindowArea } from "./properties.js";
import type { EditorWindow } from "./window.js";

/** For {@link TextBuffer.addGutter}. */
export interface GutterOptions {
  /** In pixels. */
  width: number;
  /** The lowest is furthest left, and then the oldest. Default: 0. */
  order?: number;
  /** It stands between the line numbers and the text, and counts as part of their width. Default: false. */
  afterNumbers?: boolean;
  /** For the whole column, over the face `lineNumber`. */
  face?: Face;
  /** For each line that has no mark of its own. */
  defaultMark?: GutterMark;
}

/** What a gutter shows beside a line. Many lines can share one. To change it, set it again. */
export interface GutterMark {
  /** In the middle of the column, beside the line's first row. */
  text?: RichText;
  /** The name of a fringe bitmap to show there, in the colour of the text. */
  bitmap?: string;
  /** Its background fills the column beside all rows of the line. */
  face?: Face;
  /** It is in the page while its line is on screen. */
  element?: HTMLElement;
  /** Its tooltip, and its name for screen readers. A button must have one. */
  label?: string | ((line: number) => string);
  /** Makes it a button, for the pointer and the keyboard alike. */
  onClick?: (click: { line: number; window: EditorWindow; event: MouseEvent }) => void;
}

/** One entry of {@link Gutter.set}. */
export interface MarkedLine {
  line: number;
  mark: GutterMark;
}

/** A column of the page's own, left of the text. It ends with its buffer. */
export interface Gutter {
  /** In pixels. */
  get width(): number;
  set width(width: number);
  /** Replaces all marks, or those of some lines. Marks follow edits, and go when their whole line is deleted. */
  set(marks: MarkedLine[], lines?: { first: number; last: number }): void;
  /** The marks of all lines or of some, from top to bottom. */
  get(lines?: { first: number; last: number }): MarkedLine[];
  delete(): void;
}

/** A button of the mouse has gone down beside a line: in a gutter, on its number, or in a fringe or a margin. */
export interface GutterMouseDown {
  window: EditorWindow;
  area: WindowArea | "gutter";
  /** Null outside the page's own gutters. */
  gutter: Gutter | null;
  line: number;
  /** The browser's event. Prevent its default, and the editor neither selects nor takes the focus. */
  event: MouseEvent;
}
