// How each line begins. Comments and strings are found a page of lines at a time, and kept until the text changes
// or the task ends: a highlighter may mark others later, with no edit.

import type { TextBuffer } from "../../index.js";
import { clampPos, lineEnd } from "../../kit/index.js";

/** Indentation is read no further. */
const REACH = 256;
const PAGE_LINES = 64;
/** So that folding a huge block does not keep all its lines. */
const MAX_PAGES = 8;
/** A longer page is taken to be all code, since it would be read again after every key. */
const MAX_PAGE_LENGTH = 100_000;

export interface Line {
  /** A "comment" holds nothing else. A "continued" line starts inside a comment or string from an earlier one. */
  kind: "blank" | "code" | "comment" | "continued";
  columns: number;
  /** Of its first character that is not blank. */
  pos: number;
  isCloser: boolean;
}

const known = new WeakMap<TextBuffer, { key: string; lineAt: (line: number) => Line }>();

/** Returns a function that reads a line by its number, which is good until the next edit. */
export function linesOf(buffer: TextBuffer): (line: number) => Line {
  const key = `${buffer.version} ${buffer.get("mode")}`;
  if (known.get(buffer)?.key !== key) {
    known.set(buffer, { key, lineAt: readerOf(buffer) });
    queueMicrotask(() => known.delete(buffer));
  }
  return known.get(buffer)!.lineAt;
}

function readerOf(buffer: TextBuffer): (line: number) => Line {
  const pages = new Map<number, Line[]>();
  return (line) => {
    const first = line - (line - 1) % PAGE_LINES;
    if (pages.size > MAX_PAGES) pages.clear();
    if (!pages.has(first)) pages.set(first, readPage(buffer, first));
    return pages.get(first)![line - first]!;
  };
}

function readPage(buffer: TextBuffer, first: number): Line[] {
  const [last, tab] = [Math.min(first + PAGE_LINES - 1, buffer.lineCount), buffer.get("tabWidth")];
  // From one line earlier, so that what continues onto the first is told from what starts there.
  const [before, from, to] = [buffer.lineStart(Math.max(1, first - 1)), buffer.lineStart(first), lineEnd(buffer, last)];
  const isShort = to - before <= MAX_PAGE_LENGTH;
  const [texts, regions] = isShort ? [buffer.slice(from, to).split("\n"), buffer.commentsAndStrings(before, to)] : [];
  let [next, passed] = [from, 0];
  return Array.from({ length: last - first + 1 }, (_, index) => {
    const start = texts ? next : buffer.lineStart(first + index);
    const text = texts?.[index] ?? buffer.slice(start, clampPos(buffer, start + REACH));
    next = start + text.length + 1;
    let [blanks, columns] = [0, 0];
    for (; blanks < REACH && (text[blanks] === " " || text[blanks] === "\t"); blanks++) {
      columns += text[blanks] === " " ? 1 : tab - columns % tab;
    }
    const [pos, lead = "\n"] = [start + blanks, text[blanks]];
    while ((regions?.[passed]?.end ?? Infinity) <= pos) passed++;
    const region = regions?.[passed];
    const isComment = region?.kind === "comment" && region.start === pos && !text.slice(region.end - start).trim();
    const isContinued = region && region.start < start;
    const kind = "\r\n".includes(lead) ? "blank" : isContinued ? "continued" : isComment ? "comment" : "code";
    return { kind, columns, pos, isCloser: ")]}".includes(lead) };
  });
}
