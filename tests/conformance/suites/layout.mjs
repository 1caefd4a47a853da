// Where every character, background, image and fringe bitmap of a window goes. See layout.md.
import { WHITE, advanceOf, compactRow, splitIntoChars, styleOf, withoutBlankTail } from "./layout-rows.mjs";

export { converter, preamble } from "./layout-export.mjs";

const IMAGE_COLOUR = "#ff00ff";

function withSharedValues(testCase) {
  const shared = testCase.shared ?? {};
  return JSON.parse(JSON.stringify(testCase), (key, value) =>
    (key === "display" && value?.shared ? shared[value.shared] : value));
}

function readRow({ y, height, glyphs, leftFringe, rightFringe }, bodyWidth) {
  const ofKind = (kind) => glyphs.filter((glyph) => glyph.kind === kind);
  const clip = (left, right) =>
    (left < bodyWidth && right > 0 ? [Math.max(left, 0), Math.min(right, bodyWidth)] : [left, right]);
  return compactRow({
    y, height, leftFringe, rightFringe,
    chars: ofKind("char").map(({ x, baseline, text, face }) => ({
      x, text, baseline: baseline - y,
      style: styleOf({ ...face, bold: face.weight >= 600, italic: face.slant !== "normal" }),
    })),
    fills: glyphs.map(({ x, width, face }) => [...clip(x, x + width), face.background]),
    images: ofKind("image").map(({ x, width, baseline, ascent, descent }) => {
      const [left, right] = clip(x, x + width);
      return [left, baseline - ascent - y, right - left, ascent + descent];
    }),
  }, bodyWidth);
}

export async function observe(testCase, openEditor) {
  const {
    columns = 20, lines = 12, text, faces = {}, settings = {}, variables = {}, properties = [], overlays = [],
    edits = [], point = 0, hscroll = 0,
  } = withSharedValues(testCase);
  const editor = await openEditor({ width: columns * 12 + 16, height: lines * 23 });
  const { buffer, selectedWindow: view } = editor;
  for (const [name, attributes] of Object.entries(faces)) editor.defineFace(name, attributes);
  buffer.set(settings);
  for (const [name, value] of Object.entries(variables)) buffer.setVariable(name, value);
  buffer.insert(0, text);
  for (const range of properties) buffer.addTextProperties(...range);
  for (const range of overlays) buffer.makeOverlay(...range);
  const show = () => Object.assign(view, { point, start: 0, hscroll });
  for (const [method, ...args] of edits) {
    show();
    editor.redisplay();
    buffer[method](...args);
  }
  show();
  await editor.whenIdle();
  const { left, top, right, bottom } = view.edges({ body: true });
  const rows = view.glyphRows().filter((row) => row.y + row.height <= bottom - top)
    .map((row) => readRow(row, right - left));
  return { body: { left, top, width: right - left }, rows: withoutBlankTail(rows) };
}

/** Equal, but for a pixel of rounding in any number. */
function isNear(a, b) {
  if (typeof a === "number") return Math.abs(a - b) <= 1.01;
  if (a && b && typeof a === "object") return Object.keys({ ...a, ...b }).every((key) => isNear(a[key], b[key]));
  return a === b;
}

const centres = (images = []) => images.map(([x, y, width, height]) => [x + width / 2, y + height / 2]);
const comparable = ({ text, images, ...rest } = {}) => ({
  ...rest, y: null, text: splitIntoChars(text), images: centres(images),
});

export function compare(expected, observed) {
  const differ = (what, a, b) => `${what}: expected ${JSON.stringify(a)}, got ${JSON.stringify(b)}`;
  if (!isNear(expected.body, observed.body)) return differ("text area", expected.body, observed.body);
  let y = expected.rows[0]?.y;
  for (let index = 0; index < Math.max(expected.rows.length, observed.rows.length); index++) {
    const [want, got] = [expected.rows[index], observed.rows[index]];
    if (!isNear(comparable(want), comparable(got)) || !isNear(y, got.y)) return differ(`row ${index}`, want, got);
    y = got.y + got.height;
  }
  return null;
}

/** Holds a screenshot against the rows that the editor reported: ink where they have text, and only there. */
export function checkPixels({ body, rows }, context) {
  const colours = (x, y, width, height) => {
    const { data } = context.getImageData(body.left + x, body.top + y, width, height);
    const hex = (at) => `#${[...data.subarray(at, at + 3)].map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
    return new Set(Array.from({ length: data.length / 4 }, (_, index) => hex(index * 4)));
  };
  for (const [index, row] of rows.entries()) {
    const chars = splitIntoChars(row.text);
    const backgroundAt = (x) => row.backgrounds?.find(([left, right]) => left <= x && x < right)?.[2] ?? WHITE;
    for (const { x, text, style } of chars) {
      const isVisible = !row.images && backgroundAt(x + 1) !== (style.match(/#\w+/)?.[0] ?? "#000000");
      if (isVisible && colours(x, row.y, advanceOf(style), row.height).size < 2) {
        return `row ${index}: "${text}" at x ${x} is not painted`;
      }
    }
    for (const [left, right, colour] of row.backgrounds ?? []) {
      if (!colours(left, row.y, right - left, row.height).has(colour)) {
        return `row ${index}: the background ${colour} at x ${left} is not painted`;
      }
    }
    for (const [x, y] of centres(row.images)) {
      if (!colours(x, row.y + y, 1, 1).has(IMAGE_COLOUR)) return `row ${index}: the image at x ${x} is not painted`;
    }
    const charEnds = chars.map(({ x, style }) => x + 2 * advanceOf(style));
    const inkEnd = Math.max(0, ...charEnds, ...(row.backgrounds ?? []).map((span) => span[1]));
    const blank = body.width - 60 - inkEnd;
    if (!row.images && blank > 0 && [...colours(inkEnd, row.y + row.height / 2, blank, 1)].join() !== WHITE) {
      return `row ${index}: something is painted after x ${inkEnd}`;
    }
  }
  return null;
}
