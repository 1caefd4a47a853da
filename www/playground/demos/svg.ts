// Each chart is drawn with the SVG builder from the numbers on its line, and is shown on an overlay. Change a number,
// or add some.

import { createEditor } from "glyphrow";
import { Svg, SvgPath } from "glyphrow/svg";
import type { SvgPoint } from "glyphrow/svg";

const value = `Rain, mm   78 59 61 51 55 56 45 51 63 70
Sun, hours 62 78 115 169 199 204 212 205 149
Walkers    3 4 9 22 41 68 95 90 47 18
`;
const [WIDTH, HEIGHT] = [200, 56];

function chart(numbers: number[]) {
  const most = Math.max(1, ...numbers);
  const points = numbers.map((each, at): SvgPoint => [
    5 + (WIDTH - 45) * at / (numbers.length - 1),
    HEIGHT - (HEIGHT - 8) * each / most,
  ]);
  const svg = new Svg(WIDTH, HEIGHT);
  svg.gradient("fade", "linear", [
    [0, "#6d6be0a0"], [100, "#6d6be010"],
  ]);
  const area = new SvgPath()
    .moveTo([[5, HEIGHT]])
    .lineTo(points)
    .verticalLineTo(HEIGHT)
    .closePath();
  svg.path(area, { gradient: "fade" });
  svg.polyline(points, {
    fill: "none", stroke: "#6d6be0", strokeWidth: 2,
  });
  const peak = points[numbers.indexOf(most)];
  if (peak) svg.circle(...peak, 4, { fill: "crimson" });
  svg.text(`${most}`, {
    x: WIDTH - 32, y: 13,
    fontSize: 12, fontFamily: "sans-serif",
  });
  return svg.image({
    width: WIDTH, height: HEIGHT, margin: 10,
    ascent: "center", alt: `At most ${most}`,
  });
}

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    value,
    label: "Charts",
  });
  const { buffer } = editor;

  function draw() {
    buffer.removeOverlays();
    const lines = /(?: +\d{1,9}){2,99} *$/gm;
    for (const line of buffer.text.matchAll(lines)) {
      const numbers = line[0].match(/\d+/g)!.map(Number);
      const end = line.index + line[0].length;
      const afterString = { text: [
        { space: { alignTo: 46 } },
        { image: chart(numbers) },
      ].map((display) => (
        { text: " ", props: { display } }
      )) };
      buffer.makeOverlay(end, end, { afterString });
    }
  }

  editor.on("change", draw);
  draw();
  return editor;
}
