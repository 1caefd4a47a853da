// The plain data of the public API.
// Positions are UTF-16 offsets from 0, as in JavaScript strings, and a range excludes its end.
// Lines count from 1. Lengths are CSS pixels.

import type { AlignSettings } from "./align.js";
import type { TextBuffer } from "../api/buffer/index.js";
import type { EditingSettings } from "./editing.js";
import type { Face, FaceAttributes, FontSelection, FontWidth, Slant, Weight } from "./faces.js";
import type { HotSpotClick, ImageSettings } from "./pictures.js";
import type { EditorClick } from "./properties.js";
import type { RowSettings } from "./rows.js";
import type { SplitSettings } from "./tiling.js";
import type { EditorWindow } from "../api/window.js";

/** Any setting may be given here too, and acts as in {@link Editor.setDefaults}. */
export interface EditorOptions extends Partial<Settings> {
  /** The text to start with. */
  value?: string;
  /**
   * Fonts in order of preference; the first gives the default family. The browser's fonts draw what they lack.
   * Without this option, the bundled monospace font.
   */
  fonts?: FontSource[];
  /** In pixels. Default: 14. */
  fontSize?: number;
  /** Rules for choosing the font of each character. */
  fontSelection?: FontSelection;
  /** Default: "auto". */
  theme?: Theme;
  /** When to show the line for messages below the text. "auto", the default, shows it only while it has one. */
  echoArea?: "auto" | "always" | "never";
  /** Makes the editor as tall as its text, in a host with no height of its own. Default: null. */
  autoHeight?: HeightLimits | null;
  /** The name that screen readers announce. */
  label?: string;
  /** `glyphrow.wasm`, for sites that serve it from an unusual place. All editors of a page share the first to load. */
  wasm?: string | URL | Response | BufferSource | WebAssembly.Module;
}

/** In pixels. */
export interface HeightLimits {
  /** Default: 0. */
  minHeight?: number;
  /** At most 10,000. */
  maxHeight: number;
}

/** "auto" follows `prefers-color-scheme`. An object defines faces by name, each in place of the light theme's. */
export type Theme = "auto" | "light" | "dark" | Record<string, FaceAttributes>;

/** One font file: TTF, OTF, TTC, WOFF or WOFF2. */
export interface FontSource {
  /** The name by which faces ask for it. */
  family: string;
  /** The file's address, or its bytes. */
  source: string | URL | BufferSource;
  weight?: Weight;
  slant?: Slant;
  width?: FontWidth;
}

/** A length in pixels, where a bare number would be relative. */
export interface Px {
  px: number;
}

/** How a buffer is shown and edited. */
export interface Settings extends AlignSettings, EditingSettings, ImageSettings, RowSettings, SplitSettings {
  /** The kind of text, such as "text", "c" or "python". Default: "text". */
  mode: string;
  /** Stops a person's edits, not the page's calls. Default: false. */
  readOnly: boolean;
  /** Long lines scroll sideways instead of wrapping. Default: false. */
  truncateLines: boolean;
  /** Lines wrap between words, not at any character. Default: true. */
  wordWrap: boolean;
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
  /** Keys for this buffer, which win over those of {@link Editor.addKeymap}. Default: null. */
  keymap: Keymap | null;
  /**
   * Syntax highlighters. Each is called in turn to give properties to a range that is about to be shown for the first
   * time since it was edited. A range is some thousands of characters at most, and is whole lines unless they are very
   * long. What the functions do is not undoable. See {@link TextBuffer.refontify}. Default: none.
   */
  fontificationFunctions: ((buffer: TextBuffer, start: number, end: number) => void)[];
}

/** An action. It returns `false` to say that it did not apply, which passes its key on to the next keymap. */
export type Command = (window: EditorWindow, key?: KeyboardEvent) => boolean | void;

/**
 * Binds keys to commands, by name or as functions. `null` leaves a key to the browser.
 *
 * A key is a character, `Space`, or a name from `KeyboardEvent.key` such as `Enter`, `ArrowUp` or `F2`, after any of
 * `Ctrl+`, `Alt+`, `Shift+`, `Meta+` and `Mod+` (Cmd on Apple devices, Ctrl elsewhere). The case of a letter does not
 * matter. Keys separated by spaces are pressed one after another. `Any` stands for every key that the keymap does not
 * bind otherwise.
 *
 * @example
 * { "Mod+S": "save", "Ctrl+K Ctrl+H": (window) => { window.point = 0; }, "Tab": null }
 */
export type Keymap = Record<string, string | Command | null>;

/** What {@link Editor.on} passes to listeners. */
export interface EditorEvents {
  /** After each edit or outermost transaction. `origin` is "user", "undo", "redo", "api", or what `transact` got. */
  change: { buffer: TextBuffer; changes: Change[]; origin: unknown };
  selectionChange: { window: EditorWindow };
  scroll: { window: EditorWindow };
  focus: { window: EditorWindow };
  blur: { window: EditorWindow };
  click: EditorClick;
  /** A part of an image's `map` was chosen. */
  hotSpotClick: HotSpotClick;
  /** A window or a frame may have been made, deleted, resized, selected or given another buffer. */
  layoutChange: Record<never, never>;
  /** Just before a buffer is killed, while it can still be read. */
  bufferKill: { buffer: TextBuffer };
  /** Before a window is laid out, to be painted or asked about. What listeners change is part of that same layout. */
  preRedisplay: { window: EditorWindow };
  /** The message has left the echo area, and no other has taken its place. */
  echoAreaClear: Record<never, never>;
  /** A failure with no caller to throw to. With no listener it goes to `reportError`. */
  error: { error: unknown };
}

/** `text` replaced the range. Changes apply in order: each one's range is in the text that the one before it left. */
export interface Change {
  start: number;
  end: number;
  text: string;
}

/** The sides of a rectangle. */
export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** One row on screen; a wrapped line has several. Coordinates count from the top left of the window's text area. */
export interface GlyphRow {
  kind: "text" | "headerLine" | "modeLine";
  y: number;
  height: number;
  /** The y of the baseline. */
  baseline: number;
  /** The range of text that the row shows. */
  start: number;
  end: number;
  /** The name of the mark beside the row, such as "leftCurlyArrow". */
  leftFringe: string | null;
  rightFringe: string | null;
  /** From left to right, with line numbers. */
  glyphs: Glyph[];
}

/** One thing drawn in a row. */
export interface Glyph {
  /** A "stretch" is blank space, such as a tab. "glyphless" stands in for a character that has no shape. */
  kind: "char" | "stretch" | "image" | "widget" | "glyphless";
  /** What is shown: a mirrored bracket is the mirrored one, and a control character is two glyphs, `^` and `A`. */
  text: string;
  x: number;
  width: number;
  /** The y of its own baseline. */
  baseline: number;
  /** Its extent above and below that baseline. */
  ascent: number;
  descent: number;
  /** The position of its first character, or of the text that it stands for or before. */
  pos: number;
  /** The style that it is drawn in. Colours are "#rrggbb". */
  face: { fontSize: number; weight: number; slant: Slant; foreground: string; background: string };
}

/** What a window can have of its own, in place of its buffer's. */
export type WindowSettings = Partial<Pick<
  Settings,
  | "leftMarginWidth" | "rightMarginWidth" | "leftFringeWidth" | "rightFringeWidth" | "fringesOutsideMargins"
  | "displayTable" | "cursorType" | "verticalScrollBar" | "horizontalScrollBar" | "scrollBarWidth" | "scrollBarHeight"
>>;
