// Suggests the words of the text near the caret, the nearest first.

import type { Editor, TextBuffer } from "../../../index.js";
import { clampPos } from "../../../kit/index.js";
import { addCompletion, type CompletionAnswer, type CompletionRequest } from "../../completion/index.js";

/** How far to either side words are gathered. */
const REACH = 50_000;
const MAX_WORD_LENGTH = 80;
/** Someone who types on with no pause wants no list. */
const PAUSE_MS = 80;
const PART = String.raw`[\p{L}\p{M}\p{N}_$]`;
/** These often end a line, and a list would take the Enter after them, whether the text has them yet or not. */
const LAST_WORDS = new Set(
  ("begin break continue do done else end esac false False fi null nil None pass return self then this true True try")
    .split(" "),
);

export function completeWords(editor: Editor): void {
  /** Where the word starts that has a list. Its later letters need no pause. */
  let listed: number | undefined;

  function answer({ buffer, pos, word, isExplicit }: CompletionRequest): CompletionAnswer | null {
    const items = wordsAround(buffer, pos - word.length, pos, isExplicit ? "" : word);
    // A word that is whole already is more likely meant than a longer one.
    const isWanted = items.length > 0 && (isExplicit || !items.includes(word));
    listed = isWanted ? pos - word.length : undefined;
    return isWanted ? { items } : null;
  }

  addCompletion(editor, (request) => {
    const { buffer, pos, word, isExplicit, signal } = request;
    if (!isExplicit && (word.length < 2 || /^\d/.test(word) || LAST_WORDS.has(word))) return null;
    if (isExplicit || listed === pos - word.length) return answer(request);
    const text = buffer.snapshot();
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PAUSE_MS);
      signal.addEventListener("abort", () => resolve(clearTimeout(timer)));
    }).then(() => signal.aborted ? null : answer({ ...request, pos: buffer.changesSince(text).mapPos(pos) }));
  }, { isFallback: true });
}

/** Those that start with `prefix`, in any case, but for the one that is being typed. */
function wordsAround(buffer: TextBuffer, start: number, pos: number, prefix: string): string[] {
  const from = clampPos(buffer, start - REACH);
  const text = buffer.slice(from, clampPos(buffer, pos + REACH));
  const first = prefix ? prefix.replaceAll("$", "\\$") : String.raw`[\p{L}_$]`;
  // The prefix comes first, which lets the search skip to it.
  const pattern = new RegExp(`${first}(?<!${PART}${first})${PART}*`, "giu");
  const found = [...text.matchAll(pattern)].filter(({ 0: { length }, index }) => {
    const isCut = (index === 0 && from > 0) || (index + length === text.length && from + text.length < buffer.length);
    return length > 1 && length <= MAX_WORD_LENGTH && from + index !== start && !isCut;
  });
  found.sort((a, b) => Math.abs(from + a.index - pos) - Math.abs(from + b.index - pos));
  return [...new Set(found.map(([word]) => word))];
}
