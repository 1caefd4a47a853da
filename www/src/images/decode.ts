// Loads an image into an element that a canvas can draw. The browser then draws SVG afresh at each size.

import { isBytes, viewBytes } from "../sources.js";

const SVG = "image/svg+xml";
/** Enough to get past a byte order mark and the blank lines that templates leave. */
const SNIFFED_BYTES = 512;

export interface ImageFile {
  source: string | BufferSource | Blob;
  isAddress: boolean;
  mediaType: string | null;
}

/** Resolves when `element` can be drawn. `signal` stops the download. */
export async function decode(element: HTMLImageElement, file: ImageFile, signal: AbortSignal): Promise<void> {
  const load = (address: string, trouble: string) => new Promise<void>((resolve, reject) => {
    signal.throwIfAborted();
    signal.onabort = () => {
      if (!element.complete) element.removeAttribute("src");
      reject(signal.reason as Error);
    };
    element.onload = () => resolve();
    element.onerror = () => reject(new Error(trouble));
    element.src = address;
  });
  if (file.isAddress) return load(file.source as string, "it could not be fetched, or is not an image");

  const blob = await toBlob(file);
  const address = URL.createObjectURL(blob);
  const needs = blob.type === SVG ? "well-formed SVG with an xmlns attribute" : "in a format that this browser reads";
  try {
    await load(address, `it must be ${needs}, and a Content-Security-Policy must allow img-src blob:`);
  } finally {
    URL.revokeObjectURL(address);
  }
}

/** Browsers know every format but SVG by its first bytes. */
async function toBlob({ source, mediaType }: ImageFile): Promise<Blob> {
  if (typeof source === "string") return new Blob([source], { type: mediaType ?? SVG });
  const blob = isBytes(source) ? new Blob([viewBytes(source).slice()]) : source;
  const isSvg = /^\s*</.test(await blob.slice(0, SNIFFED_BYTES).text());
  return blob.slice(0, blob.size, mediaType ?? (isSvg ? SVG : blob.type));
}
