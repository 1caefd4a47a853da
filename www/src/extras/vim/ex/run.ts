// Runs a command line.

import { ask, isEscape, readLine } from "../input/prompt.js";
import { preview } from "../search/motions.js";
import { splitPattern } from "../search/pattern.js";
import { strings } from "../strings.js";
import { fail, Failure, perform, type Task } from "../task.js";
import { clamp } from "../text/position.js";
import type { Vim } from "../vim.js";
import { EX_COMMANDS } from "./commands.js";
import { readRange, Source } from "./range.js";
import { SETTING_COMMANDS } from "./settings.js";
import type { ExCommand } from "./types.js";

function lookUp(typed: string, commands: Map<string, ExCommand>): { name: string; command: ExCommand } {
  for (const [key, command] of commands) {
    const name = key.replace(":", "");
    if (typed.length >= key.indexOf(":") && name.startsWith(typed)) return { name, command };
  }
  return fail(strings.unknownCommand(typed));
}

function* runOne(vim: Vim, source: Source): Task {
  const { text } = vim;
  source.take(/^[\s:]*/);
  if (source.take(/^".*/s)) return;
  const silent = source.take(/^sil(?:ent?)?(!?)\s+/);
  if (silent) return yield* silently(vim, source, silent[1] === "!");
  const range = yield* readRange(vim, source);
  const [, typed, bang] = source.take(/^\s*(k(?=[a-z]$)|[a-zA-Z]+|[&~<>=]|)(!?)/)!;
  if (!typed) {
    if (range.last < 0) fail(strings.badRange);
    return range.given ? vim.goToLine(clamp(range.last, 1, text.count)) : undefined;
  }
  const { name, command } = lookUp(typed, EX_COMMANDS);
  if (range.first > range.last) {
    let answer = vim.isInGlobal ? fail(strings.badRange) : "";
    while (answer !== "y") if (isEscape(answer = yield* ask(vim, strings.backwards)) || answer === "n") fail();
    [range.first, range.last] = [range.last, range.first];
  }
  if (range.first < 0 || range.last > text.count) fail(strings.badRange);
  if (name !== "put") [range.first, range.last] = [range.first || 1, range.last || 1];
  if (bang && name === "substitute") source.rest = bang + source.rest;
  yield* perform(command(vim, { ...range, name, hasBang: !!bang, source }));
}

function* silently(vim: Vim, source: Source, hidesErrors: boolean): Task {
  try {
    yield* runOne(vim, source);
  } catch (error) {
    if (!(hidesErrors && error instanceof Failure && !error.isFatal)) throw error;
    source.takeArgument();
  }
  vim.message = undefined;
}

export function* runEx(vim: Vim, line: string): Task {
  const source = new Source(line);
  do {
    yield* runOne(vim, source);
    vim.settle();
  } while (source.take(/^\s*\|/));
  if (!/^\s*("|$)/.test(source.rest)) fail(strings.badArgument(source.rest.trim()));
}

/** Runs a line of a vimrc, whose commands neither edit nor wait. */
export function runSettings(vim: Vim, line: string): void {
  const source = new Source(line);
  while (!source.take(/^[\s:|]*("|$)/)) {
    const [, typed, bang] = source.take(/^[\s:|]*([a-z]+)(!?)/) ?? fail();
    const { name, command } = lookUp(typed!, SETTING_COMMANDS);
    void command(vim, { first: 1, last: 1, given: 0, name, hasBang: !!bang, source });
  }
}

export function* commandLine(vim: Vim, initial: string): Task {
  const from = vim.text.buffer.lineStart(vim.cursor.line);
  yield* runEx(vim, yield* readLine(vim, ":", initial, (typed) => {
    const [, delimiter, rest] = /^[^a-z/?]*(?:'[a-z][^a-z/?]*)*[sgv]!?([^\w\s])(.*)/.exec(typed) ?? [];
    preview(vim, delimiter ? splitPattern(rest!, delimiter)[0] : "", from);
  }));
}
