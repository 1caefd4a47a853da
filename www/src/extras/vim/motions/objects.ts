// Text objects by their keys, with those for quotes and tags.

import { fail, table } from "../task.js";
import { isBlank, previousCol } from "../text/characters.js";
import { at, compare, ordered } from "../text/position.js";
import { Walker } from "../text/walker.js";
import type { Vim } from "../vim.js";
import { bracketObject, isEscaped } from "./brackets.js";
import { paragraphObject, sentenceObject } from "./prose.js";
import type { TextObject } from "./types.js";
import { wordObject } from "./words.js";

/** How many lines above and below the cursor an element's tags are looked for. */
const TAG_LINES = 2000;

type Finder = (vim: Vim, count: number, isAround: boolean) => TextObject;

const brackets = (pair: string): Finder => (...args) => bracketObject(...args, pair);
const quotes = (quote: string): Finder => (...args) => quoteObject(...args, quote);

export const OBJECTS = table<Finder>({
  w: (...args) => wordObject(...args, false), W: (...args) => wordObject(...args, true),
  s: sentenceObject, p: paragraphObject, t: tagObject,
  "( ) b": brackets("()"), "{ } B": brackets("{}"), "[ ]": brackets("[]"), "< >": brackets("<>"),
  '"': quotes('"'), "'": quotes("'"), "`": quotes("`"),
});

function quoteObject(vim: Vim, count: number, isAround: boolean, quote: string): TextObject {
  const { line, cursor, visual } = vim;
  const anchor = visual?.anchor ?? cursor;
  if (anchor.line !== cursor.line) fail();
  const [low, high] = [Math.min(anchor.col, cursor.col), Math.max(anchor.col, cursor.col)];
  const [hasExtent, isBackward] = [low < high, cursor.col < anchor.col];
  const cols = [...line.matchAll(new RegExp(quote, "g"))].map(({ index }) => index);
  const after = (col: number) => cols.find((each) => each > col && !isEscaped(line, each));
  const before = (col: number) => cols.findLast((each) => each < col && !isEscaped(line, each));

  let open: number, close: number;
  if (hasExtent && line[cursor.col] === quote) {
    // On to the next string.
    const next = (isBackward ? before(cursor.col) : after(cursor.col)) ?? fail();
    const far = (isBackward ? before(next) : after(next)) ?? cursor.col;
    [open, close] = [Math.min(next, far), Math.max(next, far)];
  } else if (hasExtent || line[cursor.col] === quote) {
    // Only counting from the start of the line tells an opening quote from a closing one.
    const col = !hasExtent ? cursor.col : isBackward ? before(cursor.col) ?? 0 : after(cursor.col - 1) ?? fail();
    for (close = -1, open = -1; close < col;) {
      open = after(close) ?? fail();
      close = (open <= col ? after(open) : undefined) ?? fail();
    }
  } else {
    open = before(cursor.col) ?? after(-1) ?? fail();
    close = after(open) ?? fail();
  }

  const isInside = hasExtent && line[low - 1] === quote && line[high + 1] === quote;
  let [start, end] = [open, close + 1];
  if (isAround && isBlank(line[end])) while (isBlank(line[end])) end++;
  else if (isAround) while (isBlank(line[start - 1])) start--;
  else if (count < 2 && !isInside) [start, end] = [open + 1, close];
  const on = (col: number) => at(cursor.line, col);
  if (!visual) return { start: on(start), end: on(end), reach: "exclusive", shape: "char" };

  const last = previousCol(line, end);
  const touchesQuote = line.slice(low, high + 1).includes(quote);
  const keepsAnchor = hasExtent && (touchesQuote || (isBackward ? isInside : !isInside && line[low - 1] === quote));
  const [near, far] = isBackward ? [last, start] : [start, last];
  const shape = visual.shape === "block" ? "block" : "char";
  return { start: keepsAnchor ? anchor : on(near), end: on(far), reach: "inclusive", shape };
}

function tagObject(vim: Vim, count: number, isAround: boolean): TextObject {
  const { text, cursor, visual, text: { buffer } } = vim;
  const [low, high] = ordered(visual?.anchor ?? cursor, cursor);
  const hasExtent = compare(low, high) !== 0;
  const from = text.offset(!hasExtent && text.isInIndent(low) ? text.firstNonBlank(low.line) : low);
  const to = Math.max(from, text.offset(high));
  const base = buffer.lineStart(Math.max(1, low.line - TAG_LINES));
  const source = buffer.slice(base, text.offset(text.endOf(Math.min(text.count, high.line + TAG_LINES))));

  const opened = new Map<string, [start: number, end: number][]>();
  for (const { 0: tag, 1: slash, 2: given, index } of source.matchAll(/<(\/?)([^\s<>/!]+)(?:\s[^<>]*)?>/g)) {
    const [name, start, end] = [given!.toLowerCase(), base + index, base + index + tag.length];
    if (!opened.has(name)) opened.set(name, []);
    if (!slash && !tag.endsWith("/>")) opened.get(name)!.push([start, end]);
    const opening = slash ? opened.get(name)!.pop() : undefined;
    if (!opening || opening[0] > from || end <= to) continue;
    if (hasExtent && opening[0] === from) continue;
    if (--count > 0) continue;
    const isSelected = hasExtent && opening[1] === from && start === text.offset(text.behind(high));
    const [first, stop] = isAround || isSelected ? [opening[0], end] : [opening[1], start];
    const walker = new Walker(text, text.posAt(stop));
    const isExclusive = !visual && (first === stop || walker.col === 0);
    if (!isExclusive) walker.back();
    return { start: text.posAt(first), end: walker.pos, reach: isExclusive ? "exclusive" : "inclusive", shape: "char" };
  }
  return fail();
}
