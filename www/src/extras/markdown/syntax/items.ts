// The items of a list, which the tree may hold in several parts.

import type { SyntaxNode } from "@lezer/common";
import type { TextBuffer } from "../../../index.js";

/** Its bullet or number, as written. */
export function markOf(buffer: TextBuffer, item: SyntaxNode): string {
  return buffer.slice(item.firstChild!.from, item.firstChild!.to);
}

/** The items after it in its list, or before it from the nearest on. */
export function* siblings(buffer: TextBuffer, item: SyntaxNode, side: "nextSibling" | "prevSibling" = "nextSibling") {
  const signOf = (list: SyntaxNode) => markOf(buffer, list.firstChild!).at(-1);
  const nearEnd = side === "nextSibling" ? "firstChild" : "lastChild";
  for (let [list, node] = [item.parent!, item[side]]; ; node = list[nearEnd]) {
    for (; node; node = node[side]) if (node.name === "ListItem") yield node;
    const beside = list[side];
    if (beside?.name !== list.name || signOf(beside) !== signOf(list)) return;
    list = beside;
  }
}

/** A bullet stays as it is. */
export function countOn(mark: string, steps = 1): string {
  return mark.replace(/\d+/, (digits) => steps ? String(Math.min(Number(digits) + steps, 999_999_999)) : digits);
}
