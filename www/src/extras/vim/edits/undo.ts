// `u`, Ctrl+R and `U`.

import { strings } from "../strings.js";
import { fail, type Task } from "../task.js";
import { at } from "../text/position.js";
import type { Vim } from "../vim.js";

export function* travel(vim: Vim, command: "undo" | "redo", count: number): Task {
  const { text, text: { buffer, marks } } = vim;
  if (buffer.get("readOnly")) fail(strings.readOnly);
  for (; count > 0; count--) {
    const [before, lines, held] = [buffer.snapshot(), text.count, new Map(marks.named)];
    const step = text.steps.travel(command, () => vim.editor.runCommand(command));
    if (!step) fail(command === "undo" ? strings.oldest : strings.newest);
    vim.noteJump();
    text.lineBefore = undefined;
    const { ranges } = buffer.changesSince(before);
    const changed = text.posAt(ranges[0]?.newStart ?? text.offset(vim.cursor));
    if (step === true) vim.cursor = changed;
    else {
      const { cursor, first, last } = step;
      const growth = command === "redo" ? Math.max(0, text.count - lines) : 0;
      const isNear = cursor.line >= first - 1 && cursor.line <= last + growth + 1;
      const line = isNear ? cursor.line : first;
      vim.cursor = line > text.count ? text.firstNonBlank(text.count) : isNear ? cursor : text.firstNonBlank(line);
      for (const [name, pos] of step.marks) marks.named.set(name, pos);
      step.marks = step.marks.flatMap(([name]) => held.has(name) ? [[name, held.get(name)!]] : []);
    }
    vim.settle();
    const top = step === true ? changed.line : Math.min(step.first, text.count);
    marks.noteChange(at(top), false);
    marks.bracket(at(top), at(Math.max(top, text.posAt(ranges.at(-1)?.newEnd ?? 0).line)));
    yield "turn";
  }
}

/** Takes back all the latest changes on one line. That is a change too, which another `U` takes back. */
export function restoreLine(vim: Vim): void {
  const { text, cursor: own } = vim;
  const { text: old, cursor } = text.lineBefore ?? fail();
  if (cursor.line > text.count) fail();
  const present = text.line(cursor.line);
  text.setLines(cursor.line, [old]);
  text.lineBefore = { text: present, cursor: own.line === cursor.line ? own : cursor };
  vim.cursor = cursor;
}
