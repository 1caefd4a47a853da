// Every motion, by its keys.

import { readCharacter } from "../input/prompt.js";
import { searchAgain, searchTyped, searchWord } from "../search/motions.js";
import { fail, table, type Task } from "../task.js";
import { BLANK, charAt, lastCol, nextCol, previousCol } from "../text/characters.js";
import { at, clamp, compare, type Pos } from "../text/position.js";
import { Walker } from "../text/walker.js";
import type { Vim } from "../vim.js";
import { partner, unmatched } from "./brackets.js";
import { moveByParagraphs, moveBySentences } from "./prose.js";
import { lineOnScreen, moveByRows, toRowEdge } from "./screen.js";
import type { Motion, MotionArgs, Reach } from "./types.js";
import { toNextWord, toPreviousWordEnd, toWordEnd, toWordStart } from "./words.js";

/** The line so many further on, where a closed fold counts as one. It fails only if it cannot move at all. */
export function lineBelow({ text, cursor }: Vim, steps: number): number {
  let { line } = cursor;
  const [side, step, limit] = steps > 0 ? [1, 1, text.count] : [0, -1, 1];
  if (steps !== 0 && text.foldAround(line)[side] === limit) fail();
  for (let left = Math.abs(steps); left > 0 && line !== limit; left--) {
    line = clamp(text.foldAround(line)[side]! + step, 1, text.count);
  }
  return steps === 0 ? line : text.foldAround(line)[0];
}

function move(vim: Vim, to: Pos, reach: Reach): Reach {
  vim.cursor = to;
  return reach;
}

const vertically = (step: number): Motion => (vim, { count }) => {
  vim.aim(lineBelow(vim, step * count));
  return "line";
};

const toLineStart = (steps: (count: number) => number): Motion => (vim, { count }) => {
  return move(vim, vim.text.firstNonBlank(lineBelow(vim, steps(count))), "line");
};

const jumping = (motion: (vim: Vim, args: MotionArgs) => Reach): Motion => (vim, args) => {
  const from = vim.cursor;
  const reach = motion(vim, args);
  vim.noteJump(from);
  return reach;
};

function toLine(vim: Vim, line: number): Reach {
  vim.goToLine(clamp(line, 1, vim.text.count));
  return "line";
}

/** A buffer that holds only a part of its text, as a log's does, has its own way to the ends. */
function toLineOrEnd(vim: Vim, { count, hasCount, operator }: MotionArgs, command: string): Reach {
  const { want } = vim;
  if (!hasCount && !operator && !vim.visual && vim.text.buffer.get("readOnly")) {
    vim.natively(() => vim.runCommand(command));
    vim.want = want;
  }
  return toLine(vim, hasCount || command === "moveDocumentStart" ? count : Infinity);
}

function left(vim: Vim, { name, count, operator }: MotionArgs): Reach {
  const walker = new Walker(vim.text, vim.cursor);
  const wraps = name === "<BS>" || name === "<C-h>";
  let reach: Reach = "exclusive";
  for (let done = 0; done < count; done++) {
    if (walker.left()) continue;
    if (!wraps || !walker.back()) {
      if (!operator && done === 0) fail();
      break;
    }
    if ((operator === "d" || operator === "c") && walker.text) reach = "exact";
    else if (!vim.visual) walker.left();
  }
  return move(vim, walker.pos, reach);
}

function right(vim: Vim, { name, count, operator }: MotionArgs): Reach {
  const walker = new Walker(vim.text, vim.cursor);
  const mayPassLast = vim.visual !== undefined;
  let isInclusive = false;
  for (let done = 0; done < count; done++) {
    if (walker.col < (mayPassLast ? walker.text.length : lastCol(walker.text))) walker.forward();
    else if (name === " " && !walker.isOnLastLine) {
      isInclusive = !!operator && !isInclusive && walker.text !== "";
      if (!isInclusive) walker.pos = at(walker.line + 1);
    } else {
      if (!operator && done === 0) fail();
      isInclusive = walker.text !== "";
      break;
    }
  }
  return move(vim, walker.pos, isInclusive ? "inclusive" : "exclusive");
}

function byWords(vim: Vim, { name, count, operator }: MotionArgs): Reach {
  const from = vim.cursor;
  const walker = new Walker(vim.text, from, /[A-Z]/.test(name));
  const kind = name.toLowerCase();
  // `cw` on a word is `ce`, which here may stay where it is.
  const isChange = kind === "w" && operator === "c" && walker.kind !== BLANK;
  const step = (done: number) => kind === "b" ? toWordStart(walker) : kind === "ge" ? toPreviousWordEnd(walker)
    : kind === "e" || isChange ? toWordEnd(walker, isChange && done === 0)
    : toNextWord(walker, !!operator && done === count - 1);
  let done = 0;
  while (done < count && step(done)) done++;
  const isForward = kind === "w" || kind === "e";
  const goesBack = isForward && compare(from, walker.pos) < 0 && walker.isAtLineEnd && !vim.visual && walker.left();
  vim.cursor = walker.pos;
  const mayFallShort = isForward ? operator : done > 0 && walker.text !== "";
  if (done < count && !mayFallShort) fail();
  return goesBack || isChange || kind.endsWith("e") ? "inclusive" : "exclusive";
}

function* find(vim: Vim, { name, count }: MotionArgs): Task<Reach> {
  const isRepeat = name === ";" || name === ",";
  if (!isRepeat) vim.lastFind = { key: name, char: yield* readCharacter(vim) };
  const { key, char } = vim.lastFind ?? fail();
  const { line, cursor } = vim;
  const [isForward, stopsShort] = [/[ft]/.test(key) !== (name === ","), /t/i.test(key)];
  let { col } = cursor;
  // Repeating `t` must not find the character that it stands beside.
  for (let skips = isRepeat && stopsShort && count === 1; count > 0; skips = false) {
    if (col === (isForward ? line.length : 0)) fail();
    col = isForward ? nextCol(line, col) : previousCol(line, col);
    if (!skips && charAt(line, col).startsWith(char)) count--;
  }
  if (stopsShort) col = isForward ? previousCol(line, col) : nextCol(line, col);
  return move(vim, at(cursor.line, col), isForward ? "inclusive" : "exclusive");
}

function* toMark(vim: Vim, { name }: MotionArgs): Task<Reach> {
  vim.forgetWant();
  const pos = vim.mark(yield* vim.input.next());
  if (pos.line > vim.text.count) fail();
  if (!name.startsWith("g")) vim.noteJump();
  if (name.endsWith("'")) return move(vim, vim.text.firstNonBlank(pos.line), "line");
  return move(vim, vim.text.clamp(pos, !!vim.visual), "exclusive");
}

function toColumn(vim: Vim, line: number, column: number, reach: Reach): Reach {
  vim.aim(line, column);
  return reach;
}

export const MOTIONS = table<Motion>({
  "h <Left> <BS> <C-h>": left,
  "l <Right>": right,
  "j <Down> <C-n> <C-j>": vertically(1),
  "k <Up> <C-p>": vertically(-1),
  "gj g<Down>": (vim, { count }) => moveByRows(vim, "moveDown", count),
  "gk g<Up>": (vim, { count }) => moveByRows(vim, "moveUp", count),
  "g0 g^ g$": toRowEdge,
  "+ <CR>": toLineStart((count) => count),
  "-": toLineStart((count) => -count),
  "_": toLineStart((count) => count - 1),
  "0": (vim) => move(vim, at(vim.cursor.line), "exclusive"),
  "<Home>": (vim) => toColumn(vim, vim.cursor.line, 0, "exclusive"),
  "^": (vim) => move(vim, vim.text.firstNonBlank(vim.cursor.line), "exclusive"),
  "$ <End>"(vim, { count }) {
    vim.want = Infinity;
    return toColumn(vim, lineBelow(vim, count - 1), Infinity, "inclusive");
  },
  "g_"(vim, { count }) {
    const line = lineBelow(vim, count - 1);
    return move(vim, at(line, lastCol(vim.text.line(line).trimEnd())), "inclusive");
  },
  "|": (vim, { count }) => toColumn(vim, vim.cursor.line, count - 1, "exclusive"),
  "gM": (vim) => toColumn(vim, vim.cursor.line, vim.text.columns.of(vim.line) >> 1, "exclusive"),
  "gg <C-Home>": jumping((vim, args) => toLineOrEnd(vim, args, "moveDocumentStart")),
  "G <C-End>": jumping((vim, args) => toLineOrEnd(vim, args, "moveDocumentEnd")),
  "H M L": jumping((vim, args) => toLine(vim, lineOnScreen(vim, args))),
  "%": jumping((vim, { count, hasCount }) => {
    if (!hasCount) return move(vim, partner(vim), "inclusive");
    return count > 100 ? fail() : toLine(vim, Math.ceil(count * vim.text.count / 100));
  }),
  "w W b B e E ge gE": byWords,
  "<C-Right>": (vim, args) => byWords(vim, { ...args, name: "W" }),
  "<C-Left>": (vim, args) => byWords(vim, { ...args, name: "B" }),
  "f F t T ; ,": find,
  "{ }": jumping((vim, { name, count }) => moveByParagraphs(vim, name === "}" ? 1 : -1, count)),
  "[[ ]] [] ][": jumping((vim, { name: [first, second], count, operator }) => {
    const reach = moveByParagraphs(vim, first === "]" ? 1 : -1, count, first === second ? "{" : "}");
    return operator ? reach : move(vim, vim.text.firstNonBlank(vim.cursor.line), reach);
  }),
  "( )": jumping((vim, { name, count }) => {
    vim.forgetWant();
    moveBySentences(vim, name === ")", count);
    const walker = new Walker(vim.text, vim.cursor);
    const goesBack = walker.isAtLineEnd && !vim.visual && walker.left();
    return move(vim, walker.pos, goesBack ? "inclusive" : "exclusive");
  }),
  "[( [{ ]) ]}": jumping((vim, { name, count }) => {
    let pos = unmatched(vim.text, vim.cursor, name[1]!) ?? fail();
    for (let next; --count > 0 && (next = unmatched(vim.text, pos, name[1]!));) pos = next;
    return move(vim, pos, "exclusive");
  }),
  "' ` g' g`": toMark,
  "/ ?": searchTyped,
  "n N": searchAgain,
  "* # g* g#": searchWord,
}).set(" ", right);
