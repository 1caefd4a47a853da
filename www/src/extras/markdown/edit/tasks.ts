import type { EditorWindow } from "../../../index.js";
import { clampPos } from "../../../kit/index.js";
import type { Range } from "../ranges.js";
import { readLine } from "../syntax/lines.js";
import type { Syntax } from "../syntax/syntax.js";

/** Ticks the selected tasks, or clears them if all are ticked. An item or a line that is no task becomes one. */
export function toggleTasks(syntax: Syntax, window: EditorWindow, ranges: Range[]): boolean {
  const { buffer } = syntax;
  const numbers = new Set<number>();
  for (const { start, end } of ranges) {
    syntax.reach(end);
    const last = buffer.lineAt(clampPos(buffer, Math.max(start, end - 1)));
    for (let number = buffer.lineAt(start); number <= last; number++) numbers.add(number);
  }
  const lines = [...numbers].map((number) => readLine(syntax, number));
  const tasks = lines.filter(({ task }) => task !== null);
  const text = tasks.every((line) => line.text[line.task! + 1 - line.start] !== " ") ? " " : "x";
  const changes = tasks.length > 0 ? tasks.map(({ task }) => ({ start: task! + 1, end: task! + 2, text })) : lines
    .filter(({ leaf }) => leaf ? leaf.name === "Paragraph" : lines.length === 1)
    .map(({ contentStart, levels }) => {
      const isItem = levels.at(-1)?.mark && !levels.at(-1)!.isQuote;
      return { start: contentStart, end: contentStart, text: isItem ? "[ ] " : "- [ ] " };
    });
  return changes.length > 0 && window.edit(changes) !== null;
}
