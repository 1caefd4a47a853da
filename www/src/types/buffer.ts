import type { Pattern } from "./basics.js";
import type { Block, BlockOptions } from "./blocks.js";
import type { ChangeSet, TextSnapshot } from "./changes.js";
import type { PixelExpr } from "./display.js";
import type { SearchMatch, SearchOptions } from "./editing.js";
import type { Face, FaceAttributes, FontInfo } from "./faces.js";
import type { Gutter, GutterOptions } from "./gutters.js";
import type { Marker } from "./marker.js";
import type { Overlay } from "./overlay.js";
import type {
  Layer, NewChange, NewOverlay, OverlayOptions, OverlayProperties, Properties, RichText,
} from "./properties.js";
import type { Settings } from "./settings.js";
import type { BracketMatch, TruncateOptions } from "./strings.js";
import type { EditorWindow } from "./window.js";

/**
 * A document: text with its properties and overlays, undo history and settings.
 *
 * Positions are UTF-16 offsets from 0, as in JavaScript strings, and a range excludes its end. Text is kept as given:
 * CR LF ends a line and counts as two positions. Only half a surrogate pair is changed, into U+FFFD.
 */
export declare class TextBuffer {
  private constructor();

  /** The buffer that an editor starts with is called "main". It can be given any name that no other buffer has. */
  get name(): string;
  set name(name: string);

  /** False once it is killed, or the editor destroyed. */
  get isLive(): boolean;

  /** The windows that show it, on all frames. */
  get windows(): EditorWindow[];

  /**
   * Those of a window that shows it, the selected one if that does. If none does, they are as the last window left
   * them, and have followed the edits since. See {@link EditorWindow.selections}.
   */
  get selections(): { anchor: number; head: number }[];

  /**
   * Throws it away with its text and history. Windows that were made for it are deleted, and others show what they did
   * before. The editor's first buffer cannot be killed.
   */
  kill(): void;

  /** A copy of the whole text. In a large document, prefer {@link slice}. */
  get text(): string;

  get length(): number;

  /** One more than the number of line breaks. */
  get lineCount(): number;

  /** The text of a range. */
  slice(start: number, end: number): string;

  /** The position at which a line starts. The first line is 1. */
  lineStart(line: number): number;

  /** The number of the line that holds a position. The first line is 1. */
  lineAt(pos: number): number;

  /**
   * The matches of a plain string or a regular expression, in order, hidden ones too. It costs as much as the range is
   * long. A string also matches its canonically equivalent spellings, and no match of it ends inside a cluster.
   * A regular expression is read as a `Pattern` is.
   */
  search(query: string | RegExp, options?: SearchOptions): SearchMatch[];

  /** @internal Whether a range has no properties, markers, or ends of overlays and selections to lose. */
  isBare(start: number, end: number): boolean;

  /** Rises with every change of the text, undo included. */
  get version(): number;

  /** The text as it is now, in constant time. It is the same object until the text changes. */
  snapshot(): TextSnapshot;

  /** What has changed from a snapshot of this buffer to the text as it is now. */
  changesSince(snapshot: TextSnapshot): ChangeSet;

  /**
   * Makes many changes as one undo step and one "change" event. All ranges are in the text as it is now, in any order,
   * and may not overlap. Calls with the same `undoGroup` object are one undo step, whatever is edited between them,
   * unless they are inside a transaction.
   */
  applyChanges(changes: NewChange[], options?: { origin?: unknown; undoable?: boolean; undoGroup?: object }): ChangeSet;

  /** Changes only what differs, in as many places as it does. Carets and overlays on the rest stay on their text. */
  setText(text: string): void;

  /** Indents the lines of a range by `indentFunction` or the built-in rule, as one undo step. Blank ones stay. */
  indentRegion(start: number, end: number): void;

  /** The new text has the properties that it is given and no others, even in the middle of styled text. */
  insert(pos: number, text: RichText): void;

  /** As typing does: the new text also takes properties from its neighbours. See {@link Properties.rearNonsticky}. */
  insertAndInherit(pos: number, text: RichText): void;

  delete(start: number, end: number): void;

  replace(start: number, end: number, text: RichText): void;

  /**
   * Makes all that `edit` does before it returns into one undo step and one "change" event, which carries `origin`.
   * If `edit` throws, none of it stays. With `undoable: false`, undo passes over it. Transactions may nest.
   */
  transact<T>(edit: () => T, options?: { origin?: unknown; undoable?: boolean }): T;

  /** Whether a call of {@link transact} has yet to return, so that what is edited now may still be taken back. */
  get inTransaction(): boolean;

  get canUndo(): boolean;

  get canRedo(): boolean;

  /** Whether the text has changed since the last {@link markSaved}, or the start. Undo can make it false again. */
  get isModified(): boolean;

  markSaved(): void;

  /** Takes back the last step, and returns whether there was one. */
  undo(): boolean;

  /** Repeats the last step that was undone, and returns whether there was one. */
  redo(): boolean;

  /**
   * Makes all undoable edits one undo step, a person's too, until the function that it returns is called. Each still
   * has its own "change" event. Calls may overlap. Undoing, {@link markSaved} and an `undoGroup` start another step.
   */
  groupUndo(): () => void;

  /** Forgets all that could be undone or redone, as after opening another file. */
  clearHistory(): void;

  /** Gives this buffer settings of its own, which win over the editor's defaults. */
  set(settings: Partial<Settings>): void;

  /**
   * As {@link set}, until the function that it returns is called. The buffer then has its earlier values again, or
   * follows the defaults as it did. What {@link set} has changed meanwhile stays. Overrides may end in any order.
   */
  override(settings: Partial<Settings>): () => void;

  /** The value in force: the buffer's own, or else the default. */
  get<K extends keyof Settings>(name: K): Settings[K];

  /** Gives `{ var: name }` its value in this buffer's pixel expressions. */
  setVariable(name: string, value: PixelExpr): void;

  /**
   * Has the `fontificationFunctions` called again for a range, or for all the text, when it is next shown. A function
   * may call this for the text after its own range, as when that range now opens a comment.
   */
  refontify(start?: number, end?: number): void;

  /**
   * Gives a range one property, or with null removes it. Text properties belong to their characters, and undo restores
   * them. Changing them is an undo step, but no "change" event.
   */
  putTextProperty(start: number, end: number, name: string, value: unknown): void;

  /** Gives a range several properties, and keeps its others. */
  addTextProperties(start: number, end: number, props: Properties): void;

  /** Gives a range these properties and no others. */
  setTextProperties(start: number, end: number, props: Properties): void;

  removeTextProperties(start: number, end: number, names: string[]): void;

  /**
   * Makes a layer for decorations. Layers and overlays stack by `priority`, an integer that is 0 by default. Among
   * equals, overlays are on top, then the newest layer. A layer below 0 lies under the text's own properties, and
   * {@link getTextProperty} and its kin read it where the text has no value.
   *
   * @example
   * const marks = buffer.createLayer();
   * marks.set([{ start: 0, end: 5, props: { face: "highlight" } }]);
   */
  createLayer(options?: { priority?: number }): Layer;

  /** The text properties of the character at `pos`, in a new object. */
  textPropertiesAt(pos: number): Properties;

  /** One text property of the character at `pos`, or null. */
  getTextProperty(pos: number, name: string): unknown;

  /** The value that is in force for the character at `pos`: overlays first, by priority, and then the text. */
  getCharProperty(pos: number, name: string): unknown;

  /** The first position after `pos` where any text property changes; null if none does before the end. */
  nextPropertyChange(pos: number): number | null;

  /** The last position before `pos` where any text property changes; null if none does after the start. */
  previousPropertyChange(pos: number): number | null;

  /** As {@link nextPropertyChange}, for one text property. */
  nextSinglePropertyChange(pos: number, name: string): number | null;

  /** As {@link previousPropertyChange}, for one text property. */
  previousSinglePropertyChange(pos: number, name: string): number | null;

  /** As {@link nextSinglePropertyChange}, for the value that {@link getCharProperty} gives. */
  nextSingleCharPropertyChange(pos: number, name: string): number | null;

  /** As {@link previousSinglePropertyChange}, for the value that {@link getCharProperty} gives. */
  previousSingleCharPropertyChange(pos: number, name: string): number | null;

  /** Whether the `invisible` property hides the character at `pos`. */
  isInvisible(pos: number): boolean;

  /** Hides the text whose `invisible` property has this name. An `invisibilitySpec` of `true` becomes `[true]`. */
  addToInvisibilitySpec(name: string, options?: { ellipsis?: boolean }): void;

  /** Shows that text again. An `invisibilitySpec` of `true` lists no names, and stays as it is. */
  removeFromInvisibilitySpec(name: string): void;

  /** The range around `pos` that has one value of `field`. Between two fields, the one that typing would extend. */
  fieldAt(pos: number): { start: number; end: number };

  /**
   * Lays `face` over the named face, in this buffer only. Returns the function that takes it away again.
   *
   * @example
   * const unzoom = buffer.faceRemapAddRelative("default", { height: 1.25 });
   */
  faceRemapAddRelative(name: string, face: Face): () => void;

  /** Shows `face` in place of the named face, under what {@link faceRemapAddRelative} adds. null undoes that. */
  faceRemapSetBase(name: string, face: Face | null): void;

  /** Every attribute that text with this face would have here, after inheritance and remapping. */
  mergedFace(face: Face): FaceAttributes;

  /** Whether two faces come to the same attributes here. */
  faceEqual(first: Face, second: Face): boolean;

  /** The font that text with this face would have here: its main font, or the one that would draw `character`. */
  faceFont(face: Face, character?: string): FontInfo;

  /**
   * Makes a position that stays with its text through edits. Text inserted right at the marker goes after it, or with
   * `advance`, before it.
   */
  makeMarker(pos: number, options?: { advance?: boolean }): Marker;

  /**
   * Lays properties over a range, without changing the text or its history.
   *
   * @example
   * const hint = buffer.makeOverlay(5, 5, { afterString: { text: ": number", props: { face: { slant: "italic" } } } });
   */
  makeOverlay(start: number, end: number, props?: OverlayProperties, options?: OverlayOptions): Overlay;

  /** Makes many overlays at once, all or none. It is fastest when they share a few `props` objects. */
  addOverlays(overlays: NewOverlay[]): Overlay[];

  /** The overlays that cover the character at `pos`; with `sorted`, by falling priority. */
  overlaysAt(pos: number, sorted?: boolean): Overlay[];

  /** The overlays that overlap a range, with the empty ones inside it, at its start, or at the end of the text. */
  overlaysIn(start: number, end: number): Overlay[];

  /**
   * Clears a range, or all the text, of overlays: of all of them, or of those whose property `name` is `value`.
   * One that sticks out of the range is trimmed, or split in two.
   */
  removeOverlays(start?: number, end?: number, name?: string, value?: unknown): void;

  /** The first position after `pos` where an overlay starts or ends, or else the end of the text. */
  nextOverlayChange(pos: number): number;

  /** The last position before `pos` where an overlay starts or ends, or else 0. */
  previousOverlayChange(pos: number): number;

  /**
   * Pairs the `(`, `[` or `{` at `pos` with its closer, or the reverse. Brackets after a backslash, or in the strings
   * and comments of the buffer's `mode`, do not count. Null if none that counts is there, or if the answer lies further
   * than `distance` away (default: 100,000).
   */
  matchBracket(pos: number, options?: { distance?: number }): BracketMatch | null;

  /**
   * The comments and strings of the buffer's `mode` on the lines that a range touches, in order, with their delimiters.
   * They are cut where those lines start and end. It costs as much as the lines are long.
   */
  commentsAndStrings(start: number, end: number): { start: number; end: number; kind: "comment" | "string" }[];

  /**
   * Lines up the lines of a range by the alignment rules, section by section. Only spaces and tabs change, in one undo
   * step. `prefix` adds the rules that are more intrusive.
   */
  align(start: number, end: number, options?: { prefix?: boolean }): void;

  /** As {@link align}, for the section around `pos`. */
  alignCurrent(pos: number): void;

  /** As {@link align}, with the whole range as one section. */
  alignEntire(start: number, end: number): void;

  /**
   * Aligns a range as one section by one pattern, in strings and comments too. A pattern with no group gets `([ \t]*)`
   * put in front. A negative group justifies; a negative spacing is a column.
   */
  alignRegexp(
    start: number,
    end: number,
    pattern: Pattern,
    options?: { group?: number; spacing?: number; repeat?: boolean },
  ): void;

  /** Marks the whitespace that a rule would change in a range, or the text that an exclusion rule protects. */
  alignHighlightRule(start: number, end: number, title: string): void;

  /** Takes away the marks of {@link alignHighlightRule}. */
  alignUnhighlightRule(): void;

  /**
   * Room above or below the line of `pos`, as wide as the window, which follows edits. It has no line number, is no
   * caret stop and does not scroll sideways. It is as tall as `element`, or blank and as tall as `height`.
   */
  addBlock(block: BlockOptions): Block;

  /** The blocks whose `pos` is in a range or at one of its ends, by position. Hidden ones count too. */
  blocksIn(start: number, end: number): Block[];

  /** A column for marks or buttons, at the left edge of each window that shows this buffer. */
  addGutter(options: GutterOptions): Gutter;

  /** The width in columns of one character, as {@link stringWidth} counts it. */
  charWidth(character: string): number;

  /**
   * The width in columns that a string would have in this buffer, whatever the font: two for an East Asian character
   * or an emoji, none for a combining mark or a line break, and `tabWidth` for a tab. The `displayTable` counts.
   */
  stringWidth(text: string): number;

  /** The width in pixels that a string would have as one row of this buffer, in its fonts. Its first 8 KB count. */
  stringPixelWidth(text: RichText): number;

  /**
   * The part of a string that fits before column `width`. No character is split, or parted from its marks.
   *
   * @example
   * buffer.truncateStringToWidth("Ada Lovelace", 8, { ellipsis: true }); // "Ada Lov…"
   * buffer.truncateStringToWidth("日本語", 5, { padding: " " }); // "日本 "
   */
  truncateStringToWidth(text: string, width: number, options?: TruncateOptions): string;

  /**
   * Keeps a string with right-to-left text in it from changing places with a number or other such text that follows
   * it, as in the next field of a table. It gets U+200E at its end; any other string is returned as it is. The
   * editor shows that mark as a small box, unless the setting `glyphlessCharDisplay` makes it "zeroWidth".
   */
  bidiStringMarkLeftToRight(text: string): string;

  /**
   * The first letter in a range that U+202D or U+202E forces to run against its own direction, or null. Such text can
   * disguise an address or a line of code.
   */
  bidiFindOverriddenDirectionality(start: number, end: number): number | null;

  /**
   * As {@link slice}, with the Unicode direction controls that make the text read in the same order wherever it is
   * put, and leave the text around it in order too.
   */
  substringWithBidiContext(start: number, end: number): string;
}
