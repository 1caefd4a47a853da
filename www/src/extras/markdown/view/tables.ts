// Finds the widths of a table's columns, by measuring its cells as they are shown.

import type { SyntaxNode } from "@lezer/common";
import type { Face } from "../../../index.js";
import type { Cell } from "../syntax/cells.js";
import { cellsOf, type Line, readLine } from "../syntax/lines.js";
import { FACES } from "./looks.js";
import type { Prefix } from "./prefix.js";
import type { Scene } from "./scene.js";
import { Sheet } from "./sheet.js";
import { decorateCell, decorateCells, type Layout, placeIn } from "./table-row.js";
import { fitColumns } from "./widths.js";

/** So many rows from the top decide the widths, which therefore stay as one scrolls. */
const MEASURED_ROWS = 100;
const MAX_CACHED_ROWS = 5000;
/** In widths of a digit. */
const LEAST_WIDTH = 3;
const PADDING = { usual: 1.25, tight: 0.7 };
const UNWRAPPED = { maxWidth: 30_000 };

export class Tables {
  /** Puts a line's decorations in force, to be measured. */
  readonly #tryOut: (line: Line, sheet: Sheet) => void;
  /** The widths of cells, by all that they depend on in their row. */
  readonly #widths = new Map<string, number[]>();
  readonly #layouts = new WeakMap<Sheet, Map<number, Layout | null>>();

  constructor(tryOut: (line: Line, sheet: Sheet) => void) {
    this.#tryOut = tryOut;
  }

  /** Between redisplays, when fonts or pictures have changed, or else if much has piled up. */
  forget(isForced: boolean): void {
    if (isForced || this.#widths.size > MAX_CACHED_ROWS) this.#widths.clear();
  }

  /** Returns false if the line shows as its source. */
  decorateRow(scene: Scene, line: Line, prefix: Prefix): boolean {
    const [{ sheet, digitWidth }, { contentStart, end }] = [scene, line];
    const layouts = this.#layouts.get(sheet) ?? new Map<number, Layout | null>();
    this.#layouts.set(sheet, layouts);
    const table = line.leaf!;
    if (!layouts.has(table.from)) layouts.set(table.from, this.#layOut(scene, table, prefix.indent * digitWidth));
    const layout = layouts.get(table.from);
    const index = line.number - (layout?.headerLine ?? 0);
    if (!layout || index === 1 && sheet.touches(line) || line.text.length < end - line.start) {
      sheet.add(contentStart, end, { face: FACES.html });
      return false;
    }
    const { edges, alignments, isFull } = layout;
    if (index === 1) {
      const alignTo = isFull ? "right" : placeIn(prefix, edges.at(-1)!);
      sheet.add(contentStart, end, { display: { space: { alignTo, height: { px: 1 } } }, face: FACES.tableLine });
      sheet.flatten(line);
      return true;
    }

    const face: Face = index === 0 ? FACES.tableHeader : index % 2 ? FACES.tableStripe : [];
    if (isFull) sheet.fill(line, face);
    else sheet.add(contentStart, end, { face, priority: -1 });
    const cells = shownCells(sheet, line, alignments.length);
    const widths = this.#measure(scene, line, cells, index === 0);
    decorateCells(scene, { line, prefix, layout, face, cells, widths });
    return true;
  }

  /** Null if the window has no room for so many columns. */
  #layOut(scene: Scene, table: SyntaxNode, indent: number): Layout | null {
    const { syntax, sheet, digitWidth } = scene;
    const headerLine = syntax.buffer.lineAt(table.from);
    const rule = readLine(syntax, headerLine + 1);
    const alignments = cellsOf(rule).map(({ start, end }) => {
      const dashes = rule.text.slice(start - rule.start, end - rule.start);
      return !dashes.endsWith(":") ? 0 : dashes.startsWith(":") ? 0.5 : 1;
    });
    const roomWith = (padding: number) => scene.width - indent - (2 * padding * digitWidth + 1) * alignments.length;
    if (roomWith(PADDING.tight) < LEAST_WIDTH * digitWidth * alignments.length) return null;

    const wanted = alignments.map(() => LEAST_WIDTH * digitWidth);
    const last = Math.min(syntax.buffer.lineAt(table.to), headerLine + MEASURED_ROWS);
    for (let number = headerLine; number <= last; number++) {
      if (number === rule.number) continue;
      const line = readLine(syntax, number);
      const widths = this.#measure(scene, line, shownCells(sheet, line, wanted.length), number === headerLine);
      widths.forEach((width, column) => wanted[column] = Math.max(wanted[column]!, width));
    }
    const total = wanted.reduce((sum, width) => sum + width);
    const isFull = total > roomWith(PADDING.usual);
    const digits = isFull ? PADDING.tight : PADDING.usual;
    const [edges, padding] = [[0], digits * digitWidth];
    for (const width of fitColumns(wanted, roomWith(digits))) {
      edges.push(Math.ceil(edges.at(-1)! + width + 2 * padding));
    }
    return { edges, padding, alignments, isFull, headerLine };
  }

  #measure(scene: Scene, line: Line, cells: Cell[], isHeader: boolean): number[] {
    const selections = scene.sheet.selections.filter(({ start, end }) => start <= line.end && end >= line.start);
    const touched = selections.flatMap(({ start, end }) => [Math.max(start, line.start), Math.min(end, line.end)]);
    const key = `${isHeader} ${cells.length} ${touched.map((pos) => pos - line.start).join()} ${line.text}`;
    let widths = this.#widths.get(key);
    if (!widths) {
      const sheet = new Sheet(selections);
      if (isHeader) sheet.add(line.start, line.end, { face: FACES.tableHeader, priority: -1 });
      for (const cell of cells) decorateCell({ ...scene, sheet }, cell);
      this.#tryOut(line, sheet);
      const [window] = scene.syntax.buffer.windows;
      widths = cells.map(({ start, end }) => start < end ? window!.textPixelSize(start, end, UNWRAPPED).width : 0);
      this.#widths.set(key, widths);
    }
    return widths;
  }
}

/** Cells beyond the header's are part of the last, and the blanks up to a caret are part of its cell. */
function shownCells({ selections }: Sheet, line: Line, count: number): Cell[] {
  const cells = cellsOf(line);
  const { end, to } = cells.at(-1)!;
  if (cells.length > count) cells.splice(count - 1, Infinity, { ...cells[count - 1]!, end, to });
  for (const { start: pos } of selections.filter(({ start, end }) => start === end)) {
    const cell = cells.find(({ from, to }) => from < pos && pos <= to);
    if (cell) [cell.start, cell.end] = [Math.min(cell.start, pos), Math.max(cell.end, pos)];
  }
  return cells;
}
