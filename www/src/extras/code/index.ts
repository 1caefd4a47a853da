// `glyphrow/code`: a code editor in one call, with TextMate grammars and VS Code themes.

import { createEditor, type Editor, type EditorOptions } from "../../index.js";
import { check, Lifetime } from "../../kit/index.js";
import { type AidOptions, enableAids, withAidSettings } from "./aids/index.js";
import { useGrammar } from "./language.js";
import { grammarOf } from "./languages/grammar.js";
import { languageOfFile } from "./languages/names.js";
import { STRINGS } from "./strings.js";
import { checkTheme, type CodeTheme } from "./themes/themes.js";

export type { AidOptions };
export { type CodeToken, highlightCode } from "./colours/highlight.js";
export { getLanguage, setLanguage } from "./language.js";
export { findLanguage, languageOfFile, listLanguages } from "./languages/names.js";
export { type CodeTheme, listThemes, scopeFace, setTheme } from "./themes/themes.js";

export interface CodeOptions extends Omit<EditorOptions, "theme" | keyof AidOptions>, AidOptions {
  /** A name or an alias, such as "typescript", "ts" or "c++", or a TextMate grammar. Without it, `fileName` decides. */
  language?: string | object;
  /** A name or a path. One that tells no language gives plain text. */
  fileName?: string;
  /** Default: "auto", which follows the page's light or dark scheme. */
  theme?: CodeTheme;
}

/**
 * Makes an editor with all that a programmer expects switched on. It does not wait for the colours, but
 * `editor.whenIdle()` does. A grammar or a theme that cannot be fetched is an "error" event, and the editor works
 * without it.
 *
 * @example
 * const editor = await createCodeEditor(host, { value: "print('Hello')", fileName: "hello.py" });
 */
export async function createCodeEditor(host: HTMLElement, options: CodeOptions = {}): Promise<Editor> {
  check("element", "host", host);
  const { language, fileName = "", theme = "auto", ...rest } = check("object", "options", options);
  check("string", "options.fileName", fileName);
  const grammar = grammarOf("options.language", language === undefined ? languageOfFile(fileName) : language);
  const loadTheme = checkTheme("options.theme", theme);
  const settings = withAidSettings(rest);

  let themeFailure: Error | undefined;
  const faces = await loadTheme().catch((error: Error) => void (themeFailure = error));
  const editor = await createEditor(host, { label: STRINGS.label, ...settings, theme: faces ?? "auto" });
  enableAids(editor, rest);
  useGrammar(editor, editor.buffer, grammar);
  if (themeFailure) {
    editor.message(STRINGS.noTheme);
    new Lifetime(editor).setTimeout(() => editor.reportError(themeFailure)); // By then the page can be listening.
  }
  return editor;
}
