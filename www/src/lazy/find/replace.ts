import { lineEnd } from "../../kit/positions.js";
import { type Query, scan } from "../../kit/search/slices.js";
import type { Work } from "../../kit/work-queue.js";
import type { TextBuffer } from "../../types/buffer.js";
import type { EditorWindow } from "../../types/window.js";
import type { SearchMatch } from "../../types/editing.js";

interface Edit {
  start: number;
  end: number;
  text: string;
  /** How many matches it replaces, if it also takes in the text between them. */
  joins?: number;
}

/** Past so many, neighbouring matches are replaced in one edit where that loses nothing, or the page would stall. */
const MAX_SEPARATE_EDITS = 5000;
const ESCAPES: Record<string, string> = { $$: "$", "\\\\": "\\", "\\t": "\t" };

/** After a pattern, `$&` or `$0` is the match, `$1` a group, and `\n` and `\t` a line break and a tab. */
export function expand(buffer: TextBuffer, query: Query, template: string, match: SearchMatch): string {
  if (typeof query.text === "string") return template;
  return template.replace(/\$[$&\d]|\\[\\nt]/g, (sign) => {
    if (sign === "$&" || sign === "$0") return buffer.slice(match.start, match.end);
    if (sign === "\\n") return lineEnding(buffer);
    const group = match.groups[Number(sign[1]) - 1];
    return ESCAPES[sign] ?? (group === undefined ? sign : group ?? "");
  });
}

/** Finds the matches in slices, then replaces all that may be as one undo step. */
export function* replaceAll(view: EditorWindow, query: Query, template: string, done: (count: number) => void): Work {
  const { buffer } = view;
  const editOf = (match: SearchMatch): Edit => {
    return { start: match.start, end: match.end, text: expand(buffer, query, template, match) };
  };
  const edits: Edit[] = [];
  let count = 0;
  yield* scan(buffer, query, 0, buffer.length, (matches) => {
    const found = matches.map(editOf);
    edits.push(...count < MAX_SEPARATE_EDITS ? found : [joined(buffer, found)]);
    count += found.length;
  });
  // Only now, as markers and overlays may have come during the search.
  const { text: sought, ...options } = query;
  const lossless = edits.flatMap((edit) => {
    if (!edit.joins || buffer.isBare(edit.start, edit.end)) return edit;
    return buffer.search(sought, { ...options, start: edit.start, limit: edit.joins }).map(editOf);
  });
  const made = view.edit(lossless, { action: "replace", skipReadOnly: true });
  const isMade = ({ start, end }: Edit) => made?.touches(start, end);
  done(lossless.filter(isMade).reduce((sum, { joins = 1 }) => sum + joins, 0));
}

function joined(buffer: TextBuffer, edits: Edit[]): Edit {
  const { start } = edits[0]!;
  const { end } = edits.at(-1)!;
  const old = buffer.slice(start, end);
  const pieces = edits.map((edit, at) => edit.text + old.slice(edit.end - start, (edits[at + 1]?.start ?? end) - start));
  return { start, end, text: pieces.join(""), joins: edits.length };
}

/** That of the first line. */
function lineEnding(buffer: TextBuffer): string {
  return buffer.lineCount > 1 ? buffer.slice(lineEnd(buffer, 1), buffer.lineStart(2)) : "\n";
}
