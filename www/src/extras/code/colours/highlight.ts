import { type Editor, GlyphrowError } from "../../../index.js";
import { check } from "../../../kit/index.js";
import { grammarOf } from "../languages/grammar.js";
import { findLanguage } from "../languages/names.js";
import { scopeFace } from "../themes/themes.js";
import { FIRST_STATE } from "../worker/protocol.js";

const MAX_LENGTH = 1_000_000;
/** Some lines, for a job that is soon done. */
const PIECES = /(?:[^\n]*\n|[^\n]+$){1,50}/g;

/** A range of a text that {@link highlightCode} was given. */
export interface CodeToken {
  start: number;
  end: number;
  /** As from {@link scopeFace}, so it follows the editor's theme. */
  face: string;
}

/**
 * Colours a text that is in no buffer, or is only a part of one, such as the code in a tooltip. The tokens are in
 * order. A language that {@link findLanguage} does not know gives none. The text may have a million characters.
 */
export async function highlightCode(editor: Editor, text: string, language: string): Promise<CodeToken[]> {
  check("editor", "editor", editor);
  check("string", "text", text);
  const grammar = grammarOf("language", findLanguage(check("string", "language", language)) ?? "text");
  if (text.length > MAX_LENGTH) throw new GlyphrowError("limit", `text may have at most ${MAX_LENGTH} characters`);
  if (!grammar) return [];
  await grammar.load();

  const [{ set }, found] = [grammar, [] as CodeToken[]];
  let state = FIRST_STATE;
  for (const { 0: piece, index: offset } of text.matchAll(PIECES)) {
    const job = { state, pieces: [{ text: piece, wantsTokens: true }] };
    const result = await grammar.tokenize(job, (error) => editor.signal.aborted || editor.reportError(error));
    if (editor.signal.aborted) return [];
    if (!result || grammar.set !== set) return highlightCode(editor, text, language);
    const paths: string[] = [];
    for (const [name, parent] of result.scopes) paths.push(parent ? `${paths[parent]} ${name}` : name);
    const { tokens } = result.pieces[0]!;
    for (let at = 0; at < tokens.length; at += 2) {
      const [start, end, scope] = [offset + (tokens[at - 2] ?? 0), offset + tokens[at]!, tokens[at + 1]!];
      if (scope > 0 && start < end) found.push({ start, end, face: scopeFace(editor, paths[scope]!) });
    }
    state = result.pieces[0]!.state;
  }
  return found;
}
