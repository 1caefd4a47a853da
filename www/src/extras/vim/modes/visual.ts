// The commands of the three visual modes.

import { join } from "../edits/format.js";
import { insert } from "../edits/insert.js";
import { addInRegion } from "../edits/numbers.js";
import { insertAtBlock } from "../edits/openings.js";
import { OPERATORS, rewrite } from "../edits/operators.js";
import { putOver } from "../edits/put.js";
import { commandLine } from "../ex/run.js";
import { readCharacter } from "../input/prompt.js";
import { fail, table, type Task } from "../task.js";
import { nextCol, spaces } from "../text/characters.js";
import { at, ordered, type Region, type Shape } from "../text/position.js";
import type { Prefix, Vim } from "../vim.js";
import { extentOf, selectedRegion, selectExtent } from "./operate.js";
import { noteChange } from "./reading.js";

export type Command = (vim: Vim, args: Prefix & { name: string }) => void | Task;

const SHAPES: Record<string, Shape> = { v: "char", V: "line" };
const OPERATOR_OF = table({
  "x <Del> D X": "d", "s C S R": "c", "Y": "y", "~": "g~", "u": "gu", "U": "gU",
});

/** Ends visual mode, with the cursor at the start of what was selected. */
function take(vim: Vim, args: Prefix, { isByLines = false, isChange = true } = {}): Region {
  const region = selectedRegion(vim, isByLines);
  if (isChange) noteChange(vim, args, vim.input.log, vim.repeatedExtent ?? extentOf(vim, region));
  if (vim.repeatedExtent) vim.visual = vim.repeatedExtent = undefined;
  vim.endVisual();
  vim.cursor = region.start;
  return region;
}

/** For the commands that take whole lines, however these were selected. `gv` selects as it was. */
function takeLines(vim: Vim, args: Prefix, isChange = true): Region {
  const { shape } = vim.visual!;
  const isRepeat = vim.repeatedExtent !== undefined;
  vim.visual!.shape = "line";
  const region = take(vim, args, { isChange });
  if (!isRepeat) vim.text.marks.lastVisual!.shape = shape;
  return region;
}

const operator: Command = (vim, args) => {
  const { name: key, register, count: times } = args;
  const { visual, cursor: origin, want } = vim;
  const name = OPERATOR_OF.get(key) ?? key;
  const takesLines = (visual!.shape === "block" ? /^[SR]$/ : /^[DXCSRY]$/).test(key);
  if (!takesLines && (key === "D" || key === "C")) vim.want = Infinity;
  const isByLines = ["<", ">", "=", "gq", "gw", "gc"].includes(name);
  const isChange = name !== "y";
  const region = takesLines ? takeLines(vim, args, isChange) : take(vim, args, { isByLines, isChange });
  return OPERATORS.get(name)!(vim, region, { name, register, times, origin, want });
};

function* replace(vim: Vim, args: Prefix): Task {
  const char = yield* readCharacter(vim);
  const region = take(vim, args, { isByLines: true });
  const { text, text: { columns } } = vim;
  const width = char === "\t" ? 1 : columns.of(char);
  if (char === "\r" && region.shape !== "block") fail();
  rewrite(vim, region, (part, cut) => {
    if (char === "\r") return part && "\r";
    if (cut) return part && spaces(cut.before) + char.repeat((cut.reached - region.left) / width) + spaces(cut.after);
    let count = 0;
    for (let col = 0; col < part.length; col = nextCol(part, col)) count++;
    return char.repeat(count);
  });
  if (char !== "\r") return;
  const lines = text.lines(region.start.line, region.end.line).flatMap((line) => line.split("\r"));
  text.spliceLines(region.start.line, region.end.line, lines);
}

function* insertAtEnd(vim: Vim, args: Prefix & { name: string }): Task {
  const appends = args.name === "A";
  const visual = vim.visual!;
  if (visual.shape === "block") return yield* insertAtBlock(vim, take(vim, args), appends, args.count);
  const [first, last] = ordered(vim.repeatedExtent ? visual.anchor : at(visual.anchor.line), vim.cursor);
  const staysBefore = last.col === 0 || vim.want === Infinity;
  takeLines(vim, args);
  vim.cursor = !appends ? first : staysBefore ? vim.text.clamp(last, false) : vim.text.behind(last);
  yield* insert(vim, { count: args.count });
}

function swapEnds(vim: Vim, { name }: { name: string }): void {
  const { cursor, text } = vim;
  const visual = vim.visual!;
  const { anchor } = visual;
  if (name === "o" || visual.shape !== "block") return void ([visual.anchor, vim.cursor] = [cursor, anchor]);
  const { left, right } = vim.blockBetween(anchor, cursor, false);
  const isAtRight = text.columns.after(vim.line, cursor.col) >= right;
  vim.aim(anchor.line, isAtRight ? right - 1 : left);
  visual.anchor = vim.cursor;
  vim.aim(cursor.line, isAtRight ? left : right - 1);
}

export const toggleVisual: Command = (vim, { name, count, hasCount }) => {
  const shape = SHAPES[name] ?? "block";
  if (vim.visual?.shape === shape) return leaveVisual(vim);
  if (vim.visual) return void (vim.visual.shape = shape);
  const last = vim.lastChange?.extent;
  const lines = shape === "line" ? count : 1;
  if (!hasCount) vim.visual = { shape, anchor: vim.cursor };
  else if (!last) selectExtent(vim, { shape, lines, columns: count });
  else if (last.lines > 1 || last.shape === "line") selectExtent(vim, { ...last, lines: last.lines * count });
  else selectExtent(vim, { ...last, columns: last.columns * count });
};

export function reselect(vim: Vim): void {
  const { shape, anchor, cursor, want } = vim.text.marks.lastVisual ?? fail();
  if (anchor.line > vim.text.count) fail();
  vim.endVisual();
  [vim.visual, vim.cursor, vim.want] = [{ shape, anchor }, cursor, want];
}

function leaveVisual(vim: Vim): void {
  vim.endVisual();
  vim.cursor = vim.text.clamp(vim.cursor, false);
}

export const VISUAL_COMMANDS = table<Command>({
  [[...OPERATORS.keys(), ...OPERATOR_OF.keys()].join(" ")]: operator,
  "<Esc>": leaveVisual,
  "<C-c>"(vim) {
    if (vim.input.lastPress) vim.editor.runCommand("copy");
    leaveVisual(vim);
  },
  "o O": swapEnds,
  "r": replace,
  "I A": insertAtEnd,
  "J gJ"(vim, args) {
    const { start, end } = take(vim, args, { isByLines: true });
    const last = Math.max(end.line, start.line + 1);
    join(vim, start.line, last > vim.text.count ? fail() : last, args.name === "J");
  },
  "p P gp gP"(vim, args) {
    const region = take(vim, args);
    // As in Vim, `.` repeats only the deletion.
    vim.lastChange = { ...vim.lastChange!, count: 1, hasCount: false, register: undefined, keys: ["d"] };
    return putOver(vim, region, args.name, args);
  },
  "<C-a> <C-x> g<C-a> g<C-x>"(vim, args) {
    const { name, count } = args;
    addInRegion(vim, take(vim, args), name.endsWith("<C-a>") ? count : -count, name.startsWith("g"));
  },
  ":"(vim, args) {
    take(vim, args, { isByLines: true, isChange: false });
    return commandLine(vim, "'<,'>");
  },
});
