// Reads the text around a bracket.

import type { TextBuffer } from "../../index.js";
import { clampPos } from "../../kit/index.js";

/** How much of its line is quoted on either side. */
const REACH = 60;

/** Empty at the start of the text. */
export function characterBefore(buffer: TextBuffer, pos: number): string {
  return buffer.slice(clampPos(buffer, pos - 1), pos);
}

/** Its line's number and text. A bracket that is alone on its line comes with the text before that. */
export function describeOpener(buffer: TextBuffer, pos: number): string {
  const before = buffer.slice(clampPos(buffer, pos - REACH), pos);
  const after = buffer.slice(pos, clampPos(buffer, pos + REACH)).split("\n")[0]!;
  const lastLine = (text: string) => text.slice(text.lastIndexOf("\n") + 1);
  const own = (lastLine(before) + after).trim();
  const quoted = own.length > 1 ? own : `${lastLine(before.trimEnd()).trim()} ${own}`.trim();
  return `line ${buffer.lineAt(pos)}: ${quoted}`;
}
