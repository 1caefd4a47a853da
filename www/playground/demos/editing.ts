// Ctrl+F finds and Ctrl+H replaces. Ctrl+D adds the next match, Alt+click a caret and Alt+drag a rectangle. Ctrl+/
// comments, Alt+↑ and Alt+↓ move lines, and the arrows at the left fold. On a Mac, Cmd stands for Ctrl.

import { parser } from "@lezer/javascript";
import { createEditor } from "glyphrow";
import { highlightCurrentLine } from "glyphrow/current-line";
import { enableFolding } from "glyphrow/folding";
import { highlight } from "glyphrow/lezer";
import value from "../samples/cart.txt";

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    value,
    label: "JavaScript to edit",
    mode: "javascript",
    tabWidth: 2,
    closeBrackets: true,
    placeholder: "Write some JavaScript",
    displayLineNumbers: true,
    leftFringeWidth: 20,
  });
  highlight(editor, parser);
  enableFolding(editor);
  highlightCurrentLine(editor);
  return editor;
}
