// Small calls about faces, fonts, hiding and measuring, which share one page.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openEditor } from "./support/tab.mjs";

const liberation = (family, file) => ({ family, source: `/fonts/liberation2/Liberation${file}.ttf` });
const FONTS = [
  liberation("Mono", "Mono-Regular"),
  liberation("Book", "Serif-Regular"),
  { ...liberation("Book", "Serif-Bold"), weight: "bold" },
];

test("calls about faces, fonts, hiding and measuring", async (t) => {
  const tab = await openEditor(t, "|abc\ndefg", { fonts: FONTS, fontSize: 20, theme: "light" });

  await t.test("a face has documentation, and can be reset", async () => {
    assert.deepEqual(await tab.run(({ editor, buffer }) => {
      const before = JSON.stringify(editor.faceAttributes("link"));
      editor.setFaceAttribute("link", { foreground: "red", documentation: "Goes somewhere" });
      editor.defineFace("mine", { inherit: "link" });
      const seen = ["link", "mine"].map((name) => editor.faceAttributes(name, { inherit: true }).documentation);
      seen.push(buffer.faceEqual("link", "mine"), buffer.mergedFace("mine").foreground);
      editor.resetFace("link");
      editor.resetFace("mine");
      return [...seen, JSON.stringify(editor.faceAttributes("link")) === before, editor.faceAttributes("mine")];
    }), ["Goes somewhere", undefined, true, "#ff0000", true, null]);
  });

  await t.test("fonts are listed by a query, and a font serves as a face", async () => {
    assert.deepEqual(await tab.run(async ({ editor, buffer, failureOf }) => {
      const queries = [{ family: "book" }, { family: /o/g, weight: 400 }, { family: "Boo" }, { slant: "italic" }];
      const found = queries.map((query) => editor.listFonts(query).map(({ family, weight }) => family + weight).join());
      const { message } = await failureOf(() => editor.listFonts({ weight: "bold" }));
      return [...found, message.split(" ")[0], buffer.mergedFace(editor.listFonts().at(-1)).weight];
    }), ["Book400,Book700", "Mono400,Book400", "", "", "query.weight", 700]);
  });

  await t.test("a range is measured with the prefixes of the rows whose start it covers", async () => {
    assert.deepEqual(await tab.run(({ buffer, view }) => {
      buffer.set({ linePrefix: ">>>>>", lineSpacing: { px: 3 } });
      const columns = [[0, 2], [1, 3], [4, 6], [5, 8], [1, 8]].map((range) => view.textPixelSize(...range).width / 12);
      const { height } = view.textPixelSize(view.point, view.point);
      buffer.set({ linePrefix: null });
      return [columns, height];
    }), [[7, 2, 7, 3, 9], 26]);
  });

  await t.test("names join and leave the invisibility spec, and what `true` hides stays hidden", async () => {
    assert.deepEqual(await tab.run(({ glyphrow, buffer, view }) => {
      const overlays = [true, "x", "y"].map((invisible, pos) => buffer.makeOverlay(pos, pos + 1, { invisible }));
      const shown = [
        () => buffer.removeFromInvisibilitySpec("x"),
        () => buffer.addToInvisibilitySpec("y"),
        () => buffer.addToInvisibilitySpec("y", { ellipsis: true }),
        () => buffer.removeFromInvisibilitySpec("y"),
      ].map((change) => (change(), view.glyphRows()[0].glyphs.map(({ text }) => text).join("").trim()));
      return [shown, buffer.get("invisibilitySpec"), overlays[0] instanceof glyphrow.Overlay];
    }), [["", "b", "b...", "bc"], [true], true]);
  });

  await t.test("a display table replaces each of the editor's own signs", async () => {
    assert.deepEqual(await tab.run(({ editor, buffer, view }) => {
      const other = view.buffer = editor.createBuffer("signs", `\x01\x80${"a".repeat(50)}`);
      other.set({ rightFringeWidth: 0, displayTable: { truncation: ">", wrap: "/", escape: "%", control: "&" } });
      const rows = [false, true].map((truncateLines) => {
        other.set({ truncateLines });
        return view.glyphRows()[0].glyphs.map(({ text }) => text).join("").replace(/a+/, "a");
      });
      view.buffer = buffer;
      return rows;
    }), ["&A%200a/", "&A%200a>"]);
  });

  await t.test("each overlay arrow has its own bitmap, and its own string where there is no fringe", async () => {
    assert.deepEqual(await tab.run(({ editor, buffer, view }) => {
      const other = view.buffer = editor.createBuffer("arrows", "first\nsecond");
      other.makeOverlay(0, 0, { overlayArrow: { bitmap: "questionMark", string: "?" } });
      other.makeOverlay(6, 6, { overlayArrow: { string: "-->" } });
      const bitmaps = view.glyphRows().map((row) => row.leftFringe);
      other.set({ leftFringeWidth: 0 });
      const texts = view.glyphRows().map((row) => row.glyphs.map(({ text }) => text).join("").trim());
      view.buffer = buffer;
      return [bitmaps, texts];
    }), [["questionMark", "rightTriangle"], ["?irst", "-->ond"]]);
  });

  await t.test("a display table is described in a window of its own", async () => {
    assert.deepEqual(await tab.run(async ({ editor, buffer, view, failureOf }) => {
      const { describeDisplayTable } = await import("/dist/describe.js");
      const described = (table) => (describeDisplayTable(editor, table), editor.getBuffer("*Help*").text);
      const texts = [described()];
      buffer.set({ displayTable: { wrap: "↩", chars: { "😀": { text: ":)", props: { face: "bold" } } } } });
      texts.push(described());
      texts.push(editor.getBuffer("*Help*").getTextProperty(texts[1].indexOf(":)"), "face"));
      view.settings = { displayTable: { chars: { " ": "·" } } };
      texts.push(described(), described({ control: "C-" }));
      const { code } = await failureOf(() => described({ wrap: 3 }));
      return [...texts, code, editor.getBuffer("*Help*").text === texts.at(-1), editor.windows.length];
    }), [
      "Every character is shown in the usual way.\n",
      "Where a line wraps: ↩\nU+1F600: :)\n",
      "bold",
      "U+0020: ·\n",
      "Before a control character: C-\n",
      "argument",
      true,
      2,
    ]);
  });
});
