// Each bar is a space whose width is a pixel expression: its number times a variable. The slider sets that one
// variable and touches no text. The variable is a share of the window, so the bars follow a resize too.

import { createEditor } from "glyphrow";
import type { PixelExpr } from "glyphrow";
import value from "../samples/planets.txt";
import { bookFonts } from "../samples/fonts.js";
import { addSlider } from "../page/slider.js";

const ROW = /^(\p{L}+) (\d+\.?\d*)$/gmu;

function bar(amount: number) {
  const width: PixelExpr = ["*", amount, { var: "unit" }];
  const hue = 200 + 50 * Math.log(1 + amount);
  return {
    text: [
      { text: " ", props: {
        display: { space: { alignTo: 14 } },
      } },
      { text: " ", props: {
        display: { space: { width } },
        face: { background: `oklch(68% 0.15 ${hue})` },
      } },
    ],
  };
}

export async function show(host: HTMLElement) {
  const { slider, rest } = addSlider(host, "Zoom");
  const editor = await createEditor(rest, {
    value,
    label: "A bar chart",
    fonts: bookFonts,
    fontSize: 18,
    leftFringeWidth: 24,
    rightFringeWidth: 24,
    truncateLines: true,
  });
  const { buffer } = editor;

  function draw() {
    buffer.removeOverlays();
    for (const row of buffer.text.matchAll(ROW)) {
      const space = row.index + row[1]!.length;
      const end = row.index + row[0].length;
      buffer.makeOverlay(space, space + 1, {
        display: { space: { alignTo: 9 } },
      });
      buffer.makeOverlay(space + 1, end, {
        face: "shadow",
        afterString: bar(Number(row[2])),
      });
    }
  }

  function zoom() {
    const share = 0.005 * 60 ** slider.valueAsNumber;
    buffer.setVariable("unit", ["*", share, "text"]);
  }

  editor.on("change", draw);
  slider.addEventListener("input", zoom);
  draw();
  zoom();
  return editor;
}
