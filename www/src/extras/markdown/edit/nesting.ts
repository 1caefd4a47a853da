// What Tab and Shift+Tab do in a list. Both return false elsewhere.

import type { SyntaxNode } from "@lezer/common";
import type { EditorWindow } from "../../../index.js";
import { rangeOf } from "../ranges.js";
import { countOn, siblings } from "../syntax/items.js";
import { isCode, type Line, lineAt } from "../syntax/lines.js";
import type { Syntax } from "../syntax/syntax.js";
import { firstMark, ListEdit } from "./renumber.js";

/** With all of any list that it is in, however long that is. */
export function lineInList(syntax: Syntax, pos: number): Line {
  const line = lineAt(syntax, pos);
  if (line.levels.every(({ isQuote }) => isQuote)) return line;
  syntax.reach(Infinity);
  return lineAt(syntax, pos);
}

export function parentItem(item: SyntaxNode): SyntaxNode | null {
  const parent = item.parent?.parent;
  return parent?.name === "ListItem" ? parent : null;
}

/** The item that the selection starts in, and the items of its list that it goes on into. */
function selectedItems(syntax: Syntax, window: EditorWindow): SyntaxNode[] {
  const ranges = window.selections.map(rangeOf).sort((a, b) => a.start - b.start);
  const line = lineInList(syntax, ranges[0]!.start);
  const item = line.levels.filter(({ isQuote }) => !isQuote).at(-1)?.node;
  if (!item || isCode(line.leaf)) return [];
  const { start, end } = ranges.at(-1)!;
  return [item, ...[...siblings(syntax.buffer, item)].filter(({ from }) => from < end || from === start)];
}

function lastItemOf(node: SyntaxNode | null): SyntaxNode | undefined {
  return node?.name.endsWith("List") ? node.getChildren("ListItem").at(-1) : undefined;
}

export function indent(syntax: Syntax, window: EditorWindow): boolean {
  const items = selectedItems(syntax, window);
  const [first] = items;
  if (!first) return false;
  const list = new ListEdit(syntax.buffer);
  const [parent = lastItemOf(first.parent!.prevSibling)] = siblings(syntax.buffer, first, "prevSibling");
  if (!parent) return true;
  let inner = parent.lastChild;
  while (inner?.name === "QuoteMark") inner = inner.prevSibling;
  const before = lastItemOf(inner);
  const mark = before ? countOn(list.markOf(before)) : firstMark(list.markOf(first));
  const column = before ? list.markColumn(before) : list.contentColumn(parent);
  items.forEach((item, index) => list.place(item, countOn(mark, index), column));
  list.renumber(siblings(syntax.buffer, items.at(-1)!), list.markOf(first), list.stepsOf(first));
  window.edit(list.changes);
  return true;
}

export function outdent(syntax: Syntax, window: EditorWindow): boolean {
  const items = selectedItems(syntax, window);
  const [first] = items;
  if (!first) return false;
  const [{ buffer }, parent] = [syntax, parentItem(first)];
  if (!parent || buffer.lineAt(parent.from) === buffer.lineAt(first.from)) return true;
  const list = new ListEdit(buffer);
  const steps = list.stepsOf(parent);
  const markOf = (index: number) => countOn(list.markOf(parent), steps * (index + 1));
  items.forEach((item, index) => list.place(item, markOf(index), list.markColumn(parent)));
  // The items that stay behind are now within the last one that moved.
  const column = list.contentColumn(parent) + markOf(items.length - 1).length - list.markOf(parent).length;
  const innerMark = firstMark(list.markOf(first));
  const behind = [...siblings(buffer, items.at(-1)!)];
  behind.forEach((item, index) => list.place(item, countOn(innerMark, index), column));
  list.renumber(siblings(syntax.buffer, parent), markOf(items.length), steps);
  window.edit(list.changes);
  return true;
}
