// The way into src/lazy/images.

import { fetchAsset } from "../../base/assets.js";

export interface Decoder {
  memory: WebAssembly.Memory;
  reserve(length: number): void;
  address(): number;
  decode(width: number, height: number, stride: number): number;
  open_film(): number;
  advance(): number;
  width(): number;
  height(): number;
  pixels(): number;
}

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(await (await fetchAsset("images")).arrayBuffer());
  } catch (error) {
    compiled = undefined; // The next image tries again.
    throw error;
  }
}

/** An instance for each file, so that its memory is given back afterwards. */
export async function decoderFor(file: Blob): Promise<Decoder> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const decoder = (await WebAssembly.instantiate(await (compiled ??= compile()))).exports as unknown as Decoder;
  decoder.reserve(bytes.length);
  bytesIn(decoder, bytes.length).set(bytes);
  return decoder;
}

export function bytesIn(decoder: Decoder, length: number): Uint8Array {
  return new Uint8Array(decoder.memory.buffer, decoder.address(), length);
}

/** A copy. */
export function pixelsIn(decoder: Decoder): Uint32Array<ArrayBuffer> {
  return new Uint32Array(decoder.memory.buffer, decoder.pixels(), decoder.width() * decoder.height()).slice();
}
