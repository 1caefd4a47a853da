import type { EditorCore } from "#core";
import { check, checkNumbers, checkObject, plainCopy, wrongArgument } from "../check.js";
import { Marshal } from "../properties/marshal.js";
import type { Context, WindowState } from "../state/context.js";
import type { TextBuffer } from "./buffer.js";
import type { FontInfo } from "./face-types.js";
import type { Edges, GlyphRow, WindowSettings } from "./types.js";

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

  /** The buffer that it shows. */
  get buffer(): TextBuffer {
    return this.#state.buffer.handle;
  }

  /** False once the editor is destroyed, or has crashed. */
  get isLive(): boolean {
    return !this.#context.lifetime.ended;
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

  /**
   * Spaces as wide as the line numbers, to line up a header line with the text. In a pixel expression, that width is
   * `{ var: "headerLineIndentWidth" }`.
   */
  get headerLineIndent(): string {
    return " ".repeat(Math.round(this.#context.gate.call((core) => core.line_numbers_width(this.#id, true))));
  }

  /** Scrolls as little as it takes to show a position. */
  scrollIntoView(pos: number): void {
    checkNumbers({ pos });
    this.#context.box.measure();
    this.#update((core) => core.scroll_into_view(this.#id, pos));
  }

  /** Scrolls down, or up if `pixels` is negative. */
  scrollBy(pixels: number): void {
    checkNumbers({ pixels });
    this.#update((core) => core.scroll_by(this.#id, 0, pixels));
  }

  /** Its rectangle, from the top left of the editor. With `body`, that of the text area alone. */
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
    return edges ? this.#context.box.toClient(edges) : null;
  }

  /** The position nearest to a point such as a mouse event's `clientX` and `clientY`; null outside the window. */
  posAtCoords(point: { x: number; y: number }): number | null {
    if (typeof point !== "object" || !point) throw wrongArgument("point", "an object with x and y", point);
    const { x: clientX, y: clientY } = point;
    checkNumbers({ x: clientX, y: clientY });
    this.#context.box.measure();
    const { x, y } = this.#context.box.fromClient({ clientX, clientY });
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

  #update(action: (core: EditorCore) => void): void {
    this.#context.update(this.#state.buffer, action);
  }

  /** Answers for the host's present size, which the editor is otherwise told only in the next frame. */
  #measured<T>(query: (core: EditorCore) => T): T {
    this.#context.box.measure();
    this.#context.callbacks.run();
    return this.#context.gate.call(query);
  }
}
