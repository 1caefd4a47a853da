// The cells of a table's row.

/** `from` to `to` is all that lies between its bars, and `start` to `end` the same without blanks at the sides. */
export interface Cell {
  from: number;
  start: number;
  end: number;
  to: number;
}

/** There is at least one. `offset` is the position of the row. */
export function splitRow(row: string, offset = 0): Cell[] {
  const cells: Cell[] = [];
  const add = (from: number, to: number) => {
    const text = row.slice(from, to);
    const size = text.trim().length;
    const start = offset + from + (size > 0 ? text.length - text.trimStart().length : Math.min(1, text.length));
    cells.push({ from: offset + from, start, end: start + size, to: offset + to });
  };
  let from = 0;
  for (const { 0: found, index } of row.matchAll(/\\.|\|/g)) {
    if (found !== "|") continue;
    if (from > 0 || row.slice(0, index).trim()) add(from, index);
    from = index + 1;
  }
  if (cells.length === 0 || row.slice(from).trim()) add(from, row.length);
  return cells;
}
