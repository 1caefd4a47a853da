// A server's suggestions, in the list of `glyphrow/completion`.

import type { CompletionItem, CompletionList, CompletionOptions, Range } from "vscode-languageserver-protocol";
import { type Lifetime, lineEnding } from "../../../kit/index.js";
import {
  addCompletion, type Completion, type CompletionAnswer, type CompletionRequest,
} from "../../completion/index.js";
import type { OpenDocument } from "../document.js";
import { COMPLETION_KINDS } from "../protocol/capabilities.js";
import { charactersOf } from "../words.js";
import { Resolver } from "./completion-details.js";

const [INVOKED, CHARACTER, INCOMPLETE] = [1, 2, 3];
const SNIPPET = 2;
const DEPRECATED = 1;

export function startCompletion(document: OpenDocument, lifetime: Lifetime): void {
  const { editor, buffer } = document;
  const { triggerCharacters, resolveProvider } = document.offer<CompletionOptions>("completion")!;
  const resolver = new Resolver(document, resolveProvider === true);
  /** Where the word starts that the last list was only a part for. */
  let incompleteAt: number | undefined;

  async function ask(request: CompletionRequest): Promise<CompletionAnswer> {
    const { pos, word, isExplicit, triggerCharacter, signal } = request;
    const sent = document.sync();
    const unsent = document.since(sent);
    const context = triggerCharacter && !isExplicit
      ? { triggerKind: CHARACTER, triggerCharacter }
      : { triggerKind: incompleteAt === pos - word.length && word ? INCOMPLETE : INVOKED };
    const answer = await document.ask<CompletionList | CompletionItem[]>("completion", {
      position: document.position(pos), context,
    }, { signal, isCommand: isExplicit }) ?? [];
    const { items, itemDefaults, isIncomplete = false } = Array.isArray(answer) ? { items: answer } : answer;
    incompleteAt = isIncomplete ? pos - word.length : undefined;

    const { editRange, insertTextFormat } = itemDefaults ?? {};
    const data: unknown = itemDefaults?.data;
    const usualRange = editRange && ("insert" in editRange ? editRange.insert : editRange);
    const ending = lineEnding(buffer);
    const spanOf = (range: Range) => {
      const { start, end } = sent.span(range);
      return unsent.isEmpty ? { start, end } : { start: unsent.mapPos(start), end: unsent.mapPos(end, "after") };
    };
    const completions = items.map((given): Completion => {
      const item = given.data == null && data != null ? { ...given, data } : given;
      const { textEdit } = item;
      const range = textEdit ? "insert" in textEdit ? textEdit.insert : textEdit.range : usualRange;
      const text = textEdit?.newText ?? (usualRange && item.textEditText) ?? item.insertText ?? item.label;
      const isSnippet = (item.insertTextFormat ?? insertTextFormat) === SNIPPET;
      return {
        ...looksOf(item),
        ...range && spanOf(range),
        [isSnippet ? "snippet" : "text"]: text.replace(/\r?\n/g, isSnippet ? "\n" : ending),
        ...resolver.behaviourOf({ item, sent }),
      };
    });
    return { items: completions, isComplete: !isIncomplete && items.length > 0 };
  }

  lifetime.add(addCompletion(editor, (request) => {
    return document.attempt(() => ask(request), { isCommand: request.isExplicit });
  }, { buffer, triggerCharacters: charactersOf(triggerCharacters) }));
}

function looksOf(item: CompletionItem): Completion {
  const { label, labelDetails, detail, kind = 0, filterText, sortText, preselect, deprecated, tags } = item;
  const details = [labelDetails?.detail, labelDetails?.description].filter(Boolean).join(" ");
  return {
    label: label.trim(),
    detail: (details || detail || "").replace(/\s+/g, " "),
    kind: COMPLETION_KINDS[kind - 1],
    filterText,
    sortText: sortText ?? label,
    isPreselected: preselect === true,
    isDeprecated: deprecated === true || tags?.includes(DEPRECATED),
    data: item,
  };
}
