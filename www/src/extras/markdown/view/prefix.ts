// Shows the marks and the indentation that a line starts with as bars, bullets, numbers and check boxes.

import type { SyntaxNode } from "@lezer/common";
import type { RichText } from "../../../index.js";
import { countOn, markOf, siblings } from "../syntax/items.js";
import type { Line } from "../syntax/lines.js";
import { FACES, space, spaceTo } from "./looks.js";
import type { Scene } from "./scene.js";

const QUOTE_INDENT = 2;
const ITEM_INDENT = 3.2;
/** Past this share of the window, deeper levels are indented no further. */
const MOST_INDENTED = 0.5;
const BOX_INDENT = 2.5;
const BULLETS = ["•", "◦", "▪"];
/** Further down a list than this, counting starts from the number that an item is written with. */
const MAX_COUNTED = 1000;

/** What the rows of a line start with. */
export interface Prefix {
  first: RichText[];
  rest: RichText[];
  /** Where the content starts, in widths of a digit. */
  indent: number;
}

/** The numbers of items, by position, for one tree. */
const counted = new WeakMap<object, Map<number, string>>();

/** As a renderer has it: only the first item's number counts. Null for a bullet. */
function numberOf({ syntax: { buffer, tree } }: Scene, item: SyntaxNode): string | null {
  if (item.parent?.name !== "OrderedList") return null;
  const numbers = counted.get(tree) ?? new Map<number, string>();
  counted.set(tree, numbers);
  if (!numbers.has(item.from)) {
    let [first, steps] = [item, 0];
    for (const earlier of siblings(buffer, item, "prevSibling")) {
      if (numbers.has(first.from) || steps > MAX_COUNTED) break;
      [first, steps] = [earlier, steps + 1];
    }
    const known = numbers.get(first.from) ?? markOf(buffer, first).replace(/^0+(?=\d)/, "");
    numbers.set(item.from, steps > MAX_COUNTED ? markOf(buffer, item) : countOn(known, steps));
  }
  return numbers.get(item.from)!;
}

export function decoratePrefix(scene: Scene, line: Line): Prefix {
  const [{ sheet }, { start, contentStart, levels, task }] = [scene, line];
  const prefix: Prefix = { first: [], rest: [], indent: 0 };
  const both = (part: RichText) => [prefix.first, prefix.rest].forEach((parts) => parts.push(part));
  const isOpen = contentStart > start && sheet.touches({ start, end: contentStart - 1 });
  let depth = 0;
  const room = scene.width * MOST_INDENTED / scene.digitWidth;
  for (const level of levels) {
    if (prefix.indent > room && level !== levels.at(-1)) continue;
    const number = level.isQuote ? null : numberOf(scene, level.node);
    prefix.indent += level.isQuote ? QUOTE_INDENT : Math.max(ITEM_INDENT, (number?.length ?? 0) + 0.2);
    const hasBox = task !== null && level === levels.at(-1);
    if (level.isQuote) {
      both(space({ width: { px: 3 }, height: { px: 1 } }, FACES.quoteBar));
    } else if (level.mark) {
      const sign = { text: number ?? BULLETS[depth % BULLETS.length]!, props: { face: FACES.mark } };
      if (number || !hasBox) prefix.first.push(spaceTo(prefix.indent - (number ? number.length + 0.2 : 1.7)), sign);
      if (number && hasBox) prefix.indent += BOX_INDENT;
    }
    if (!level.isQuote) depth++;
    prefix.first.push(spaceTo(prefix.indent - (hasBox ? BOX_INDENT : 0)));
    prefix.rest.push(spaceTo(prefix.indent));
  }
  if (isOpen) {
    // The marks end where the content starts, so that stays in its place.
    const marks = { text: line.text.slice(0, contentStart - start), props: { face: FACES.mark } };
    const px = scene.syntax.buffer.stringPixelWidth(marks);
    sheet.add(start, contentStart, marks.props);
    return { ...prefix, first: [spaceTo(["-", prefix.indent, { px }])] };
  }
  // The caret can step onto the last blank, which shows them all.
  const blank = Math.max(start, contentStart - 1);
  sheet.replace(start, task ?? blank);
  if (task !== null) sheet.replace(task, blank, { widget: scene.embeds.checkBox(line) });
  sheet.replace(blank, contentStart, { space: { alignTo: prefix.indent, height: 0 } });
  return prefix;
}
