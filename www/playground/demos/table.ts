// CSV shown as a table, and still edited as text. Tab goes by cells, and cells from a spreadsheet can be pasted.
// “Open a file…” shows your own CSV or TSV here, and “Save” gives it back with nothing changed but your edits.

import { createEditor } from "glyphrow";
import { enableTable } from "glyphrow/table";
import sample from "../samples/table.txt";
import { addToolbar } from "../page/toolbar.js";

const BUTTONS = {
  "Sort A–Z": "tableSortAscending",
  "Sort Z–A": "tableSortDescending",
  "+ Row": "tableInsertRowBelow",
  "− Row": "tableDeleteRow",
  "+ Column": "tableInsertColumnRight",
  "− Column": "tableDeleteColumn",
  "Column ←": "tableMoveColumnLeft",
  "Column →": "tableMoveColumnRight",
};

export const show = (
  host: HTMLElement,
  signal: AbortSignal,
) => showText(host, signal, "A table", sample);

export async function showText(
  host: HTMLElement,
  _signal: AbortSignal,
  label: string,
  value: string,
) {
  const { addButton, rest } = addToolbar(host);
  const editor = await createEditor(rest, {
    value,
    label,
    displayLineNumbers: true,
  });
  let table = enableTable(editor);

  for (const [text, name] of Object.entries(BUTTONS)) {
    addButton(text, () => {
      editor.runCommand(name);
      editor.focus();
    });
  }
  const asText = addButton("As text", () => {
    const isText = asText.ariaPressed !== "true";
    asText.ariaPressed = String(isText);
    if (isText) table.stop();
    else table = enableTable(editor);
    for (const button of host.querySelectorAll("button")) {
      button.disabled = isText && button !== asText;
    }
  });
  asText.ariaPressed = "false";
  return editor;
}
