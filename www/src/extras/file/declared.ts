// The encoding that a file names in its own first lines.

import { encodingNamed } from "./decode.js";

const HEAD_LENGTH = 1024;

/** XML, HTML, CSS, and the comment that Python, Ruby and Emacs read in the first two lines. */
const DECLARATIONS = [
  /^<\?xml[^>]*\sencoding=["']([\w-]+)/,
  /^\s*(?=<)[^]*?<meta[^>]+charset=["']?([\w-]+)/i,
  /^@charset "([\w-]+)/,
  /^(?:.*\r?\n)?[ \t]*(?:#|;|%|--|\/[/*]).*?coding[:=][ \t]*([\w-]+)/,
];

/** The label of the legacy encoding that a file or its text declares, if it declares one. */
export function declaredLabel(file: Uint8Array | string): string | undefined {
  const head = typeof file === "string" ? file : String.fromCharCode(...file.subarray(0, HEAD_LENGTH));
  const written = DECLARATIONS.map((pattern) => pattern.exec(head.slice(0, HEAD_LENGTH))?.[1]).find(Boolean) ?? "";
  return [written, written.replace("-", "")].find((label) => encodingNamed(label)?.startsWith("utf-") === false);
}

/**
 * The Encoding Standard reads ASCII and some parts of ISO 8859 as the Windows encodings that extend them. Other readers
 * do not, and refuse or misread the added bytes. Returns a test for those, if `label` is such a one.
 */
export function bytesAddedTo(label: string): ((byte: number) => boolean) | undefined {
  if (!encodingNamed(label)?.startsWith("windows-") || /125\d|874/.test(label)) return undefined;
  return /ascii/i.test(label) ? (byte) => byte >= 0x80 : (byte) => byte >= 0x80 && byte < 0xa0;
}
