/** The share of the room that the last column keeps, if it wants as much. It is the one that wraps well. */
const LAST_SHARE = 0.25;

/** Where not all columns can have the width that they want, the last gives way first, and then the widest. */
export function fitColumns(wanted: number[], room: number): number[] {
  const [others, last] = [wanted.slice(0, -1), wanted.at(-1)!];
  let [left, most] = [room - Math.min(last, room * LAST_SHARE), Infinity];
  for (const [index, width] of [...others].sort((a, b) => a - b).entries()) {
    const share = left / (others.length - index);
    if (width > share) {
      most = share;
      break;
    }
    left -= width;
  }
  const widths = others.map((width) => Math.min(width, most));
  return [...widths, Math.min(last, widths.reduce((rest, width) => rest - width, room))];
}
