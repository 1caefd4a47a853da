import type { EditorCore } from "#core";
import { check, checkFlags, checkName, checkNumbers, checkObject, plainCopy, wrongArgument } from "../base/check.js";
import { Marshal } from "../bridge/marshal.js";
import type { Context, WindowState } from "../model/context.js";
import type { TextBuffer } from "./buffer/index.js";
import type { FontInfo } from "../types/faces.js";
import type { EditorFrame } from "./frame.js";
import type { Edges, GlyphRow, WindowSettings } from "../types/settings.js";
import type { FitOptions, Side, WindowLength } from "../types/tiling.js";

/** A view of a buffer, with its own selection and scroll position: a pane in the editor, not a browser window. */
export class EditorWindow {
  readonly #context: Context;
  readonly #state: WindowState;
  readonly #id: number;
  #settings: WindowSettings = {};

  private constructor(context: Context, state: WindowState) {
    this.#context = context;
    this.#state = state;
    this.#id = state.id;
  }

  /** @internal */
  static create(context: Context, state: WindowState): EditorWindow {
    return new EditorWindow(context, state);
  }

  /** The buffer that it shows. Coming back to one restores its selection and scroll position. */
  get buffer(): TextBuffer {
    return this.#state.buffer.handle;
  }

  set buffer(buffer: TextBuffer) {
    const { id } = this.#context.layout.bufferOf("buffer", buffer);
    this.#context.layout.interrupt((core) => core.set_window_buffer(this.#id, id));
  }

  get frame(): EditorFrame {
    return this.#state.frame.handle;
  }

  /** False once it is deleted, or the editor is destroyed or has crashed. */
  get isLive(): boolean {
    return !this.#state.lifetime.ended;
  }

  /**
   * `displayBuffer` puts no other buffer in a dedicated window. With `true`, setting `buffer` is refused too; "side",
   * which side windows have, ends when that is set.
   */
  get dedicated(): boolean | "side" {
    return this.#state.dedicated;
  }

  set dedicated(dedicated: boolean | "side") {
    const copy = plainCopy("dedicated", dedicated);
    this.#change((core) => core.dedicate(this.#id, copy));
  }

  /** Larger for a window that was selected more recently; 0 if it never was. */
  get useTime(): number {
    return this.#context.gate.call((core) => core.use_time(this.#id));
  }

  /**
   * The selected ranges: never none, and the first is the main one. The caret is at `head`, and a range whose `anchor`
   * is there too is only a caret. This is a copy; assign to change it.
   */
  get selections(): { anchor: number; head: number }[] {
    return this.#context.gate.call((core) => core.selections(this.#id) as EditorWindow["selections"]);
  }

  set selections(selections: { anchor: number; head: number }[]) {
    const copy = plainCopy("selections", selections);
    this.#update((core) => core.set_selections(this.#id, copy));
  }

  /** The position of the main caret. Setting it leaves one caret and scrolls nothing; scrolling does not move it. */
  get point(): number {
    return this.#context.gate.call((core) => core.point(this.#id));
  }

  set point(point: number) {
    checkNumbers({ point });
    this.#update((core) => core.set_point(this.#id, point));
  }

  /** The first position shown. Setting it scrolls there. */
  get start(): number {
    return this.#context.gate.call((core) => core.window_start(this.#id));
  }

  set start(start: number) {
    checkNumbers({ start });
    this.#update((core) => core.set_window_start(this.#id, start));
  }

  /** How many columns are scrolled out to the side, when lines do not wrap. */
  get hscroll(): number {
    return this.#context.gate.call((core) => core.hscroll(this.#id));
  }

  set hscroll(hscroll: number) {
    checkNumbers({ hscroll });
    this.#update((core) => core.set_hscroll(this.#id, hscroll));
  }

  /** To save and restore the view: a position, and where it is from the top left of the text area. */
  get scrollPosition(): { pos: number; x: number; y: number } {
    return this.#context.gate.call((core) => core.scroll_position(this.#id) as EditorWindow["scrollPosition"]);
  }

  set scrollPosition(scrollPosition: { pos: number; x: number; y: number }) {
    const copy = plainCopy("scrollPosition", scrollPosition);
    this.#update((core) => core.set_scroll_position(this.#id, copy));
  }

  /** Settings that win over the buffer's in this window. This is a copy; assigning replaces them all. */
  get settings(): WindowSettings {
    return { ...this.#settings };
  }

  set settings(settings: WindowSettings) {
    checkObject("settings", settings);
    const given = { ...settings };
    const copy = new Marshal(this.#context, "settings").data(given);
    this.#update((core) => {
      core.set_window_settings(this.#id, copy);
      this.#settings = given;
    });
  }

  /** The width in pixels of the line numbers with the blanks around them; 0 if there are none. */
  get lineNumberDisplayWidth(): number {
    return this.#measured((core) => core.line_numbers_width(this.#id, false));
  }

  /** The thickness in pixels of the scroll bars that it has now; 0 where there is none. */
  get scrollBars(): { left: number; right: number; bottom: number } {
    const [left = 0, right = 0, bottom = 0] = this.#measured((core) => core.window_bars(this.#id));
    return { left, right, bottom };
  }

  /** The same of its dividers. See {@link FrameParameters.rightDividerWidth}. */
  get dividers(): { right: number; bottom: number } {
    const [, , , right = 0, bottom = 0] = this.#measured((core) => core.window_bars(this.#id));
    return { right, bottom };
  }

  /**
   * Spaces as wide as the line numbers, to line up a header line with the text. In a pixel expression, that width is
   * `{ var: "headerLineIndentWidth" }`.
   */
  get headerLineIndent(): string {
    return " ".repeat(Math.round(this.#context.gate.call((core) => core.line_numbers_width(this.#id, true))));
  }

  /** Replaces each selection as pasting does. Returns false, and changes nothing, if any of that is read-only. */
  replaceSelections(text: string): boolean {
    check("string", "text", text);
    return this.#context.edit(this.#state.buffer, (core) => core.input_text(this.#id, 0, 0, "paste"), "user", text);
  }

  /** The text on screen, in order, without long stretches that are hidden or out to the side. It costs little. */
  visibleRanges(): { start: number; end: number }[] {
    const edges = this.#context.gate.call((core) => core.visible_ranges(this.#id));
    return Array.from({ length: edges.length / 2 }, (_, at) => ({ start: edges[2 * at]!, end: edges[2 * at + 1]! }));
  }

  /** Makes it the one that typing goes to. The page's focus stays where it is: see {@link Editor.focus}. */
  select(): void {
    this.#context.layout.interrupt((core) => core.select_window(this.#id));
  }

  /**
   * Returns a new window on `side` of this one, which shows the same buffer. `size` is the new one's, in lines or
   * columns; by default it takes half. If that cannot be done, the error's code is "window".
   */
  split(side: Side, size?: number): EditorWindow {
    checkName("side", side);
    if (size !== undefined) checkNumbers({ size });
    return this.#context.events.hold(() => {
      return this.#context.layout.window(this.#change((core) => core.split(this.#id, side, size))).handle;
    });
  }

  /** Gives its room to a neighbour. A frame's last window that is not a side window cannot be deleted. */
  delete(): void {
    this.#context.layout.interrupt((core) => core.delete_window(this.#id));
  }

  /** Deletes the other windows of its frame, except those with the parameter "noDeleteOtherWindows". */
  deleteOthers(): void {
    this.#context.layout.interrupt((core) => core.delete_other_windows(this.#id));
  }

  /**
   * Undoes what `displayBuffer` did: a window or frame that was made for the buffer goes away, and another shows what
   * it did before. With `kill`, the buffer is killed too.
   */
  quit(options: { kill?: boolean } = {}): void {
    checkObject("options", options);
    const [{ kill = false }, { buffer }] = [options, this];
    check("boolean", "options.kill", kill);
    this.#context.layout.interrupt((core) => core.quit_window(this.#id));
    if (kill && buffer !== this.#context.firstBuffer.handle) buffer.kill();
  }

  /** The window so many further on, or back, through the visible frames. The parameter "noOtherWindow" skips one. */
  next(steps = 1): EditorWindow {
    checkNumbers({ steps });
    return this.#context.layout.window(this.#context.gate.call((core) => core.window_after(this.#id, steps))).handle;
  }

  /** The window that lies against that side, level with the caret. */
  neighbor(side: Side): EditorWindow | null {
    checkName("side", side);
    const id = this.#measured((core) => core.window_towards(this.#id, side));
    return id === undefined ? null : this.#context.layout.window(id).handle;
  }

  /**
   * Takes the room from its neighbours, or resizes a floating frame that it spans. If there is not enough, nothing
   * changes and the error's code is "window". Fitting goes as far as it can.
   */
  resize(size: { width?: WindowLength; height?: WindowLength }): void {
    const copy = plainCopy("size", size);
    this.#context.callbacks.run([this.#state]);
    this.#change((core) => core.resize_window(this.#id, copy));
  }

  /**
   * Makes it as tall as its text, within bounds in lines; or with `horizontally` as wide, within bounds in columns. It
   * trades room only with the windows that were split from it or with it in that direction.
   */
  fitToBuffer(options: FitOptions = {}): void {
    checkObject("options", options);
    const { minHeight = 0, maxHeight = 1e6, minWidth = 0, maxWidth = 1e6, horizontally = false } = options;
    checkNumbers({ minHeight, maxHeight, minWidth, maxWidth });
    check("boolean", "options.horizontally", horizontally);
    const [least, most] = horizontally ? [minWidth, maxWidth] : [minHeight, maxHeight];
    this.#context.callbacks.run([this.#state]);
    this.#change((core) => core.fit_window(this.#id, !horizontally, least, most));
  }

  /** Keeps its present size, or stops doing so, while the frame and other windows change. Another buffer ends that. */
  preserveSize(which: { width?: boolean; height?: boolean }): void {
    checkObject("which", which);
    const { width, height } = which;
    checkFlags("which", { width, height });
    this.#change((core) => {
      if (width !== undefined) core.preserve_size(this.#id, false, width === true);
      if (height !== undefined) core.preserve_size(this.#id, true, height === true);
    });
  }

  /** Null if it has none of that name. A side window has "windowSide" and "windowSlot". */
  getParameter(name: string): unknown {
    checkName("name", name);
    return this.#state.parameters.get(name) ?? null;
  }

  /** Any name may hold any value. "noOtherWindow" and "noDeleteOtherWindows" have a meaning. */
  setParameter(name: string, value: unknown): void {
    checkName("name", name);
    const { parameters } = this.#state;
    const has = (trait: string) => Boolean(trait === name ? value : parameters.get(trait));
    this.#context.gate.call((core) => core.set_traits(this.#id, has("noOtherWindow"), has("noDeleteOtherWindows")));
    parameters.set(name, value);
  }

  /** Scrolls as little as it takes to show a position. */
  scrollIntoView(pos: number): void {
    checkNumbers({ pos });
    this.#state.frame.box.measure();
    this.#update((core) => core.scroll_into_view(this.#id, pos));
  }

  /** Scrolls down, or up if `pixels` is negative. */
  scrollBy(pixels: number): void {
    checkNumbers({ pixels });
    this.#update((core) => core.scroll_by(this.#id, 0, pixels));
  }

  /** Its rectangle, from the top left of its frame. With `body`, that of the text area alone. */
  edges(options: { body?: boolean } = {}): Edges {
    checkObject("options", options);
    const { body = false } = options;
    check("boolean", "body", body);
    return this.#measured((core) => core.edges(this.#id, body) as Edges);
  }

  /** What is on screen, row by row, exactly as it is painted. */
  glyphRows(): GlyphRow[] {
    return this.#measured((core) => core.glyph_rows(this.#id) as GlyphRow[]);
  }

  /** Where a position is drawn, in the coordinates of `getBoundingClientRect`; null if it is not on screen. */
  coordsAtPos(pos: number): Edges | null {
    checkNumbers({ pos });
    const edges = this.#measured((core) => core.coords_at_pos(this.#id, pos) as Edges | undefined);
    return edges ? this.#state.toClient(edges) : null;
  }

  /** The position nearest to a point such as a mouse event's `clientX` and `clientY`; null outside the window. */
  posAtCoords(point: { x: number; y: number }): number | null {
    if (typeof point !== "object" || !point) throw wrongArgument("point", "an object with x and y", point);
    const { x: clientX, y: clientY } = point;
    checkNumbers({ "point.x": clientX, "point.y": clientY });
    this.#state.frame.box.measure();
    const { x, y } = this.#state.fromClient({ clientX, clientY });
    return this.#measured((core) => core.pos_at_coords(this.#id, x, y)) ?? null;
  }

  /**
   * Has the window laid out and painted afresh by the next frame. Call it when a `when`, `headerLineFormat` or
   * `modeLineFormat` function would now answer differently, for a reason that the editor cannot see.
   */
  forceUpdate(): void {
    this.#context.restyle((core) => core.force_update(this.#id));
  }

  /**
   * The room that a range takes as it is shown, on screen or not: its widest row, and the height of all its rows. Lines
   * wrap or are cut at `maxWidth`, by default the window's. Measuring stops at `maxHeight`, at most 1,000,000.
   */
  textPixelSize(
    start: number,
    end: number,
    options: { maxWidth?: number; maxHeight?: number } = {},
  ): { width: number; height: number } {
    checkNumbers({ start, end });
    const copy = plainCopy("options", options);
    const [width = 0, height = 0] = this.#measured((core) => core.text_pixel_size(this.#id, start, end, copy));
    return { width, height };
  }

  /** The direction of the paragraph at `pos`. */
  bidiParagraphDirectionAt(pos: number): "ltr" | "rtl" {
    checkNumbers({ pos });
    return this.#context.gate.call((core) => core.is_right_to_left(this.#id, pos)) ? "rtl" : "ltr";
  }

  /** The font that draws the text at `pos`, on screen or not. */
  fontAt(pos: number): FontInfo {
    checkNumbers({ pos });
    return this.#context.gate.call((core) => core.font_at(this.#id, pos) as FontInfo);
  }

  #change<T>(action: (core: EditorCore) => T): T {
    this.#state.frame.box.measure();
    return this.#context.layout.change(action);
  }

  #update(action: (core: EditorCore) => void): void {
    this.#context.update(this.#state.buffer, action);
  }

  /** Answers for the host's present size, which the editor is otherwise told only in the next frame. */
  #measured<T>(query: (core: EditorCore) => T): T {
    this.#state.frame.box.measure();
    this.#context.callbacks.run([this.#state]);
    return this.#context.gate.call(query);
  }
}
