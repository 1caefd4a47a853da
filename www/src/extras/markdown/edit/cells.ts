// Moving among the cells of a table.

import type { EditorWindow } from "../../../index.js";
import { lineEnding } from "../../../kit/index.js";
import { cellsOf, lineAt, readLine } from "../syntax/lines.js";
import type { Syntax } from "../syntax/syntax.js";
import { continuation } from "./lists.js";

/** Selects the text of the next or the previous cell, and adds cells or a row as needed. False outside a table. */
export function goToCell(syntax: Syntax, window: EditorWindow, step: 1 | -1): boolean {
  const [{ buffer }, { point }] = [syntax, window];
  const line = lineAt(syntax, point);
  if (line.leaf?.name !== "Table") return false;
  const [header, last] = [buffer.lineAt(line.leaf.from), buffer.lineAt(line.leaf.to)];
  const [cells, count] = [cellsOf(line), cellsOf(readLine(syntax, header)).length];
  const index = Math.min(cells.filter(({ to }) => to < point).length, cells.length - 1) + step;
  const insert = (pos: number, before: string, after: string) => {
    const caret = pos + before.length;
    window.edit([{ start: pos, end: pos, text: before + after }], { selections: [{ anchor: caret, head: caret }] });
    return true;
  };
  let cell = line.number === header + 1 ? undefined : cells[index];
  if (!cell && index > 0 && index < count && line.number !== header + 1) {
    return insert(line.end, cells.at(-1)!.to < line.end ? " " : " | ", " |");
  }
  if (!cell) {
    const number = line.number + (line.number + step === header + 1 ? 2 * step : step);
    if (number < header) return true;
    if (number > last) {
      const start = lineEnding(buffer) + continuation(buffer, line.levels.at(-1));
      return insert(readLine(syntax, last).end, `${start}| `, ` |${"  |".repeat(count - 1)}`);
    }
    cell = cellsOf(readLine(syntax, number)).at(step > 0 ? 0 : -1)!;
  }
  window.selections = [{ anchor: cell.start, head: cell.end }];
  window.scrollIntoView(cell.end);
  return true;
}

/** After a click in the room beside a cell's text, at the character `pos`, puts the caret at that text. */
export function settleInCell(syntax: Syntax, window: EditorWindow, pos: number): void {
  const [line, [main, other]] = [lineAt(syntax, pos), window.selections];
  if (line.leaf?.name !== "Table" || other || main!.anchor !== main!.head) return;
  const cells = cellsOf(line);
  const { start, end } = cells.find(({ to }) => pos <= to) ?? cells.at(-1)!;
  if (main!.head < start || main!.head > end) window.point = pos < start ? start : end;
}
