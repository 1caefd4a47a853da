import assert from "node:assert/strict";
import { test } from "node:test";
import { brotliCompressSync } from "node:zlib";
import { loadRestorer, packTables } from "../../scripts/build/tables.mjs";
import { withData } from "../../scripts/build/wasm-data.mjs";

const ADDRESS = 4096;
/** A module that exports one page of memory as "m", and has an empty data section. */
const EMPTY = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 5, 3, 1, 0, 1, 7, 5, 1, 1, 109, 2, 0, 11, 1, 0);

/** Rows of a first character, a last one and a class. */
function ranges() {
  let [seed, end] = [1, 0];
  const random = (limit) => (seed = seed * 48271 % 0x7fffffff) % limit;
  return Uint32Array.from(Array.from({ length: 2000 }, () => [end + 1, end += 1 + random(9), random(4)]).flat());
}

/** The leading 128 bits of 5^-342 to 5^308. */
function powersOfFive() {
  return BigUint64Array.from(Array.from({ length: 651 }, (_, index) => {
    const power = 5n ** BigInt(index) * 2n ** 1000n / 5n ** 342n;
    const leading = power >> BigInt(power.toString(2).length - 128);
    return [leading >> 64n, leading];
  }).flat());
}

async function memoryOf(module) {
  return (await WebAssembly.instantiate(module)).instance.exports.m.buffer;
}

for (const table of [ranges, powersOfFive]) {
  test(`${table.name} compress to less than half, and are restored to the byte`, async () => {
    const bytes = Buffer.concat([Buffer.from("text before it.."), Buffer.from(table().buffer), Buffer.from("after")]);
    const module = withData(EMPTY, [{ address: ADDRESS, bytes }]);
    const packed = await packTables(module);
    assert.ok(brotliCompressSync(packed).length < brotliCompressSync(module).length / 2);

    const memory = await memoryOf(packed);
    (await loadRestorer()).restoreTables(memory);
    assert.ok(Buffer.from(memory).equals(Buffer.from(await memoryOf(module))));
  });
}
