// A line as the tree sees it: the quotes and items around it, the marks that it starts with, and its block.

import type { SyntaxNode } from "@lezer/common";
import type { TextBuffer } from "../../../index.js";
import { clampPos, lineEnd } from "../../../kit/index.js";
import type { Range } from "../ranges.js";
import { splitRow } from "./cells.js";
import { MAX_INLINE, type Span } from "./inline.js";
import type { Syntax } from "./syntax.js";

/** A quote or a list item. */
export interface Level {
  node: SyntaxNode;
  isQuote: boolean;
  /** Its `>`, bullet or number, if that is in this line. */
  mark: Range | null;
}

export interface Line extends Range {
  number: number;
  /** After its line break. */
  next: number;
  /** Of a very long line, only the start. */
  text: string;
  /** From the outermost in. */
  levels: Level[];
  /** A paragraph, heading, table or the like. */
  leaf: SyntaxNode | null;
  /** The position of `[ ]` or `[x]`. */
  task: number | null;
  /** After the marks and the indentation of its levels, and after `task`. */
  contentStart: number;
}

export function isCode(leaf: SyntaxNode | null): boolean {
  return leaf?.name === "FencedCode" || leaf?.name === "CodeBlock";
}

/** How wide the start of a line is. */
export function columns(text: string): number {
  return text.split("\t").reduce((column, part, index) => (index > 0 ? (column | 3) + 1 : 0) + part.length, 0);
}

/** What its line has before `pos`. */
export function textBefore(buffer: TextBuffer, pos: number): string {
  return buffer.slice(buffer.lineStart(buffer.lineAt(pos)), pos);
}

/** The tree must reach it. */
export function readLine({ buffer, tree }: Syntax, number: number): Line {
  const [start, end] = [buffer.lineStart(number), lineEnd(buffer, number)];
  const isLast = number === buffer.lineCount;
  const next = isLast ? end : buffer.lineStart(number + 1);
  const text = buffer.slice(start, end - start > MAX_INLINE ? clampPos(buffer, start + MAX_INLINE) : end);
  const line: Line = { number, start, end, next, text, levels: [], leaf: null, task: null, contentStart: start };
  for (let node: SyntaxNode | null = tree.resolveInner(isLast ? end : next - 1, -1); node; node = node.parent) {
    const isQuote = node.name === "Blockquote";
    if (isQuote || node.name === "ListItem") line.levels.unshift({ node, isQuote, mark: null });
    else if (node.type.is("LeafBlock")) line.leaf = node;
  }
  readPrefix(buffer, line);
  return line;
}

function readPrefix(buffer: TextBuffer, line: Line): void {
  const { start, text, levels, leaf } = line;
  let at = 0;
  const take = (pattern: RegExp) => {
    const found = pattern.exec(text.slice(at));
    at += found?.[0].length ?? 0;
    return found;
  };
  for (const level of levels) {
    const from = start + at;
    const found = level.isQuote ? take(/^(\s*)(>)[ \t]?/) : level.node.from >= start && take(/^(\s*)(\S+)[ \t]?/);
    if (found) level.mark = { start: from + found[1]!.length, end: from + found[1]!.length + found[2]!.length };
  }
  if (leaf && isCode(leaf)) {
    const indentation = columns(textBefore(buffer, leaf.from));
    for (let column = columns(text.slice(0, at)); column < indentation && take(/^[ \t]/);) {
      column = text[at - 1] === "\t" ? (column | 3) + 1 : column + 1;
    }
  } else if (levels.length > 0) {
    take(/^[ \t]*/);
    const [{ isQuote, mark }, pos] = [levels.at(-1)!, start + at];
    if (!isQuote && mark && leaf?.name === "Paragraph" && take(/^\[[ xX]\][ \t]/)) line.task = pos;
  }
  line.contentStart = start + at;
}

export function cellsOf(line: Line) {
  return splitRow(line.text.slice(line.contentStart - line.start), line.contentStart);
}

/** The text that is parsed in one with this line's: that of its paragraph or heading. Null for other blocks. */
export function inlineRange({ buffer }: Syntax, line: Line): Range | null {
  const { leaf } = line;
  if (!leaf || !/Paragraph|Heading/.test(leaf.name)) return null;
  if (leaf.name.startsWith("ATX")) {
    const [open, close] = leaf.getChildren("HeaderMark");
    const [from, to] = [open!.to - line.start, (close?.from ?? line.end) - line.start];
    const text = line.text.slice(from, to);
    const start = line.start + from + text.length - text.replace(/^[ \t]+/, "").length;
    return { start, end: close ? Math.max(start, open!.to + text.trimEnd().length) : line.end };
  }
  if (leaf.to - leaf.from > MAX_INLINE) return { start: line.contentStart, end: line.end };
  const last = buffer.lineAt(leaf.to) - (leaf.name === "Paragraph" ? 0 : 1);
  const isTask = leaf.parent?.name === "ListItem" && leaf.prevSibling?.name === "ListMark"
    && /^\[[ xX]\][ \t]/.test(buffer.slice(leaf.from, clampPos(buffer, leaf.from + 4)));
  return { start: leaf.from + (isTask ? 4 : 0), end: lineEnd(buffer, last) };
}

export function lineAt(syntax: Syntax, pos: number): Line {
  syntax.reach(pos);
  return readLine(syntax, syntax.buffer.lineAt(pos));
}

/** The marked-up parts that a range touches, each before those within it. */
export function spansAt(syntax: Syntax, { start, end }: Range): Span[] {
  const line = lineAt(syntax, start);
  const range = line.leaf?.name === "Table" ? cellsOf(line).find(({ to }) => start <= to) : inlineRange(syntax, line);
  const touched = (spans: Span[]) => spans.filter((span) => span.start <= end && span.end >= start);
  const found = range ? touched(syntax.spans(range.start, range.end)) : [];
  for (const { children } of found) found.push(...touched(children));
  return found;
}

/** What lies between the marks of emphasis or code. A blank at each end of code belongs to its marks. */
export function styledText({ buffer }: Syntax, { name, children }: Span): Range {
  const [start, end] = [children[0]!.end, children.at(-1)!.start];
  const code = name === "InlineCode" ? buffer.slice(start, end) : "";
  const isPadded = code.startsWith(" ") && code.endsWith(" ") && code.trim();
  return isPadded ? { start: start + 1, end: end - 1 } : { start, end };
}
