// Puts a question to a source, and checks its answer.

import type { TextBuffer } from "../../index.js";
import { argumentError, check } from "../../kit/index.js";
import type { Completion, CompletionOptions, CompletionRequest, CompletionSource } from "./types.js";
import { MAX_TYPED } from "./words.js";

export interface Provider {
  source: CompletionSource;
  buffer: TextBuffer | undefined;
  opensOnTyping: boolean;
  triggerCharacters: string[];
  isFallback: boolean;
  render: CompletionOptions["render"];
}

/** What one source has offered, for the text from `start` to the caret. */
export interface Offer {
  provider: Provider;
  start: number;
  candidates: Candidate[];
  filter: boolean;
  /** The word for which it is all that the source has, if it is. */
  completeFor: string | undefined;
}

/** An item as it was when it came. Its range is relative, so that only the offer has to follow edits. */
export interface Candidate {
  item: Completion;
  label: string;
  detail: string;
  text: string;
  snippet: string | undefined;
  filterText: string;
  sortText: string | undefined;
  /** From the offer's start. */
  startOffset: number;
  /** How much it replaces after the caret, if it says. */
  beyondCaret: number | undefined;
}

export async function ask(provider: Provider, request: CompletionRequest): Promise<Offer> {
  const { pos, word } = request;
  const { source } = provider;
  const { items, start = pos - word.length, filter, isComplete } = await source(request) ?? { items: [] };
  check("array", "source().items", items);
  if (!isStart(start, pos)) {
    throw argumentError("source().start", `a position from ${Math.max(0, pos - MAX_TYPED)} to ${pos}`, start);
  }
  const candidates = Array.from(items, (item, index) => {
    return candidateFor(typeof item === "string" ? { label: item } : item, index, { start, pos });
  });
  return { provider, start, candidates, filter: filter !== false, completeFor: isComplete === true ? word : undefined };
}

function isStart(start: unknown, pos: number): start is number {
  return isWithin(start, Math.max(0, pos - MAX_TYPED), pos);
}

function isWithin(value: unknown, least: number, most: number): value is number {
  return Number.isInteger(value) && value as number >= least && value as number <= most;
}

const ifString = (value: unknown) => typeof value === "string" ? value : undefined;

function candidateFor(item: Completion, index: number, { start, pos }: { start: number; pos: number }): Candidate {
  const { label, detail = "", text = label } = item ?? {};
  for (const [name, value] of [["label", label], ["detail", detail], ["text", text]]) {
    if (typeof value !== "string") throw argumentError(`source().items[${index}].${name}`, "a string", value);
  }
  return {
    item, label, detail, text,
    snippet: ifString(item.snippet),
    filterText: ifString(item.filterText) ?? label,
    sortText: ifString(item.sortText),
    startOffset: isStart(item.start, pos) ? item.start - start : 0,
    beyondCaret: isWithin(item.end, pos, pos + MAX_TYPED) ? item.end - pos : undefined,
  };
}
