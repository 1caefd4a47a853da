// Unpacks web fonts for the core, which reads only TTF, OTF and TTC.

import { fetchAsset } from "../../base/assets.js";

/** The exports of src/lazy/woff. */
interface Decoder {
  memory: WebAssembly.Memory;
  reserve(length: number): void;
  address(): number;
  decode(): number;
}

let compiled: Promise<WebAssembly.Module> | undefined;

/** Decodes WOFF and WOFF2, and returns anything else as it is. */
export async function toSfnt(bytes: Uint8Array): Promise<Uint8Array> {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature !== "wOFF" && signature !== "wOF2") return bytes;

  // An instance for each font: its memory is given back afterwards, and a trap leaves nothing broken behind.
  const { exports } = await WebAssembly.instantiate(await (compiled ??= compile()));
  const font = decode(exports as unknown as Decoder, bytes);
  if (!font) throw new Error(`the ${signature === "wOFF" ? "WOFF" : "WOFF2"} file is corrupt or too large`);
  return font;
}

async function compile(): Promise<WebAssembly.Module> {
  try {
    const response = await fetchAsset("woff");
    return await WebAssembly.compile(await response.arrayBuffer());
  } catch (error) {
    compiled = undefined; // The next font tries again.
    throw error;
  }
}

function decode(decoder: Decoder, packed: Uint8Array): Uint8Array | undefined {
  const view = (length: number) => new Uint8Array(decoder.memory.buffer, decoder.address(), length);
  try {
    decoder.reserve(packed.length);
    view(packed.length).set(packed);
    const length = decoder.decode();
    return length > 0 ? view(length).slice() : undefined;
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) return undefined;
    throw error;
  }
}
