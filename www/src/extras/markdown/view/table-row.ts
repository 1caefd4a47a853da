// Lines up a row's cells: the bars and blanks between them show as room that reaches to a place in the row.
//
// A cell cannot wrap beside another. One that is too wide for its column runs on to the window's edge and wraps under
// its own start, and the next cell begins a new row.

import type { Face, PixelExpr, RichText } from "../../../index.js";
import type { Cell } from "../syntax/cells.js";
import type { Line } from "../syntax/lines.js";
import { FACES, space, spaceTo } from "./looks.js";
import type { Prefix } from "./prefix.js";
import type { Scene } from "./scene.js";
import { decorateSpans } from "./spans.js";

const BAR = space({ width: { px: 1 }, height: { px: 1 } }, FACES.tableLine);
const STRUT = space({ width: 0, relativeHeight: 1.36, ascent: 71 });

export interface Layout {
  /** In pixels from the table's left: where each column starts, and where the last ends. */
  edges: number[];
  /** In pixels, on each side of a cell. */
  padding: number;
  /** The share of a cell's spare room that goes before its text. */
  alignments: number[];
  /** Whether it takes all of the window's width. */
  isFull: boolean;
  headerLine: number;
}

interface Row {
  line: Line;
  prefix: Prefix;
  layout: Layout;
  face: Face;
  cells: Cell[];
  widths: number[];
}

export function placeIn({ indent }: Prefix, px: number): PixelExpr {
  return ["+", indent, { px }];
}

export function decorateCells(scene: Scene, { line, prefix, layout, face, cells, widths }: Row): void {
  const [{ sheet }, { edges, padding, alignments, isFull }] = [scene, layout];
  const reach = (px: number) => spaceTo(placeIn(prefix, px), face);
  const bars = (from: number, to: number) => edges.slice(from, to).flatMap((x) => [reach(x), BAR]);
  sheet.add(line.start, line.next, { linePrefix: { text: [...prefix.first, STRUT] }, priority: 1 });
  for (const [column, cell] of cells.entries()) {
    const [isFirst, isLast] = [column === 0, column === cells.length - 1];
    const [from, to] = [isFirst ? line.contentStart : cell.from, isLast ? line.end : cells[column + 1]!.from];
    const [left, right] = [edges[column]! + padding, edges[column + 1]!];
    const spare = right - padding - left - widths[column]!;
    const fits = spare > 1 - padding;
    const x = left + Math.max(0, spare) * alignments[column]!;

    const before: RichText[] = [...isFirst ? [] : [BAR], ...from < cell.start ? [] : [reach(x)]];
    const after = isLast && fits ? [...bars(column + 1, -1), ...isFull ? [] : [reach(edges.at(-1)!)]] : [];
    sheet.replace(from, cell.start, { space: { alignTo: placeIn(prefix, x) } });
    if (isLast) sheet.replace(cell.end, to);
    else sheet.replace(cell.end, to, fits ? { space: { alignTo: placeIn(prefix, right) } } : "\n");
    sheet.add(from, to, {
      ...before.length > 0 && { beforeString: { text: before } },
      ...after.length > 0 && { afterString: { text: after } },
      ...!isFirst && { linePrefix: { text: [...prefix.rest, ...bars(1, column), reach(edges[column]!), STRUT] } },
      wrapPrefix: { text: [...prefix.rest, ...bars(1, column + 1), reach(left), STRUT] },
      priority: 2,
    });
    decorateCell(scene, cell);
  }
}

export function decorateCell(scene: Scene, cell: Cell): void {
  decorateSpans(scene, cell, Math.ceil(scene.width / 3));
  if (scene.sheet.touches(cell)) return;
  // A bar needs its backslash even in code, where no other character takes one.
  for (const { index } of scene.syntax.buffer.slice(cell.start, cell.end).matchAll(/\\\|/g)) {
    scene.sheet.add(cell.start + index, cell.start + index + 1, { invisible: true, priority: 1 });
  }
}
