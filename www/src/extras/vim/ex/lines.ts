// The commands that edit whole lines.

import { join } from "../edits/format.js";
import { deleteRegion, shiftLines, yank } from "../edits/operators.js";
import { clipToPut, put } from "../edits/put.js";
import { compile, scan } from "../search/find.js";
import { strings } from "../strings.js";
import { fail, type Task } from "../task.js";
import { at, type Pos, region } from "../text/position.js";
import type { Vim } from "../vim.js";
import { readAddress } from "./range.js";
import type { ExArgs, ExCommand } from "./types.js";

/** A count after a command names so many lines from the last of its range. */
function counted({ text }: Vim, { source, first, last, given }: ExArgs): [first: number, last: number, given: number] {
  const count = Number(source.take(/^\s*(\d+)/)?.[1] ?? 0);
  return count ? [last, Math.min(last + count - 1, text.count), given + 1] : [first, last, given];
}

export const deleteOrYank: ExCommand = (vim, args) => {
  const register = args.source.take(/^\s*([a-zA-Z_"+*-])/)?.[1];
  const [first, last] = counted(vim, args);
  const lines = region("line", at(first), at(last));
  if (args.name === "yank") return yank(vim, lines, register);
  vim.noteJump();
  vim.goToLine(first);
  deleteRegion(vim, lines, { register });
};

export const shift: ExCommand = (vim, args) => {
  const levels = 1 + args.source.take(args.name === ">" ? /^>*/ : /^<*/)![0].length;
  const [first, last] = counted(vim, args);
  vim.noteJump();
  vim.goToLine(first);
  shiftLines(vim, first, last, args.name === ">" ? levels : -levels);
  vim.goToLine(last);
};

export const joinLines: ExCommand = (vim, args) => {
  const [first, last, given] = counted(vim, args);
  vim.cursor = at(first, vim.cursor.col);
  if (first === last && given >= 2) return;
  join(vim, first, last > first ? last : last < vim.text.count ? last + 1 : fail(), !args.hasBang);
  vim.cursor = vim.text.firstNonBlank(first);
};

export function* putLines(vim: Vim, { source, last, hasBang }: ExArgs): Task {
  const register = source.take(/^\s*([^\s|])/)?.[1];
  vim.cursor = vim.text.clamp(at(last, vim.cursor.col), false);
  const { lines } = yield* clipToPut(vim, register);
  put(vim, { shape: "line", lines }, { count: 1, isAfter: !hasBang && last > 0 });
  vim.cursor = vim.text.firstNonBlank(vim.mark("]").line);
}

export function* copyOrMove(vim: Vim, { name, source, first, last }: ExArgs): Task {
  const { text, text: { marks } } = vim;
  const after = (yield* readAddress(vim, source)) ?? -1;
  const isMove = name === "move";
  if (after < 0 || after > text.count || (isMove && after >= first && after < last)) fail(strings.badRange);
  const lines = text.lines(first, last);
  const top = after + 1 - (isMove && after >= last ? lines.length : 0);
  if (!isMove || top !== first) {
    const isCarried = ({ line }: Pos) => isMove && line >= first && line <= last;
    const carry = ({ line, col }: Pos) => at(line + top - first, col);
    const [carried, visual] = [[...marks.named].filter(([, pos]) => isCarried(pos)), marks.lastVisual];
    text.spliceLines(after + 1, after, lines);
    const pushed = after < first ? lines.length : 0;
    if (isMove) text.spliceLines(first + pushed, last + pushed, []);
    for (const [mark, pos] of carried) marks.named.set(mark, carry(pos));
    if (visual && isCarried(visual.anchor) && isCarried(visual.cursor)) {
      marks.lastVisual = { ...visual, anchor: carry(visual.anchor), cursor: carry(visual.cursor) };
    }
  }
  marks.bracket(at(top), at(top + lines.length - 1));
  vim.goToLine(top + lines.length - 1);
}

export const align: ExCommand = (vim, { name, source, first, last }) => {
  const { text, text: { columns } } = vim;
  const width = Number(source.take(/^\s*(\d*)/)![1]) || (name === "left" ? 0 : vim.options.textwidth || 80);
  text.setLines(first, text.lines(first, last).map((line) => {
    const room = width - columns.of(line.trim());
    if (name === "left") return columns.withIndent(line, width);
    return line.trim() ? columns.withIndent(line, name === "right" ? room : room >> 1) : line;
  }));
  vim.cursor = text.firstNonBlank(vim.cursor.line);
};

export function* sort(vim: Vim, { source, hasBang, given, ...range }: ExArgs): Task {
  const { text, text: { buffer } } = vim;
  const [first, last] = given ? [range.first, range.last] : [1, text.count];
  let flags = source.take(/^[\sinurxf]*/)![0];
  const delimiter = source.take(/^[^\w|]/)?.[0];
  const pattern = delimiter && compile(vim, source.takePattern(delimiter) || vim.search.pattern);
  flags += source.take(/^[\sinurxf]*/)![0];
  if (first === last) return;

  const lines = text.lines(first, last);
  const parts: (string | undefined)[] = pattern ? [] : lines;
  if (pattern) {
    yield* scan(buffer, pattern, first, last, ({ start, end }) => {
      const { line, col } = text.posAt(start);
      const stop = col + end - start;
      parts[line - first] ??= flags.includes("r") ? text.line(line).slice(col, stop) : text.line(line).slice(stop);
    });
  }
  const folded = (line: string) => flags.includes("i") ? line.toLowerCase() : line;
  const keyOf = (part: string): string | number => {
    const digits = flags.includes("x") ? /-?(0x)?[\da-f]+/i : flags.includes("f") ? /-?\d*\.?\d+/ : /-?\d+/;
    if (!/[nxf]/.test(flags)) return folded(part);
    const found = digits.exec(part)?.[0];
    return found === undefined ? -Infinity : flags.includes("x") ? parseInt(found, 16) : Number(found);
  };
  const keyed = lines.map((line, index) => ({ line, key: keyOf(parts[index] ?? "") }));
  const sorted = keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ line }) => line);
  if (hasBang) sorted.reverse();
  const isNew = (line: string, index: number) => index === 0 || folded(line) !== folded(sorted[index - 1]!);
  text.spliceLines(first, last, flags.includes("u") ? sorted.filter(isNew) : sorted);
  vim.cursor = text.firstNonBlank(first);
}
