// What the keys of insert and replace mode do to the text.

import { clampPos } from "../../../kit/index.js";
import { BLANK, indentOf, nextCol, previousCol, spaces } from "../text/characters.js";
import { at, compare, type Pos } from "../text/position.js";
import { Walker } from "../text/walker.js";
import type { Splice, Vim } from "../vim.js";

/** Whether Enter indents by the editor's own rules. */
export function editorIndents({ text: { buffer } }: Vim): boolean {
  return buffer.get("autoIndent") ?? (buffer.get("mode") !== "text" || buffer.get("indentFunction") !== null);
}

export class Typist {
  /** Where the insertion began. Ctrl+W and Ctrl+U stop there once. */
  start: Pos;
  /** The line whose indentation nobody typed. It goes again if nothing else is typed there. */
  indented: number | undefined;
  readonly #vim: Vim;
  /** In replace mode, what each typed character took the place of. */
  readonly #replaced: string[] = [];

  constructor(vim: Vim) {
    this.#vim = vim;
    this.start = vim.cursor;
  }

  /** Has the editor do what a key does in insert mode. A key that was just pressed is simply left to it. */
  #press(action: () => unknown): void {
    const vim = this.#vim;
    vim.text.touch(vim.cursor);
    if (!vim.passKey()) vim.natively(action);
  }

  put(added: string): void {
    const vim = this.#vim;
    vim.cursor = vim.text.replace(vim.cursor, vim.cursor, added, "type");
    vim.text.marks.noteChange(at(vim.cursor.line, previousCol(vim.line, vim.cursor.col)), false);
  }

  type(char: string): void {
    const vim = this.#vim;
    this.indented = undefined;
    if (vim.mode === "insert") return this.#press(() => vim.view.type(char));
    const end = /^\p{M}/u.test(char) ? vim.cursor : vim.text.behind(vim.cursor);
    this.#replaced.push(vim.text.slice(vim.cursor, end));
    vim.cursor = vim.text.replace(vim.cursor, end, char, "type");
  }

  tab(): void {
    const vim = this.#vim;
    const { columns, buffer } = vim.text;
    this.indented = undefined;
    if (vim.mode === "insert") return this.#press(() => vim.editor.runCommand("indent"));
    const width = columns.tabWidth - columns.of(vim.line, vim.cursor.col) % columns.tabWidth;
    this.type(buffer.get("indentTabsMode") ? "\t" : " ");
    if (buffer.get("indentTabsMode")) return;
    this.put(spaces(width - 1));
    this.#replaced.push(...Array<string>(width - 1).fill(""));
  }

  newline(): void {
    const vim = this.#vim;
    const { text, line, cursor } = vim;
    if (vim.mode === "insert" && (editorIndents(vim) || !vim.options.autoindent)) {
      this.indented = editorIndents(vim) ? cursor.line + 1 : undefined;
      return this.#press(() => vim.editor.runCommand("newline"));
    }
    const { autoindent } = vim.options;
    const indent = autoindent ? text.columns.fill(0, text.columns.indentWidth(line.slice(0, cursor.col))) : "";
    const end = at(cursor.line, cursor.col + (autoindent ? indentOf(line.slice(cursor.col)).length : 0));
    vim.cursor = text.replace(this.indented === cursor.line ? at(cursor.line) : cursor, end, `\n${indent}`, "type");
    this.#replaced.push("");
    this.indented = autoindent ? cursor.line + 1 : undefined;
  }

  backspace(): void {
    const vim = this.#vim;
    if (vim.mode === "insert") return this.#press(() => vim.editor.runCommand("deleteBackward"));
    const walker = new Walker(vim.text, vim.cursor);
    if (walker.back()) this.#deleteBackTo(walker.pos);
  }

  deleteForward(): void {
    const vim = this.#vim;
    this.#press(() => vim.editor.runCommand("deleteForward"));
  }

  /** Ctrl+W, and Ctrl+U, which deletes the line. */
  deleteBack(unit: "word" | "line"): void {
    const vim = this.#vim;
    const { cursor, line } = vim;
    const walker = new Walker(vim.text, cursor);
    if (cursor.col === 0) return void (walker.back() && this.#deleteBackTo(walker.pos));
    const indent = vim.options.autoindent || editorIndents(vim) ? indentOf(line).length : 0;
    let least = unit === "line" && indent < cursor.col ? indent : 0;
    if (this.start.line === cursor.line && this.start.col < cursor.col) least = Math.max(least, this.start.col);
    if (unit === "word") {
      while (walker.left() && walker.kind === BLANK);
      for (const { kind } = walker; walker.left();) if (walker.kind !== kind && walker.forward()) break;
    }
    this.#deleteBackTo(at(cursor.line, Math.max(least, unit === "word" ? walker.col : 0)));
  }

  /** In replace mode, the old characters come back. */
  #deleteBackTo(to: Pos): void {
    const vim = this.#vim;
    const { text } = vim;
    const walker = new Walker(text, vim.cursor);
    if (vim.mode === "insert") text.replace(to, vim.cursor, "", "delete");
    while (vim.mode === "replace" && compare(walker.pos, to) > 0) {
      const end = walker.pos;
      walker.back();
      const old = this.#replaced.pop();
      if (old !== undefined) text.replace(walker.pos, end, old, "delete");
    }
    vim.cursor = to;
    if (compare(to, this.start) < 0) this.start = to;
  }

  /** Ctrl+T and Ctrl+D. */
  shift(step: 1 | -1): void {
    const vim = this.#vim;
    const { text, line, cursor, shiftWidth } = vim;
    const levels = text.columns.indentWidth(line) / shiftWidth;
    const level = step > 0 ? Math.floor(levels) + 1 : Math.ceil(levels) - 1;
    const shifted = text.columns.withIndent(line, level * shiftWidth);
    text.setLines(cursor.line, [shifted]);
    const moved = ({ line: number, col }: Pos) => at(number, Math.max(0, col + shifted.length - line.length));
    vim.cursor = moved(cursor);
    if (this.start.line === cursor.line && this.start.col > 0) this.start = moved(this.start);
  }

  /** The character above or below the cursor, for Ctrl+Y and Ctrl+E. */
  neighbour(step: 1 | -1): string {
    const { text, line, cursor } = this.#vim;
    if (cursor.line + step < 1 || cursor.line + step > text.count) return "";
    const other = text.line(cursor.line + step);
    const col = text.columns.colAt(other, text.columns.of(line, cursor.col));
    return other.slice(col, nextCol(other, col));
  }

  splice({ before, after, text: added, caret }: Splice): void {
    const vim = this.#vim;
    const { text } = vim;
    const near = (offset: number) => text.clamp(text.posAt(clampPos(text.buffer, offset)), true);
    const point = text.offset(vim.cursor);
    const end = text.replace(near(point - before), near(point + after), added.replaceAll("\r\n", "\n"));
    vim.cursor = near(text.offset(end) + caret);
  }

  dropIdleIndent(): void {
    const vim = this.#vim;
    const { line, cursor } = vim;
    if (this.indented === cursor.line && line && line === indentOf(line) && cursor.col === line.length) {
      vim.cursor = vim.text.replace(at(cursor.line), cursor, "");
    }
    this.indented = undefined;
  }

  stepBack(): void {
    const vim = this.#vim;
    vim.cursor = at(vim.cursor.line, previousCol(vim.line, vim.cursor.col));
  }
}
