// Replaces all matches. They are found in slices, between which the text may change, and replaced as one undo step.

import { GlyphrowError } from "../../base/error.js";
import { type Query, searchSlice } from "../../kit/search/slices.js";
import type { Work } from "../../kit/work-queue.js";
import type { TextBuffer } from "../../types/buffer.js";
import type { ChangeSet, TextSnapshot } from "../../types/changes.js";
import type { SearchMatch } from "../../types/editing.js";
import type { EditorWindow } from "../../types/window.js";
import { Template } from "./template.js";

interface Edit {
  start: number;
  end: number;
  text: string;
  /** How many matches it replaces, if it also takes in the text between them. */
  joins?: number;
}

/** The edits for the matches that start in a range of the text as it was then. */
interface Batch {
  text: TextSnapshot;
  start: number;
  /** Where the next match can start. That is past the end of the text after an empty match there. */
  next: number;
  edits: Edit[];
}

/** Past so many, neighbouring matches are replaced in one edit where that loses nothing, or the page would stall. */
const MAX_SEPARATE_EDITS = 5000;
/** Of all replacements together. The text before each match adds up quickly. */
const MAX_UNITS = 1 << 29;

/** Ends with how many matches it has replaced. */
export function* replaceAll(view: EditorWindow, query: Query, source: string): Work<number> {
  const replacing = new Replacing(view.buffer, query, source);
  const edits = replacing.upToDate(yield* replacing.find());
  const made = view.edit(edits, { action: "replace", skipReadOnly: true });
  const isMade = ({ start, end }: Edit) => made?.touches(start, end);
  return edits.filter(isMade).reduce((sum, { joins = 1 }) => sum + joins, 0);
}

class Replacing {
  readonly #buffer: TextBuffer;
  readonly #query: Query;
  readonly #template: Template;
  #units = 0;

  constructor(buffer: TextBuffer, query: Query, source: string) {
    this.#buffer = buffer;
    this.#query = query;
    this.#template = new Template(buffer, query.text, source);
  }

  /** It leaves out what is appended meanwhile, so that it ends however fast that comes. */
  *find(): Work<Batch[]> {
    const buffer = this.#buffer;
    const batches: Batch[] = [];
    for (let start = 0, stop = buffer.length, count = 0; ;) {
      const text = buffer.snapshot();
      const { matches, next, isLast } = searchSlice(buffer, this.#query, start, stop);
      const edits = matches.map((match) => this.#editOf(match));
      const joins = count >= MAX_SEPARATE_EDITS && edits.length > 1;
      batches.push({ text, start, next, edits: joins ? [joined(buffer, edits)] : edits });
      count += edits.length;
      if (isLast) return batches;
      yield;
      const changes = buffer.changesSince(text);
      [start, stop] = [changes.mapPos(next), changes.mapPos(stop)];
    }
  }

  /** The edits for the text as it is now. What is not covered by a batch that is still good is searched again. */
  upToDate(batches: Batch[]): Edit[] {
    const buffer = this.#buffer;
    const edits: Edit[] = [];
    let from = 0;
    const searchTo = (stop: number) => {
      for (let isDone = from > stop; !isDone;) {
        const { matches, next, isLast } = searchSlice(buffer, this.#query, from, stop);
        edits.push(...matches.map((match) => this.#editOf(match)));
        [from, isDone] = [next, isLast];
      }
    };
    let changes: ChangeSet | undefined;
    for (const batch of batches) {
      if (changes?.before !== batch.text) changes = buffer.changesSince(batch.text);
      if (!changes.isEmpty && (this.#template.readsAll || touchesLinesOf(changes, batch))) continue;
      const shift = changes.mapPos(batch.start) - batch.start;
      if (from < batch.start + shift) searchTo(batch.start + shift);
      const moved = batch.edits.map((edit) => ({ ...edit, start: edit.start + shift, end: edit.end + shift }));
      // Asked only now, as markers and overlays may have come during the search.
      const losesNothing = moved.every(({ start, end, joins }) => !joins || buffer.isBare(start, end));
      if (from !== batch.start + shift || !losesNothing) continue;
      edits.push(...moved);
      from = batch.next + shift;
    }
    searchTo(buffer.length);
    return edits;
  }

  #editOf(match: SearchMatch): Edit {
    const text = this.#template.fill(match);
    this.#units += text.length;
    if (this.#units > MAX_UNITS) throw new GlyphrowError("limit", "the replacements are too long");
    return { start: match.start, end: match.end, text };
  }
}

function touchesLinesOf(changes: ChangeSet, { text, start, next }: Batch): boolean {
  const lastLine = text.lineAt(Math.min(next, text.length));
  const end = lastLine < text.lineCount ? text.lineStart(lastLine + 1) : text.length;
  return changes.touches(text.lineStart(text.lineAt(start)), end);
}

function joined(buffer: TextBuffer, edits: Edit[]): Edit {
  const { start } = edits[0]!;
  const { end } = edits.at(-1)!;
  const old = buffer.slice(start, end);
  const pieces = edits.map(
    (edit, at) => edit.text + old.slice(edit.end - start, (edits[at + 1]?.start ?? end) - start),
  );
  return { start, end, text: pieces.join(""), joins: edits.length };
}
