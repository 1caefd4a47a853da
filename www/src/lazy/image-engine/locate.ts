import type { Size } from "./canvas.js";
import { decodeAddress, type Decoded, decodeData } from "./decode.js";
import type { Source } from "./file.js";

export interface Limits {
  /** The page's address. */
  base: string;
  folders: (string | URL)[];
  largest: Size;
}

/** Decodes a source, from the first folder that has it if it is an address. */
export async function locate(source: Source, limits: Limits, afresh: boolean, signal: AbortSignal): Promise<Decoded> {
  const { field, content, look } = source;
  const decoded = await (field === "data" ? decodeData(content, look, signal) : search(source, limits, afresh, signal));
  if (decoded.width > limits.largest.width || decoded.height > limits.largest.height) {
    throw new Error(`at ${decoded.width} by ${decoded.height} pixels it is larger than maxImageSize`);
  }
  return decoded;
}

async function search({ content, look }: Source, { base, folders }: Limits, afresh: boolean, signal: AbortSignal) {
  const bases = folders.map((folder) => new URL(String(folder).replace(/([^/])$/, "$1/"), base).href);
  const addresses = (bases.length > 0 ? bases : [base]).map((folder) => new URL(content as string, folder).href);
  let trouble: unknown;
  for (const address of new Set(addresses)) {
    try {
      return await decodeAddress(address, look, afresh, signal);
    } catch (error) {
      trouble ??= error;
    }
  }
  throw trouble;
}
