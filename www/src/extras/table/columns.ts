// Where the columns stand. They are measured from a sample of the rows, and never from those in view, so scrolling
// moves nothing.

import type { ChangeSet } from "../../index.js";
import { clampPos } from "../../kit/index.js";
import { type Cell, isBlank } from "./cells.js";
import { MAX_COLUMNS } from "./dialect.js";
import { isNumber } from "./numbers.js";
import { Ruler } from "./ruler.js";
import type { Sheet } from "./sheet.js";

/** In widths of a digit. */
const [MIN_WIDTH, MAX_WIDTH, UNKNOWN_WIDTH, PADDING] = [3, 40, 12, 1.25];
/** A text of up to this length is measured whole. Of a longer one, half as much at its start, and some places after. */
const SAMPLE_LENGTH = 32_768;
const [PLACES, PLACE_LENGTH] = [8, 1024];
/** The cells of a column that decide whether it holds numbers. */
const VOTES = 40;

export interface Rulers {
  body: Ruler;
  header: Ruler;
  digit: number;
}

export function rulersFor({ buffer }: Sheet): Rulers {
  const body = new Ruler(buffer, []);
  return { body, header: new Ruler(buffer, "tableHeader"), digit: body.width("0") };
}

export class Columns {
  readonly rulers: Rulers;
  readonly padding: number;
  /** Of their text. */
  readonly #widths: number[];
  readonly #holdNumbers: boolean[];
  /** The line left of each, and right of the last. */
  readonly #edges = [1];

  private constructor(rulers: Rulers, widths: number[], holdNumbers: boolean[]) {
    [this.rulers, this.#holdNumbers] = [rulers, holdNumbers];
    const { digit } = rulers;
    this.padding = Math.ceil(PADDING * digit);
    this.#widths = widths.map((width) => Math.ceil(Math.min(Math.max(width, MIN_WIDTH * digit), MAX_WIDTH * digit)));
    for (const width of this.#widths) this.#edges.push(this.#edges.at(-1)! + width + 2 * this.padding);
  }

  static measure(sheet: Sheet, rulers: Rulers): Columns {
    const header = sheet.cellsOf(sheet.header, MAX_COLUMNS);
    const widths = header.map((cell) => rulers.header.widthOfStart(cell));
    const votes: { cast: number; numbers: number }[] = [];
    for (const cells of sample(sheet, header.length)) {
      widen(widths, cells, rulers.body);
      for (const [column, { text }] of cells.entries()) {
        const vote = votes[column] ??= { cast: 0, numbers: 0 };
        if (vote.cast === VOTES || !text) continue;
        vote.cast++;
        if (isNumber(text)) vote.numbers++;
      }
    }
    return new Columns(rulers, widths, votes.map(({ cast, numbers }) => 2 * numbers > cast));
  }

  /** A small edit of a long text only makes room for itself. */
  after(changes: ChangeSet, sheet: Sheet): Columns {
    const { buffer, header } = sheet;
    const isSmall = () => changes.ranges.length <= PLACES &&
      changes.ranges.every(({ start, end, newStart, newEnd }) => end - start + newEnd - newStart < PLACE_LENGTH);
    if (buffer.length <= SAMPLE_LENGTH || !isSmall() || changes.ranges.some(({ newStart }) => newStart <= header.end)) {
      return Columns.measure(sheet, this.rulers);
    }
    const widths = [...this.#widths];
    for (const { newStart, newEnd } of changes.ranges) {
      for (const [row] of sheet.rowsAt(newStart)) {
        const edited = sheet.cellsOf(row, MAX_COLUMNS).slice(0, widths.length)
          .map((cell) => cell.end < newStart || cell.start > newEnd ? { ...cell, text: "" } : cell);
        widen(widths, edited, this.rulers.body);
        if (row.end >= newEnd) break;
      }
    }
    return new Columns(this.rulers, widths, this.#holdNumbers);
  }

  get count(): number {
    return this.#widths.length;
  }

  /** The x of the line left of a column. A row may have more cells than any in the sample. */
  edge(column: number): number {
    const unknown = Math.ceil(UNKNOWN_WIDTH * this.rulers.digit) + 2 * this.padding;
    return this.#edges[column] ?? this.#edges.at(-1)! + (column - this.count) * unknown;
  }

  /** What a column has for its text. The sum of characters' widths is not exact, so some of the padding counts. */
  room(column: number): number {
    return this.edge(column + 1) - this.edge(column) - 1.75 * this.padding;
  }

  holdsNumbers(column: number): boolean {
    return this.#holdNumbers[column] ?? false;
  }

  /** The column that `x` is in, or `count` beyond the last. */
  at(x: number): number {
    const next = this.#edges.findIndex((edge) => edge > x);
    return next < 0 ? this.count : Math.max(0, next - 1);
  }
}

function widen(widths: number[], cells: Cell[], ruler: Ruler): void {
  for (const [column, cell] of cells.entries()) {
    widths[column] = Math.max(widths[column] ?? 0, ruler.widthOfStart(cell));
  }
}

function* sample(sheet: Sheet, headerLength: number): Generator<Cell[], void, void> {
  const { buffer, header, dialect: { delimiter } } = sheet;
  function* within(start: number, length: number): Generator<Cell[], void, void> {
    for (const row of sheet.rowsFrom(start)) {
      if (!isBlank(row, delimiter) || row.text?.includes(delimiter)) yield sheet.cellsOf(row, MAX_COLUMNS);
      if (row.next - start > length) return;
    }
  }
  if (header.next === header.end) return;
  if (buffer.length <= SAMPLE_LENGTH) return yield* within(header.next, SAMPLE_LENGTH);
  yield* within(header.next, SAMPLE_LENGTH / 2);
  for (let place = 1; place <= PLACES; place++) {
    const pos = clampPos(buffer, Math.floor((buffer.length - PLACE_LENGTH) * place / PLACES));
    const start = buffer.lineStart(buffer.lineAt(pos));
    // That line may be within quotes, and then seldom has as many cells as the header.
    for (const cells of start > header.end ? within(start, pos - start + PLACE_LENGTH) : []) {
      if (cells.length === headerLength) yield cells;
    }
  }
}
