// Puts a question to a source, and checks its answer.

import type { TextBuffer } from "../../index.js";
import { argumentError, check, clampPos } from "../../kit/index.js";
import type { Offer } from "./match.js";
import type { Completion, CompletionRequest, CompletionSource } from "./types.js";

/** No suggestion replaces more than this. */
export const MAX_TYPED = 500;
const NOT_OF_A_WORD = /[^\p{L}\p{M}\p{N}_$]/u;

export function textBefore(buffer: TextBuffer, pos: number): string {
  return buffer.slice(clampPos(buffer, pos - MAX_TYPED), pos);
}

/** The rest of the word that `pos` is in. */
export function wordAfter(buffer: TextBuffer, pos: number): string {
  return buffer.slice(pos, clampPos(buffer, pos + MAX_TYPED)).split(NOT_OF_A_WORD, 1)[0]!;
}

export function lastWord(text: string): string {
  const characters = [...text];
  return characters.slice(characters.findLastIndex((each) => NOT_OF_A_WORD.test(each)) + 1).join("");
}

export async function ask(source: CompletionSource, request: CompletionRequest): Promise<Offer> {
  const { pos, word } = request;
  const { items, start = pos - word.length } = await source(request) ?? { items: [] };
  check("array", "source().items", items);
  const earliest = Math.max(0, pos - MAX_TYPED);
  if (!Number.isInteger(start) || start < earliest || start > pos) {
    throw argumentError("source().start", `a position from ${earliest} to ${pos}`, start);
  }
  return { start, items: Array.from(items, checkedItem) };
}

function checkedItem(item: string | Completion, index: number): Completion {
  if (typeof item === "string") return { label: item };
  const { label, detail = "", text = label } = item ?? {};
  for (const [name, value] of Object.entries({ label, detail, text })) {
    check("string", `source().items[${index}].${name}`, value);
  }
  return { label, detail, text };
}
