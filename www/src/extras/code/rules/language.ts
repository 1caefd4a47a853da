import type { TextBuffer } from "../../../index.js";
import { clampPos } from "../../../kit/index.js";
import type { Indenter } from "./indenter.js";
import { indenterOf } from "./languages.js";
import { indentationOf } from "./lines.js";

/** A buffer's language, by Shiki's names. */
export interface Language {
  id: string;
  /** The one that is embedded at a position, or else `id`. */
  at(pos: number): string;
}

/** The language that a line starts in. The tag that ends a script or a style sheet belongs to the page around it. */
export function languageOfLine(buffer: TextBuffer, language: Language, line: number): string {
  const pos = buffer.lineStart(line) + indentationOf(buffer, line).length;
  const embedded = language.at(pos);
  const endsElement = embedded !== language.id && buffer.slice(pos, clampPos(buffer, pos + 2)) === "</";
  return endsElement && indenterOf(language.id)?.startTag ? language.id : embedded;
}

export function indenterOfLine(buffer: TextBuffer, language: Language, line: number): Indenter | undefined {
  return indenterOf(languageOfLine(buffer, language, line));
}
