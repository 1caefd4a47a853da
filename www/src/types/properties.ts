// The plain data of text properties and overlays.

import type { TextBuffer } from "./buffer.js";
import type { DisplaySpec, LineHeight, Prefix } from "./display.js";
import type { Face } from "./faces.js";
import type { Keymap } from "./keymaps.js";
import type { Overlay } from "./overlay.js";
import type { EditorWindow } from "./window.js";

/**
 * Plain text, or text with properties. Inner properties win.
 *
 * @example
 * { text: ["see ", { text: "here", props: { face: { underline: true } } }], props: { face: { foreground: "blue" } } }
 */
export type RichText = string | { text: string | RichText[]; props?: Properties };

/**
 * What can be attached to characters or to an overlay. The names below are checked and read when they are set, so to
 * change a value, set it again. Any other name may hold any value, which comes back identical.
 */
export interface Properties {
  /** The style of the text. */
  face?: Face;
  /** A style for while the pointer is over the text. */
  mouseFace?: Face;
  /** A style for a line's number: on the line's first character, or in an overlay that starts anywhere in it. */
  lineNumberFace?: Face;
  /** The CSS `cursor` for while the pointer is over the text, such as "pointer". */
  pointer?: string;
  /** A tooltip, for when the pointer rests on the text or a person presses F1 in its row. */
  helpEcho?: HelpEcho;
  /**
   * Shows something in place of the text, or changes its size or place. Neighbouring characters are replaced as one
   * unit if their values are the same object (`===`). Each call that passes a string makes a unit of its own.
   */
  display?: DisplaySpec | DisplaySpec[];
  /** Hides the text: with `true`, or under names. The setting `invisibilitySpec` can turn each on and off. */
  invisible?: boolean | string | string[];
  /** Shown before the first row of a line. */
  linePrefix?: Prefix;
  /** Shown before the other rows of a wrapped line. */
  wrapPrefix?: Prefix;
  /**
   * On a line break: the least height of its row, with room added above. A second height is the total, with room added
   * below. With `true`, the line break itself adds no height.
   */
  lineHeight?: true | LineHeight | [least: LineHeight, total: LineHeight];
  /** On a line break: the space below its row. */
  lineSpacing?: LineHeight;
  /**
   * On the first character of a line that is partly hidden or replaced: it is laid out whole however long it is, so
   * that `alignTo` counts from its start. Otherwise a line of many thousand characters is laid out in pieces.
   */
  wholeLine?: boolean;
  /** Properties that text typed in front of this character takes from it: all, or those named. Default: none. */
  frontSticky?: boolean | string[];
  /** Properties that text typed behind this character does not take from it: all, or those named. Default: none. */
  rearNonsticky?: boolean | string[];
  /** An object supplies the properties that this list lacks. */
  category?: Properties | string;
  /**
   * Neighbouring characters with the same value are a field, like that of a form. Home, End and deleting to the edge
   * of a row stop at its edges.
   */
  field?: unknown;
  /**
   * In the text or a layer, it stops a person from deleting the text, and from typing where the new text would take
   * this property (see `rearNonsticky`). It does not stop the page's calls.
   */
  readOnly?: boolean;
  /**
   * No caret stands inside it, and a person's edit takes all of it or none. Each call or overlay that gives it makes a
   * unit of its own. Text that is typed beside it takes none of its properties.
   */
  atomic?: boolean;
  /**
   * In a layer or an overlay: what a highlighter knows the text to be. For brackets, indenting, aligning and
   * {@link TextBuffer.commentsAndStrings}, it wins over the rules of the `mode`. "code" may lie under the other two.
   */
  syntaxClass?: "comment" | "string" | "code";
  /** Keys for while the caret is in the text. They win over all keymaps but those of the "highest" precedence. */
  keymap?: Keymap;
  /** Called when any of the text is replaced or deleted, and for an overlay, when text is inserted inside it. */
  modificationHooks?: EditHook[];
  /** Called when text is inserted in front of the character, or at the start of the overlay. */
  insertInFrontHooks?: EditHook[];
  /** Called when text is inserted behind the character, or at the end of the overlay. */
  insertBehindHooks?: EditHook[];
  [name: string]: unknown;
}

/** An overlay's properties win over those of the text. */
export interface OverlayProperties extends Properties {
  /** Where overlays overlap, the higher wins, and then the one that lies within the other. Default: 0. */
  priority?: number;
  /** Shown at its start, without being in the text. */
  beforeString?: RichText;
  /** Shown at its end, without being in the text. */
  afterString?: RichText;
  /**
   * An arrow in the left fringe points at the row where it starts, as a debugger's does. Where there is no fringe,
   * `string` covers the start of the row.
   */
  overlayArrow?: boolean | { bitmap?: string; string?: RichText };
  /** Called when a search goes to text that it hides, to show that for good. Otherwise it is shown for a while. */
  isearchOpenInvisible?: (overlay: Overlay) => void;
  /** It is deleted as soon as it is empty. */
  evaporate?: boolean;
  /** It applies in this window alone. */
  window?: EditorWindow;
}

/** What happens to text that is inserted right at an overlay's ends. */
export interface OverlayOptions {
  /** Text inserted at its start stays outside it. Default: false. */
  frontAdvance?: boolean;
  /** Text inserted at its end goes inside it. Default: false. */
  rearAdvance?: boolean;
}

/** One entry for {@link TextBuffer.addOverlays}. */
export interface NewOverlay extends OverlayOptions {
  start: number;
  end: number;
  props?: OverlayProperties;
}

/** `text` is to take the place of the range. */
export interface NewChange {
  start: number;
  end: number;
  text: RichText;
}

/** A range of a {@link Layer}. It follows edits, and goes when all its text does. One that is given empty stays. */
export interface Decoration {
  start: number;
  end: number;
  /** `priority` counts only among those of its layer. */
  props: OverlayProperties;
  /** Text inserted at its start goes inside it. Default: false. */
  inclusiveStart?: boolean;
  /** Text inserted at its end goes inside it. Default: false. */
  inclusiveEnd?: boolean;
}

/** Decorations with one owner, from {@link TextBuffer.createLayer}. Nothing else removes them, and undo passes by. */
export interface Layer {
  /**
   * Replaces the decorations of a range, trimming those that stick out of it, or without a range all of them. It is
   * fastest when they share a few `props` objects.
   */
  set(decorations: Decoration[], range?: { start: number; end: number }): void;
  add(decorations: Decoration[]): void;
  /** Those that overlap a range or meet it at an end, or all of them, by start. */
  get(range?: { start: number; end: number }): Decoration[];
  /** Takes them all away, and ends the layer. It also ends with its buffer. */
  delete(): void;
}

/**
 * Called before an edit and again after it, whether a person or the page makes it; for undo and redo, only after.
 * It may edit the buffer only when called after, and such edits call no hooks. If it throws, that is an "error" event
 * and the edit goes ahead.
 */
export type EditHook = (edit: {
  buffer: TextBuffer;
  /** Null for a text property or a decoration. */
  overlay: Overlay | null;
  after: boolean;
  /** Before, the range that will be replaced. After, the range of the new text. */
  start: number;
  end: number;
  /** The length of the text that is replaced. */
  oldLength: number;
}) => void;

/** A part of a window. Fringes are the narrow strips for marks, and margins the wider ones for text and images. */
export type WindowArea =
  | "text" | "lineNumber" | "leftMargin" | "rightMargin" | "leftFringe" | "rightFringe" | "headerLine" | "modeLine";

/** The text of a tooltip, or a function that is asked for it each time. */
export type HelpEcho = RichText | ((window: EditorWindow, pos: number) => RichText | null);
