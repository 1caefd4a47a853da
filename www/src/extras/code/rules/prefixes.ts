import { clampPos, type Lifetime } from "../../../kit/index.js";
import { editAtCarets, onTyping } from "./carets.js";
import type { Language } from "./language.js";

/** The core pairs no quote after a letter, where it may be an apostrophe. After Python's `f` or `r` it is none. */
export function closePrefixedStrings(lifetime: Lifetime, language: Language): void {
  const { buffer } = lifetime;
  onTyping(lifetime, (window, typed) => {
    if (!/^["']$/.test(typed) || !buffer.get("closeBrackets")) return;
    editAtCarets(window, ({ pos, before }) => {
      const prefix = /(?<![\w"'\\])[bfrtu]{1,2}["']$/i.exec(before)?.[0];
      const isFree = /^[\s)\]}:,]?$/.test(buffer.slice(pos, clampPos(buffer, pos + 1)));
      if (!prefix || !isFree || language.at(pos) !== "python") return undefined;
      const from = pos - prefix.length;
      const isWithin = buffer.commentsAndStrings(from, pos).some(({ start, end }) => start < from && from <= end);
      return isWithin ? undefined : { start: pos, end: pos, text: typed, caret: 0 };
    });
  });
}
