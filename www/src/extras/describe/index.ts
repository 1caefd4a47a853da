import type { DisplayTable, Editor, RichText } from "../../index.js";
import { check, plainText } from "../../kit/index.js";
import { getTemporaryDisplays } from "../temporary/index.js";

const SIGNS = {
  truncation: "Where a line is cut off",
  wrap: "Where a line wraps",
  escape: "Before an octal code",
  control: "Before a control character",
  selectiveDisplay: "For hidden text",
};

function codesOf(character: string): string {
  const digits = Array.from(character, (each) => each.codePointAt(0)!.toString(16).toUpperCase());
  return digits.map((each) => `U+${each.padStart(4, "0")}`).join(" ");
}

/** Lists what a display table shows in the buffer "*Help*". By default, the table of the selected window. */
export function describeDisplayTable(editor: Editor, table?: DisplayTable): void {
  check("editor", "editor", editor);
  const { settings, buffer } = editor.selectedWindow;
  const current = settings.displayTable === undefined ? buffer.get("displayTable") : settings.displayTable;
  const { chars = {}, ...signs } = check("object", "table", table ?? current ?? {});
  const entries = [
    ...Object.entries(SIGNS).map(([name, meaning]) => [meaning, signs[name as keyof typeof SIGNS]] as const),
    ...Object.entries(check("object", "table.chars", chars)).map(([key, shown]) => [codesOf(key), shown] as const),
  ];
  const lines = entries.flatMap(([name, shown]): RichText[] => shown == null ? [] : [`${name}: `, shown, "\n"]);
  plainText(buffer, { text: lines }, "table");
  getTemporaryDisplays(editor).output("*Help*", (print) => {
    print(lines.length > 0 ? { text: lines } : "Every character is shown in the usual way.\n");
  });
}
