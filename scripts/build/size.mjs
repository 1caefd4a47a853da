// What a page downloads before its first editor shows text.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync } from "node:zlib";
import { cached } from "../lib/cache.mjs";
import { BUILD, DIST } from "../lib/paths.mjs";

const FIRST_DOWNLOAD = ["glyphrow.js", "glyphrow.wasm", "mono-regular.ttf"];

/** The bytes with brotli, and a table of them to print. */
export async function measureDownload() {
  const record = join(BUILD, "download.json");
  await cached("download", { inputs: FIRST_DOWNLOAD.map((name) => join(DIST, name)), outputs: [record] }, () => {
    const sizes = FIRST_DOWNLOAD.map((name) => [name, brotliCompressSync(readFileSync(join(DIST, name))).length]);
    writeFileSync(record, JSON.stringify(sizes));
  });
  /** @type {[name: string, bytes: number][]} */
  const sizes = JSON.parse(readFileSync(record, "utf8"));
  const total = sizes.reduce((sum, [, bytes]) => sum + bytes, 0);
  sizes.push(["total", total]);
  const rows = sizes.map(([name, bytes]) => `  ${name.padEnd(18)}${bytes.toLocaleString("en").padStart(8)}`);
  return { total, table: ["A first editor downloads, in bytes with brotli:", ...rows].join("\n") };
}
