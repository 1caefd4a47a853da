// `glyphrow/completion`: a list of suggestions at the caret, snippets, and suggested text.

import type { Editor } from "../../index.js";
import { argumentError, check, Lifetime } from "../../kit/index.js";
import { Completer } from "./completer.js";
import type { CompletionOptions, CompletionSource } from "./types.js";

export { type Choice, type ChoicesOptions, showChoices } from "./choices.js";
export { keepQuietInLiterals } from "./literals.js";
export { insertSnippet } from "./snippets/insert.js";
export {
  addSuggestedText, type SuggestedTextOptions, type SuggestedTextSource,
} from "./suggested-text/index.js";
export type * from "./types.js";

/**
 * Offers a source's suggestions as a person types, and on Ctrl+Space or the command `startCompletion`. Those of
 * several sources share one list. Returns the function that removes the source.
 *
 * @example
 * addCompletion(editor, () => ({ items: ["apple", "apricot", "banana"] }));
 */
export function addCompletion(editor: Editor, source: CompletionSource, options: CompletionOptions = {}): () => void {
  const lifetime = new Lifetime(editor, options);
  check("function", "source", source);
  const { buffer, opensOnTyping = true, triggerCharacters = [], isFallback = false, render } = options;
  check("boolean", "options.opensOnTyping", opensOnTyping);
  check({ arrayOf: checkCharacter }, "options.triggerCharacters", triggerCharacters);
  check("boolean", "options.isFallback", isFallback);
  if (render !== undefined) check("function", "options.render", render);

  const provider = { source, buffer, opensOnTyping, triggerCharacters: [...triggerCharacters], isFallback, render };
  lifetime.add(Completer.of(editor).add(provider));
  return lifetime.end;
}

/** A character as a reader sees it may be several code points. */
function checkCharacter(name: string, value: unknown): void {
  if (typeof value !== "string" || !/^.{1,64}$/s.test(value)) throw argumentError(name, "one character", value);
}
