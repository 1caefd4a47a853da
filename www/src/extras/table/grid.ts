// Keeps the rows in and near one window decorated, and no others.

import type { Decoration, EditorWindow, Layer, RichText, TextSnapshot } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import type { Columns } from "./columns.js";
import { MAX_COLUMNS } from "./dialect.js";
import { headerLine } from "./header.js";
import { Look, ROW_HEIGHT, type Span } from "./look.js";
import type { Row } from "./rows.js";
import type { NumberedRow, Sheet } from "./sheet.js";

/** Rows that are decorated beyond the window's edges. */
const MARGIN = 3;
/** In windows. Rows are decorated before they are scrolled to, so that each is laid out only once. */
const [LEAST_AHEAD, MOST_AHEAD] = [1.5, 4];
/** Rows with line breaks in them shrink as they are decorated, which can bring earlier ones into view. */
const MAX_ROUNDS = 8;
const MAX_ROWS_IN_VIEW = 2000;

/** A decorated row. `key` holds all but its text that its decorations depend on. */
interface Shown {
  next: number;
  key: string;
}

export class Grid {
  readonly #window: EditorWindow;
  readonly #sheet: Sheet;
  readonly #cells: Layer;
  readonly #grounds: Layer;
  #look: Look | undefined;
  #version = -1;
  #carets: number[] = [];
  /** By their starts. */
  #shown = new Map<number, Shown>();
  /** The window's first line, and those that it may go to before anything is to be done. */
  #line = 0;
  #leeway = { first: 0, last: -1, rows: 0 };
  #striped: { starts: number[]; snapshot: TextSnapshot } | undefined;
  #headerLines: RichText[] = [];
  #isHeaderInView = true;

  constructor(lifetime: Lifetime, window: EditorWindow, sheet: Sheet) {
    [this.#window, this.#sheet] = [window, sheet];
    this.#cells = lifetime.add(sheet.buffer.createLayer());
    this.#grounds = lifetime.add(sheet.buffer.createLayer({ priority: -10 }));
  }

  get headerLine(): RichText {
    const [sheet, isInView] = [this.#sheet, this.#isHeaderInView];
    if (!this.#look) return "";
    return this.#headerLines[Number(isInView)] ??=
      headerLine(this.#look, isInView ? null : sheet.cellsOf(sheet.header, MAX_COLUMNS));
  }

  /** Has the next update look at its rows again, as they may start elsewhere than was guessed. */
  doubtRows(): void {
    this.#leeway.last = -1;
  }

  /** The cells that hold `carets`, of which the first is the main one, are shown whole. */
  update(columns: Columns, carets: number[], lineHeight: number): void {
    const [window, { buffer }] = [this.#window, this.#sheet];
    const { left, top, right, bottom } = window.edges({ body: true });
    const rows = Math.min(Math.ceil((bottom - top) / (ROW_HEIGHT.height * lineHeight)) + 1, MAX_ROWS_IN_VIEW);
    const haveCaretsMoved = String(carets) !== String(this.#carets) || buffer.version !== this.#version;
    // The caret was scrolled to while its row looked otherwise.
    const followsCaret = haveCaretsMoved && carets[0] === window.point && window.coordsAtPos(window.point) !== null;
    if (haveCaretsMoved || rows > this.#leeway.rows) this.doubtRows();
    this.#carets = carets;

    for (let round = 0; round < MAX_ROUNDS; round++) {
      const { pos, x, y } = window.scrollPosition;
      const [line, origin] = [buffer.lineAt(pos), this.#sheet.dialect.origin];
      this.#isHeaderInView = pos < origin || pos === origin && y > -lineHeight / 2;
      this.#restartIfChanged(columns, spanAround(columns, -x, right - left));
      const step = line - this.#line;
      this.#line = line;
      if (this.#leeway.first <= line && line <= this.#leeway.last) return;
      const isScrolling = round === 0 && this.#shown.size > 0 && Math.abs(step) < 2 * LEAST_AHEAD * rows;
      this.#show(this.#rowsAround(pos, rows, isScrolling ? Math.sign(step) : 0));
      if (followsCaret && round === 0) window.scrollIntoView(window.point);
    }
  }

  #restartIfChanged(columns: Columns, span: Span): void {
    const [look, { buffer }] = [this.#look, this.#sheet];
    const isSameLook = look?.columns === columns && look.span.first === span.first && look.span.last === span.last;
    if (isSameLook && buffer.version === this.#version) return;
    this.#look = new Look(this.#window, columns, span);
    this.#version = buffer.version;
    this.#headerLines = [];
    this.#shown.clear();
    this.doubtRows();
    this.#cells.set([]);
    const { origin } = this.#sheet.dialect;
    this.#grounds.set(origin > 0 ? [{ start: 0, end: origin, props: this.#look.ground("tableTitle") }] : []);
  }

  /** Those that a window of `count` rows shows from `top` on, with more in the direction that it scrolls in. */
  #rowsAround(top: number, count: number, direction: number): NumberedRow[] {
    const [sheet, { buffer }] = [this.#sheet, this.#sheet];
    const [most, least] = [Math.ceil(MOST_AHEAD * count), Math.ceil(LEAST_AHEAD * count)];
    const firstLine = Math.max(1, this.#line - (direction < 0 ? most : MARGIN));
    const rows: NumberedRow[] = [];
    let below = 0;
    for (const numbered of sheet.rowsAt(buffer.lineStart(firstLine))) {
      rows.push(numbered);
      if (numbered[0].next > top && ++below > count + (direction > 0 ? most : MARGIN)) break;
    }
    const lastTop = rows.at(-count - (direction > 0 ? least : 0))?.[0].start ?? top;
    this.#leeway = {
      first: firstLine === 1 ? 1 : Math.min(this.#line, firstLine + (direction < 0 ? least : 1)),
      last: rows.at(-1)![0].end === buffer.length ? Infinity : Math.max(this.#line, buffer.lineAt(lastTop)),
      rows: count,
    };
    // Wherever the main caret is, what scrolls to it needs to know its x.
    const [caret = top] = this.#carets;
    if (caret >= sheet.dialect.origin && caret < rows[0]![0].start) rows.unshift(sheet.rowsAt(caret).next().value!);
    else if (caret > rows.at(-1)![0].end) rows.push(sheet.rowsAt(caret).next().value!);
    return rows;
  }

  #show(rows: NumberedRow[]): void {
    const [old, look, sheet] = [this.#shown, this.#look!, this.#sheet];
    const [cells, grounds]: [Decoration[], Decoration[]] = [[], []];
    const { length } = sheet.buffer;
    this.#shown = new Map();
    const { origin } = sheet.dialect;
    const stripes = this.#stripesOf(rows);
    for (const [index, [row]] of rows.entries()) {
      // What follows the last line break is no row until it has text.
      if (row.text === null || row.start === length) continue;
      const carets = this.#caretsIn(row);
      const ground = row.start === origin ? "tableHeader" : stripes(index) ? "tableStripe" : "";
      const shown = { next: row.next, key: `${row.next} ${ground} ${String(carets)}` };
      this.#shown.set(row.start, shown);
      if (old.get(row.start)?.key === shown.key && old.delete(row.start)) continue;
      look.decorate(row, sheet.cellsOf(row, MAX_COLUMNS), ground, carets, cells);
      if (ground) grounds.push({ start: row.start, end: row.next, props: look.ground(ground) });
    }
    for (const range of joined(old)) for (const layer of [this.#cells, this.#grounds]) layer.set([], range);
    if (cells.length > 0) this.#cells.add(cells);
    if (grounds.length > 0) this.#grounds.add(grounds);
  }

  /** Which of the rows have a stripe. Where they have not been counted, one that had a stripe keeps it. */
  #stripesOf(rows: NumberedRow[]): (index: number) => boolean {
    const { buffer } = this.#sheet;
    const topStart = buffer.lineStart(this.#line);
    const top = Math.max(0, rows.findIndex(([row]) => row.end >= topStart));
    const changes = this.#striped && buffer.changesSince(this.#striped.snapshot);
    const starts = new Set(this.#striped?.starts.map((pos) => changes!.mapPos(pos)));
    const kept = rows.findIndex(([row], index) => index >= top && starts.has(row.start));
    const counted = rows[top]![1];
    const first = counted !== null ? top + counted : kept >= 0 ? kept : top + this.#line + 1;
    const hasStripe = (index: number) => (index + first) % 2 === 0;
    const striped = rows.slice(0, -1).filter((_, index) => index > 0 && hasStripe(index));
    this.#striped = { starts: striped.map(([row]) => row.start), snapshot: buffer.snapshot() };
    return hasStripe;
  }

  #caretsIn({ start, end }: Row): number[] {
    return this.#carets.filter((pos) => start <= pos && pos <= end);
  }
}

/** All columns, unless the table is far wider than the window. It changes in steps as that scrolls. */
function spanAround(columns: Columns, x: number, width: number): Span {
  if (columns.edge(columns.count) < 2 * width) return { first: 0, last: Infinity };
  const step = Math.max(width / 2, 1);
  const left = Math.floor(x / step) * step;
  const last = columns.at(left + width + 2 * step);
  return { first: columns.at(left - step), last: last === columns.count ? Infinity : last };
}

/** The ranges of rows, with neighbours as one. */
function joined(rows: Map<number, Shown>): { start: number; end: number }[] {
  const ranges: { start: number; end: number }[] = [];
  for (const [start, { next }] of rows) {
    const last = ranges.at(-1);
    if (last?.end === start) last.end = next;
    else ranges.push({ start, end: next });
  }
  return ranges;
}
