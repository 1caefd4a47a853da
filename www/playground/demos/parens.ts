// The bracket beside the caret is marked with its partner; those in strings and comments do not count. Type "}" at the
// end: its opener is off screen, so a message names it. Ctrl+Shift+\ (Cmd on a Mac) goes between the two.

import { parser } from "@lezer/javascript";
import { createEditor } from "glyphrow";
import { highlight } from "glyphrow/lezer";
import { enableParens } from "glyphrow/parens";

const cases = Array.from({ length: 60 }, (_, n) =>
  `  if (n === ${n}) return [":-(", sum(${n}, [n])];\n`);

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    value: `function lookUp(n) {\n${cases.join("")}`
      + "  // This ) does not count. Type } below.\n",
    label: "JavaScript with a brace left open",
    mode: "javascript",
    displayLineNumbers: true,
  });
  highlight(editor, parser);
  enableParens(editor);
  const view = editor.selectedWindow;
  view.point = editor.buffer.length;
  view.scrollIntoView(view.point);
  return editor;
}
