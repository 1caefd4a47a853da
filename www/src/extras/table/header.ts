// The header line: the columns' letters while the header itself is in view, and after that its cells.

import type { RichText } from "../../index.js";
import { type Cell, columnLetters } from "./cells.js";
import { blank, gapBefore, gapUpTo, type Look, ROW_HEIGHT } from "./look.js";

/** Without `names`, it has letters. */
export function headerLine({ columns, span }: Look, names: Cell[] | null): RichText {
  const text: RichText[] = [];
  const last = Math.min(span.last, columns.count - 1);
  for (let column = span.first; column <= last; column++) {
    const [left, right, name] = [columns.edge(column), columns.edge(column + 1), names?.[column]];
    if (names) {
      const label = name ? columns.rulers.header.label(name, columns.room(column)) : "";
      text.push(blank(gapBefore(columns, column)), { text: label, props: { face: "tableHeader" } });
    } else {
      const centred = { ...ROW_HEIGHT, divider: { px: left }, alignTo: { px: (left + right) / 2 }, justify: 0.5 };
      text.push(blank(centred), { text: columnLetters(column), props: { face: "tableColumnLetter" } });
    }
  }
  text.push(blank(gapUpTo(columns, last + 1)));
  return Object.freeze({ text });
}
