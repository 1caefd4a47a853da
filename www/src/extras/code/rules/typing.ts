import type { Lifetime } from "../../../kit/index.js";
import { blanksFor, editAtCarets, onTyping } from "./carets.js";
import { indenterOfLine, type Language } from "./language.js";
import { linesOf } from "./lines.js";

/** Indents a line anew when typing makes it start with `end` or `case`, and again if that goes on to `endless`. */
export function indentOnTyping(lifetime: Lifetime, language: Language, isIndenting: () => boolean): void {
  const { buffer } = lifetime;
  onTyping(lifetime, (window) => editAtCarets(window, ({ pos, line, lineStart, before }) => {
    const start = before.trimStart();
    // The star of a comment's line is followed by a space, which its end does without.
    if (start === "* /" && isIndenting() && linesOf(buffer).at(line).isContinued) {
      return { start: pos - 2, end: pos - 1, text: "" };
    }
    // Only the first word decides, or a colon after it. The core sees to closing brackets.
    if (!/^([^\s)\]}]+ ?\w?|.*:)$/.test(start)) return undefined;
    const indenter = indenterOfLine(buffer, language, line);
    if (!indenter || indenter.kindOf(start) === indenter.kindOf(start.slice(0, -1))) return undefined;
    const own = linesOf(buffer).at(line);
    const column = isIndenting() && own.code && !own.isContinued ? buffer.get("indentFunction")!(buffer, line) : null;
    if (column === null || column === own.columns) return undefined;
    return { start: lineStart, end: pos - start.length, text: blanksFor(buffer, line, column) };
  }));
}
