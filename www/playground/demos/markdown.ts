// The buffer holds plain Markdown. A layer of decorations enlarges the headings, hides the markup, hangs the indents
// and puts the picture in. Move the caret into a line to see and edit its source.

import { createEditor } from "glyphrow";
import type {
  Decoration, Face, OverlayProperties as Props,
} from "glyphrow";
import value from "../samples/markdown.txt";
import { bookFonts } from "../samples/fonts.js";

const STYLES: [RegExp, Face][] = [
  [/(\*\*)([^*]+)\*\*/g, "bold"],
  [/\b(_)([^_]+)_\b/g, "italic"],
  [/(~~)([^~]+)~~/g, { strikeThrough: true }],
  [/(`)([^`]+)`/g, "code"],
  [/(?<!!)(\[)([^\]]+)\]\([^)]+\)/g, "link"],
];
const PICTURE = /^!\[(.*)\]\((.+\.(svg|png|jpg))\)$/;

const gap = (width: number) => ({ space: { width } });
const quoteBar = {
  text: [
    {
      text: " ",
      props: { display: gap(0.3), face: "quoteBar" },
    },
    { text: " ", props: { display: gap(1.5) } },
  ],
};

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    value,
    label: "Markdown",
    fonts: bookFonts,
    fontSize: 17,
    leftFringeWidth: 32,
    rightFringeWidth: 32,
    fringeIndicators: { continuation: null },
  });
  const { buffer, selectedWindow: view } = editor;
  editor.defineFace("code", {
    family: "Fira Code",
    height: 0.88,
    light: { foreground: "#6d35d0" },
    dark: { foreground: "#c3a6ff" },
  });
  editor.defineFace("quoteBar", {
    background: "#8b85f0",
  });

  function render(line: string, start: number) {
    const end = start + line.length;
    const isOpen =
      start <= view.point && view.point <= end;
    const all: Decoration[] = [];
    const put = (at: number, n: number, props: Props) =>
      all.push({
        start: start + at, end: start + at + n, props,
      });
    const markup = isOpen
      ? { face: "shadow" }
      : { invisible: true };
    const [mark = ""] =
      /^(#{1,3}|>| *-) /.exec(line) ?? [];

    if (mark.startsWith("#")) {
      const height = [2, 1.4, 1.15][mark.length - 2]!;
      put(0, line.length, { face: [{ height }, "bold"] });
      put(0, mark.length, markup);
    } else if (mark === "> ") {
      put(0, line.length, {
        face: ["italic", "shadow"],
        linePrefix: quoteBar,
        wrapPrefix: quoteBar,
      });
      put(0, 2, markup);
    } else if (mark) {
      // The bullet hangs left of the wrapped text.
      const alignTo = mark.length + 0.5;
      put(0, line.length, { wrapPrefix: gap(alignTo) });
      put(0, mark.length - 1, {
        linePrefix: gap(mark.length - 1.5),
        display: isOpen ? "-" : "•",
      });
      put(mark.length - 1, 1, {
        display: { space: { alignTo } },
      });
    }

    for (const [pattern, face] of STYLES) {
      for (const found of line.matchAll(pattern)) {
        const [whole, open = "", inner = ""] = found;
        const at = found.index + open.length;
        const rest = whole.length - open.length;
        put(found.index, open.length, markup);
        put(at, inner.length, { face });
        put(at + inner.length, rest - inner.length,
          markup);
      }
    }

    const [, alt, src] = PICTURE.exec(line) ?? [];
    if (!src) return all;
    const image = { src, alt, height: 150, ascent: 100 };
    const picture = {
      text: " ",
      props: { display: { image } },
    };
    put(0, line.length, markup);
    put(0, line.length, {
      afterString: {
        text: isOpen ? ["\n", picture] : [picture],
      },
    });
    return all;
  }

  const layer = buffer.createLayer();
  buffer.set({
    // Called only for text that is about to be shown.
    fontificationFunctions: [(_, start, end) => {
      const text = buffer.slice(start, end);
      const all = [...text.matchAll(/.+/g)].flatMap(
        (line) => render(line[0], start + line.index));
      layer.set(all, { start, end });
    }],
  });

  const before = buffer.makeMarker(0);
  editor.on("selectionChange", () => {
    for (const pos of [before.pos, view.point]) {
      const start = buffer.lineStart(buffer.lineAt(pos));
      const end = Math.min(start + 1, buffer.length);
      buffer.refontify(start, end);
    }
    before.pos = view.point;
  });
  view.point = buffer.lineStart(2);
  return editor;
}
