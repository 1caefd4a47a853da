/** Enough to get past the comments that a file of text may start with. */
const SNIFFED_BYTES = 4096;

/** How each type starts, with a character for each byte. */
const SIGNATURES = {
  png: /^\x89PNG/,
  jpeg: /^\xff\xd8\xff/,
  gif: /^GIF8/,
  webp: /^RIFF.{4}WEBP/s,
  avif: /^.{4}ftypavi[fs]/s,
  bmp: /^BM/,
  pbm: /^P[1-6][\s#]/,
  svg: /^(\xef\xbb\xbf)?\s*</,
  xpm: /\/\*\s*XPM\s*\*\//,
  xbm: /#\s*define\s/,
};

/** Text in which offsets are those of the bytes, whatever the encoding. */
export async function byteText(file: Blob): Promise<string> {
  const wide = Uint16Array.from(new Uint8Array(await file.arrayBuffer()));
  return new TextDecoder("utf-16le").decode(wide);
}

export async function detectType(file: Blob): Promise<string | null> {
  const start = await byteText(file.slice(0, SNIFFED_BYTES));
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0] ?? null;
}

/** Whether it is one of the types that browsers do not read. */
export function isBitmapType(type: string | null | undefined): boolean {
  return type === "xbm" || type === "xpm" || type === "pbm";
}
