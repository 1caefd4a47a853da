// Rewrites the large tables in the core's data so that they compress to less than half. Most are Unicode's: rows of
// 32-bit words that rise slowly. They are found by that shape, so no crate's layout is assumed, and one that is missed
// only stays as it is. www/src/bridge/tables.ts describes the format, and restores them.
//
// This takes 25 KB off the first download. A wrong guess cannot do harm: the build fails unless restoring gives back
// every byte.

import { join } from "node:path";
import { brotliCompressSync, constants } from "node:zlib";
import { Failure } from "../lib/command.mjs";
import { ROOT } from "../lib/paths.mjs";
import { readData, withData } from "./wasm-data.mjs";

export const RESTORER = join(ROOT, "www/src/bridge/tables.ts");

const COLUMN_COUNTS = [2, 3, 4, 5, 6];
const MIN_ROWS = 64;
/** In bytes with brotli. Less is not worth the time to restore it. */
const MIN_GAIN = 150;
/** The high half of 5^-342, with which Rust's table starts. */
const FIRST_POWER = 0xeef453d6923bd65an;
const POWER_COUNT = 651;

/**
 * @typedef {object} Restorer
 * @property {(memory: ArrayBuffer) => void} restoreTables
 * @property {(power: bigint) => bigint} nextPower
 */

/** @returns {Promise<Restorer>} */
export async function loadRestorer() {
  const { buildSync } = await import("esbuild");
  const [file] = buildSync({ entryPoints: [RESTORER], format: "esm", write: false }).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(file?.text ?? "")}`);
}

/** @param {Uint8Array} module */
export async function packTables(module) {
  const { nextPower, restoreTables } = await loadRestorer();
  const { start, memory: original } = readData(module);
  const memory = original.slice();
  const words = new Uint32Array(original.buffer);
  // The powers come first, since a table that follows them may count from their last words.
  const list = Uint32Array.from([...packPowers(original, memory, nextPower), ...packColumns(words, start, memory)]);
  const listBytes = new Uint8Array(list.buffer);
  if (listBytes.length + 4 > start) throw new Failure("There is no room below the core's data for the list of tables.");

  const packed = withData(module, [{ address: 0, bytes: listBytes }, { address: start, bytes: memory.slice(start) }]);
  const restored = readData(packed).memory;
  restoreTables(restored.buffer);
  if (Buffer.compare(restored, original) !== 0) throw new Failure("The core's tables are not restored as they were.");
  return packed;
}

/**
 * Returns the entries for the list.
 * @param {Uint32Array} words
 * @param {number} address Where the data starts.
 * @param {Uint8Array} memory Takes the result.
 */
function packColumns(words, address, memory) {
  const list = [];
  for (let start = Math.ceil(address / 4); start < words.length; start++) {
    const shapes = COLUMN_COUNTS.map((columns) => ({ columns, rows: risingRows(words, start, columns) }));
    // A table also rises at twice its width, and may then reach a row further.
    const reach = (/** @type {{ rows: number, columns: number }} */ { rows, columns }) => (rows - 4) * columns;
    const { columns, rows } = shapes.reduce((best, shape) => reach(shape) > reach(best) ? shape : best);
    if (rows < MIN_ROWS) continue;

    const best = Array.from({ length: columns }, (_, column) => bestColumn(words, start + column, rows, columns));
    const bytes = Buffer.concat(best.map((column) => column.bytes));
    if (cost(memory.subarray(4 * start, 4 * start + bytes.length)) - cost(bytes) >= MIN_GAIN) {
      memory.set(bytes, 4 * start);
      list.push(4 * start, rows, columns, ...best.map((column) => column.distance));
    }
    start += rows * columns - 1;
  }
  return list;
}

/**
 * For how many rows the word at `start` does not fall, and rises at least now and then.
 * @param {Uint32Array} words
 * @param {number} start
 * @param {number} columns
 */
function risingRows(words, start, columns) {
  let rows = 0;
  for (let row = 1; start + (row + 1) * columns <= words.length && row - rows < 24; row++) {
    const rise = Number(words[start + row * columns]) - Number(words[start + (row - 1) * columns]);
    if (rise < 0 || rise > 0x10ffff) break;
    if (rise > 0) rows = row + 1;
  }
  return rows;
}

/**
 * Tries a column as it is, and as differences from the word above it and from each word before it in its row.
 * @param {Uint32Array} words
 * @param {number} first
 * @param {number} rows
 * @param {number} columns
 */
function bestColumn(words, first, rows, columns) {
  const ways = Array.from({ length: columns + 1 }, (_, distance) => {
    const bytes = new Uint8Array(4 * rows);
    for (let row = 0, at = first; row < rows; row++, at += columns) {
      const difference = Number(words[at]) - (distance && Number(words[at - distance]));
      for (let byte = 0; byte < 4; byte++) bytes[byte * rows + row] = difference >> 8 * byte;
    }
    return { distance, bytes, cost: cost(bytes) };
  });
  return ways.reduce((best, way) => way.cost < best.cost ? way : best);
}

/**
 * Returns the entry for the list.
 * @param {Uint8Array} original
 * @param {Uint8Array} memory Takes the result.
 * @param {Restorer["nextPower"]} nextPower
 */
function packPowers(original, memory, nextPower) {
  const halves = new BigUint64Array(original.buffer);
  const packed = new BigUint64Array(memory.buffer);
  const first = halves.indexOf(FIRST_POWER);
  if (first < 0) return [];
  const power = (/** @type {number} */ at) => (halves[at] ?? 0n) << 64n | (halves[at + 1] ?? 0n);
  for (let at = first + 2; at < first + 2 * POWER_COUNT; at += 2) {
    const difference = power(at) ^ nextPower(power(at - 2));
    packed.set([difference >> 64n, difference], at);
  }
  return [8 * first, POWER_COUNT, 0];
}

/** @param {Uint8Array} bytes */
function cost(bytes) {
  return brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } }).length;
}
