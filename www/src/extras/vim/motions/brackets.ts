// `%`, and the motions and text objects by brackets.

import { fail } from "../task.js";
import { indentOf } from "../text/characters.js";
import type { Lines } from "../text/lines.js";
import { at, compare, ordered, type Pos } from "../text/position.js";
import { Walker } from "../text/walker.js";
import type { Vim } from "../vim.js";
import type { TextObject } from "./types.js";

const PAIRS = ["()", "[]", "{}", "<>"];
/** How many lines away a bracket is looked for. */
const MAX_LINES = 20_000;

export function isEscaped(line: string, col: number): boolean {
  let first = col;
  while (line[first - 1] === "\\") first--;
  return (col - first) % 2 === 1;
}

/**
 * The brackets of a line that count. Those in character literals do not, nor those in strings if the line's quotes pair
 * up. Seen `from` a column within a string, it is the other way round.
 */
function bracketsIn(line: string, pair: string, heedsQuotes: boolean, from?: number): number[] {
  if (!line.includes(pair[0]!) && !line.includes(pair[1]!)) return [];
  const tokens = [...line.matchAll(heedsQuotes ? /\\.|'(?:\\.|[^\\])'|["()[\]{}<>]/g : /\\.|[()[\]{}<>]/g)];
  const quotes = tokens.filter(([token]) => token === '"');
  const isPaired = quotes.length % 2 === 0;
  let isQuoted = isPaired && quotes.filter(({ index }) => index < (from ?? 0)).length % 2 === 1;
  return tokens.flatMap(({ 0: token, index }) => {
    if (token === '"' && isPaired) isQuoted = !isQuoted;
    return !isQuoted && token.length === 1 && pair.includes(token) ? [index] : [];
  });
}

/** The first `bracket` beyond `from` that has no partner in between. */
export function unmatched(
  text: Lines, from: Pos, bracket: string, { heedsQuotes = true, isForward = ")]}>".includes(bracket) } = {},
): Pos | undefined {
  const pair = PAIRS.find((each) => each.includes(bracket))!;
  const step = isForward ? 1 : -1;
  const stop = isForward ? Math.min(text.count, from.line + MAX_LINES) : Math.max(1, from.line - MAX_LINES);
  for (let line = from.line, depth = 0; line !== stop + step; line += step) {
    const content = text.line(line);
    const cols = bracketsIn(content, pair, heedsQuotes, line === from.line ? from.col : undefined);
    for (const col of isForward ? cols : cols.reverse()) {
      if (line === from.line && (col - from.col) * step <= 0) continue;
      if (content[col] !== bracket) depth = depth + 1;
      else if (depth-- === 0) return at(line, col);
    }
  }
  return undefined;
}

/** The partner of the first bracket from the cursor on, or the other end of a C comment. */
export function partner({ text, cursor, line }: Vim): Pos {
  const from = Math.min(cursor.col, line.length - 1);
  const comment = /\/\*|\*\//.exec(line.slice(Math.max(0, from - 1), from + 2));
  if (comment) return commentEnd(text, cursor, comment[0] === "/*") ?? fail();
  const col = from + (/[()[\]{}]/.exec(line.slice(from)) ?? fail()).index;
  const other = PAIRS.find((pair) => pair.includes(line[col]!))!.replace(line[col]!, "");
  // Where the editor knows the language, it knows the comments and strings too.
  const known = text.buffer.get("mode") !== "text" && text.buffer.matchBracket(text.offset(at(cursor.line, col)));
  if (known && known.isMatched) return text.posAt(known.partner!);
  return unmatched(text, at(cursor.line, col), other) ?? fail();
}

function commentEnd(text: Lines, from: Pos, isForward: boolean): Pos | undefined {
  for (let { line } = from; line >= 1 && line <= text.count && Math.abs(line - from.line) < MAX_LINES;) {
    const col = line === from.line ? from.col : undefined;
    const found = isForward ? text.line(line).indexOf("*/", col) : text.line(line).lastIndexOf("/*", col);
    if (found >= 0) return at(line, found + Number(isForward));
    line += isForward ? 1 : -1;
  }
  return undefined;
}

/** `i(`, `a(` and their kin. Outside any pair, it takes the next. */
export function bracketObject(vim: Vim, count: number, isAround: boolean, [open, close]: string): TextObject {
  const { text, cursor, visual } = vim;
  const [oldStart, oldEnd] = ordered(visual?.anchor ?? cursor, cursor);
  const hasExtent = compare(oldStart, oldEnd) !== 0;
  const walker = new Walker(text, oldStart);
  const isOnIndent = () => walker.col < indentOf(walker.text).length;
  if (!hasExtent) {
    while (open === "{" && isOnIndent()) walker.forward();
    if (walker.char === open) walker.col++;
  }
  const isForward = !unmatched(text, walker.pos, open!, { heedsQuotes: false });
  let opener = walker.pos;
  for (; count > 0; count--) opener = unmatched(text, opener, open!, { heedsQuotes: false, isForward }) ?? fail();

  for (;; opener = unmatched(text, opener, open!) ?? fail()) {
    const closer = unmatched(text, opener, close!) ?? fail();
    if (isAround) return { start: opener, end: closer, reach: "inclusive", shape: "char" };
    walker.pos = opener;
    walker.nextChar();
    const start = walker.pos;
    // A closing bracket that starts its line leaves its indentation out.
    let startsLine = closer.col === 0;
    walker.pos = closer;
    walker.previousChar();
    while (isOnIndent()) {
      startsLine = true;
      const { line } = walker;
      if (!walker.previousChar() || walker.line !== line) break;
    }
    if (visual) {
      const isNoLarger = compare(start, oldStart) >= 0 && compare(walker.pos, oldEnd) <= 0;
      if (isNoLarger && compare(start, walker.pos) !== 0) continue;
      if (startsLine && !walker.isAtLineEnd) walker.forward();
      return { start, end: walker.pos, reach: "inclusive", shape: "char" };
    }
    if (startsLine) walker.nextChar();
    const isEmpty = compare(start, walker.pos) > 0;
    const reach = startsLine || isEmpty ? "exclusive" : "inclusive";
    return { start, end: isEmpty ? start : walker.pos, reach, shape: "char" };
  }
}
