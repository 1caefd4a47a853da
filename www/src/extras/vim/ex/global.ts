// `:g`, `:v` and `:normal`: commands that run others on many lines.

import { textToKeys } from "../input/keys.js";
import { scan, usePattern } from "../search/find.js";
import { strings } from "../strings.js";
import { fail, type Task } from "../task.js";
import type { LineShift } from "../text/marks.js";
import { at } from "../text/position.js";
import type { Vim } from "../vim.js";
import { runEx } from "./run.js";
import type { ExArgs } from "./types.js";

/** The lines that have yet to be visited. An edit above or below all of them takes constant time to follow. */
class Pending {
  /** The next is last. */
  #lines: number[];
  #offset = 0;

  constructor(lines: number[]) {
    this.#lines = lines.reverse();
  }

  next(): number | undefined {
    const line = this.#lines.pop();
    return line === undefined ? undefined : line + this.#offset;
  }

  follow({ after, removed, added }: LineShift): void {
    const lines = this.#lines;
    const [kept, gone] = [after + Math.min(added, removed) - this.#offset, after + removed - this.#offset];
    if (lines.length === 0 || lines[0]! <= kept) return;
    const above: number[] = [];
    while (lines.at(-1)! <= gone) {
      const line = lines.pop()!;
      if (line <= kept) above.push(line + removed - added);
    }
    for (const line of above.reverse()) lines.push(line);
    this.#offset += added - removed;
  }
}

export function* global(vim: Vim, { name, hasBang, source, first, last, given }: ExArgs): Task {
  const { text, text: { buffer } } = vim;
  const pattern = usePattern(vim, source.takePattern(source.take(/^\s*([^\w\s])/)?.[1] ?? fail(strings.noPattern)));
  const command = source.take(/^.*/s)![0];
  if (!given && !vim.isInGlobal) [first, last] = [1, text.count];
  const matching = new Set<number>();
  yield* scan(buffer, pattern, first, last, ({ start }) => void matching.add(buffer.lineAt(start)));
  const isInverted = hasBang || name === "vglobal";
  const lines = !isInverted ? [...matching]
    : Array.from({ length: last - first + 1 }, (_, index) => first + index).filter((line) => !matching.has(line));
  if (vim.isInGlobal && given) fail(strings.tooRecursive);
  if (vim.isInGlobal) return lines.length > 0 ? yield* runEx(vim, command) : undefined;
  if (lines.length === 0) return vim.say(strings.notFound(pattern.source));
  if (/^\s*p?\s*$/.test(command)) {
    vim.cursor = text.firstNonBlank(lines.at(-1)!);
    return vim.say(lines.slice(0, 100).map((line) => text.line(line).slice(0, 200)).join("\n"));
  }

  const pending = new Pending(lines);
  const { lastSubstitute } = vim;
  vim.noteJump();
  [vim.isInGlobal, text.marks.follower] = [true, (shift) => pending.follow(shift)];
  const { version } = buffer;
  try {
    for (let line; vim.text === text && (line = pending.next()) && line <= text.count;) {
      vim.cursor = at(line);
      yield* runEx(vim, command);
      yield "turn";
    }
  } finally {
    [vim.isInGlobal, text.marks.follower] = [false, undefined];
  }
  if (vim.lastSubstitute !== lastSubstitute && version !== buffer.version) {
    vim.cursor = vim.text.firstNonBlank(Math.min(vim.cursor.line, vim.text.count));
  }
}

export function* normal(vim: Vim, { hasBang, source, first, last, given }: ExArgs): Task {
  const keys = textToKeys(source.take(/^\s*(.*)/s)![1]!);
  for (let line = first; line <= last; line++) {
    if (given) vim.cursor = at(Math.min(line, vim.text.count));
    yield* vim.input.script(keys, !hasBang, vim.playCommands);
    yield "turn";
  }
}
