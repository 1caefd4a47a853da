// Sorts the rows below the header by the caret's column: numbers, then text, then empty cells.

import type { Change, EditorWindow } from "../../index.js";
import { lineEnding, type Work } from "../../kit/index.js";
import { asidesOf } from "./asides.js";
import { isBlank, valueOf } from "./cells.js";
import { eachRow, editAll } from "./column-commands.js";
import { type DecimalMark, numberOf } from "./numbers.js";
import { goToCell, placeAt } from "./place.js";
import { columnName } from "./row-commands.js";
import type { Row } from "./rows.js";
import type { Sheet } from "./sheet.js";
import { strings } from "./strings.js";

const AT_ONCE = 5000;

interface Entry {
  row: Row;
  value: string;
  /** What it is with each decimal mark. */
  ".": number;
  ",": number;
}

/** A value, and the entries that have it. Numbers are of kind 0, text of kind 1, and the empty value of kind 2. */
interface Key {
  kind: number;
  number: number;
  value: string;
  at: number[];
}

export function sortRows(window: EditorWindow, sheet: Sheet, direction: 1 | -1): boolean {
  const [place, { buffer, editor, header, dialect: { delimiter } }] = [placeAt(sheet, window.point), sheet];
  if (!place || header.next === header.end || buffer.get("readOnly")) return false;
  const { column } = place;
  const asides = asidesOf(sheet).filter(({ isMinor }) => !isMinor).map(({ pos }) => pos);
  sheet.whileUnchanged(function* () {
    const entries: Entry[] = [];
    const isRead = yield* eachRow(sheet, header.next, (row) => {
      if (isBlank(row, delimiter) || asides.includes(row.start)) return;
      const cell = sheet.cellsOf(row, column + 2)[column];
      const value = cell ? valueOf(cell).trim() : "";
      const withPoint = numberOf(value, ".");
      entries.push({ row, value, ".": withPoint, ",": /[.,\u066b]/.test(value) ? numberOf(value, ",") : withPoint });
    });
    if (!isRead) return;
    const { mark, unclear } = decimalMarkOf(entries, delimiter);
    const doubt = unclear && strings.guessedNumber(buffer.lineAt(unclear.row.start), unclear.value, unclear[mark]);
    const sorted = yield* inOrder(entries, mark, direction);
    const changes = yield* rearranging(sheet, entries, sorted);
    if (changes.length > 0) {
      const done = yield* editAll(window, sheet, changes);
      if (!done) return;
      goToCell(window, sheet, done.mapPos(place.row.start), column);
    }
    if (doubt) editor.message(doubt);
    else editor.announce(strings.sorted(columnName(sheet, column), direction < 0));
  }());
  return true;
}

/** By the numbers that only one mark can read. If there are none, `unclear` is one that the two read differently. */
function decimalMarkOf(entries: Entry[], delimiter: string): { mark: DecimalMark; unclear?: Entry | undefined } {
  const misses = (mark: DecimalMark) => entries.reduce((sum, each) => sum + Number(Number.isNaN(each[mark])), 0);
  const lead = misses(",") - misses(".");
  if (lead !== 0) return { mark: lead > 0 ? "." : "," };
  const unclear = entries.find((each) => Math.abs(each["."] - each[","]) > 0);
  // Between commas, a point is a decimal one for certain.
  if (delimiter === "," && unclear?.value.includes(".")) return { mark: "." };
  return { mark: delimiter === ";" ? "," : ".", unclear };
}

/** Rows with the same value are compared as one, since comparing text is slow. */
function* inOrder(entries: Entry[], mark: DecimalMark, direction: number): Work<Entry[]> {
  const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "accent" });
  const keys = new Map<string, Key>();
  for (const [index, entry] of entries.entries()) {
    const { value } = entry;
    const number = Number.isNaN(entry[mark]) ? entry[mark === "." ? "," : "."] : entry[mark];
    if (!keys.has(value)) keys.set(value, { kind: !Number.isNaN(number) ? 0 : value ? 1 : 2, number, value, at: [] });
    keys.get(value)!.at.push(index);
    if ((index + 1) % AT_ONCE === 0) yield;
  }
  const compare = (a: Key, b: Key) => {
    if (a.kind !== b.kind) return a.kind - b.kind;
    if (a.kind > 0) return direction * collator.compare(a.value, b.value);
    if (a.number !== b.number) return a.number > b.number ? direction : -direction;
    // Long identifiers differ in digits that a number has no room for.
    const isRounded = Math.abs(a.number) > Number.MAX_SAFE_INTEGER;
    return isRounded ? direction * Math.sign(a.number) * collator.compare(a.value, b.value) : 0;
  };
  const sorted = yield* mergeSort([...keys.values()], compare);

  // Values that are spelled differently may be equal, and their rows then keep their order too.
  const runs: number[][][] = [];
  for (const [index, key] of sorted.entries()) {
    if (index === 0 || compare(sorted[index - 1]!, key) !== 0) runs.push([]);
    runs.at(-1)!.push(key.at);
    if ((index + 1) % AT_ONCE === 0) yield;
  }
  return runs.flatMap((run) => run.length === 1 ? run[0]! : run.flat().sort((a, b) => a - b)).map((at) => entries[at]!);
}

/** Stable, and in slices, which the browser's own sort cannot be. */
function* mergeSort<T>(items: T[], compare: (a: T, b: T) => number): Work<T[]> {
  if (items.length <= AT_ONCE) return [...items].sort(compare);
  const left = yield* mergeSort(items.slice(0, items.length >> 1), compare);
  yield;
  const right = yield* mergeSort(items.slice(items.length >> 1), compare);
  const merged: T[] = [];
  for (let [l, r] = [0, 0]; merged.length < items.length;) {
    const takesLeft = r === right.length || l < left.length && compare(left[l]!, right[r]!) <= 0;
    if (merged.push(takesLeft ? left[l++]! : right[r++]!) % AT_ONCE === 0) yield;
  }
  return merged;
}

/** Puts each row, with its own line ending, in the place of another. Blank rows stay where they are. */
function* rearranging(sheet: Sheet, places: Entry[], sorted: Entry[]): Work<Change[]> {
  const endings = [lineEnding(sheet.buffer), "\n", "\r\n"];
  const changes: Change[] = [];
  for (const [index, { row: { start, end, next } }] of places.entries()) {
    const { row } = sorted[index]!;
    const ending = next === end ? "" : endings[row.next - row.end]!;
    if (row.start !== start) changes.push({ start, end: next, text: row.text! + ending });
    if ((index + 1) % AT_ONCE === 0) yield;
  }
  return changes;
}
