// From text to bytes. No character is ever replaced.

import { encodeLegacy } from "./legacy.js";

/** Returns the offset of the first character that cannot be written, if there is one. */
export function encode(text: string, encoding: string): Uint8Array<ArrayBuffer> | number {
  if (!encoding.startsWith("utf-")) return encodeLegacy(text, encoding);
  const loneHalf = text.search(/\p{Surrogate}/u);
  if (loneHalf >= 0) return loneHalf;
  if (encoding === "utf-8") return new TextEncoder().encode(text);

  const view = new DataView(new ArrayBuffer(2 * text.length));
  const isLittle = encoding === "utf-16le";
  for (let offset = 0; offset < text.length; offset++) view.setUint16(2 * offset, text.charCodeAt(offset), isLittle);
  return new Uint8Array(view.buffer);
}
