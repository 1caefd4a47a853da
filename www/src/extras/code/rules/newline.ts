import type { TextBuffer } from "../../../index.js";
import { type Lifetime, lineEnding } from "../../../kit/index.js";
import { blanksFor, editAtCarets } from "./carets.js";
import { indenterOfLine, type Language } from "./language.js";
import { MAX_LINE_LENGTH } from "./line.js";
import { type Lines, linesOf } from "./lines.js";
import { REACH } from "./statements.js";

/** After Enter between two tags the caret gets a line of its own, and in a comment with stars the next star. */
export function finishNewLines(lifetime: Lifetime, language: Language, isIndenting: () => boolean): void {
  const { buffer, editor } = lifetime;
  lifetime.add(editor.wrapCommand("newline", (window, next) => {
    if (window.buffer !== buffer || !isIndenting()) return next();
    const { version } = buffer;
    const applied = next();
    if (lifetime.ended || !window.isLive || window.buffer !== buffer || buffer.version === version) return applied;
    editAtCarets(window, ({ pos, line, lineStart, before }) => {
      if (line === 1 || before.trim()) return undefined;
      const lines = linesOf(buffer);
      const [above, own] = [lines.at(line - 1), lines.at(line)];
      if (isAfterStar(buffer, lines, line)) {
        const text = blanksFor(buffer, line - 1, above.columns) + (above.text.startsWith("/") ? " " : "");
        return { start: lineStart, end: pos, text: own.text.startsWith("*") ? text : `${text}* ` };
      }
      const startTag = own.text.startsWith("</") ? indenterOfLine(buffer, language, line)?.startTag : undefined;
      const name = startTag?.exec(above.text.slice(-MAX_LINE_LENGTH))?.[1];
      if (name === undefined || !own.text.startsWith(`</${name}>`)) return undefined;
      const inner = blanksFor(buffer, line, own.columns + lines.level);
      return { start: lineStart, end: lineStart, text: inner + lineEnding(buffer), caret: inner.length };
    });
    return applied;
  }));
}

/** Whether the lines above start with stars, up to the start of a comment that has not ended. */
function isAfterStar(buffer: TextBuffer, lines: Lines, line: number): boolean {
  for (let number = line - 1; number > Math.max(0, line - REACH); number--) {
    const { text } = lines.at(number);
    if (text.includes("*/")) break;
    if (text.startsWith("*")) continue;
    if (!text.startsWith(number === line - 1 ? "/**" : "/*")) break;
    // Just typed, it may not be known for a comment yet.
    const marks = buffer.get("commentDelimiters");
    return lines.at(number).code === "" || marks === "//";
  }
  return false;
}
