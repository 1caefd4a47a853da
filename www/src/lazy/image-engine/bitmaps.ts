// XBM, XPM and PBM, which src/lazy/images decodes.

import type { ImageLook } from "#core";
import { wordsFor, wordsOf } from "./canvas.js";
import { bytesIn, decoderFor, pixelsIn } from "./decoder.js";

export interface Bitmap {
  width: number;
  height: number;
  /** Empty if the pixels are colours themselves. */
  palette: [symbol: string, color: string][];
  pixels: Uint32Array;
}

export async function decodeBitmap(file: Blob, { dataWidth = 0, dataHeight = 0, stride }: ImageLook): Promise<Bitmap> {
  const decoder = await decoderFor(file);
  const length = decoder.decode(dataWidth, dataHeight, stride ?? 8 * Math.ceil(dataWidth / 8));
  const text = new TextDecoder().decode(bytesIn(decoder, length));
  if (decoder.width() === 0) throw new Error(text);
  const palette = text.split("\n").slice(0, -1).map((line) => line.split("\t") as [string, string]);
  return { width: decoder.width(), height: decoder.height(), palette, pixels: pixelsIn(decoder) };
}

export function colorBitmap(bitmap: Bitmap, foreground = "black", symbols = {}): Promise<ImageBitmap> {
  const image = new ImageData(bitmap.width, bitmap.height);
  const given = new Map<string, string>(Object.entries(symbols));
  const colors = bitmap.palette.map(([name, own]) => given.get(name) ?? (own === "currentColor" ? foreground : own));
  const words = colors.length > 0 && wordsFor(colors);
  wordsOf(image).set(words ? bitmap.pixels.map((index) => words[index]!) : bitmap.pixels);
  return createImageBitmap(image);
}
