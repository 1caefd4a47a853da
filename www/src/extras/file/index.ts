// `glyphrow/file`: reads and writes text files as people save them.

import { argumentError, check } from "../../kit/index.js";
import { bytesAddedTo, declaredLabel } from "./declared.js";
import { BYTE_ORDER_MARKS, decode, encodingNamed, type Fault } from "./decode.js";
import { binarySign, choicesFor, isUtf32, markedEncoding, previewOf, unmarkedUtf16 } from "./detect.js";
import { encode } from "./encode.js";
import { EncodingError, hex } from "./error.js";
import { lineAt, lineEndingOf, lineOfByte, withLineEnding } from "./lines.js";

export { type EncodingChoice, EncodingError } from "./error.js";

/** How a text is stored. */
export interface FileFormat {
  /** A name from the Encoding Standard, such as "utf-8", "utf-16le", "windows-1252" or "shift_jis". */
  encoding: string;
  /** Whether it starts with a byte order mark. Only UTF-8 and UTF-16 have one. */
  bom: boolean;
  /** What every line ends with. With null, each line keeps the ending that it has in the text. */
  lineEnding: "\n" | "\r\n" | "\r" | null;
  /**
   * Set if the file declares a subset of its encoding, such as "ISO-8859-1" or "ascii" for windows-1252, and keeps to
   * it. While the text declares that, a character outside the subset cannot be saved.
   */
  subset?: string;
}

/** A file that has been read. Give it to {@link encodeFile} as the format. */
export interface TextFile extends FileFormat {
  /** Without the byte order mark. Line endings are the file's own, except that a file of CR lines is given LF. */
  text: string;
  /** Why saving this text would not give the file's bytes back; null if it would. */
  warning: string | null;
}

/**
 * Reads UTF-8 and UTF-16, with or without a byte order mark, and a legacy encoding that the file declares or
 * `options.encoding` names. A byte order mark that holds true wins over both.
 *
 * @throws {@link EncodingError} with a choice of encodings, for anything else.
 */
export function decodeFile(bytes: BufferSource, options: { encoding?: string } = {}): TextFile {
  check("bytes", "bytes", bytes);
  const view = ArrayBuffer.isView(bytes)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : new Uint8Array(bytes);
  check("object", "options", options);
  const named = options.encoding === undefined ? undefined : checkedEncoding("options.encoding", options.encoding);
  if (!named && isUtf32(view)) {
    const message = "The file is in UTF-32, which cannot be read. Save it as UTF-8.";
    throw new EncodingError("invalid", message, choicesFor(view));
  }

  const marked = markedEncoding(view);
  if (marked) {
    const text = decode(view.subarray(BYTE_ORDER_MARKS[marked]!.length), marked);
    if (typeof text === "string") return fileOf(view, text, marked, true);
    if (!named) throw invalid(view, marked, text);
  }
  const encoding = named ?? unmarkedUtf16(view);
  return encoding ? readAs(view, encoding) : readUnmarked(view);
}

/**
 * The bytes to save. The format defaults to UTF-8, with no byte order mark and with line endings as they are.
 *
 * @throws {@link EncodingError} if the encoding lacks one of the characters.
 */
export function encodeFile(text: string, format: Partial<FileFormat> = {}): Uint8Array<ArrayBuffer> {
  check("string", "text", text);
  check("object", "format", format);
  const { encoding: label = "utf-8", bom = false, lineEnding = null, subset } = format;
  const encoding = checkedEncoding("format.encoding", label);
  check("boolean", "format.bom", bom);
  check({ nullOr: { oneOf: ["\n", "\r\n", "\r"] } }, "format.lineEnding", lineEnding);
  const subsetOf = subset === undefined ? undefined : checkedEncoding("format.subset", subset);

  const mark = bom && encoding in BYTE_ORDER_MARKS ? "\ufeff" : "";
  const stored = mark + withLineEnding(text, lineEnding);
  const bytes = encode(stored, encoding);
  if (typeof bytes === "number") throw unencodable(stored, bytes, encoding);
  if (subset && subsetOf === encoding && declaredLabel(text) === subset) {
    // These encodings have one byte for each character.
    const outside = bytes.findIndex(bytesAddedTo(subset) ?? (() => false));
    if (outside >= 0) throw unencodable(stored, outside, `${subset}, the encoding that the file declares`);
  }
  return bytes;
}

function checkedEncoding(name: string, label: unknown): string {
  const encoding = typeof label === "string" && encodingNamed(label);
  if (!encoding) throw argumentError(name, 'an encoding such as "utf-8" or "windows-1252"', label);
  return encoding;
}

function readAs(bytes: Uint8Array, encoding: string): TextFile {
  const text = decode(bytes, encoding);
  if (typeof text !== "string") throw invalid(bytes, encoding, text);
  return fileOf(bytes, text, encoding, false);
}

function readAsDeclared(bytes: Uint8Array, label: string): TextFile {
  const file = readAs(bytes, encodingNamed(label)!);
  const isAdded = bytesAddedTo(label);
  return isAdded && !bytes.some(isAdded) ? { ...file, subset: label } : file;
}

function readUnmarked(bytes: Uint8Array): TextFile {
  const sign = binarySign(bytes);
  if (sign) throw new EncodingError("binary", `The file looks binary: it has ${sign}.`, choicesFor(bytes));

  const text = decode(bytes, "utf-8");
  const label = declaredLabel(bytes);
  // Bytes beyond ASCII are hardly ever valid UTF-8 by chance, so they outweigh a declaration.
  if (label && (typeof text !== "string" || text.length === bytes.length)) return readAsDeclared(bytes, label);
  if (typeof text === "string") return fileOf(bytes, text, "utf-8", false);
  const message = `The file is not valid UTF-8 (${describe(text)}), and names no other encoding. `
    + "If it is meant to be UTF-8, that line is damaged, and has to be corrected first.";
  throw new EncodingError("ambiguous", message, choicesFor(bytes, "utf-8"));
}

function fileOf(bytes: Uint8Array, stored: string, encoding: string, bom: boolean): TextFile {
  const lineEnding = lineEndingOf(stored);
  const text = lineEnding === "\r" ? stored.replaceAll("\r", "\n") : stored;
  return { text, encoding, bom, lineEnding, warning: warningFor(bytes, stored, encoding) };
}

/** Some East Asian encodings have two ways to write a character, and the text does not keep which it was. */
function warningFor(bytes: Uint8Array, text: string, encoding: string): string | null {
  if (encoding in BYTE_ORDER_MARKS) return null;
  const saved = encode(text, encoding);
  if (typeof saved === "number") return unencodable(text, saved, encoding).message;
  const differsAt = bytes.findIndex((byte, index) => byte !== saved[index]);
  if (differsAt < 0) return null;
  const line = lineOfByte(bytes, differsAt);
  return `Line ${line} has a character that ${encoding} can write in two ways. Saving keeps it, but changes its bytes.`;
}

function describe({ line, bytes }: Fault): string {
  const digits = Array.from(bytes, (byte) => hex(byte, 2)).join(" ");
  return `line ${line} has the byte${bytes.length > 1 ? "s" : ""} ${digits}`;
}

function invalid(bytes: Uint8Array, encoding: string, fault: Fault): EncodingError {
  const message = `The file is not valid ${encoding}: ${describe(fault)}.`;
  return new EncodingError("invalid", message, choicesFor(bytes, encoding));
}

function unencodable(text: string, offset: number, encoding: string): EncodingError {
  const code = text.codePointAt(offset)!;
  const character = `“${String.fromCodePoint(code)}” (U+${hex(code, 4)})`;
  const message = `Line ${lineAt(text, offset)} has ${character}, which cannot be saved in ${encoding}.`;
  return new EncodingError("unencodable", message, [{ encoding: "utf-8", preview: previewOf(text.slice(offset)) }]);
}
