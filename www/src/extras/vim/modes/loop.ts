// Reads and runs one command after another.

import { insert } from "../edits/insert.js";
import { isCharacter } from "../input/keys.js";
import { MOTIONS } from "../motions/motions.js";
import { isRegister } from "../registers.js";
import { fail, Failure, perform, type Task } from "../task.js";
import { lastCol } from "../text/characters.js";
import type { Prefix, Vim } from "../vim.js";
import { NORMAL_COMMANDS, SHARED_COMMANDS } from "./normal.js";
import { readObject } from "./operate.js";
import { readCount, readName } from "./reading.js";
import { VISUAL_COMMANDS } from "./visual.js";

function* readCommand(vim: Vim): Task<Prefix & { name: string }> {
  const prefix: Prefix = { count: 1, hasCount: false };
  for (;;) {
    const [key, count] = yield* readCount(vim, vim.visual ? "x" : "n");
    if (count) Object.assign(prefix, { count: Math.min(prefix.count * count, 1e9), hasCount: true });
    if (key !== '"') {
      vim.input.log = [key];
      return { ...prefix, name: yield* readName(vim, key) };
    }
    prefix.register = yield* vim.input.next();
    if (!isRegister(prefix.register)) fail();
  }
}

function* runCommand(vim: Vim): Task {
  vim.input.beginCommand();
  const args = yield* readCommand(vim);
  const { name } = args;
  const command = (vim.visual ? VISUAL_COMMANDS : NORMAL_COMMANDS).get(name) ?? SHARED_COMMANDS.get(name);
  if (command) return yield* perform(command(vim, args));
  const motion = MOTIONS.get(name);
  if (motion) return void (yield* perform(motion(vim, args)));
  const object = vim.visual || name.startsWith("g") ? yield* readObject(vim, name, args.count) : undefined;
  if (object) [vim.visual, vim.cursor] = [{ shape: object.shape, anchor: object.start }, object.end];
  // What Vim has no use for belongs to the page and the browser, unless it would edit.
  else if (isCharacter(name) || !/^<[^<]+>$/.test(name) || /^<(S-)?(Tab|CR)>$/.test(name) || !vim.passKey()) fail();
}

/** After the one command that Ctrl+O allows. */
function* resumeInsert(vim: Vim, { mode, line }: NonNullable<Vim["suspended"]>): Task {
  const { cursor, want } = vim;
  const wasAtEnd = line === cursor.line || want >= vim.text.columns.after(vim.line, cursor.col);
  if (wasAtEnd && cursor.col === lastCol(vim.line)) [vim.cursor, vim.want] = [vim.text.behind(cursor), want];
  yield* insert(vim, { mode, isResumed: true });
}

/** Runs commands for as long as `goesOn` says. One that fails ends any macro or mapping that is being played. */
export function* runCommands(vim: Vim, goesOn: () => boolean): Task {
  const { input } = vim;
  for (let hasRun = false; goesOn();) {
    const { suspended } = vim;
    try {
      if (!input.isReplaying && !input.isScripted) vim.text.steps.close();
      const resumes: boolean = !!suspended && hasRun && !vim.visual && !vim.repeatedExtent && !input.isScripted;
      hasRun = !!suspended && !resumes;
      yield* resumes ? resumeInsert(vim, suspended!) : runCommand(vim);
    } catch (error) {
      if (!(error instanceof Failure) || (error.isFatal && input.isScripted)) throw error;
      if (error.message) vim.message = { text: error.message, isError: true };
      if (error.isFatal || vim.text.buffer.get("readOnly")) vim.suspended = undefined;
      if (vim.repeatedExtent) vim.visual = vim.repeatedExtent = undefined;
      input.stopReplaying();
    }
    vim.settle();
    vim.text.marks.settle(vim.cursor);
  }
}
