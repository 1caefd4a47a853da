// `p` and its kin.

import type { Clip } from "../registers.js";
import { strings } from "../strings.js";
import { fail, type Task } from "../task.js";
import { checkLength, lastCol, previousCol, repeat, spaces } from "../text/characters.js";
import { at, type Region } from "../text/position.js";
import type { Prefix, Vim } from "../vim.js";
import { deleteRegion } from "./operators.js";

export interface Putting {
  count: number;
  isAfter: boolean;
  /** The cursor goes behind the new text, as for `gp`. */
  goesBehind?: boolean;
  /** Lines take the indentation of the cursor's, as for `]p`. */
  fitsIndent?: boolean;
}

export function* clipToPut(vim: Vim, register: string | undefined): Task<Clip> {
  const clip = yield* vim.registers.read(register);
  if (clip) return clip;
  vim.text.touch(vim.cursor);
  return fail(strings.emptyRegister(register ?? '"'));
}

export function put(vim: Vim, clip: Clip, how: Putting): void {
  if (how.count > 1) checkLength(how.count * clip.lines.reduce((sum, line) => sum + line.length + 1, 0));
  ({ line: putLines, char: putCharacters, block: putBlock })[clip.shape](vim, clip, how);
}

function putLines(vim: Vim, clip: Clip, { count, isAfter, goesBehind, fitsIndent }: Putting): void {
  const { text, text: { columns } } = vim;
  const more = columns.indentWidth(vim.line) - columns.indentWidth(clip.lines.find(Boolean) ?? "");
  const fitted = (line: string) => line && columns.withIndent(line, columns.indentWidth(line) + more);
  const lines = Array<string[]>(count).fill(fitsIndent ? clip.lines.map(fitted) : clip.lines).flat();
  const first = text.foldAround(vim.cursor.line)[Number(isAfter)]! + Number(isAfter);
  const last = first + lines.length - 1;
  text.spliceLines(first, first - 1, lines, "paste");
  text.marks.bracket(at(first), at(last, lastCol(lines.at(-1)!)));
  vim.cursor = goesBehind ? at(Math.min(last + 1, text.count)) : text.firstNonBlank(first);
}

function putCharacters(vim: Vim, { lines }: Clip, { count, isAfter, goesBehind }: Putting): void {
  const { text, cursor } = vim;
  const start = isAfter ? text.behind(cursor) : cursor;
  const added = repeat(lines.join("\n"), count);
  const end = text.replace(start, start, added, "paste");
  const last = at(end.line, previousCol(text.line(end.line), end.col));
  text.marks.bracket(start, last);
  if (added) vim.cursor = goesBehind ? end : lines.length > 1 ? start : last;
}

function putBlock(vim: Vim, { lines, width = 0 }: Clip, { count, isAfter, goesBehind }: Putting): void {
  const { text, cursor, text: { columns } } = vim;
  const column = columns.of(vim.line, isAfter ? text.behind(cursor).col : cursor.col);
  const last = cursor.line + lines.length - 1;
  text.touch(cursor, last);
  if (last > text.count) text.spliceLines(text.count + 1, text.count, Array<string>(last - text.count).fill(""));
  let [firstCol, lastEnd] = [0, 0];
  text.setLines(cursor.line, text.lines(cursor.line, last).map((line, index) => {
    const col = columns.colAt(line, column);
    const gap = column - columns.of(line, col);
    const splitsTab = gap > 0 && line[col] === "\t";
    const rest = splitsTab ? spaces(columns.after(line, col) - column) + line.slice(col + 1) : line.slice(col);
    const piece = lines[index]!;
    const padded = piece + spaces(width - columns.of(piece));
    const head = line.slice(0, col) + spaces(gap);
    const added = repeat(padded, count - 1) + (rest ? padded : piece);
    [firstCol, lastEnd] = [index === 0 ? head.length : firstCol, head.length + added.length];
    return head + added + rest;
  }), cursor.col);
  text.marks.bracket(at(cursor.line, firstCol), at(last, Math.max(0, lastEnd - 1)));
  vim.cursor = goesBehind ? at(last, lastEnd) : at(cursor.line, firstCol);
}

/** Puts a register in the place of a selection. `P` leaves the registers as they are. */
export function* putOver(vim: Vim, region: Region, name: string, { register, count }: Prefix): Task {
  const { text } = vim;
  const { shape, start, end } = region;
  let clip = yield* vim.registers.read(register);
  const takesAll = shape === "line" && start.line === 1 && end.line === text.count;
  deleteRegion(vim, region, { register: name === "P" ? "_" : undefined });
  if (!clip) fail(strings.emptyRegister(register ?? '"'));
  const how = { count, isAfter: false, goesBehind: name.startsWith("g") };
  if (shape === "line") {
    clip = { shape, lines: clip.lines };
    how.isAfter = start.line > text.count;
  } else if (clip.shape === "line" && shape === "char") {
    text.replace(start, start, "\n");
    how.isAfter = true;
  } else if (clip.shape === "line") {
    if (name !== "P") [vim.cursor, how.isAfter] = [at(end.line), true];
  } else if (shape === "block" && clip.shape === "char" && clip.lines.length === 1) {
    const [added, { columns }] = [repeat(clip.lines[0]!, count), text];
    const { cursor } = vim;
    text.setLines(start.line, text.lines(start.line, end.line).map((line) => {
      const col = columns.colAt(line, region.left);
      return columns.of(line) < region.left ? line : line.slice(0, col) + added + line.slice(col);
    }));
    vim.cursor = at(start.line, previousCol(text.line(start.line), cursor.col + added.length));
    return;
  }
  put(vim, clip, how);
  if (takesAll) text.spliceLines(text.count, text.count, []);
  const { named } = text.marks;
  if (text.marks.lastVisual) Object.assign(text.marks.lastVisual, { anchor: named.get("["), cursor: named.get("]") });
}
