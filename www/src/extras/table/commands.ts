// The names and keys of the commands.

import type { EditorWindow, TextBuffer } from "../../index.js";
import { type Lifetime, lineEnding } from "../../kit/index.js";
import { typeInCell } from "./clipboard.js";
import { deleteColumn, insertColumn, moveColumn } from "./column-commands.js";
import { placeAt, selectedRange } from "./place.js";
import { deleteRows, insertRow, moveRows, stepCell } from "./row-commands.js";
import type { Sheet } from "./sheet.js";
import { sortRows } from "./sort.js";

const COMMANDS = {
  tableNextCell: (window, sheet) => stepCell(window, sheet, 1),
  tablePreviousCell: (window, sheet) => stepCell(window, sheet, -1),
  tableInsertLineBreak: (window, sheet) => {
    return typeInCell(window, sheet, selectedRange(window), lineEnding(sheet.buffer), "command");
  },
  tableInsertRowAbove: (window, sheet) => insertRow(window, sheet, "above"),
  tableInsertRowBelow: (window, sheet) => insertRow(window, sheet, "below"),
  tableDeleteRow: deleteRows,
  tableMoveRowUp: (window, sheet) => moveRows(window, sheet, -1),
  tableMoveRowDown: (window, sheet) => moveRows(window, sheet, 1),
  tableInsertColumnLeft: (window, sheet) => insertColumn(window, sheet, "left"),
  tableInsertColumnRight: (window, sheet) => insertColumn(window, sheet, "right"),
  tableDeleteColumn: deleteColumn,
  tableMoveColumnLeft: (window, sheet) => moveColumn(window, sheet, -1),
  tableMoveColumnRight: (window, sheet) => moveColumn(window, sheet, 1),
  tableSortAscending: (window, sheet) => sortRows(window, sheet, 1),
  tableSortDescending: (window, sheet) => sortRows(window, sheet, -1),
} satisfies Record<string, (window: EditorWindow, sheet: Sheet) => boolean>;

const KEYS: Record<string, keyof typeof COMMANDS> = {
  Tab: "tableNextCell",
  "Shift+Tab": "tablePreviousCell",
  "Alt+Enter": "tableInsertLineBreak",
  "Mod+Enter": "tableInsertRowBelow",
  "Mod+Shift+Enter": "tableInsertRowAbove",
  "Mod+Alt+Shift+ArrowLeft": "tableMoveColumnLeft",
  "Mod+Alt+Shift+ArrowRight": "tableMoveColumnRight",
};

/** The editor's own would tear apart a row that has several lines. */
const FOR_LINES = {
  moveLinesUp: COMMANDS.tableMoveRowUp, moveLinesDown: COMMANDS.tableMoveRowDown, deleteLines: COMMANDS.tableDeleteRow,
};

/** The newest definition of a command covers those of other tables in its editor, so it serves them all. */
const sheets = new WeakMap<TextBuffer, Sheet>();

export function defineCommands(lifetime: Lifetime, sheet: Sheet): void {
  const { editor, buffer } = lifetime;
  sheets.set(buffer, sheet);
  lifetime.add(() => sheets.delete(buffer));
  for (const [name, command] of Object.entries(COMMANDS)) {
    lifetime.add(editor.defineCommand(name, (window) => {
      const own = sheets.get(window.buffer);
      return own !== undefined && command(window, own);
    }));
  }
  for (const [name, command] of Object.entries(FOR_LINES)) {
    lifetime.add(editor.wrapCommand(name, (window, next) => {
      const isInTable = window.buffer === buffer && window.selections.length === 1 &&
        placeAt(sheet, selectedRange(window).start) !== null;
      return isInTable ? command(window, sheet) : next();
    }));
  }
  // A doubled quote is atomic by its decoration, which a key that comes before the next frame would not find yet.
  for (const name of ["deleteBackward", "deleteForward"]) {
    lifetime.add(editor.wrapCommand(name, (window, next) => {
      if (window.buffer === buffer) window.visibleRanges();
      return next();
    }));
  }
  lifetime.add(editor.addKeymap(KEYS));
}
