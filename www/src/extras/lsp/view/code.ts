// A piece of code in a popup, in the editor's colours if it has any.

import { getCodeSupport } from "../../../kit/index.js";
import type { OpenDocument } from "../document.js";
import { codeFont, element } from "./elements.js";

const STYLES = { "display": "block", "white-space": "pre-wrap", "direction": "ltr", "tab-size": "4" };

/** With no `language`, it is in the document's. The colours follow, and change no size. */
export function renderCode(document: OpenDocument, code: string, language = ""): HTMLElement {
  const { editor, buffer, lifetime } = document;
  const made = element("code", { ...codeFont(buffer), ...STYLES }, code);
  getCodeSupport(editor)?.highlight(code, language || document.languageId).then((tokens) => lifetime.run(() => {
    let done = 0;
    const parts = tokens.flatMap(({ start, end, face }) => {
      const before = code.slice(done, start);
      done = end;
      const color = buffer.mergedFace([face, "tooltip"]).foreground!;
      return [before, element("span", { color }, code.slice(start, end))];
    });
    made.replaceChildren(...parts, code.slice(done));
  }), () => {}); // A grammar that cannot be fetched leaves it plain.
  return made;
}
