import type { EditorCore } from "#core";
import {
  check, checkFlags, checkName, checkNumbers, checkObject, checkOneOf, plainCopy, wrongArgument,
} from "../base/check.js";
import type { Edges } from "../base/geometry.js";
import type { Gate } from "../bridge/gate.js";
import type { Marshaller } from "../bridge/marshal.js";
import type { Edits } from "../model/edits/edits.js";
import { editAsPerson, pasteText, typeText } from "../model/edits/intents.js";
import type { Events } from "../model/events.js";
import type { RedisplayCallbacks } from "../model/redisplay.js";
import type { WindowState } from "../model/states.js";
import type { Tiling } from "../model/tiling.js";
import type { Updates } from "../model/updates.js";
import type { Workspace } from "../model/workspace.js";
import type { ScrollAlignment } from "../types/basics.js";
import type { MeasuredLine } from "../types/blocks.js";
import type { TextBuffer } from "../types/buffer.js";
import type { ChangeSet } from "../types/changes.js";
import type { FontInfo } from "../types/faces.js";
import type { EditorFrame } from "../types/frame.js";
import type { GlyphRow } from "../types/glyphs.js";
import type { NewChange } from "../types/properties.js";
import type { WindowSettings } from "../types/settings.js";
import type { FitOptions, Side, WindowLength } from "../types/tiling.js";
import type { EditOptions, EditorWindow } from "../types/window.js";
import type { FrameBox } from "../view/frame-box.js";
import type { FrameViews } from "../view/frame-views.js";

export interface WindowParts {
  gate: Gate;
  events: Events;
  marshaller: Marshaller;
  workspace: Workspace;
  updates: Updates;
  edits: Edits;
  tiling: Tiling;
  callbacks: RedisplayCallbacks;
  frameViews: FrameViews;
}

export class WindowObject implements EditorWindow {
  readonly #parts: WindowParts;
  readonly #state: WindowState;
  readonly #id: number;
  #settings: WindowSettings = {};

  constructor(parts: WindowParts, state: WindowState) {
    this.#parts = parts;
    this.#state = state;
    this.#id = state.id;
    parts.marshaller.windowIds.set(this, state.id);
  }

  get buffer(): TextBuffer {
    return this.#state.buffer.api;
  }

  set buffer(buffer: TextBuffer) {
    const { id } = this.#parts.workspace.bufferOf("buffer", buffer);
    this.#parts.tiling.interrupt((core) => core.set_window_buffer(this.#id, id));
  }

  get frame(): EditorFrame {
    return this.#state.frame.api;
  }

  get isLive(): boolean {
    return !this.#state.lifetime.ended;
  }

  get dedicated(): boolean | "side" {
    return this.#state.dedicated;
  }

  set dedicated(dedicated: boolean | "side") {
    const copy = plainCopy("dedicated", dedicated);
    this.#change((core) => core.dedicate(this.#id, copy));
  }

  get useTime(): number {
    return this.#parts.gate.call((core) => core.use_time(this.#id));
  }

  get selections(): { anchor: number; head: number }[] {
    return this.#parts.gate.call((core) => core.selections(this.#id));
  }

  set selections(selections: { anchor: number; head: number }[]) {
    const copy = plainCopy("selections", selections);
    this.#update((core) => core.set_selections(this.#id, copy));
  }

  get point(): number {
    return this.#parts.gate.call((core) => core.point(this.#id));
  }

  set point(point: number) {
    checkNumbers({ point });
    this.#update((core) => core.set_point(this.#id, point));
  }

  get start(): number {
    return this.#parts.gate.call((core) => core.window_start(this.#id));
  }

  set start(start: number) {
    checkNumbers({ start });
    this.#update((core) => core.set_window_start(this.#id, start));
  }

  get hscroll(): number {
    return this.#parts.gate.call((core) => core.hscroll(this.#id));
  }

  set hscroll(hscroll: number) {
    checkNumbers({ hscroll });
    this.#update((core) => core.set_hscroll(this.#id, hscroll));
  }

  get scrollPosition(): { pos: number; x: number; y: number } {
    return this.#parts.gate.call((core) => core.scroll_position(this.#id));
  }

  set scrollPosition(scrollPosition: { pos: number; x: number; y: number }) {
    const copy = plainCopy("scrollPosition", scrollPosition);
    this.#update((core) => core.set_scroll_position(this.#id, copy));
  }

  get settings(): WindowSettings {
    return { ...this.#settings };
  }

  set settings(settings: WindowSettings) {
    checkObject("settings", settings);
    const given = { ...settings };
    const copy = this.#parts.marshaller.data("settings", given);
    this.#update((core) => {
      core.set_window_settings(this.#id, copy);
      this.#settings = given;
    });
  }

  get lineNumberDisplayWidth(): number {
    return this.#measured((core) => core.line_numbers_width(this.#id, false));
  }

  get scrollBars(): { left: number; right: number; bottom: number } {
    const [left = 0, right = 0, bottom = 0] = this.#measured((core) => core.window_bars(this.#id));
    return { left, right, bottom };
  }

  get dividers(): { right: number; bottom: number } {
    const [, , , right = 0, bottom = 0] = this.#measured((core) => core.window_bars(this.#id));
    return { right, bottom };
  }

  get headerLineIndent(): string {
    return " ".repeat(Math.round(this.#parts.gate.call((core) => core.line_numbers_width(this.#id, true))));
  }

  replaceSelections(text: string): boolean {
    check("string", "text", text);
    return pasteText(this.#parts, this.#state, text);
  }

  type(text: string): boolean {
    check("string", "text", text);
    let isTaken = false;
    typeText(this.#parts, this.#state, { text, before: 0, after: 0, draft: undefined }, (outcome) => {
      isTaken = outcome !== "refused";
      this.#parts.updates.update(this.#state.buffer, () => {}, "user");
    });
    return isTaken;
  }

  edit(changes: NewChange[], options: EditOptions = {}): ChangeSet | null {
    return editAsPerson(this.#parts, this.#state, changes, options);
  }

  visibleRanges(): { start: number; end: number }[] {
    const edges = this.#parts.gate.call((core) => core.visible_ranges(this.#id));
    return Array.from({ length: edges.length / 2 }, (_, at) => ({ start: edges[2 * at]!, end: edges[2 * at + 1]! }));
  }

  pinLines(lines: number[]): void {
    const { lineCount } = this.buffer;
    if (!Array.isArray(lines) || lines.length > 100) throw wrongArgument("lines", "an array of at most 100", lines);
    for (const [index, line] of lines.entries()) {
      const isLine = Number.isInteger(line) && line >= 1 && line <= lineCount;
      if (!isLine) throw wrongArgument(`lines[${index}]`, `a line from 1 to ${lineCount}`, line);
    }
    this.#parts.updates.restyle((core) => core.pin_lines(this.#id, Uint32Array.from(lines)));
  }

  select(): void {
    this.#parts.tiling.interrupt((core) => core.select_window(this.#id));
  }

  split(side: Side, size?: number): EditorWindow {
    checkName("side", side);
    if (size !== undefined) checkNumbers({ size });
    return this.#parts.events.hold(() => {
      return this.#parts.workspace.window(this.#change((core) => core.split(this.#id, side, size))).api;
    });
  }

  delete(): void {
    this.#parts.tiling.interrupt((core) => core.delete_window(this.#id));
  }

  deleteOthers(): void {
    this.#parts.tiling.interrupt((core) => core.delete_other_windows(this.#id));
  }

  quit(options: { kill?: boolean } = {}): void {
    checkObject("options", options);
    const [{ kill = false }, { buffer }] = [options, this];
    check("boolean", "options.kill", kill);
    this.#parts.tiling.interrupt((core) => core.quit_window(this.#id));
    if (kill && buffer !== this.#parts.workspace.firstBuffer.api) buffer.kill();
  }

  next(steps = 1): EditorWindow {
    checkNumbers({ steps });
    return this.#parts.workspace.window(this.#parts.gate.call((core) => core.window_after(this.#id, steps))).api;
  }

  neighbor(side: Side): EditorWindow | null {
    checkName("side", side);
    const id = this.#measured((core) => core.window_towards(this.#id, side));
    return id === undefined ? null : this.#parts.workspace.window(id).api;
  }

  resize(size: { width?: WindowLength; height?: WindowLength }): void {
    const copy = plainCopy("size", size);
    this.#parts.callbacks.run([this.#state]);
    this.#change((core) => core.resize_window(this.#id, copy));
  }

  fitToBuffer(options: FitOptions = {}): void {
    checkObject("options", options);
    const { minHeight = 0, maxHeight = 1e6, minWidth = 0, maxWidth = 1e6, horizontally = false } = options;
    checkNumbers({ minHeight, maxHeight, minWidth, maxWidth });
    check("boolean", "options.horizontally", horizontally);
    const [least, most] = horizontally ? [minWidth, maxWidth] : [minHeight, maxHeight];
    this.#parts.callbacks.run([this.#state]);
    this.#change((core) => core.fit_window(this.#id, !horizontally, least, most));
  }

  preserveSize(which: { width?: boolean; height?: boolean }): void {
    checkObject("which", which);
    const { width, height } = which;
    checkFlags("which", { width, height });
    this.#change((core) => {
      if (width !== undefined) core.preserve_size(this.#id, false, width === true);
      if (height !== undefined) core.preserve_size(this.#id, true, height === true);
    });
  }

  getParameter(name: string): unknown {
    checkName("name", name);
    return this.#state.parameters.get(name) ?? null;
  }

  setParameter(name: string, value: unknown): void {
    checkName("name", name);
    const { parameters } = this.#state;
    const has = (trait: string) => Boolean(trait === name ? value : parameters.get(trait));
    this.#parts.gate.call((core) => core.set_traits(this.#id, has("noOtherWindow"), has("noDeleteOtherWindows")));
    parameters.set(name, value);
  }

  scrollIntoView(pos: number | { start: number; end: number }, options: { align?: ScrollAlignment } = {}): void {
    const isRange = typeof pos === "object" && pos !== null;
    const { start, end } = isRange ? pos : { start: pos, end: undefined };
    checkNumbers(isRange ? { "pos.start": start, "pos.end": end } : { pos });
    checkObject("options", options);
    const { align = "nearest" } = options;
    checkOneOf("options.align", align, ["nearest", "start", "center", "end"]);
    this.#box.measure();
    this.#update((core) => core.scroll_into_view(this.#id, start, end, align));
  }

  scrollBy(pixels: number): void {
    checkNumbers({ pixels });
    this.#update((core) => core.scroll_by(this.#id, 0, pixels));
  }

  edges(options: { body?: boolean } = {}): Edges {
    checkObject("options", options);
    const { body = false } = options;
    check("boolean", "body", body);
    return this.#measured((core) => core.edges(this.#id, body));
  }

  glyphRows(): GlyphRow[] {
    return this.#measured((core) => core.glyph_rows(this.#id));
  }

  coordsAtPos(pos: number): Edges | null {
    checkNumbers({ pos });
    const edges = this.#measured((core) => core.coords_at_pos(this.#id, pos));
    return edges ? this.#box.windowToClient(this.#id, edges) : null;
  }

  posAtCoords(point: { x: number; y: number }): number | null {
    if (typeof point !== "object" || !point) throw wrongArgument("point", "an object with x and y", point);
    const { x: clientX, y: clientY } = point;
    checkNumbers({ "point.x": clientX, "point.y": clientY });
    this.#box.measure();
    const { x, y } = this.#box.windowFromClient(this.#id, { clientX, clientY });
    return this.#measured((core) => core.pos_at_coords(this.#id, x, y)) ?? null;
  }

  forceUpdate(): void {
    this.#parts.updates.restyle((core) => core.force_update(this.#id));
  }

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

  measureLines(pos: number, distance: number): MeasuredLine[] {
    checkNumbers({ pos, distance });
    const numbers = this.#measured((core) => core.measure_lines(this.#id, pos, distance));
    return Array.from({ length: numbers.length / 4 }, (_, index) => {
      const at = 4 * index;
      return { line: numbers[at]!, above: numbers[at + 1]!, height: numbers[at + 2]!, below: numbers[at + 3]! };
    });
  }

  bidiParagraphDirectionAt(pos: number): "ltr" | "rtl" {
    checkNumbers({ pos });
    return this.#parts.gate.call((core) => core.is_right_to_left(this.#id, pos)) ? "rtl" : "ltr";
  }

  fontAt(pos: number): FontInfo {
    checkNumbers({ pos });
    return this.#parts.gate.call((core) => core.font_at(this.#id, pos));
  }

  get #box(): FrameBox {
    return this.#parts.frameViews.of(this.#state.frame).box;
  }

  #change<T>(action: (core: EditorCore) => T): T {
    this.#box.measure();
    return this.#parts.tiling.change(action);
  }

  #update(action: (core: EditorCore) => void): void {
    this.#parts.updates.update(this.#state.buffer, action);
  }

  /** Answers for the host's present size, which the editor is otherwise told only in the next frame. */
  #measured<T>(query: (core: EditorCore) => T): T {
    this.#box.measure();
    this.#parts.callbacks.run([this.#state]);
    return this.#parts.gate.call(query);
  }
}
