// Reads the SVG that Emacs exports of its frame. Glyphs and bitmaps are known by their shapes, learnt from samples.
import { compactRow, styleOf, withoutBlankTail } from "./layout-rows.mjs";

const marked = (leftFringe) => ({ text: "x", props: { display: { leftFringe } } });
const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, index) => String.fromCharCode(first + index));
const ALPHABET = [...range(0x21, 0x7e), ...range(0x5d0, 0x5ea), ..."…→¶"];
const FONTS = [10, 15, 20, 30, 40, 60].flatMap((fontSize) =>
  [false, true].flatMap((bold) => [false, true].map((italic) => ({ fontSize, bold, italic }))));
const BITMAPS = [
  "leftArrow", "rightArrow", "upArrow", "downArrow", "leftCurlyArrow", "rightCurlyArrow",
  "leftTriangle", "rightTriangle",
  "topLeftAngle", "topRightAngle", "bottomLeftAngle", "bottomRightAngle", "leftBracket", "rightBracket",
  "filledSquare", "hollowSquare", "questionMark", "exclamationMark", "emptyLine",
];
/** Cases draw boxes in this colour, so that a box's sides are not read as backgrounds. */
const BOX_COLOUR = "#010101";

export const preamble = [
  { columns: 200, lines: 24,
    text: { text: BITMAPS.map((leftFringe) => ({ text: [marked(leftFringe), "\n"] })) } },
  ...FONTS.map(({ fontSize, bold, italic }) => ({
    columns: 200, lines: 24, settings: { bidiDisplayReordering: false },
    text: { text: ALPHABET.join(""),
      props: { face: { height: fontSize / 20, weight: bold ? "bold" : "normal",
        slant: italic ? "italic" : "normal" } } },
  })),
];

const hexByte = (percentage) => Math.round(parseFloat(percentage) * 2.55).toString(16).padStart(2, "0");
const hex = (percentages) => `#${percentages.split(",").map(hexByte).join("")}`;
const table = (svg, pattern) => new Map([...svg.matchAll(pattern)].map(([, id, value]) => [id, value]));

function boundsOf(path) {
  const numbers = path.match(/-?[\d.]+/g).map(Number);
  const [xs, ys] = [0, 1].map((axis) => numbers.filter((_, index) => index % 2 === axis));
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

function parse(svg) {
  const shapes = table(svg, /<symbol [^>]*id="([^"]+)">\s*<path [^>]* d="([^"]*)"/g);
  const clips = table(svg, /<clipPath id="([^"]+)">\s*<path d="([^"]*)"/g);
  const masks = table(svg, /<mask id="([^"]+)">\s*<use xlink:href="#([^"]+)"/g);
  const bitmaps = table(svg, /<image id="([^"]+)"[^>]*href="([^"]+)"/g);
  const painted = { glyphs: [], fills: [], images: [], bitmaps: [] };
  const groups = [];
  for (const line of svg.slice(svg.indexOf("</defs>")).split("\n")) {
    const colour = line.match(/fill:rgb\(([^)]+)\)/)?.[1];
    const glyph = line.match(/<use xlink:href="#(glyph[^"]+)" x="([^"]+)" y="([^"]+)"/);
    const mask = line.match(/mask="url\(#(\w+)\)"/)?.[1];
    const path = line.match(/<path .* d="([^"]+)"/)?.[1];
    if (line.startsWith("<g")) groups.push({ colour, clip: clips.get(line.match(/clip-path="url\(#(\w+)\)"/)?.[1]) });
    else if (line.startsWith("</g")) groups.pop();
    else if (mask) painted.bitmaps.push({ ...painted.fills.at(-1), shape: bitmaps.get(masks.get(mask)) });
    else if (glyph && shapes.get(glyph[1])) {
      painted.glyphs.push({ shape: shapes.get(glyph[1]), x: +glyph[2], y: +glyph[3],
        foreground: hex(groups.at(-1).colour) });
    } else if (path) {
      const box = boundsOf(path);
      for (const clip of groups.filter((group) => group.clip).map((group) => boundsOf(group.clip))) {
        Object.assign(box, { left: Math.max(box.left, clip.left), right: Math.min(box.right, clip.right),
          bottom: Math.min(box.bottom, clip.bottom) });
      }
      if (line.includes("url(#pattern")) painted.images.push(box);
      else if (colour && hex(colour) !== BOX_COLOUR) painted.fills.push({ ...box, colour: hex(colour) });
    }
  }
  return painted;
}

export function converter([bitmapSample, ...fontSamples]) {
  const bitmapNames = new Map(parse(bitmapSample.svg).bitmaps.map(({ shape }, index) => [shape, BITMAPS[index]]));
  // A few symbols look the same in two styles; reversing lets the plainer one win.
  const glyphNames = new Map(fontSamples.flatMap(({ svg }, font) => {
    const glyphs = [...new Map(parse(svg).glyphs.map((glyph) => [`${glyph.x} ${glyph.y}`, glyph])).values()];
    if (glyphs.length !== ALPHABET.length) throw new Error("a font sample was not painted whole");
    return glyphs.map(({ shape }, index) => [shape, { text: ALPHABET[index], ...FONTS[font] }]);
  }).reverse());

  return ({ svg, rows, body: [bodyLeft, bodyTop, bodyRight] }, { name }) => {
    const painted = parse(svg);
    const lookUp = (names, { shape }) => {
      if (!names.has(shape)) throw new Error(`${name}: a character, size or bitmap that the samples lack`);
      return names.get(shape);
    };
    const compact = rows.map(([top, height]) => {
      const startsHere = (box) => top <= box.top && box.top < top + height;
      const fringe = (isLeft) => painted.bitmaps.filter((box) => startsHere(box) && box.left < bodyLeft === isLeft)
        .map((box) => lookUp(bitmapNames, box))[0];
      const glyphs =
        new Map(painted.glyphs.filter(({ y }) => top < y && y <= top + height).map((glyph) => [glyph.x, glyph]));
      return compactRow({
        y: top - bodyTop, height, leftFringe: fringe(true), rightFringe: fringe(false),
        chars: [...glyphs.values()].map((glyph) => {
          const known = lookUp(glyphNames, glyph);
          return { x: glyph.x - bodyLeft, baseline: glyph.y - top,
            text: known.text, style: styleOf({ ...known, ...glyph }) };
        }),
        fills: painted.fills.filter((box) => box.top === top && box.bottom === top + height)
          .map((box) => [box.left - bodyLeft, box.right - bodyLeft, box.colour]),
        images: painted.images.filter(startsHere)
          .map((box) => [box.left - bodyLeft, box.top - top, box.right - box.left, box.bottom - box.top]),
      }, bodyRight - bodyLeft);
    });
    return { body: { left: bodyLeft, top: bodyTop, width: bodyRight - bodyLeft }, rows: withoutBlankTail(compact) };
  };
}
