// Restores the core's large tables, which a release build stores as differences because those compress far better.
// scripts/build/tables.mjs does the reverse, and checks its result with this.
//
// The list of tables is at address 0, the far end of the stack. Each entry is 32-bit words: the table's address, its
// rows, its columns, and a distance for each column. An address of 0 ends the list.

/** In place of the number of columns, for the table with which Rust reads decimal numbers. */
const POWERS_OF_FIVE = 0;

/** Call it once, before any call into the core. */
export function restoreTables(memory: ArrayBuffer): void {
  const words = new Int32Array(memory);
  let at = 0;
  while (words[at]) {
    const [address = 0, rows = 0, columns = 0] = words.subarray(at, at += 3);
    if (columns === POWERS_OF_FIVE) restorePowers(new BigUint64Array(memory, address, 2 * rows));
    else restoreColumns(words, address / 4, rows, words.subarray(at, at += columns));
  }
  words.fill(0, 0, at);
}

/** Stored by column, and each column by byte. A word counts from the one its column's distance before it, if any. */
function restoreColumns(words: Int32Array, start: number, rows: number, distances: Int32Array): void {
  const columns = distances.length;
  const bytes = new Uint8Array(words.buffer, 4 * start, 4 * rows * columns).slice();
  for (let row = 0, to = start; row < rows; row++) {
    for (let column = 0, from = row; column < columns; column++, to++, from += 4 * rows) {
      const low = bytes[from]! | bytes[from + rows]! << 8;
      const high = bytes[from + 2 * rows]! | bytes[from + 3 * rows]! << 8;
      const distance = distances[column]!;
      words[to] = (low | high << 16) + (distance && words[to - distance]!);
    }
  }
}

/** Each is the leading 128 bits of a power, high half first, stored as the bits in which it differs from the guess. */
function restorePowers(halves: BigUint64Array): void {
  for (let at = 2; at < halves.length; at += 2) {
    const guess = nextPower(halves[at - 2]! << 64n | halves[at - 1]!);
    halves[at]! ^= guess >> 64n;
    halves[at + 1]! ^= guess;
  }
}

export function nextPower(power: bigint): bigint {
  const product = 5n * power;
  return product >> (product >> 130n ? 3n : 2n);
}
