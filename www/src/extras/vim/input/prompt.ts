// The command line, and the keys that it shares with insert mode.

import { textOf } from "../registers.js";
import { wordAtCursor } from "../search/motions.js";
import { fail, Failure, type Task } from "../task.js";
import { charAt, KEYWORD, previousCol } from "../text/characters.js";
import type { Vim } from "../vim.js";
import { characterOf, isCharacter } from "./keys.js";

const MAX_HISTORY = 200;
const LAST_WORD = new RegExp(`([${KEYWORD}]+|[^${KEYWORD}\\s]+)?\\s*$`, "u");
/** The digits that may follow Ctrl+V and a letter, with their base. */
const CODES: Record<string, [digits: number, base: number]> = { x: [2, 16], u: [4, 16], U: [8, 16], o: [3, 8] };

export function isEscape(key: string): boolean {
  return key === "<Esc>" || key === "<C-c>";
}

/** A character that a command takes, such as that of `f`. */
export function* readCharacter(vim: Vim): Task<string> {
  const key = yield* vim.input.next(undefined, true);
  return isEscape(key) ? fail() : characterOf(key) ?? fail();
}

/** What follows Ctrl+V: any key as it is, or the code of a character. */
export function* readLiteral({ input }: Vim): Task<string> {
  let key = yield* input.next(undefined, true);
  const isDecimal = /^\d$/.test(key);
  const [most, base] = isDecimal ? [3, 10] : CODES[key] ?? [0, 0];
  if (most === 0) return characterOf(key) ?? key;
  let digits = isDecimal ? key : "";
  while (digits.length < most) {
    key = yield* input.next(undefined, true);
    if (key.length > 1 || Number.isNaN(parseInt(key, base))) {
      input.play([input.log.pop()!]);
      break;
    }
    digits += key;
  }
  return digits && String.fromCodePoint(Math.min(parseInt(digits, base), 0x10ffff));
}

/** What follows Ctrl+R. */
export function* readRegister(vim: Vim): Task<string | undefined> {
  let name = yield* vim.input.next();
  if (name === "<C-w>" || name === "<C-a>") return wordAtCursor(vim, name === "<C-a>")?.word;
  if (name === "<C-r>" || name === "<C-o>") name = yield* vim.input.next();
  const clip = name === "%" ? undefined : yield* vim.registers.read(name);
  return name === "%" ? vim.text.buffer.name : clip && textOf(clip);
}

/** One key, in answer to a question. */
export function* ask(vim: Vim, question: string): Task<string> {
  vim.prompt = { text: question, caret: question.length };
  try {
    return yield* vim.input.next();
  } finally {
    vim.prompt = undefined;
  }
}

/** Reads a line behind `sign`, which is ":", "/" or "?". `onTyped` is for a preview. */
export function* readLine(vim: Vim, sign: string, before = "", onTyped?: (text: string) => void): Task<string> {
  const { input, histories } = vim;
  const history = sign === ":" ? histories.command : histories.search;
  const logged = input.log.length;
  let [after, stem, index, wasTyped] = ["", before, history.length, false];
  try {
    for (;;) {
      vim.prompt = { text: sign + before + after, caret: sign.length + before.length };
      try {
        if (!input.isReplaying) onTyped?.(before + after);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        onTyped = undefined;
      }
      const key = yield* input.next("c");
      wasTyped ||= !!input.lastPress;
      if (key === "<CR>" || key === "<C-j>") break;
      if (isEscape(key)) fail();
      const step = { "<Up>": -1, "<C-p>": -1, "<Down>": 1, "<C-n>": 1 }[key];
      if (step) {
        let next = index + step;
        while (history[next]?.startsWith(stem) === false) next += step;
        if (next >= 0 && next <= history.length) [index, before, after] = [next, history[next] ?? stem, ""];
        continue;
      }
      const last = previousCol(before, before.length);
      if (isCharacter(key) || key === "<Tab>") before += characterOf(key);
      else if (key === "<Del>" && after) after = after.slice(charAt(after, 0).length);
      else if (["<BS>", "<C-h>", "<Del>"].includes(key)) before = before || after ? before.slice(0, last) : fail();
      else if (key === "<C-w>") before = before.slice(0, -200) + before.slice(-200).replace(LAST_WORD, "");
      else if (key === "<C-u>") before = "";
      else if (key === "<Left>") [before, after] = [before.slice(0, last), before.slice(last) + after];
      else if (key === "<Right>") [before, after] = [before + charAt(after, 0), after.slice(charAt(after, 0).length)];
      else if (key === "<Home>" || key === "<C-b>") [before, after] = ["", before + after];
      else if (key === "<End>" || key === "<C-e>") [before, after] = [before + after, ""];
      else if (key === "<C-r>") before += (yield* readRegister(vim))?.replace(/\n$/, "").replaceAll("\n", "\r") ?? "";
      else if (/^<(C-v|D-[^xz]|F\d+|S-Insert)>$/.test(key) && vim.passKey()) continue;
      else if (key === "<C-v>" || key === "<C-q>") before += yield* readLiteral(vim);
      [stem, index] = [before, history.length];
    }
  } finally {
    vim.prompt = vim.preview = undefined;
  }
  const line = before + after;
  input.log = [...input.log.slice(0, logged), ...line, "<CR>"];
  if (line && wasTyped) {
    history.splice(0, Infinity, ...[...history.filter((old) => old !== line), line].slice(-MAX_HISTORY));
    if (sign === ":") vim.registers.set(":", { shape: "char", lines: [line] });
  }
  return line;
}
