// What a language decides about editing: comment marks, quotes, and how lines are indented.

import type { Settings, TextBuffer } from "../../../index.js";
import type { Lifetime } from "../../../kit/index.js";
import { commentByLanguage } from "./comments.js";
import { tellIndentStyle } from "./indent-style.js";
import { indenterOfLine, type Language } from "./language.js";
import { type Line, MAX_LINE_LENGTH } from "./line.js";
import { linesOf } from "./lines.js";
import { marksOf, modeOf } from "./marks.js";
import { finishNewLines } from "./newline.js";
import { closePrefixedStrings } from "./prefixes.js";
import { closeTags } from "./tags.js";
import { indentOnTyping } from "./typing.js";

/** For the lifetime's buffer. The page's own comment marks, quotes and `indentFunction` stay. */
export function applyRules(lifetime: Lifetime, language: Language): void {
  const { buffer } = lifetime;
  const indentFunction = (_: TextBuffer, number: number) => {
    const [indenter, lines] = [indenterOfLine(buffer, language, number), linesOf(buffer)];
    const line = lines.at(number);
    const column = line.isContinued ? columnWithin(lines.at(number - 1), line) : indenter?.column(lines, line) ?? null;
    return column !== null && column < MAX_LINE_LENGTH ? column : null;
  };

  const hasOwnMarks = buffer.get("commentDelimiters") !== null;
  const wanted = Object.entries({ ...marksOf(language.id), indentFunction })
    .filter(([name]) => buffer.get(name as keyof Settings) === null);
  lifetime.add(buffer.override({ mode: modeOf(language.id), ...Object.fromEntries(wanted) }));
  tellIndentStyle(lifetime.editor, buffer);

  const isIndenting = () => buffer.get("indentFunction") === indentFunction && buffer.get("autoIndent") !== false;
  if (!hasOwnMarks) commentByLanguage(lifetime, language);
  closeTags(lifetime, language);
  closePrefixedStrings(lifetime, language);
  indentOnTyping(lifetime, language, isIndenting);
  finishNewLines(lifetime, language, isIndenting);
}

/** In a string or a comment a line stays where it is, but a star stands under the one above. */
function columnWithin(above: Line, line: Line): number {
  if (!/^\*( |\/|$)/.test(line.text)) return line.columns;
  return above.text.startsWith("/*") ? above.columns + 1 : above.text.startsWith("*") ? above.columns : line.columns;
}
