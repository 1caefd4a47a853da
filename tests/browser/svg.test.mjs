// The SVG builder, judged by what the browser makes of its drawings.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Svg, SvgPath } from "../../dist/svg.js";
import { png, serveFiles, showImages } from "./support/image-files.mjs";
import { channelsOf } from "./support/picture.mjs";
import { openEditor } from "./support/tab.mjs";

const [INK, PAPER, PINK] = ["#123456", "#ffffff", "#ff00ff"];

/** Of 20 by 20 pixels. */
function drawing(draw, attributes) {
  const svg = new Svg(20, 20, attributes);
  draw(svg);
  return svg;
}

test("each path command is its letter, in lower case if it is relative", () => {
  const draw = (path) => path.moveTo([[1, 2], [3, 4]], { relative: false }).lineTo([[5, -6]]).horizontalLineTo(7)
    .verticalLineTo(8, { relative: true }).curveTo([[1, 2, 3, 4, 5, 6]]).smoothCurveTo([[1, 2, 3, 4]])
    .quadraticCurveTo([[5, 6, 7, 8]]).smoothQuadraticCurveTo([[9, 0]])
    .ellipticalArc(1, 2, 3, 4, { xAxisRotation: 30, sweep: true }).ellipticalArc(1, 2, 3, 4, { largeArc: true })
    .closePath().toString();
  const rest = "L5,-6H7v8C1,2,3,4,5,6S1,2,3,4Q5,6,7,8T9,0A1,2,30,0,1,3,4A1,2,0,1,0,3,4Z";
  assert.equal(draw(new SvgPath()), `M1,2 3,4${rest}`);
  assert.equal(draw(new SvgPath({ relative: true })), `M1,2 3,4${rest.toLowerCase()}`);
});

test("an attribute is written once, by the name that SVG knows", () => {
  const svg = new Svg(1, 1, { xmlns: "http://www.w3.org/2000/svg", fillColor: "red" });
  assert.deepEqual(svg.toString().match(/ (xmlns|fill[\w-]*)="[^"]*"/g), [
    ' xmlns="http://www.w3.org/2000/svg"', ' fill="red"',
  ]);
  const use = svg.node("use", { strokeColor: "blue", "fill-color": "none", xlinkHref: "#a" });
  assert.equal(use.toString(), '<use stroke="blue" fill="none" xlink:href="#a"></use>');
});

test("a bad argument is refused by its name, and leaves the drawing as it was", () => {
  const svg = new Svg(1, 1);
  const before = svg.toString();
  const cases = {
    "radius": () => svg.circle(0, 0, NaN),
    "points": () => svg.polygon([[0, "1"]]),
    "path": () => svg.path("M0,0"),
    "tag": () => svg.node("g><g"),
    "an attribute's name": () => svg.text("a", { 'x="1" y': 1 }),
    "attributes.fill": () => svg.line(0, 0, 1, 1, { fill: {} }),
    "stops": () => svg.gradient("a", "linear", [[0, "red"], [50]]),
    "curves": () => new SvgPath().curveTo([[1, 2]]),
  };
  for (const [name, action] of Object.entries(cases)) {
    assert.throws(action, (error) => error.code === "argument" && error.message.startsWith(`${name} must`), name);
  }
  assert.equal(svg.toString(), before);
});

test("drawings on screen", async (t) => {
  const tab = await openEditor(t, "", { theme: { default: { foreground: INK, background: PAPER } } });
  await serveFiles(tab, { "dot.png": png(1, 1) });

  await t.test("each shape covers one point and not another", async () => {
    const pen = { stroke: PINK, strokeWidth: 4, fill: "none" };
    const corner = [[2, 2], [18, 2], [18, 18]];
    const bowl = new SvgPath().moveTo([[0, 10]]).ellipticalArc(10, 10, 20, 10);
    const box = { x: 10, y: 0, width: 10, height: 10 };
    const cases = [
      [drawing((svg) => svg.rectangle(10, 0, 5, 20)), [12, 18], [17, 2], INK],
      [drawing((svg) => svg.circle(10, 10, 9, { fill: PINK })), [10, 3], [2, 2], PINK],
      [drawing((svg) => svg.ellipse(10, 10, 9, 3)), [3, 10], [10, 3], INK],
      [drawing((svg) => svg.line(0, 5, 20, 5), pen), [10, 6], [10, 8], PINK],
      [drawing((svg) => svg.polyline(corner), pen), [17, 10], [10, 10], PINK],
      [drawing((svg) => svg.polygon(corner), pen), [10, 10], [3, 17], PINK],
      [drawing((svg) => svg.path(bowl)), [10, 15], [10, 5], INK],
      [drawing((svg) => svg.text("█", { y: 15, fontSize: 16, fontFamily: "monospace" })), [4, 10], [17, 10], INK],
      [drawing((svg) => svg.embed(png(1, 1), "image/png", box)), [15, 5], [5, 5], PINK],
      [drawing((svg) => svg.embedBaseUriImage("dot.png", box)), [15, 5], [5, 5], PINK],
      [drawing((svg) => {
        svg.clipPath("hole").circle(5, 5, 4);
        svg.rectangle(0, 0, 20, 20, { clipPath: "hole" });
      }), [5, 5], [15, 15], INK],
      [drawing((svg) => {
        const group = svg.node("g", { transform: "translate(10)" });
        group.rectangle(-10, 0, 5, 20, { id: "gone" });
        group.rectangle(-10, 0, 5, 20, { id: "moved" });
        svg.rectangle(0, 0, 5, 20, { id: "moved" });
        assert.deepEqual([svg.remove("gone"), svg.remove("gone")], [true, false]);
      }), [12, 5], [2, 5], INK],
    ];
    const shown = await showImages(tab, cases.map(([svg]) => svg.image({ baseUri: "/files/" })));
    const seen = cases.map(([, inside, outside], index) => [shown[index].at(...inside), shown[index].at(...outside)]);
    assert.deepEqual(seen, cases.map(([, , , colour]) => [colour, PAPER]));
  });

  await t.test("gradients run down, or outwards", async () => {
    const [linear, radial] = await showImages(tab, ["linear", "radial"].map((type) => drawing((svg) => {
      svg.gradient("dawn", type, [[20, "black"], [80, "red"]]);
      svg.rectangle(0, 0, 20, 20, { gradient: "dawn" });
    }).image()));
    const reds = ({ at }) => [0, 10, 19].map((y) => Math.round(channelsOf(at(10, y))[0] / 128));
    assert.deepEqual([reds(linear), reds(radial)], [[0, 1, 2], [2, 0, 2]]);
  });

  await t.test("text and attributes stay what they were", async () => {
    const text = `</text><g a="1"/> & ']]>\n😀`;
    const file = drawing((svg) => svg.text(`${text}\0\ud800`, { ariaLabel: text, textLength: 9, markerEnd: "none" }));
    const read = await tab.run((_, file) => {
      const { children } = new DOMParser().parseFromString(file, "image/svg+xml").documentElement;
      return [...children].map((child) => [child.textContent, child.ariaLabel, child.getAttributeNames()]);
    }, file.toString());
    assert.deepEqual(read, [[`${text}\ufffd\ufffd`, text, ["aria-label", "textLength", "marker-end"]]]);
  });
});
