// Files that the page names, by address or as bytes.

import { hasTag } from "./check.js";

export function isAddress(source: unknown): source is string | URL {
  return typeof source === "string" || hasTag(source, "URL");
}

export function isBytes(source: unknown): source is BufferSource {
  return ArrayBuffer.isView(source) || hasTag(source, "ArrayBuffer");
}

export function isBlob(source: unknown): source is Blob {
  return hasTag(source, "Blob") || hasTag(source, "File");
}

export function viewBytes(source: BufferSource): Uint8Array {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return new Uint8Array(source);
}

export async function readBytes(response: Promise<Response>): Promise<Uint8Array> {
  return new Uint8Array(await (await response).arrayBuffer());
}

/** Rejects, naming the address, unless the server answers with the file. */
export async function fetchFile(address: string | URL, base: string): Promise<Response> {
  const { href } = new URL(address, base);
  const response = await fetch(href).catch((cause: unknown) => {
    throw new Error(`${href} could not be fetched`, { cause });
  });
  if (!response.ok) throw new Error(`${href} answered with status ${response.status}`);
  return response;
}
