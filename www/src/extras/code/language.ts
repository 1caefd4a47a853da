// Which language each buffer has.

import type { Editor, TextBuffer } from "../../index.js";
import { check, Lifetime, provideCodeSupport } from "../../kit/index.js";
import { Colourer } from "./colours/colourer.js";
import { highlightCode } from "./colours/highlight.js";
import { type Grammar, grammarOf } from "./languages/grammar.js";
import { languageOfFile, PLAIN } from "./languages/names.js";
import { applyRules } from "./rules/index.js";
import { scopeFace } from "./themes/themes.js";

interface Language {
  id: string;
  at(pos: number): string;
  end(): void;
}

const languages = new WeakMap<TextBuffer, Language>();
const latestRequests = new WeakMap<TextBuffer, object>();

/** @internal Takes effect at once, and the colours follow. */
export function useGrammar(editor: Editor, buffer: TextBuffer, grammar: Grammar | null): void {
  languages.get(buffer)?.end();
  languages.delete(buffer);
  if (!grammar) return;
  const lifetime = new Lifetime(editor, { buffer });
  const [{ id }, { painter }] = [grammar, new Colourer(lifetime, grammar)];
  const language = { id, at: (pos: number) => painter.embeddedAt(pos) ?? id, end: lifetime.end };
  languages.set(buffer, language);
  applyRules(lifetime, language);
  provideCodeSupport(lifetime, {
    highlight: (text, name) => highlightCode(editor, text, name),
    scopeFace: (scope) => scopeFace(editor, scope),
    setUpBuffer: (other, fileName) => setLanguage(editor, languageOfFile(fileName), { buffer: other }),
  });
}

function bufferOf(editor: Editor, options: { buffer?: TextBuffer }): TextBuffer {
  const { buffer, end } = new Lifetime(editor, options);
  end();
  return buffer;
}

/**
 * Gives a buffer of any editor a language: its colours, its strings and comments, and its rules for commenting and
 * indenting. `language` is a name or an alias, or a TextMate grammar's JSON, and "text" takes all of that away.
 *
 * It resolves once the text in view is coloured. If the grammar cannot be fetched, it rejects and nothing has changed.
 * Of calls that overlap, the last one counts.
 */
export async function setLanguage(
  editor: Editor,
  language: string | object,
  options: { buffer?: TextBuffer } = {},
): Promise<void> {
  const [buffer, grammar, request] = [bufferOf(editor, options), grammarOf("language", language), {}];
  latestRequests.set(buffer, request);
  if (grammar) await grammar.load();
  if (!buffer.isLive || latestRequests.get(buffer) !== request) return;
  useGrammar(editor, buffer, grammar);
  await editor.whenIdle();
}

/**
 * The id of a buffer's language, or "text". With `pos`, that of the language which is embedded there, such as "css" in
 * a `<style>`, as far as the text is coloured.
 */
export function getLanguage(editor: Editor, options: { buffer?: TextBuffer; pos?: number } = {}): string {
  const buffer = bufferOf(editor, options);
  const [language, { pos }] = [languages.get(buffer), options];
  if (pos === undefined) return language?.id ?? PLAIN;
  buffer.lineAt(check("integer", "options.pos", pos));
  return language?.at(pos) ?? PLAIN;
}
