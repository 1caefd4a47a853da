// The compact form of a painted row that both Emacs and the editor are reduced to. See layout.md.

export const WHITE = "#ffffff";
export const advanceOf = (style = "") => 0.6 * (parseInt(style, 10) || 20);

/** What sets a face apart from the default, such as "30 bold #ff0000". */
export function styleOf({ fontSize, bold, italic, foreground }) {
  const size = Math.round(fontSize);
  return [size !== 20 && size, bold && "bold", italic && "italic", foreground !== "#000000" && foreground]
    .filter(Boolean).join(" ");
}

function joinIntoRuns(chars) {
  const runs = [];
  for (const { x, baseline, text, style } of [...chars].sort((a, b) => a.x - b.x)) {
    const run = runs.at(-1);
    const gap = run && (x - run[0]) / advanceOf(style) - run[2].length;
    if (run?.[1] === baseline && (run[3] ?? "") === style && (gap === 0 || gap === 1)) run[2] += " ".repeat(gap) + text;
    else runs.push([x, baseline, text, ...(style ? [style] : [])]);
  }
  return runs;
}

export const splitIntoChars = (runs = []) => runs.flatMap(([x, baseline, text, style = ""]) =>
  [...text].map((char, index) => ({ x: x + index * advanceOf(style), baseline, text: char, style }))
    .filter((char) => char.text !== " "));

function flatten(fills) {
  const edges = [...new Set(fills.flatMap(([left, right]) => [left, right]))].sort((a, b) => a - b);
  const spans = [];
  edges.slice(1).forEach((right, index) => {
    const left = edges[index];
    const colour = fills.findLast((fill) => fill[0] <= left && right <= fill[1])?.[2] ?? WHITE;
    if (spans.at(-1)?.[2] === colour) spans.at(-1)[1] = right;
    else spans.push([left, right, colour]);
  });
  return spans.filter((span) => span[2] !== WHITE);
}

/** Later fills cover earlier ones. Characters that an edge of the text area cuts are left out. */
export function compactRow({ y, height, chars, fills, images, leftFringe, rightFringe }, bodyWidth) {
  const isCut = ({ x, style }) =>
    y >= 0 && [0, bodyWidth].some((edge) => x < edge - 0.5 && edge + 0.5 < x + advanceOf(style));
  const parts = {
    text: joinIntoRuns(chars.filter((char) => char.text.trim() && !isCut(char))),
    backgrounds: images.length ? [] : flatten(fills),
    images, leftFringe, rightFringe,
  };
  return { y, height, ...Object.fromEntries(Object.entries(parts).filter(([, part]) => part?.length)) };
}

export function withoutBlankTail(rows) {
  return rows.slice(0, rows.findLastIndex((row) => Object.keys(row).length > 2) + 1);
}
