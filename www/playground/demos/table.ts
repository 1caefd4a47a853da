// The text is only cells with “|” between them. Each bar is shown as a space that reaches to a measured place, so the
// columns line up in any font, numbers to the right. Type in a cell and its column makes room.

import { createEditor } from "glyphrow";
import value from "../samples/table.txt";
import { bookFonts } from "../samples/fonts.js";

const GAP = 4;

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    value,
    label: "A table",
    fonts: bookFonts,
    fontSize: 18,
    lineSpacing: 0.2,
    leftFringeWidth: 24,
    truncateLines: true,
  });
  const { buffer, selectedWindow: view } = editor;
  editor.defineFace("head", {
    weight: "bold",
    background: "#8b85f040",
    extend: true,
  });
  editor.defineFace("stripe", {
    background: "#8b85f014",
    extend: true,
  });

  /** In columns, which keep up with the font size. */
  function measure(line: RegExpExecArray) {
    const { columnWidth } = buffer.faceFont("default");
    let start = line.index;
    return line[0].split("|").map((text) => {
      const end = start + text.length;
      const size = view.textPixelSize(start, end);
      const width = size.width / columnWidth;
      const cell = { start, width, text };
      start = end + 1;
      return cell;
    });
  }

  function align() {
    buffer.removeOverlays();
    const lines = [...buffer.text.matchAll(/.+/g)];
    for (const [row, line] of lines.entries()) {
      const end = line.index + line[0].length + 1;
      buffer.makeOverlay(
        line.index, Math.min(end, buffer.length), {
          face: row ? (row % 2 ? [] : "stripe") : "head",
          linePrefix: { space: { width: 1 } },
        });
    }

    const rows = lines.map(measure);
    for (let column = 0, left = 1; ; column++) {
      const cells = rows.flatMap((row) => row[column] ?? []);
      if (cells.length === 0) return;
      const width = Math.max(...cells.map((c) => c.width));
      const isNumeric = cells.slice(1)
        .every(({ text }) => /^[\d,.]*$/.test(text));
      for (const cell of column ? cells : []) {
        const spare = width - cell.width;
        const alignTo = isNumeric ? left + spare : left;
        buffer.makeOverlay(cell.start - 1, cell.start, {
          display: { space: { alignTo } },
        });
      }
      left += width + GAP;
    }
  }

  // Widths depend on the fonts, so wait for those.
  align();
  await editor.whenIdle();
  align();
  editor.on("change", align);
  return editor;
}
