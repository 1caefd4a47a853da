// From bytes to text in a known encoding. No byte is ever replaced.

import { getDecoder } from "iconv-lite/web";
import { GlyphrowError } from "../../index.js";
import { lineAt } from "./lines.js";

/** A decoder does not say where it failed, so the piece that fails is read again a byte at a time. */
const PIECE_BYTES = 1 << 16;

export const BYTE_ORDER_MARKS: Record<string, number[]> = {
  "utf-8": [0xef, 0xbb, 0xbf],
  "utf-16le": [0xff, 0xfe],
  "utf-16be": [0xfe, 0xff],
};

/** Where decoding failed. */
export interface Fault {
  line: number;
  /** The bytes of the character that is wrong, as far as they were read. */
  bytes: Uint8Array;
}

/** The standard name for a label such as "latin1"; null if files cannot be both read and written in it. */
export function encodingNamed(label: string): string | null {
  try {
    const { encoding } = new TextDecoder(label);
    return encoding === "iso-2022-jp" ? null : encoding;
  } catch {
    return null;
  }
}

export function startsWith(bytes: Uint8Array, prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

export function decode(bytes: Uint8Array, encoding: string): string | Fault {
  const decoder = strictDecoder(encoding);
  let text = "";
  let start = 0;
  try {
    for (; start < bytes.length; start += PIECE_BYTES) {
      text += decoder.write(bytes.subarray(start, start + PIECE_BYTES));
    }
    return text + (decoder.end() ?? "");
  } catch (cause) {
    if (cause instanceof TypeError) return findFault(bytes, encoding, Math.max(0, start - PIECE_BYTES));
    throw new GlyphrowError("limit", "The file is too large for this browser to hold as text.", { cause });
  }
}

/** Bytes that may stop in the middle of a character. Null if they are invalid before that. */
export function decodeSample(bytes: Uint8Array, encoding: string): string | null {
  try {
    return strictDecoder(encoding).write(bytes);
  } catch {
    return null;
  }
}

/** Not `TextDecoder`: in Node its legacy tables differ from the standard's, by which the text is written back. */
function strictDecoder(encoding: string): ReturnType<typeof getDecoder> {
  return getDecoder(encoding, { fatal: true, stripBOM: false });
}

function findFault(bytes: Uint8Array, encoding: string, validUpTo: number): Fault {
  const decoder = strictDecoder(encoding);
  let text = decoder.write(bytes.subarray(0, validUpTo));
  let [start, end] = [validUpTo, validUpTo];
  try {
    while (end < bytes.length) {
      const character = decoder.write(bytes.subarray(end, ++end));
      if (character) start = end;
      text += character;
    }
  } catch {
    // `end` is now behind the first wrong byte. Without a throw, the file ends within a character.
  }
  return { line: lineAt(text, text.length), bytes: bytes.subarray(start, end) };
}
