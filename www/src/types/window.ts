import type { Edges } from "../base/geometry.js";
import type { ScrollAlignment } from "./basics.js";
import type { MeasuredLine } from "./blocks.js";
import type { TextBuffer } from "./buffer.js";
import type { ChangeSet, EditAction } from "./changes.js";
import type { FontInfo } from "./faces.js";
import type { EditorFrame } from "./frame.js";
import type { GlyphRow } from "./glyphs.js";
import type { NewChange } from "./properties.js";
import type { WindowSettings } from "./settings.js";
import type { FitOptions, Side, WindowLength } from "./tiling.js";

/** A view of a buffer, with its own selection and scroll position: a pane in the editor, not a browser window. */
export declare class EditorWindow {
  private constructor();

  /** The buffer that it shows. Coming back to one restores its selection and scroll position. */
  get buffer(): TextBuffer;
  set buffer(buffer: TextBuffer);

  get frame(): EditorFrame;

  /** False once it is deleted, or the editor is destroyed or has crashed. */
  get isLive(): boolean;

  /**
   * `displayBuffer` puts no other buffer in a dedicated window. With `true`, setting `buffer` is refused too; "side",
   * which side windows have, ends when that is set.
   */
  get dedicated(): boolean | "side";
  set dedicated(dedicated: boolean | "side");

  /** Larger for a window that was selected more recently; 0 if it never was. */
  get useTime(): number;

  /**
   * The selected ranges: never none, and the first is the main one. The caret is at `head`, and a range whose `anchor`
   * is there too is only a caret. This is a copy; assign to change it.
   */
  get selections(): { anchor: number; head: number }[];
  set selections(selections: { anchor: number; head: number }[]);

  /** The position of the main caret. Setting it leaves one caret and scrolls nothing; scrolling does not move it. */
  get point(): number;
  set point(point: number);

  /** The first position shown. Setting it scrolls there. */
  get start(): number;
  set start(start: number);

  /** How many columns are scrolled out to the side, when lines do not wrap. */
  get hscroll(): number;
  set hscroll(hscroll: number);

  /** To save and restore the view: a position, and where it is from the top left of the text area. */
  get scrollPosition(): { pos: number; x: number; y: number };
  set scrollPosition(scrollPosition: { pos: number; x: number; y: number });

  /** Settings that win over the buffer's in this window. This is a copy; assigning replaces them all. */
  get settings(): WindowSettings;
  set settings(settings: WindowSettings);

  /** The width in pixels of the line numbers with the blanks around them; 0 if there are none. */
  get lineNumberDisplayWidth(): number;

  /** The thickness in pixels of the scroll bars that it has now; 0 where there is none. */
  get scrollBars(): { left: number; right: number; bottom: number };

  /** The same of its dividers. See {@link FrameParameters.rightDividerWidth}. */
  get dividers(): { right: number; bottom: number };

  /**
   * Spaces as wide as the line numbers, to line up a header line with the text. In a pixel expression, that width is
   * `{ var: "headerLineIndentWidth" }`.
   */
  get headerLineIndent(): string;

  /**
   * Replaces each selection as pasting does, but keeps the line endings of `text`.
   * Returns false, and changes nothing, if that is refused.
   */
  replaceSelections(text: string): boolean;

  /**
   * Types at each selection as a key does, so a bracket is closed or lined up if the settings say so. Returns false,
   * and changes nothing, if that is refused.
   */
  type(text: string): boolean;

  /**
   * Edits on behalf of the person in this window, as their keys do: filters, `singleLine`, read-only and atomic text
   * have their say, and new text takes its neighbours' sticky properties. Ranges are as for
   * {@link TextBuffer.applyChanges}. Returns what was done, or null if it was refused.
   */
  edit(changes: NewChange[], options?: EditOptions): ChangeSet | null;

  /** The text on screen, in order, without long stretches that are hidden or out to the side. It costs little. */
  visibleRanges(): { start: number; end: number }[];

  /**
   * Paints the first row of each of these lines over the top of the text, in at most half of its height, until the next
   * call or another buffer. The numbers do not follow edits. {@link glyphRows} still tells of the rows beneath.
   */
  pinLines(lines: number[]): void;

  /** Makes it the one that typing goes to. The page's focus stays where it is: see {@link Editor.focus}. */
  select(): void;

  /**
   * Returns a new window on `side` of this one, which shows the same buffer. `size` is the new one's, in lines or
   * columns; by default it takes half. If that cannot be done, the error's code is "window".
   */
  split(side: Side, size?: number): EditorWindow;

  /** Gives its room to a neighbour. A frame's last window that is not a side window cannot be deleted. */
  delete(): void;

  /** Deletes the other windows of its frame, except those with the parameter "noDeleteOtherWindows". */
  deleteOthers(): void;

  /**
   * Undoes what `displayBuffer` did: a window or frame that was made for the buffer goes away, and another shows what
   * it did before. With `kill`, the buffer is killed too.
   */
  quit(options?: { kill?: boolean }): void;

  /** The window so many further on, or back, through the visible frames. The parameter "noOtherWindow" skips one. */
  next(steps?: number): EditorWindow;

  /** The window that lies against that side, level with the caret. */
  neighbor(side: Side): EditorWindow | null;

  /**
   * Takes the room from its neighbours, or resizes a floating frame that it spans. If there is not enough, nothing
   * changes and the error's code is "window". Fitting goes as far as it can.
   */
  resize(size: { width?: WindowLength; height?: WindowLength }): void;

  /**
   * Makes it as tall as its text, within bounds in lines; or with `horizontally` as wide, within bounds in columns. It
   * trades room only with the windows that were split from it or with it in that direction.
   */
  fitToBuffer(options?: FitOptions): void;

  /** Keeps its present size, or stops doing so, while the frame and other windows change. Another buffer ends that. */
  preserveSize(which: { width?: boolean; height?: boolean }): void;

  /** Null if it has none of that name. A side window has "windowSide" and "windowSlot". */
  getParameter(name: string): unknown;

  /** Any name may hold any value. "noOtherWindow" and "noDeleteOtherWindows" have a meaning. */
  setParameter(name: string, value: unknown): void;

  /** Scrolls as little as it takes to show a position. */
  scrollIntoView(pos: number): void;
  /**
   * Shows a position or a range, at the place in the window that `align` names, or as near to that as the ends of the
   * text allow. Of a range that does not fit, the start shows, or with "end" the end. Default: "nearest".
   */
  scrollIntoView(pos: number | { start: number; end: number }, options?: { align?: ScrollAlignment }): void;

  /** Scrolls down, or up if `pixels` is negative. */
  scrollBy(pixels: number): void;

  /** Its rectangle, from the top left of its frame. With `body`, that of the text area alone. */
  edges(options?: { body?: boolean }): Edges;

  /** What is on screen, row by row, exactly as it is painted. */
  glyphRows(): GlyphRow[];

  /** Where a position is drawn, in the coordinates of `getBoundingClientRect`; null if it is not on screen. */
  coordsAtPos(pos: number): Edges | null;

  /** The position nearest to a point such as a mouse event's `clientX` and `clientY`; null outside the window. */
  posAtCoords(point: { x: number; y: number }): number | null;

  /**
   * Has the window laid out and painted afresh by the next frame. Call it when a `when`, `headerLineFormat` or
   * `modeLineFormat` function would now answer differently, for a reason that the editor cannot see.
   */
  forceUpdate(): void;

  /**
   * The room that a range takes as it is shown, on screen or not: its widest row, and the height of all its rows. Lines
   * wrap or are cut at `maxWidth`, by default the window's. Measuring stops at `maxHeight`, at most 1,000,000.
   */
  textPixelSize(
    start: number,
    end: number,
    options?: { maxWidth?: number; maxHeight?: number },
  ): { width: number; height: number };

  /**
   * The heights of lines, on screen or not, nearest first: from the line of `pos` downwards, until their rows cover
   * `distance` pixels. With a negative distance, those above that line. Near the screen it costs little.
   */
  measureLines(pos: number, distance: number): MeasuredLine[];

  /** The direction of the paragraph at `pos`. */
  bidiParagraphDirectionAt(pos: number): "ltr" | "rtl";

  /** The font that draws the text at `pos`, on screen or not. */
  fontAt(pos: number): FontInfo;
}

/** For {@link EditorWindow.edit}. */
export interface EditOptions {
  /** Default: "command". */
  action?: EditAction;
  /**
   * Those to leave, in the text after the changes. By default they stay with their text, and a caret goes after what is
   * inserted at it. The window scrolls to the caret if these are given or a change touches a selection.
   */
  selections?: { anchor: number; head: number }[];
  /** Leaves out the changes to read-only text or to part of an atomic range, and makes the others. Default: false. */
  skipReadOnly?: boolean;
  /** Makes it part of the last undo step, as suits what follows from a key. Default: false. */
  joinUndo?: boolean;
}
