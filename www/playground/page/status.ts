// The line under the editor.

import type { Editor } from "glyphrow";
import { byId } from "./dom.js";
import { followSelected } from "./selected.js";

const NUMBER = new Intl.NumberFormat("en");
const caret = byId("caret", HTMLElement);
const size = byId("size", HTMLElement);

const count = (amount: number, noun: string) => `${NUMBER.format(amount)} ${noun}${amount === 1 ? "" : "s"}`;

export function followStatus(editor: Editor): void {
  const update = () => {
    const { buffer, point, selections } = editor.selectedWindow;
    const line = buffer.lineAt(point);
    const column = point - buffer.lineStart(line) + 1;
    const selected = selections.reduce((sum, { anchor, head }) => sum + Math.abs(head - anchor), 0);
    const place = `Line ${NUMBER.format(line)}, column ${NUMBER.format(column)}`;
    caret.textContent = selected > 0 ? `${place} (${NUMBER.format(selected)} selected)` : place;
    size.textContent = `${count(buffer.lineCount, "line")}, ${count(buffer.length, "character")}`;
  };
  editor.on("change", update);
  editor.on("selectionChange", update);
  followSelected(editor, update);
}

export function clearStatus(): void {
  caret.textContent = size.textContent = "";
}
