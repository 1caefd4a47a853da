// Finds the region for an operator: from a motion, a text object or the selection.

import { OPERATORS } from "../edits/operators.js";
import { MOTIONS, lineBelow } from "../motions/motions.js";
import { OBJECTS } from "../motions/objects.js";
import type { Reach, TextObject } from "../motions/types.js";
import { matchObject } from "../search/motions.js";
import { fail, perform, type Task } from "../task.js";
import { lastCol } from "../text/characters.js";
import { at, compare, ordered, type Pos, type Region, region } from "../text/position.js";
import type { Extent, Prefix, Vim } from "../vim.js";
import { noteChange, readCount, readName } from "./reading.js";

/** After these, even a part of a line goes to register 1. */
const JUMPS = "%()`/?nN{}";

export function* readObject(vim: Vim, name: string, count: number): Task<TextObject | undefined> {
  if (name === "gn" || name === "gN") return yield* matchObject(vim, count, name === "gN");
  if (name !== "i" && name !== "a") return undefined;
  vim.forgetWant();
  return (OBJECTS.get(yield* vim.input.next()) ?? fail())(vim, count, name === "a");
}

/** A closed fold is taken whole. */
function withFolds({ text }: Vim, found: Region): Region {
  if (found.shape !== "line") return found;
  const [[first], [, last]] = [text.foldAround(found.start.line), text.foldAround(found.end.line)];
  return { ...found, start: first < found.start.line ? at(first) : found.start, end: at(last, found.end.col) };
}

function regionOfMotion(vim: Vim, operator: string, from: Pos, to: Pos, reach: Reach, force: string): Region {
  const { text } = vim;
  const [start, far] = ordered(from, to);
  let end = far;
  if (force === "<C-v>") return vim.blockBetween(from, to, vim.want === Infinity);
  if (force === "v") reach = reach === "exclusive" ? "inclusive" : "exclusive";
  if (force === "V" || reach === "line") return withFolds(vim, region("line", start, end));
  if (reach === "inclusive") end = text.behind(end);
  // An exclusive motion to the start of a line stops at the end of the line before.
  if (reach === "exclusive" && end.col === 0 && end.line > start.line) {
    end = text.endOf(end.line - 1);
    if (text.isInIndent(start)) return region("line", start, end);
  }
  const endsLine = !/[^ \t]/.test(text.line(end.line).slice(end.col));
  const leavesBlanks = end.line > start.line && text.isInIndent(start) && endsLine;
  return region(operator === "d" && !force && leavesBlanks ? "line" : "char", start, end);
}

/** Reads the motion for an operator, and applies that. */
export function* operate(vim: Vim, name: string, prefix: Prefix): Task {
  const { input, text, cursor: origin, want } = vim;
  let force = "";
  let motion: string;
  for (;;) {
    const [key, count] = yield* readCount(vim, "o");
    if (count) prefix = { ...prefix, count: Math.min(prefix.count * count, 1e9), hasCount: true };
    if (!["v", "V", "<C-v>"].includes(motion = yield* readName(vim, key))) break;
    force = motion;
  }
  const object = yield* readObject(vim, motion, prefix.count);
  let reach: Reach = object?.reach ?? "line";
  if (object) vim.cursor = object.end;
  else if (motion === name || motion === name.at(-1) || motion === "_") {
    const line = lineBelow(vim, prefix.count - 1);
    if (name === "y") vim.aim(line);
    else vim.goToLine(line);
  } else reach = yield* perform((MOTIONS.get(motion) ?? fail())(vim, { ...prefix, name: motion, operator: name }));

  const isMatch = motion === "gn" || motion === "gN";
  const found = isMatch ? selectedBetween(vim, "char", object!.start, object!.end, false)
    : regionOfMotion(vim, name, object?.start ?? origin, vim.cursor, reach, force);
  const staysWithin = found.shape === "char" && compare(found.start, found.end) === 0;
  if (name !== "y") noteChange(vim, prefix, input.log);
  const [, far] = ordered(object?.start ?? origin, vim.cursor);
  vim.cursor = found.start;
  if (staysWithin && name === "d" && reach === "inclusive" && !vim.line) return;
  const args = { name, register: prefix.register, times: 1, isNumbered: JUMPS.includes(motion), origin, want };
  yield* perform(OPERATORS.get(name)!(vim, found, args));
  // Filling goes on with the next paragraph.
  const wasCutShort = reach === "exclusive" && far.col === 0 && far.line > found.end.line;
  const next = vim.cursor.line + 1;
  if (name === "gq" && wasCutShort && next <= text.count) vim.cursor = text.firstNonBlank(next);
}

function selectedBetween(vim: Vim, shape: Region["shape"], a: Pos, b: Pos, isByLines: boolean): Region {
  const { text } = vim;
  const [start, last] = ordered(a, b);
  if (shape === "line") return withFolds(vim, region(shape, start, last));
  const takesBreak = !isByLines && last.line < text.count && last.col >= text.line(last.line).length;
  return region(shape, start, takesBreak ? at(last.line + 1) : text.behind(last));
}

/** What is selected. An operator that `isByLines` is not given the line break that ends it. */
export function selectedRegion(vim: Vim, isByLines = false): Region {
  const { visual, cursor, want } = vim;
  const { shape, anchor } = visual!;
  const fixed = shape === "line" && !vim.repeatedExtent ? at(anchor.line) : anchor;
  if (shape !== "block") return selectedBetween(vim, shape, fixed, cursor, isByLines);
  const block = vim.blockBetween(anchor, cursor, want === Infinity);
  const width = vim.repeatedExtent?.columns;
  if (width === undefined) return block;
  const left = vim.text.columns.of(vim.text.line(anchor.line), anchor.col);
  return { ...block, start: anchor, left, right: left + width };
}

export function extentOf(vim: Vim, { shape, left, right }: Region): Extent {
  const { text, text: { columns } } = vim;
  const [start, last] = ordered(vim.visual!.anchor, vim.cursor);
  const lines = last.line - start.line + 1;
  if (vim.want === Infinity) return { shape, lines, columns: Infinity };
  if (shape === "block") return { shape, lines, columns: right - left };
  const end = columns.after(text.line(last.line), last.col);
  return { shape, lines, columns: lines > 1 ? end : end - columns.of(text.line(start.line), start.col) };
}

/** Selects as much from the cursor on as an earlier command took. */
export function selectExtent(vim: Vim, { shape, lines, columns }: Extent): void {
  const { text, cursor } = vim;
  const from = shape === "block" || lines === 1 ? vim.want : 0;
  vim.visual = { shape, anchor: cursor };
  const line = Math.min(cursor.line + lines - 1, text.count);
  if (shape === "line") vim.cursor = at(line, Math.min(cursor.col, lastCol(text.line(line))));
  else vim.aim(line, from + columns - 1);
}
