// Where typing does not open the list.

import type { Editor, TextBuffer } from "../../index.js";
import { clampPos, Lifetime, lineEnd } from "../../kit/index.js";

/** Finding strings and comments costs as much as the line is long, so in a longer one all counts as code. */
const MAX_LINE = 20_000;

/** An entry without a buffer is for all of them. */
const quiet = new WeakMap<Editor, Set<{ buffer: TextBuffer | undefined }>>();

/**
 * Typing no longer opens the list in a comment, and in a string only a trigger character does. Ctrl+Space works
 * everywhere. Without `buffer`, it holds for every buffer. Returns the function that undoes it.
 */
export function keepQuietInLiterals(editor: Editor, options: { buffer?: TextBuffer } = {}): () => void {
  const lifetime = new Lifetime(editor, options);
  const entries = quiet.get(editor) ?? new Set();
  const entry = { buffer: options.buffer };
  quiet.set(editor, entries.add(entry));
  lifetime.add(() => entries.delete(entry));
  return lifetime.end;
}

export function isQuiet(editor: Editor, buffer: TextBuffer): boolean {
  return [...quiet.get(editor) ?? []].some((entry) => (entry.buffer ?? buffer) === buffer);
}

/** What the character before `pos` is part of. */
export function literalBefore(buffer: TextBuffer, pos: number): "comment" | "string" | undefined {
  const line = buffer.lineAt(pos);
  if (lineEnd(buffer, line) - buffer.lineStart(line) > MAX_LINE) return undefined;
  const found = buffer.commentsAndStrings(clampPos(buffer, pos - 1), pos);
  const last = found.findLast(({ start }) => start < pos);
  if (!last || pos <= last.end) return last?.kind;
  // A highlighter has yet to mark what was just typed at the end of a comment, unless that has a closing delimiter.
  const closer = /(\*\/|-->|\*\)|[-#]\}|\]\]|[|=]#|#>)$/;
  return last.kind === "comment" && !closer.test(buffer.slice(last.start, last.end)) ? "comment" : undefined;
}
