// What each operator does to a region. The cursor is at its start when one is called.

import { type Clip, isWritable } from "../registers.js";
import { strings } from "../strings.js";
import { fail, table, type Task } from "../task.js";
import { indentOf, lastCol, previousCol, spaces } from "../text/characters.js";
import type { Cut } from "../text/columns.js";
import { at, compare, type Pos, type Region } from "../text/position.js";
import type { Vim } from "../vim.js";
import { format } from "./format.js";
import { changeBlock, changeLines } from "./openings.js";
import { insert } from "./insert.js";

/** More lines than this are worth a message. */
const REPORT = 2;

export interface OperatorArgs {
  name: string;
  register?: string | undefined;
  /** The count of a visual command. */
  times: number;
  /** Set after a jump, which always fills register 1. */
  isNumbered?: boolean;
  /** Where the cursor was before the motion. */
  origin: Pos;
  /** The column that it aimed for then. */
  want: number;
}

export type Operator = (vim: Vim, region: Region, args: OperatorArgs) => void | Task;

export function clipIn({ text }: Vim, { shape, start, end, left, right }: Region): Clip {
  if (shape === "char") return { shape, lines: text.slice(start, end).split("\n") };
  const [lines, { columns }] = [text.lines(start.line, end.line), text];
  if (shape === "line") return { shape, lines };
  const cuts = lines.map((line) => columns.cut(line, left, right));
  const width = (right < Infinity ? right : cuts.reduce((most, { reached }) => Math.max(most, reached), 0)) - left;
  return { shape, width, lines: cuts.map(({ inside, reached }) => reached < left ? spaces(width) : inside) };
}

/** Gives each line's part of a region a new text. */
export function rewrite(
  { text }: Vim, { shape, start, end, left, right }: Region, change: (part: string, cut?: Cut) => string,
): void {
  const { columns } = text;
  text.setLines(start.line, text.lines(start.line, end.line).map((line, index, { length }) => {
    const cut = shape === "block" ? columns.cut(line, left, right) : undefined;
    const from = cut?.start ?? (shape === "char" && index === 0 ? start.col : 0);
    const to = cut?.end ?? (shape === "char" && index === length - 1 ? end.col : line.length);
    return line.slice(0, from) + change(line.slice(from, to), cut) + line.slice(to);
  }), shape === "char" ? start.col : 0);
}

function bracket({ text }: Vim, { shape, start, end }: Region): void {
  if (shape === "line") text.marks.bracket(at(start.line), at(end.line, Infinity));
  else text.marks.bracket(start, shape === "char" ? at(end.line, previousCol(text.line(end.line), end.col)) : end);
}

export function yank(vim: Vim, region: Region, register: string | undefined): void {
  const clip = clipIn(vim, region);
  vim.registers.yank(register, clip);
  bracket(vim, region);
  if (clip.lines.length > REPORT) vim.say(strings.yanked(clip.lines.length));
}

/** `remove` takes the text out, which then goes to the registers. Text that may not be changed leaves those alone. */
export function cut(vim: Vim, region: Region, args: Partial<OperatorArgs>, remove: () => void): void {
  if (!isWritable(args.register)) fail();
  const clip = clipIn(vim, region);
  const wasEmpty = vim.text.hasNoLines || (region.shape === "char" && compare(region.start, region.end) === 0);
  remove();
  if (!wasEmpty) vim.registers.delete(args.register, clip, args.isNumbered ?? false);
  vim.text.marks.bracket(region.start, region.start);
}

export function deleteRegion(vim: Vim, region: Region, args: Partial<OperatorArgs>): void {
  const { text } = vim;
  const { shape, start, end, left } = region;
  if (text.hasNoLines) return text.touch(start);
  cut(vim, region, args, () => {
    if (shape === "line") text.spliceLines(start.line, end.line, [], "delete");
    else if (shape === "char") text.replace(start, end, "", "delete");
    else rewrite(vim, region, (_, cut) => spaces(cut!.before + cut!.after));
  });
  if (shape === "line") vim.goToLine(Math.min(start.line, text.count), args.want);
  else vim.cursor = shape === "char" ? start : at(start.line, text.columns.colAt(text.line(start.line), left));
  if (end.line - start.line >= REPORT && shape === "line") vim.say(strings.deleted(end.line - start.line + 1));
}

const change: Operator = function* (vim, region, args) {
  if (region.shape === "line") return yield* changeLines(vim, region, args);
  if (region.shape === "block") return yield* changeBlock(vim, region, args);
  deleteRegion(vim, region, args);
  yield* insert(vim);
};

export function shiftLines(vim: Vim, first: number, last: number, levels: number): void {
  const { text, text: { columns }, shiftWidth } = vim;
  const shifted = (line: string) => line && columns.withIndent(line, columns.indentWidth(line) + levels * shiftWidth);
  text.setLines(first, text.lines(first, last).map(shifted));
  text.marks.bracket(vim.cursor, at(last, lastCol(text.line(last))));
}

const shift: Operator = (vim, { shape, start, end, left }, { name, times, want }) => {
  const { text, text: { columns } } = vim;
  const levels = name === ">" ? times : -times;
  if (shape !== "block") {
    shiftLines(vim, start.line, end.line, levels);
    return vim.goToLine(start.line, want);
  }
  text.setLines(start.line, text.lines(start.line, end.line).map((line) => {
    const col = columns.colAt(line, left);
    if (!line || columns.of(line) < left) return line;
    const from = levels > 0 ? line.slice(0, col).replace(/[ \t]+$/, "").length : col;
    const to = col + indentOf(line.slice(col)).length;
    const column = Math.max(left, columns.of(line, to) + levels * vim.shiftWidth);
    if (levels > 0) return line.slice(0, from) + columns.fill(columns.of(line, from), column) + line.slice(to);
    const kept = columns.colAt(line, column);
    const gap = spaces(to > col ? column - columns.of(line, kept) : 0);
    return line.slice(0, kept) + gap + line.slice(Math.max(to, kept));
  }));
};

const CASES: Record<string, (char: string) => string> = {
  "gu": (char) => char.toLowerCase(),
  "gU": (char) => char.toUpperCase(),
  "g~": (char) => char === char.toLowerCase() ? char.replace(/[^ß]/u, (it) => it.toUpperCase()) : char.toLowerCase(),
  "g?": (char) => {
    if (!/[a-z]/i.test(char)) return char;
    return String.fromCharCode(char.charCodeAt(0) + (/[n-z]/i.test(char) ? -13 : 13));
  },
};

export function changeCase(vim: Vim, region: Region, { name }: { name: string }): void {
  rewrite(vim, region, (part) => part.replace(/\p{L}/gu, CASES[name]!));
  bracket(vim, region);
}

/** Runs one of the editor's commands on whole lines. */
const onLines = (command: string): Operator => (vim, { start, end }, { want }) => {
  const { text, view } = vim;
  text.touch(start, end.line);
  view.selections = [{ anchor: text.offset(at(start.line)), head: text.offset(text.endOf(end.line)) }];
  vim.editor.runCommand(command);
  vim.goToLine(start.line, want);
};

export const OPERATORS = table<Operator>({
  "d": deleteRegion,
  "c": change,
  "y": (vim, region, { register }) => yank(vim, region, register),
  "> <": shift,
  "g~ gu gU g?": changeCase,
  "gq gw": format,
  "=": onLines("reindent"),
  "gc": onLines("toggleComment"),
});
