// How each line begins. Comments and strings are found a page of lines at a time, and kept until the text changes
// or the task ends: a highlighter may mark others later, with no edit.

import type { TextBuffer } from "../../index.js";
import { clampPos, lineEnd } from "../../kit/index.js";

/** Indentation is read no further. */
const REACH = 256;
const PAGE_LINES = 128;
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

type Regions = ReturnType<TextBuffer["commentsAndStrings"]>;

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
  const [pages, recent] = [new Map<number, Regions>(), new Map<number, Line>()];

  function regionsAround(line: number): Regions {
    const first = line - line % PAGE_LINES;
    if (!pages.has(first)) {
      // From one line earlier, so that what continues onto the first is told from what starts there.
      const start = buffer.lineStart(Math.max(1, first - 1));
      const end = lineEnd(buffer, Math.min(first + PAGE_LINES, buffer.lineCount));
      pages.set(first, end - start > MAX_PAGE_LENGTH ? [] : buffer.commentsAndStrings(start, end));
    }
    return pages.get(first)!;
  }

  function read(line: number): Line {
    const start = buffer.lineStart(line);
    const [, blanks = "", first] = /^([ \t]*)(.?)/.exec(buffer.slice(start, clampPos(buffer, start + REACH)))!;
    const tab = blanks.includes("\t") ? buffer.get("tabWidth") : 1;
    const columns = [...blanks].reduce((column, blank) => column + (blank === " " ? 1 : tab - column % tab), 0);
    const pos = start + blanks.length;
    const region = first ? regionsAround(line).find(({ end }) => end > pos) : undefined;
    const isAlone = (end: number) => /^[ \t]*(\r?\n|$)/.test(buffer.slice(end, clampPos(buffer, end + REACH)));
    const isComment = region?.kind === "comment" && region.start === pos
      && (buffer.lineAt(region.end) > line || isAlone(region.end));
    const kind = !first ? "blank" : region && region.start < start ? "continued" : isComment ? "comment" : "code";
    return { kind, columns, pos, isCloser: /[)\]}]/.test(first!) };
  }

  return (line) => {
    if (recent.size > PAGE_LINES) recent.clear();
    return recent.get(line) ?? recent.set(line, read(line)).get(line)!;
  };
}
