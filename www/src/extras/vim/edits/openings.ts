// The commands that prepare a place for insert mode: new lines, changed lines and blocks.

import type { Task } from "../task.js";
import { indentOf, spaces } from "../text/characters.js";
import { at, type Region } from "../text/position.js";
import type { Vim } from "../vim.js";
import { insert } from "./insert.js";
import { cut, deleteRegion, type OperatorArgs } from "./operators.js";
import { editorIndents } from "./typing.js";

function keepsIndent(vim: Vim): boolean {
  return vim.options.autoindent || editorIndents(vim);
}

function keptIndent(vim: Vim, line: number): string {
  return keepsIndent(vim) ? indentOf(vim.text.line(line)) : "";
}

/** `o` and `O`. */
export function* openLine(vim: Vim, isBelow: boolean, count: number): Task {
  const { text } = vim;
  const own = text.foldAround(vim.cursor.line)[Number(isBelow)]!;
  const line = own + Number(isBelow);
  if (editorIndents(vim) && isBelow) {
    text.touch(text.endOf(line - 1));
    vim.cursor = text.endOf(line - 1);
    vim.natively(() => vim.editor.runCommand("newline"));
  } else {
    const indent = keptIndent(vim, own);
    const isInBlock = editorIndents(vim) && /^[ \t]*[)\]}]/.test(text.line(own));
    const { columns } = text;
    text.spliceLines(line, line - 1, [isInBlock ? columns.fill(0, columns.of(indent) + vim.shiftWidth) : indent]);
    vim.cursor = text.endOf(line);
  }
  yield* insert(vim, { count, repeatsOnNewLine: true, isIndented: keepsIndent(vim) });
}

export function* changeLines(vim: Vim, region: Region, args: OperatorArgs): Task {
  const { text } = vim;
  const { start, end } = region;
  const kept = keptIndent(vim, start.line);
  cut(vim, region, args, () => {
    if (end.line > start.line) {
      vim.cursor = at(start.line + 1, vim.cursor.col);
      text.spliceLines(start.line + 1, end.line, [], "delete");
    }
    text.replace(at(start.line, kept.length), text.endOf(start.line), "", "delete");
  });
  vim.cursor = text.endOf(start.line);
  yield* insert(vim, { isIndented: keepsIndent(vim) });
}

/** Inserts on the block's first line, and then the same on its others, at the column that `columnOf` gives for each. */
function* insertOnLines(
  vim: Vim, { start, end }: Region, count: number, columnOf: (line: string) => number | undefined,
): Task<boolean> {
  const { text, text: { columns }, cursor, line: old, text: { count: lines } } = vim;
  yield* insert(vim, { count });
  if (vim.text !== text || text.count !== lines || vim.cursor.line !== start.line || vim.suspended) return false;
  const added = text.line(start.line).slice(cursor.col, cursor.col + text.line(start.line).length - old.length);
  if (!added || end.line === start.line) return added !== "";
  text.setLines(start.line + 1, text.lines(start.line + 1, end.line).map((line) => {
    const column = columnOf(line);
    if (column === undefined) return line;
    const col = columns.colAt(line, column);
    const gap = spaces(column - columns.of(line, col));
    const splitsTab = gap && line[col] === "\t";
    const rest = splitsTab ? spaces(columns.after(line, col) - column) + line.slice(col + 1) : line.slice(col);
    return line.slice(0, col) + gap + added + rest;
  }));
  return true;
}

export function* changeBlock(vim: Vim, region: Region, args: OperatorArgs): Task {
  const { columns } = vim.text;
  deleteRegion(vim, region, args);
  yield* insertOnLines(vim, region, 1, (line) => columns.of(line) < region.left ? undefined : region.left);
}

/** `I` and `A` on a block. */
export function* insertAtBlock(vim: Vim, region: Region, appends: boolean, count: number): Task {
  const { text, line, text: { columns } } = vim;
  const { start, left, right } = region;
  const columnOf = (it: string) => {
    if (appends) return right === Infinity ? columns.of(it) : right;
    return columns.of(it) < left ? undefined : left;
  };
  text.touch(start, region.end.line);
  if (appends) {
    const end = text.endOf(start.line);
    text.replace(end, end, spaces(columnOf(line)! - columns.of(line)));
    vim.cursor = at(start.line, columns.cut(vim.line, left, right).end);
  }
  if (yield* insertOnLines(vim, region, count, columnOf)) vim.cursor = start;
}
