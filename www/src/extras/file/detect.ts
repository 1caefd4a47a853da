// What bytes tell of their own encoding. Legacy encodings are never guessed, only offered.

import { analyse } from "chardet";
import { BYTE_ORDER_MARKS, decodeSample, encodingNamed, startsWith } from "./decode.js";
import type { EncodingChoice } from "./error.js";
import { lineOfByte } from "./lines.js";

const SAMPLE_BYTES = 16_384;
const PREVIEW_LENGTH = 60;
/** Text may have a stray control character, but not this share of them. */
const BINARY_SHARE = 0.1;

const UTF_16 = ["utf-16le", "utf-16be"];
/** Offered besides what chardet finds. Roughly by how common they are. */
const LEGACY = [
  "windows-1252", "windows-1251", "windows-1250", "shift_jis", "gb18030", "euc-kr", "big5", "euc-jp", "windows-1254",
  "windows-1253", "windows-1255", "windows-1256", "windows-1257", "windows-1258", "windows-874", "iso-8859-2",
  "iso-8859-15", "koi8-r", "ibm866", "macintosh",
];

/** chardet knows Greek and Hebrew by these names. Windows has their letters in the same places, and more. */
const WINDOWS_TWINS: Record<string, string> = { "iso-8859-7": "windows-1253", "iso-8859-8": "windows-1255" };
/** Up to this confidence, of 100, what chardet finds may well be chance. */
const NO_EVIDENCE = 20;

/** Without white space and the escape that colours a log. */
const CONTROL = /[^\P{Cc}\s\x1b]/gu; // eslint-disable-line no-control-regex

/** Rare signs, half-width katakana, and three accented letters in a row. They order what chardet says nothing of. */
const GARBLE = /[^\p{ASCII}\p{L}\p{M}\p{P}\p{Sc}\s]|[¶§‡†\uff61-\uff9f]|[À-ž](?=[À-ž]{2})/gu;

export function markedEncoding(bytes: Uint8Array): string | undefined {
  return Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => startsWith(bytes, mark))?.[0];
}

export function isUtf32(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff]);
}

/** UTF-16 shows in its ASCII characters, whose zero bytes all stand on one side. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  // A zero byte in 8-bit text also reads as UTF-16, with one or two blanks among Chinese characters.
  const mayBeUtf8 = isText(decodeSample(sample.filter(Boolean), "utf-8"));
  const [little = "", big = ""] = UTF_16.map((encoding) => decodeSample(sample, encoding) ?? "");
  const isClear = (text: string, swapped: string) => {
    if (!isText(text)) return false;
    if (count(text, /[\s!-~]/g) > text.length / 2) return true;
    return !mayBeUtf8 && count(text, /[ \r\n]/g) > 10 * count(swapped, /[ \r\n]/g);
  };
  return isClear(little, big) ? "utf-16le" : isClear(big, little) ? "utf-16be" : undefined;
}

/** What makes the bytes look binary, if anything does. */
export function binarySign(bytes: Uint8Array): string | undefined {
  const zero = bytes.indexOf(0);
  if (zero >= 0) return `a zero byte at offset ${zero}, in line ${lineOfByte(bytes, zero)}`;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const controls = count(String.fromCharCode(...sample.filter((byte) => byte < 0x20)), CONTROL);
  return controls > BINARY_SHARE * sample.length ? "many control characters" : undefined;
}

/** The encodings in which a sample reads as text, the likeliest first. */
export function choicesFor(bytes: Uint8Array, failed?: string): EncodingChoice[] {
  const firstOdd = Math.max(0, bytes.findIndex((byte) => byte >= 0x80));
  const lineStart = Math.max(bytes.lastIndexOf(0x0a, firstOdd) + 1, firstOdd - PREVIEW_LENGTH / 2);
  const sample = bytes.subarray(lineStart, lineStart + SAMPLE_BYTES);
  const matches = analyse(sample).filter(({ name, confidence }) => confidence > NO_EVIDENCE && name !== "ASCII");
  const detected = matches.flatMap(({ name }) => encodingNamed(name) ?? [])
    .flatMap((encoding) => [WINDOWS_TWINS[encoding] ?? [], encoding].flat());
  const readingsOf = (encodings: string[], from: Uint8Array) => encodings.flatMap((encoding) => {
    const text = encoding !== failed && decodeSample(from, encoding);
    // windows-1252 reads any bytes, so there is always a choice.
    return text && (isText(text) || encoding === "utf-8" || encoding === "windows-1252") ? [{ encoding, text }] : [];
  });
  // UTF-8 is seldom valid by chance, so it comes first. UTF-16 nearly always is, so it comes last.
  const likely = readingsOf([...new Set(["utf-8", ...detected])], sample);
  const others = readingsOf(LEGACY.filter((encoding) => !detected.includes(encoding)), sample)
    .sort((a, b) => count(a.text, GARBLE) - count(b.text, GARBLE));
  const wide = bytes.length % 2 === 0 ? readingsOf(UTF_16, bytes.subarray(0, SAMPLE_BYTES)) : [];
  return [...likely, ...others, ...wide].map(({ encoding, text }) => ({ encoding, preview: previewOf(text) }));
}

export function previewOf(text: string): string {
  const line = /^.*/.exec(text.trimStart())![0];
  return [...line.slice(0, 2 * PREVIEW_LENGTH).replace(CONTROL, "·")].slice(0, PREVIEW_LENGTH).join("");
}

function isText(text: string | null): boolean {
  return !!text && count(text, CONTROL) === 0;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
