// The decorations that make a row of text a row of the table. Each delimiter, with the quotes beside it, is shown as a
// space that reaches to the next column and has a line in it.

import type { Decoration, EditorWindow, OverlayProperties, RichText, Space } from "../../index.js";
import { type Cell, columnAt, isQuoted } from "./cells.js";
import type { Columns } from "./columns.js";
import type { Row } from "./rows.js";
import { type Ruler, signFor, signsIn } from "./ruler.js";
import { strings } from "./strings.js";

/** Gives rows their room above and below the text. */
export const ROW_HEIGHT = { height: 1.4, ascent: 70 };
/** Of a longer cell, only what is near the caret is shown. */
const MAX_OPEN = 6000;

export type Ground = "tableHeader" | "tableStripe" | "";

/** The columns that are worth decorating. */
export interface Span {
  first: number;
  last: number;
}

/** How a cell that the caret is in moves things: those before it, itself and those after it. */
interface Shift {
  before: number;
  after: number;
  /** Its quotes hang in the padding, so that its text stays where it was. */
  quote: number;
}

const NO_SHIFT: Shift = { before: 0, after: 0, quote: 0 };

/** From the end of the text before a column to the start of its own. */
export function gapBefore(columns: Columns, column: number, { before, after, quote } = NO_SHIFT): Space {
  const [edge, { padding }] = [columns.edge(column) + before, columns];
  const justify = columns.holdsNumbers(column) ? 1 : 0;
  const px = justify ? columns.edge(column + 1) + after - padding + quote : edge + padding - quote;
  return { ...ROW_HEIGHT, divider: { px: edge }, alignTo: { px }, justify };
}

/** From the end of a cell's text to the line left of `column`. */
export function gapUpTo(columns: Columns, column: number, shift = 0): Space {
  const px = columns.edge(column) + shift;
  return { ...ROW_HEIGHT, divider: { px }, alignTo: { px } };
}

export function blank(space: Space, ground: Ground = ""): RichText {
  return { text: " ", props: { face: ground ? ["tableGrid", ground] : "tableGrid", display: { space } } };
}

/** For one window, and the columns as they stand. Rows share their properties, which makes them cheap to set. */
export class Look {
  readonly columns: Columns;
  readonly span: Span;
  readonly #window: EditorWindow;
  readonly #shared = new Map<string | number, OverlayProperties>();

  constructor(window: EditorWindow, columns: Columns, span: Span) {
    [this.#window, this.columns, this.span] = [window, columns, span];
  }

  /** The cells that hold `carets` are shown whole. So is their row, however far it goes beyond the span. */
  decorate(row: Row, cells: Cell[], ground: Ground, carets: number[], into: Decoration[]): void {
    const { columns } = this;
    const ruler = ground === "tableHeader" ? columns.rulers.header : columns.rulers.body;
    const open = carets.length > 0 ? new Map(carets.map((pos) => [columnAt(cells, pos), pos])) : undefined;
    const first = open ? 0 : Math.min(this.span.first, cells.length - 1);
    const last = Math.min(open ? Infinity : this.span.last, cells.length - 1);
    let [passed, shift, lead] = [row.start, 0, undefined as Space | undefined];
    for (let column = first; column <= last; column++) {
      const [cell, caret] = [cells[column]!, open?.get(column)];
      const own = caret === undefined
        ? this.#close(cell, column, ruler, shift, into)
        : this.#open(cell, column, ruler, caret, shift, into);
      const start = caret === undefined ? cell.from : cell.start;
      if (start === passed) lead = gapBefore(columns, column, own);
      else into.push({ start: passed, end: start, props: this.#gap(column, own) });
      [passed, shift] = [caret === undefined ? cell.to : cell.end, own.after];
    }
    const isClosed = passed < row.end;
    if (isClosed) {
      const props = this.#share(!shift && `end ${last}`, () => this.#space(gapUpTo(columns, last + 1, shift)));
      into.push({ start: passed, end: row.end, props });
    }
    const [from, to] = [last + (isClosed ? 2 : 1), Math.max(columns.count, cells.length)];
    // What follows a row's text takes its ground from the line break, and the last row has none.
    const face = row.next === row.end ? ground : "";
    const props = this.#share(!open && !face && `row ${!!lead} ${from} ${to}`, () => {
      const lines = this.#lines(from, to, shift, face);
      const afterString = face ? { text: [lines, blank({ alignTo: "right" }, face)] } : lines;
      return { beforeString: lead ? blank(lead) : "", afterString, wholeLine: true };
    });
    into.push({ start: row.start, end: row.end, props });
  }

  /** A face for all of a row, under those of the page. */
  ground(face: string): OverlayProperties {
    return this.#share(`ground ${face}`, () => ({ face }));
  }

  /** On one row, and cut short if it is too wide. */
  #close(cell: Cell, column: number, ruler: Ruler, before: number, into: Decoration[]): Shift {
    const length = ruler.fitting(cell, this.columns.room(column));
    this.#addSigns(cell, 0, length, into);
    if (length < cell.text.length) into.push({ start: cell.from + length, end: cell.to, props: this.#sign("", 0) });
    return before ? { before, after: before, quote: 0 } : NO_SHIFT;
  }

  /** With its quotes and on as many rows as it has lines. If it is too wide, it pushes the rest of its row aside. */
  #open(cell: Cell, column: number, ruler: Ruler, caret: number, before: number, into: Decoration[]): Shift {
    const { columns } = this;
    const [from, to] = partAround(cell.text, caret - cell.from);
    const lines = cell.text.slice(from, to).split(/\r?\n/);
    const ellipses = to - from < cell.text.length ? 2 * ruler.width(strings.ellipsis) : 0;
    const width = Math.max(...lines.map((text) => ruler.widthOf({ ...cell, text }))) + ellipses;
    const excess = width > columns.room(column) ? Math.ceil(width - columns.room(column) + columns.padding) : 0;
    const shift = { before, after: before + excess, quote: isQuoted(cell) ? ruler.width('"') : 0 };

    if (from > 0) into.push({ start: cell.from, end: cell.from + from, props: this.#sign("", 0) });
    if (to < cell.text.length) into.push({ start: cell.from + to, end: cell.to, props: this.#sign("", 0) });
    for (const start of isQuoted(cell) ? [cell.start, cell.to] : []) {
      into.push({ start, end: start + 1, props: this.ground("shadow") });
    }
    const gap = blank(gapBefore(columns, column, { ...shift, quote: 0 }));
    const tail = this.#share(false, () => ({ afterString: this.#lines(column + 1, columns.count, shift.after) }));
    const head = this.#share(false, () => ({ beforeString: { text: [this.#lines(0, column - 1, 0), gap] } }));
    this.#addSigns(cell, from, to, into, (start, end) => {
      into.push({ start, end: start, props: tail }, { start: end, end, props: head });
    });
    return shift;
  }

  #addSigns(cell: Cell, from: number, to: number, into: Decoration[], onBreak?: (start: number, end: number) => void) {
    if (!/["\n\t]/.test(cell.text)) return;
    let count = 0;
    for (const { 0: text, index } of cell.text.slice(from, to).matchAll(signsIn(cell))) {
      const [start, end] = [cell.from + from + index, cell.from + from + index + text.length];
      if (onBreak && text.endsWith("\n")) onBreak(start, end);
      else into.push({ start, end, props: this.#sign(text, count++ % 2) });
    }
  }

  /** For what `text` is shown as, or with none an ellipsis. Neighbours take turns, or they would be shown as one. */
  #sign(text: string, turn: number): OverlayProperties {
    return this.#share(`sign ${turn} ${text}`, () => {
      return text === '""'
        ? { display: { text: signFor(text) }, atomic: true }
        : { display: { text: text ? signFor(text) : strings.ellipsis }, face: "shadow" };
    });
  }

  #gap(column: number, shift: Shift): OverlayProperties {
    return this.#share(shift === NO_SHIFT && column, () => this.#space(gapBefore(this.columns, column, shift)));
  }

  #space(space: Space): OverlayProperties {
    return { display: { space }, face: "tableGrid" };
  }

  /** The lines left of some columns that have no text in a row: those within the span, and the last. */
  #lines(first: number, last: number, shift: number, ground?: Ground): RichText {
    const text: RichText[] = [];
    for (let column = Math.max(first, this.span.first); column < last && column <= this.span.last; column++) {
      text.push(blank(gapUpTo(this.columns, column, shift), ground));
    }
    return { text: first > last ? text : [...text, blank(gapUpTo(this.columns, last, shift), ground)] };
  }

  /** With a key of false, they are for one place only. */
  #share(key: string | number | false, make: () => OverlayProperties): OverlayProperties {
    const props = (key === false ? undefined : this.#shared.get(key)) ?? { ...make(), window: this.#window };
    if (key !== false) this.#shared.set(key, props);
    return props;
  }
}

/** It changes in steps, and splits no surrogate pair, CR LF or doubled quote. */
function partAround(text: string, at: number): [from: number, to: number] {
  if (text.length <= MAX_OPEN) return [0, text.length];
  const step = MAX_OPEN / 3;
  const from = Math.max(0, Math.floor(at / step) - 1) * step;
  const whole = (place: number) => {
    let quotes = 0;
    while (text[place - quotes - 1] === '"') quotes++;
    return place - (quotes % 2 || Number(/^(?:\r\n|[\ud800-\udbff].)$/s.test(text.slice(place - 1, place + 1))));
  };
  return [from && whole(from), from + MAX_OPEN < text.length ? whole(from + MAX_OPEN) : text.length];
}
