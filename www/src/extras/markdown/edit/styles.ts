// The commands that put marks around the selected text, or take them away.

import type { Change, EditorWindow } from "../../../index.js";
import { clampPos } from "../../../kit/index.js";
import { hull, type Range, rangeOf } from "../ranges.js";
import type { Span } from "../syntax/inline.js";
import { cellsOf, inlineRange, lineAt, readLine, spansAt, styledText } from "../syntax/lines.js";
import { readLink } from "../syntax/links.js";
import type { Syntax } from "../syntax/syntax.js";

export const STYLES = {
  toggleBold: { name: "StrongEmphasis", mark: "**" },
  toggleItalic: { name: "Emphasis", mark: "*" },
  toggleStrikethrough: { name: "Strikethrough", mark: "~~" },
  toggleCode: { name: "InlineCode", mark: "`" },
};

type Style = (typeof STYLES)[keyof typeof STYLES];

/** The changes for one selection, and where that is once they alone are made. */
export interface Plan {
  changes: Change[];
  selection: Range;
}

/** Makes one edit of the plans for all selections. One that would run into the plan before it changes nothing. */
export function editEach(window: EditorWindow, plan: (range: Range) => Plan): void {
  const { selections } = window;
  const changes: Change[] = [];
  let [growth, doneTo] = [0, -1];
  for (const selection of [...selections].sort((a, b) => a.head - b.head)) {
    const range = rangeOf(selection);
    let own = plan(range);
    if (own.changes.some(({ start }) => start < doneTo)) own = { changes: [], selection: range };
    const ends = [own.selection.start + growth, own.selection.end + growth] as [number, number];
    [selection.anchor, selection.head] = selection.anchor > selection.head ? [ends[1], ends[0]] : ends;
    for (const change of own.changes) {
      changes.push(change);
      growth += change.text.length - (change.end - change.start);
      doneTo = Math.max(doneTo, change.end);
    }
  }
  const limit = (pos: number) => Math.min(pos, window.buffer.length + growth);
  const within = selections.map(({ anchor, head }) => ({ anchor: limit(anchor), head: limit(head) }));
  if (changes.length === 0) window.selections = within;
  else window.edit(changes, { selections: within });
}

const insertion = (pos: number, text: string) => ({ start: pos, end: pos, text });
const caretAt = (pos: number) => ({ start: pos, end: pos });

/** The selection keeps within what is inserted at its ends. */
function planOf(changes: Change[], { start, end }: Range): Plan {
  const map = (pos: number, passesInsertion: boolean) => changes.reduce((moved, change) => {
    const isBefore = change.start < pos || change.start === pos && change.end === pos && passesInsertion;
    return isBefore ? moved + change.text.length - (Math.min(change.end, pos) - change.start) : moved;
  }, pos);
  return { changes, selection: { start: map(start, true), end: map(end, start === end) } };
}

function wordAt({ buffer }: Syntax, pos: number): Range {
  const before = /[\p{L}\p{N}\p{M}]*$/u.exec(buffer.slice(clampPos(buffer, pos - 100), pos))![0];
  const after = /^[\p{L}\p{N}\p{M}]*/u.exec(buffer.slice(pos, clampPos(buffer, pos + 100)))![0];
  return before && after ? { start: pos - before.length, end: pos + after.length } : caretAt(pos);
}

/** The selected text of each line or cell, without the blanks at its ends, beside which a mark would not count. */
function pieces(syntax: Syntax, range: Range): Range[] {
  const { buffer } = syntax;
  const found: Range[] = [];
  for (let number = buffer.lineAt(range.start), last = lineAt(syntax, range.end).number; number <= last; number++) {
    const line = readLine(syntax, number);
    const isRow = line.leaf?.name === "Table" && number !== buffer.lineAt(line.leaf.from) + 1;
    for (const part of isRow ? cellsOf(line) : [inlineRange(syntax, line) ?? []].flat()) {
      const from = Math.max(range.start, part.start, line.contentStart);
      const to = Math.min(range.end, part.end, line.end);
      const text = from < to ? buffer.slice(from, to) : "";
      if (text.trim()) found.push({ start: to - text.trimStart().length, end: from + text.trimEnd().length });
    }
  }
  return found;
}

export function toggleStyle(syntax: Syntax, range: Range, { name, mark }: Style): Plan {
  const { buffer } = syntax;
  const styled = (part: Range) => spansAt(syntax, part).filter((span) => span.name === name);
  const around = (part: Range) => styled(part).find(({ start, end }) => start <= part.start && part.end <= end);
  const withoutMarks = (span: Span) => {
    const { start, end } = styledText(syntax, span);
    return [{ start: span.start, end: start, text: "" }, { start: end, end: span.end, text: "" }];
  };
  const isCaret = range.start === range.end;
  if (isCaret) {
    const [pos, span] = [range.start, around(range)];
    // Typing goes on plainly after the styled words.
    if (span?.children.at(-1)!.start === pos) return { changes: [], selection: caretAt(span.end) };
    if (span) return planOf(withoutMarks(span), range);
    const [start, end] = [clampPos(buffer, pos - mark.length), clampPos(buffer, pos + mark.length)];
    const before = buffer.slice(clampPos(buffer, pos - 3), pos);
    const isInBoldPair = mark === "*" && /(^|[^*])\*\*$/.test(before);
    if (buffer.slice(start, end) === mark + mark && !isInBoldPair) return planOf([{ start, end, text: "" }], range);
    // A mark after a blank closes nothing, so the blank goes behind it.
    const line = lineAt(syntax, pos);
    const typed = buffer.slice(line.contentStart > pos ? pos : line.contentStart, pos);
    if (typed.endsWith(" ") && buffer.slice(pos, end) === mark && typed.split(mark).length % 2 === 0) {
      const blanks = typed.slice(typed.trimEnd().length);
      return { changes: [{ start: pos - blanks.length, end, text: mark + blanks }], selection: caretAt(end) };
    }
  }
  const parts = isCaret ? [wordAt(syntax, range.start)] : pieces(syntax, range);
  if (isCaret && parts[0]!.start === parts[0]!.end) {
    return { changes: [insertion(range.start, mark + mark)], selection: caretAt(range.start + mark.length) };
  }
  if (!isCaret && parts.every(around)) {
    const spans = new Map(parts.map((part) => around(part)!).map((span) => [span.start, span]));
    return planOf([...spans.values()].flatMap(withoutMarks), range);
  }
  let doneTo = -1;
  return planOf(parts.flatMap((part) => {
    // Styled text that it runs into becomes one with it.
    const met = isCaret ? [] : styled(part);
    const { start, end } = hull([part, ...met]);
    if (start < doneTo) return [];
    doneTo = end;
    const ticks = name === "InlineCode" && met.length === 0 ? buffer.slice(start, end).match(/`+/g) ?? [] : [];
    const longest = ticks.reduce((most, run) => run.length > most.length ? run : most, "");
    const [open, close] = longest ? [`${longest}\` `, ` ${longest}\``] : [mark, mark];
    return [insertion(start, open), ...met.flatMap(withoutMarks), insertion(end, close)];
  }), range);
}

/** Makes a link of the selection, and puts the caret where its address goes. In a link, it selects the address. */
export function insertLink(syntax: Syntax, range: Range): Plan {
  const link = spansAt(syntax, range).find(({ name, start, end }) => {
    return name === "Link" && start < range.end && range.start < end;
  });
  if (link) {
    const { end } = readLink(syntax, link).text;
    const address = link.children.find(({ name, start }) => start > end && (name === "URL" || name === "LinkLabel"));
    return { changes: [], selection: address ?? caretAt(link.end - 1) };
  }
  const { start, end } = pieces(syntax, range)[0] ?? wordAt(syntax, range.start);
  if (isWebAddress(syntax.buffer.slice(start, end))) {
    return { changes: [insertion(start, "[]("), insertion(end, ")")], selection: caretAt(start + 1) };
  }
  if (start === end) return { changes: [insertion(start, "[]()")], selection: caretAt(start + 1) };
  return { changes: [insertion(start, "["), insertion(end, "]()")], selection: caretAt(end + 3) };
}

export function isWebAddress(text: string): boolean {
  return /^(https?:\/\/|mailto:)\S+$/i.test(text);
}
