// The values of a snippet's variables. A buffer's name stands for its file's path.

import type { TextBuffer } from "../../../index.js";
import { lineEnd } from "../../../kit/index.js";
import { lastWord, textBefore, wordAfter } from "../words.js";

/** Undefined for a name that is not known. `selected` is the text that the snippet takes the place of. */
export function variablesAt(buffer: TextBuffer, pos: number, selected: string): (name: string) => string | undefined {
  const [line, now] = [buffer.lineAt(pos), new Date()];
  const fileName = () => buffer.name.replace(/.*[/\\]/, "");
  const twoDigits = (number: number) => String(number).padStart(2, "0");
  const values = new Map<string, () => string | number>(Object.entries({
    TM_SELECTED_TEXT: () => selected,
    TM_CURRENT_LINE: () => buffer.slice(buffer.lineStart(line), lineEnd(buffer, line)),
    TM_CURRENT_WORD: () => lastWord(textBefore(buffer, pos)) + wordAfter(buffer, pos),
    TM_LINE_INDEX: () => line - 1,
    TM_LINE_NUMBER: () => line,
    TM_FILENAME: fileName,
    TM_FILENAME_BASE: () => fileName().replace(/(?<=.)\.[^.]*$/, ""),
    TM_DIRECTORY: () => buffer.name.slice(0, Math.max(0, buffer.name.length - fileName().length - 1)),
    TM_FILEPATH: () => buffer.name,
    CURRENT_YEAR: () => now.getFullYear(),
    CURRENT_MONTH: () => twoDigits(now.getMonth() + 1),
    CURRENT_DATE: () => twoDigits(now.getDate()),
    CURRENT_HOUR: () => twoDigits(now.getHours()),
    CURRENT_MINUTE: () => twoDigits(now.getMinutes()),
    CURRENT_SECOND: () => twoDigits(now.getSeconds()),
  }));
  return (name) => values.get(name)?.().toString();
}
