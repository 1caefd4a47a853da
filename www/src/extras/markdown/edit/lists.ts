// What Enter and Backspace do in lists, quotes and code. Both return false elsewhere.

import type { SyntaxNode } from "@lezer/common";
import type { Change, EditorWindow, TextBuffer } from "../../../index.js";
import { clampPos, lineEnding } from "../../../kit/index.js";
import { type Range, rangeOf } from "../ranges.js";
import { countOn, siblings } from "../syntax/items.js";
import { isCode, type Level, type Line, lineAt, readLine, textBefore } from "../syntax/lines.js";
import type { Syntax } from "../syntax/syntax.js";
import { lineInList, outdent, parentItem } from "./nesting.js";
import { ListEdit } from "./renumber.js";

function blanked(prefix: string): string {
  return prefix.replace(/[^>\t]/g, " ");
}

/** What a further line of a quote or an item starts with. */
export function continuation(buffer: TextBuffer, level: Level | undefined): string {
  if (!level) return "";
  const gap = level.isQuote ? " " : new ListEdit(buffer).gapOf(level.node);
  return blanked(textBefore(buffer, level.node.firstChild!.to)) + gap;
}

function isEmpty(line: Line): boolean {
  return !line.text.slice(line.contentStart - line.start).trim();
}

/** With `staysInItem`, the new line belongs to the same item. */
export function newline(syntax: Syntax, window: EditorWindow, staysInItem: boolean): boolean {
  const { buffer } = syntax;
  const ranges = window.selections.map(rangeOf);
  const lines = ranges.map(({ start }) => lineInList(syntax, start));
  const applies = (line: Line, index: number) => {
    return (line.levels.length > 0 || isCode(line.leaf)) && ranges[index]!.start >= line.contentStart;
  };
  if (!lines.every(applies)) return false;
  const [line, { start, end }] = [lines[0]!, ranges[0]!];
  const [level, list] = [line.levels.at(-1), new ListEdit(buffer)];
  const isSingle = ranges.length === 1;
  if (isSingle && start === end && !staysInItem && !isCode(line.leaf) && level?.mark && isEmpty(line)) {
    return !level.isQuote && parentItem(level.node) ? outdent(syntax, window) : leave(syntax, window, line);
  }
  const changes = lines.map((each, index) => breakLine(list, buffer, each, ranges[index]!, staysInItem));
  if (isSingle && level && !level.isQuote && !staysInItem && !isCode(line.leaf)) {
    const steps = list.stepsOf(level.node);
    const later = [...siblings(syntax.buffer, level.node)].filter(({ from }) => from > end);
    list.renumber(later, countOn(list.markOf(level.node), 2 * steps), steps);
  }
  let growth = 0;
  const carets = new Map([...changes].sort((a, b) => a.start - b.start).map((change) => {
    growth += change.text.length - (change.end - change.start);
    return [change, change.end + growth];
  }));
  const selections = changes.map((change) => ({ anchor: carets.get(change)!, head: carets.get(change)! }));
  window.edit([...changes, ...list.changes], { selections });
  return true;
}

function breakLine(list: ListEdit, buffer: TextBuffer, line: Line, range: Range, staysInItem: boolean): Change {
  const [level, lineBreak] = [line.levels.at(-1), lineEnding(buffer)];
  if (isCode(line.leaf)) {
    const [lead] = /^[ \t]*/.exec(buffer.slice(line.contentStart, range.start))!;
    const own = blanked(buffer.slice(line.start, line.contentStart));
    const prefix = continuation(buffer, level);
    return { ...range, text: lineBreak + (own.length > prefix.length ? own : prefix) + lead };
  }
  if (level!.isQuote || staysInItem) return { ...range, text: lineBreak + continuation(buffer, level) };
  const { node } = level!;
  const box = readsAsTask(buffer, list, node) ? "[ ] " : "";
  const mark = countOn(list.markOf(node), list.stepsOf(node)) + list.gapOf(node) + box;
  // A blank that came along would deepen the new item's indentation.
  const end = range.end + Number(buffer.slice(range.end, clampPos(buffer, range.end + 1)) === " ");
  const text = lineBreak + blanked(textBefore(buffer, node.firstChild!.from)) + mark;
  return { start: range.start, end: Math.min(end, Math.max(range.end, line.end - 1)), text };
}

function readsAsTask(buffer: TextBuffer, list: ListEdit, item: SyntaxNode): boolean {
  const start = clampPos(buffer, item.firstChild!.to + list.gapOf(item).length);
  return /^\[[ xX]\][ \t]/.test(buffer.slice(start, clampPos(buffer, start + 4)));
}

/** Ends the innermost list or quote at its empty line. Without a blank line, the next words would still be in it. */
function leave(syntax: Syntax, window: EditorWindow, line: Line): boolean {
  const [{ buffer }, { node, isQuote }] = [syntax, line.levels.at(-1)!];
  const [list, outer] = [new ListEdit(buffer), continuation(buffer, line.levels.at(-2))];
  const isFirst = isQuote ? node.from >= line.start : siblings(buffer, node, "prevSibling").next().done;
  const isSetOff = isFirst || !/[^\s>]/.test(readLine(syntax, line.number - 1).text) && !isQuote;
  const kept = isFirst ? buffer.slice(line.start, line.levels.at(-1)!.mark!.start) : outer;
  const text = (isSetOff ? "" : outer.trimEnd() + lineEnding(buffer)) + kept;
  if (!isQuote) list.renumber(siblings(syntax.buffer, node), list.markOf(node), list.stepsOf(node));
  const caret = line.start + text.length;
  const selections = [{ anchor: caret, head: caret }];
  window.edit([{ start: line.start, end: line.end, text }, ...list.changes], { selections });
  return true;
}

/** At the start of a line's content, deletes its last mark whole. */
export function deleteMark(syntax: Syntax, window: EditorWindow): boolean {
  const [{ anchor, head }, other] = window.selections as [{ anchor: number; head: number }, unknown];
  if (other || anchor !== head || lineAt(syntax, head).contentStart !== head) return false;
  const line = lineInList(syntax, head);
  const [level, list] = [line.levels.at(-1), new ListEdit(syntax.buffer)];
  if (!level?.mark || isCode(line.leaf)) return false;
  if (!level.isQuote && line.task === null) {
    list.renumber(siblings(syntax.buffer, level.node), list.markOf(level.node), list.stepsOf(level.node));
  }
  window.edit([{ start: line.task ?? level.mark.start, end: head, text: "" }, ...list.changes], { action: "delete" });
  return true;
}
