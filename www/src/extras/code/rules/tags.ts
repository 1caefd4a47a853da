import { clampPos, type Lifetime } from "../../../kit/index.js";
import { editAtCarets, onTyping } from "./carets.js";
import { indenterOfLine, type Language } from "./language.js";
import { MAX_LINE_LENGTH } from "./line.js";

/** With `closeBrackets`, a start tag brings its end tag. Typing that end tag anyway takes the place of it. */
export function closeTags(lifetime: Lifetime, language: Language): void {
  const { buffer } = lifetime;
  const brought = lifetime.add(buffer.createLayer());

  onTyping(lifetime, (window, typed) => {
    if (typed !== ">" || !buffer.get("closeBrackets")) return;
    const tags = new Set<string>();
    editAtCarets(window, ({ pos, line, before }) => {
      const after = buffer.slice(pos, clampPos(buffer, pos + MAX_LINE_LENGTH));
      const endTag = /<\/[^<>\s]*>$/.exec(before)?.[0];
      if (endTag) {
        const end = pos + after.length - after.trimStart().length + endTag.length;
        const isTwice = after.trimStart().startsWith(endTag)
          && brought.get({ start: end - 1, end: end - 1 }).length > 0;
        return isTwice ? { start: pos, end, text: "", caret: 0 } : undefined;
      }
      const match = indenterOfLine(buffer, language, line)?.startTag?.exec(before);
      if (!match || !/^(\s|<\/|[)}]|$)/.test(after)) return undefined;
      const [text, opening] = [`</${match[1]}>`, pos - match[0].length];
      const isQuoted = buffer.commentsAndStrings(opening, opening)
        .some(({ start, end }) => start <= opening && opening < end);
      if (isQuoted || after.startsWith(text)) return undefined;
      tags.add(text);
      return { start: pos, end: pos, text, caret: 0 };
    });
    brought.add(window.selections.flatMap(({ head }) => {
      const tag = [...tags].find((each) => buffer.slice(head, clampPos(buffer, head + each.length)) === each);
      return tag ? [{ start: head, end: head + tag.length, props: {} }] : [];
    }));
  });
}
