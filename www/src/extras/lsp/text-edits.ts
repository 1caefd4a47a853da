// From a server's edits to changes of the text as it is now.

import type { TextEdit } from "vscode-languageserver-protocol";
import type { Change, ChangeSet, Editor, TextBuffer } from "../../index.js";
import { freeName } from "./files.js";
import type { Lines } from "./protocol/lines.js";
import { isSameText } from "./protocol/spans.js";

/** A replacement that is longer is cut down to what differs, so that carets, folds and marks stay on their text. */
const MAX_WHOLE_REPLACEMENT = 80;

/** In the order of the text, with its kind of line break. Throws if they overlap or lie outside it. */
export function changesOf(lines: Lines, edits: TextEdit[]): Change[] {
  const { lineBreak } = lines;
  const all = edits.map(({ range, newText }) => {
    if (range.start.line > lines.count) throw new RangeError("an edit beyond the text");
    return { ...lines.span(range), text: newText.replace(/\r?\n/g, (own) => lineBreak ?? own) };
  });
  const changes: Change[] = [];
  // Insertions at one place keep their order, ahead of a replacement that starts there.
  for (const change of all.sort((a, b) => a.start - b.start || a.end - b.end)) {
    const last = changes.at(-1);
    if (last && last.end > change.start) throw new RangeError("edits that overlap");
    if (last?.end === change.start) Object.assign(last, { end: change.end, text: last.text + change.text });
    else changes.push(change);
  }
  return changes.filter(({ start, end, text }) => text.length !== end - start || text !== lines.text.slice(start, end));
}

/** The changes in the later text, or null if an edit since has touched any of them and was not taken back. */
export function mapChanges(since: ChangeSet, changes: Change[]): Change[] | null {
  const edits = since.ranges.filter((each) => !isSameText(since, each, { start: each.newStart, end: each.newEnd }));
  const mapped: Change[] = [];
  let [next, shift] = [0, 0];
  for (const { start, end, text } of changes) {
    for (; next < edits.length && edits[next]!.end < start; next++) shift = edits[next]!.newEnd - edits[next]!.end;
    if (next < edits.length && edits[next]!.start <= end) return null;
    mapped.push({ start: start + shift, end: end + shift, text });
  }
  return mapped;
}

/** The same result by smaller changes. A formatter may well answer with the whole file. */
export function narrowed(editor: Editor, buffer: TextBuffer, changes: Change[]): Change[] {
  const isLong = ({ start, end, text }: Change) => Math.min(end - start, text.length) > MAX_WHOLE_REPLACEMENT;
  if (!changes.some(isLong)) return changes;
  // `setText` is how the core compares two texts.
  const scratch = editor.createBuffer(freeName(editor, "*Comparing*"));
  try {
    return changes.flatMap((change) => {
      if (!isLong(change)) return change;
      scratch.replace(0, scratch.length, buffer.slice(change.start, change.end));
      const before = scratch.snapshot();
      scratch.setText(change.text);
      return scratch.changesSince(before).changes
        .map(({ start, end, text }) => ({ start: change.start + start, end: change.start + end, text }));
    });
  } finally {
    scratch.kill();
  }
}
