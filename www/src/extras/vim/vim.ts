// The state that all commands share. One editor has one.

import { type Editor, type EditorWindow, GlyphrowError, type Settings, type TextBuffer } from "../../index.js";
import { Input } from "./input/input.js";
import { DEFAULT_OPTIONS } from "./options.js";
import { Registers } from "./registers.js";
import { strings } from "./strings.js";
import { fail, type Task } from "./task.js";
import { at, compare, ordered, type Pos, type Region, type Shape, type Visual } from "./text/position.js";
import { Text } from "./text/text.js";
import type { VimOptions } from "./types.js";

/** What comes before a command's own keys. */
export interface Prefix {
  /** 1 if none was given. */
  count: number;
  hasCount: boolean;
  register?: string | undefined;
}

/** How much a visual command took, for `.` to take as much. */
export interface Extent {
  shape: Shape;
  lines: number;
  /** The width of a block or of part of one line, and otherwise the last column. `Infinity` after `$`. */
  columns: number;
}

export interface Repeatable extends Prefix {
  keys: string[];
  extent?: Extent | undefined;
}

/** An edit that was made in insert mode by no key of its own, such as by completion. Its places are from the caret. */
export interface Splice {
  before: number;
  after: number;
  text: string;
  caret: number;
}

export interface Match {
  start: number;
  end: number;
}

export class Vim {
  readonly editor: Editor;
  readonly page: VimOptions;
  readonly options = { ...DEFAULT_OPTIONS };
  readonly input = new Input();
  readonly registers = new Registers(this.options);
  readonly texts = new WeakMap<TextBuffer, Text>();
  view!: EditorWindow;
  text!: Text;
  mode: "normal" | "insert" | "replace" = "normal";
  visual: Visual | undefined;
  /** After Ctrl+O: the mode to go back to, and the line at whose end the cursor was, or 0. */
  suspended: { mode: "insert" | "replace"; line: number } | undefined;
  /** Told in insert mode of what the editor has done by itself: an edit, or with nothing a move of the caret. */
  onInserted: ((splice?: Splice) => void) | undefined;

  leader = "\\";
  readonly abbreviations = new Map<string, string[]>();
  lastChange: Repeatable | undefined;
  /** Set while `.` plays a visual command. */
  repeatedExtent: Extent | undefined;
  lastInserted: string[] = [];
  lastMacro: string | undefined;
  lastFind: { key: string; char: string } | undefined;
  readonly search = { pattern: "", hasSmartCase: true, isBackward: false, offset: "", isShown: false };
  lastSubstitute: { pattern: string; replacement: string; flags: string } | undefined;
  readonly histories = { command: [] as string[], search: [] as string[] };
  /** While `:global` runs. */
  isInGlobal = false;

  /** The command line or a question, and where its caret is. */
  prompt: { text: string; caret: number } | undefined;
  /** To be shown when the commands next stop. */
  message: { text: string; isError: boolean } | undefined;
  /** What is being searched for or asked about. */
  preview: { pattern: string; match: Match | undefined } | undefined;
  /** Leaves the latest key to other keymaps and the browser. False if it is too late for that. */
  passKey: () => boolean = () => false;
  /** For the options that are settings of the buffer. */
  configure = (settings: Partial<Settings>): void => this.text.buffer.set(settings);
  /** Runs commands until the keys that are being played have ended. */
  playCommands!: () => Task;

  #cursor = at(1);
  #want: number | undefined;

  constructor(editor: Editor, page: VimOptions) {
    [this.editor, this.page] = [editor, page];
    this.enterWindow();
  }

  get cursor(): Pos {
    return this.#cursor;
  }

  set cursor(pos: Pos) {
    [this.#cursor, this.#want] = [pos, undefined];
  }

  /** The screen column that `j` and `k` aim for. In normal mode, the cursor is at the end of a tab. */
  get want(): number {
    if (this.#want !== undefined) return this.#want;
    const { line, text: { columns }, cursor, visual } = this;
    const isSelectedFrom = visual && compare(cursor, visual.anchor) <= 0;
    const isAtEnd = line[cursor.col] === "\t" && this.mode === "normal" && !isSelectedFrom;
    return isAtEnd ? columns.after(line, cursor.col) - 1 : columns.of(line, cursor.col);
  }

  set want(column: number) {
    this.#want = column;
  }

  forgetWant(): void {
    this.#want = undefined;
  }

  /** The text of the cursor's line. */
  get line(): string {
    return this.text.line(this.#cursor.line);
  }

  get shiftWidth(): number {
    return this.options.shiftwidth || this.text.buffer.get("tabWidth");
  }

  /** Takes up the selected window, at its caret. */
  enterWindow(): void {
    this.text?.steps.close();
    const { buffer, point } = this.view = this.editor.selectedWindow;
    if (!this.texts.has(buffer)) this.texts.set(buffer, new Text(buffer, this));
    this.text = this.texts.get(buffer)!;
    this.visual = undefined;
    this.cursor = this.text.posAt(point);
  }

  /** Puts the cursor where the mode allows it to be. */
  settle(): void {
    const { visual, text } = this;
    this.#cursor = text.clamp(this.#cursor, this.mode !== "normal" || !!visual || !!this.suspended);
    if (visual) visual.anchor = text.clamp(visual.anchor, true);
  }

  /** Goes to a line, as near to a column as it can. */
  aim(line: number, want = this.want): void {
    const pos = at(line, this.text.columns.colAt(this.text.line(line), want));
    this.#cursor = this.text.clamp(pos, this.mode !== "normal" || !!this.visual || !!this.suspended);
    this.#want = want;
  }

  /** Goes to a line as `G` does. */
  goToLine(line: number, want?: number): void {
    if (this.options.startofline) this.cursor = this.text.firstNonBlank(line);
    else this.aim(line, want);
  }

  noteJump(from = this.#cursor): void {
    if (!this.isInGlobal) this.text.marks.noteJump(from);
  }

  mark(name: string): Pos {
    const { lastVisual, named } = this.text.marks;
    if (!lastVisual || !"<>".includes(name)) return named.get(name === "`" ? "'" : name) ?? fail(strings.noMark);
    const pos = ordered(lastVisual.anchor, lastVisual.cursor)[Number(name === ">")]!;
    return lastVisual.shape === "line" ? at(pos.line, name === "<" ? 0 : Infinity) : pos;
  }

  endVisual(): void {
    if (this.visual) this.text.marks.lastVisual = { ...this.visual, cursor: this.cursor, want: this.want };
    this.visual = undefined;
  }

  /** The block that has these characters in two corners. */
  blockBetween(a: Pos, b: Pos, toLineEnds: boolean): Region {
    const { text, text: { columns } } = this;
    const [start, end] = ordered(a, b);
    const left = Math.min(...[a, b].map(({ line, col }) => columns.of(text.line(line), col)));
    const edges = [a, b].map(({ line, col }) => columns.after(text.line(line), col));
    const right = toLineEnds ? Infinity : Math.max(...edges);
    return { shape: "block", start: at(start.line, columns.colAt(text.line(start.line), left)), end, left, right };
  }

  /** Has the editor do something at the cursor, which then follows its caret. */
  natively<T>(action: () => T): T {
    const { view, text } = this;
    const point = text.offset(this.#cursor);
    if (view.selections.some(({ anchor, head }) => anchor !== point || head !== point)) view.point = point;
    const result = action();
    if (this.editor.selectedWindow === view && view.buffer === text.buffer) this.cursor = text.posAt(view.point);
    else this.enterWindow();
    return result;
  }

  /** Runs one of the editor's commands, which an extra or the page may have to define. */
  runCommand(name: string): boolean {
    try {
      return this.editor.runCommand(name);
    } catch (error) {
      const isUnknown = error instanceof GlyphrowError && error.code === "argument" && error.message.includes(name);
      if (isUnknown) fail(strings.unavailable(name));
      throw error;
    }
  }

  say(text: string): void {
    this.message = { text, isError: false };
  }
}
