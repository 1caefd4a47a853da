// Line endings.

export type LineEnding = "\n" | "\r\n" | "\r";

/** Null unless the text has line breaks and all are of one kind. Beside LF, a lone CR is no line break. */
export function lineEndingOf(text: string): LineEnding | null {
  if (!text.includes("\n")) return text.includes("\r") ? "\r" : null;
  if (!text.includes("\r\n")) return "\n";
  return hasBareLineFeed(text) ? null : "\r\n";
}

export function withLineEnding(text: string, ending: LineEnding | null): string {
  if (ending === null || lineEndingOf(text) === ending) return text;
  return text.replace(/\r?\n/g, ending);
}

/** The number of the line that holds an offset. The first is 1. */
export function lineAt(text: string, offset: number): number {
  const ending = text.includes("\n") ? "\n" : "\r";
  let line = 1;
  for (let at = text.indexOf(ending); at >= 0 && at < offset; at = text.indexOf(ending, at + 1)) line++;
  return line;
}

/** As `lineAt`, in an encoding that extends ASCII. */
export function lineOfByte(bytes: Uint8Array, offset: number): number {
  const ending = bytes.includes(0x0a) ? 0x0a : 0x0d;
  return bytes.subarray(0, offset).filter((byte) => byte === ending).length + 1;
}

function hasBareLineFeed(text: string): boolean {
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) if (text[at - 1] !== "\r") return true;
  return false;
}
