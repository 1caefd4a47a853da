// What bytes tell of their own encoding. Legacy encodings are never guessed, only offered.

import { BYTE_ORDER_MARKS, decodeSample, encodingNamed, startsWith } from "./decode.js";
import type { EncodingChoice } from "./error.js";

const SAMPLE_BYTES = 16_384;
const PREVIEW_LENGTH = 60;
/** Text may have a stray control character, but not this share of them. */
const BINARY_SHARE = 0.1;

const UTF_16 = ["utf-16le", "utf-16be"];
/** Roughly by how common they are. */
const LEGACY = [
  "windows-1252", "windows-1251", "windows-1250", "shift_jis", "gb18030", "euc-kr", "big5", "euc-jp", "windows-1254",
  "windows-1253", "windows-1255", "windows-1256", "windows-1257", "windows-1258", "windows-874", "iso-8859-2",
  "iso-8859-15", "koi8-r", "ibm866", "macintosh",
];

/** XML, HTML, CSS, and the comment that Python, Ruby and Emacs read in the first two lines. */
const DECLARATIONS = [
  /^<\?xml[^>]*\sencoding=["']([\w-]+)/,
  /^\s*<[^]*?<meta[^>]+charset=["']?([\w-]+)/i,
  /^@charset "([\w-]+)/,
  /^(?:.*\r?\n)?[ \t]*(?:#|;|%|--|\/[/*]).*?coding[:=][ \t]*([\w-]+)/,
];

/** Without white space and the escape that colours a log. */
const CONTROL = /[^\P{Cc}\s\x1b]/gu; // eslint-disable-line no-control-regex

/** What text seldom has unless it was read in the wrong encoding. */
const GARBLE = [
  /[^\p{ASCII}\p{L}\p{M}\p{P}\p{Sc}\s]|[¶§‡†\uff61-\uff9f]/gu, // Rare signs, and half-width katakana.
  /[À-ž](?=[À-ž]{2})/g, // Three accented letters in a row.
  /[a-z][^\P{L}\p{sc=Latin}]|[^\P{L}\p{sc=Latin}][a-z]/gu, // Two scripts in a word.
  /\p{Ll}[^\P{Lu}A-Z]/gu, // A capital in its midst.
];

export function markedEncoding(bytes: Uint8Array): string | undefined {
  return Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => startsWith(bytes, mark))?.[0];
}

export function isUtf32(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff]);
}

/** The legacy encoding that the head of the file names. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  const label = DECLARATIONS.map((pattern) => pattern.exec(head)?.[1]).find(Boolean) ?? "";
  const encoding = encodingNamed(label) ?? encodingNamed(label.replace("-", ""));
  return encoding && !encoding.startsWith("utf-") ? encoding : undefined;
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
  if (zero >= 0) return `a zero byte at offset ${zero}`;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const controls = count(String.fromCharCode(...sample.filter((byte) => byte < 0x20)), CONTROL);
  return controls > BINARY_SHARE * sample.length ? "many control characters" : undefined;
}

/** The encodings in which a sample reads as text, the likeliest first. */
export function choicesFor(bytes: Uint8Array, failed?: string): EncodingChoice[] {
  const firstOdd = Math.max(0, bytes.findIndex((byte) => byte >= 0x80));
  const lineStart = Math.max(bytes.lastIndexOf(0x0a, firstOdd) + 1, firstOdd - PREVIEW_LENGTH / 2);
  const readings = ["utf-8", ...LEGACY, ...UTF_16].flatMap((encoding) => {
    const isWide = UTF_16.includes(encoding);
    if (encoding === failed || (isWide && bytes.length % 2 === 1) || !encodingNamed(encoding)) return [];
    const start = isWide ? 0 : lineStart;
    const text = decodeSample(bytes.subarray(start, start + SAMPLE_BYTES), encoding);
    return text ? [{ encoding, text }] : [];
  });
  // UTF-8 is seldom valid by chance, and windows-1252 reads anything, so they are offered even for what is not text.
  return readings
    .filter(({ encoding, text }) => isText(text) || encoding === "utf-8" || encoding === "windows-1252")
    .map(({ encoding, text }) => ({ encoding, text, rank: rankOf(encoding, text) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ encoding, text }) => ({ encoding, preview: previewOf(text) }));
}

/** Lower is likelier. It only orders what a person chooses from. */
function rankOf(encoding: string, text: string): number {
  const garbled = GARBLE.reduce((sum, pattern) => sum + count(text, pattern), count(text, CONTROL));
  if (encoding === "utf-8" && garbled < text.length / 2) return -1;
  // Nearly any bytes are Chinese in UTF-16, but then there are no blanks.
  return garbled + (UTF_16.includes(encoding) && !/[ \n]/.test(text) ? 0.5 : 0);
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
