// From text to bytes. No character is ever replaced.

import { decode, encode as write } from "iconv-lite/web";

/** Returns the offset of the first character that cannot be written, if there is one. */
export function encode(text: string, encoding: string): Uint8Array<ArrayBuffer> | number {
  const bytes = write(text, encoding, { encodeLegacyChars: true }) as Uint8Array<ArrayBuffer>;
  // The encoder puts "?" for what it lacks, and even a lookalike, such as a backslash for "¥". Reading back finds both.
  const written = decode(bytes, encoding, { stripBOM: false });
  if (written === text) return bytes;
  let offset = 0;
  while (text.codePointAt(offset) === written.codePointAt(offset)) offset++;
  return offset;
}
