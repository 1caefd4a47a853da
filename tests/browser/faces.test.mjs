import assert from "node:assert/strict";
import test from "node:test";
import { channelsOf } from "./support/picture.mjs";
import { openEditor } from "./support/tab.mjs";

const [RED, GREEN, BLUE] = ["#ff0000", "#00ff00", "#0000ff"];
const FONTS = [{ family: "Mono", source: "/fonts/liberation2/LiberationMono-Regular.ttf" }];

const open = (t, options) => openEditor(t, "text", { fontSize: 20, fonts: FONTS, ...options });

function define(tab, faces) {
  return tab.run(({ editor }, faces) => Object.entries(faces).forEach((face) => editor.defineFace(...face)), faces);
}

async function expectMerged(tab, face, expected) {
  const merged = await tab.run(({ buffer }, face) => buffer.mergedFace(face), face);
  const actual = Object.fromEntries(Object.keys(expected).map((name) => [name, merged[name]]));
  assert.deepEqual(actual, expected, JSON.stringify(face));
}

const shownFace = (tab) => tab.run(({ view }) => view.glyphRows()[0].glyphs[0].face);

function contrast(...colours) {
  const linear = (level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  const [a, b] = colours.map((colour) => {
    const [red, green, blue] = channelsOf(colour).map((level) => linear(level / 255));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(a, b) / Math.min(a, b);
}

test("earlier faces win, a face wins over its parents, and relative heights multiply", async (t) => {
  const tab = await open(t);
  await define(tab, {
    first: { foreground: RED, height: 2 },
    second: { foreground: BLUE, background: GREEN, weight: 300 },
    child: { inherit: ["first", "second"], weight: "bold", height: 1.5 },
  });
  await expectMerged(tab, ["second", ["first"]], { foreground: BLUE, height: { px: 40 } });
  await expectMerged(tab, "child", { foreground: RED, background: GREEN, weight: 700, height: { px: 60 } });
  await expectMerged(tab, [{ height: 0.5 }, { height: { px: 30 } }, "first"], { height: { px: 15 } });
  await expectMerged(tab, ["default", "child", "underline"], { height: { px: 20 }, weight: 400, underline: false });
});

test("false switches an inherited decoration off", async (t) => {
  const tab = await open(t);
  await define(tab, { all: { underline: true, overline: RED, strikeThrough: true, box: true, stipple: ["#."] } });
  const off = { underline: false, strikeThrough: false, box: false, stipple: false };
  await expectMerged(tab, { inherit: "all", ...off }, { ...off, overline: RED });
});

test("cycles are harmless, and an undefined name has no effect until it is defined", async (t) => {
  const tab = await open(t);
  const many = Array(50).fill(["a", "b", "c"]).flat();
  await define(tab, { a: { inherit: "b", height: 2 }, b: { inherit: "a", foreground: RED }, x: "y", y: "x" });
  await expectMerged(tab, ["x", "a"], { height: { px: 40 }, foreground: RED });
  await define(tab, { a: { inherit: many, foreground: BLUE }, b: { inherit: many }, c: { inherit: many } });
  await expectMerged(tab, "a", { foreground: BLUE });

  await tab.run(({ buffer }) => buffer.set({ faceRemapping: { default: "late" } }));
  assert.equal((await shownFace(tab)).fontSize, 20);
  await define(tab, { late: { height: 2 } });
  assert.equal((await shownFace(tab)).fontSize, 40);
});

test("a face reads back as it can be given again", async (t) => {
  const tab = await open(t);
  const face = {
    family: "serif", height: 1.5, weight: 600, slant: "oblique", width: 75, foreground: RED, distantForeground: BLUE,
    background: "#00ff0080", underline: { color: RED, style: "wave" }, overline: true, strikeThrough: BLUE,
    box: { lineWidth: [2, -1], color: GREEN, style: "pressedButton" }, stipple: ["#..", ".#."], inverseVideo: false,
    extend: true, inherit: ["italic"],
  };
  await define(tab, { full: face, child: { inherit: "bold", height: 2 } });
  const answers = await tab.run(({ editor, buffer }) => ({
    full: editor.faceAttributes("full"),
    inherited: editor.faceAttributes("child", { inherit: true }),
    missing: editor.faceAttributes("missing"),
    listed: ["full", "link", "missing"].map((name) => editor.faceList().filter((each) => each === name).length),
    equal: [
      buffer.faceEqual("boldItalic", ["bold", { slant: "italic" }]),
      buffer.faceEqual("full", buffer.mergedFace("full")),
      buffer.faceEqual("bold", "default"),
    ],
  }));
  assert.deepEqual(answers, {
    full: face, inherited: { height: 2, weight: 700 }, missing: null, listed: [1, 1, 0], equal: [true, true, false],
  });
});

test("an alias reads and changes the face that it names", async (t) => {
  const tab = await open(t);
  await define(tab, { strong: "bold" });
  await tab.run(({ editor }) => editor.setFaceAttribute("strong", { foreground: "red" }));
  for (const name of ["strong", "bold"]) await expectMerged(tab, name, { weight: 700, foreground: RED });
});

test("a bad attribute names the part at fault, and changes nothing", async (t) => {
  const tab = await open(t);
  for (const [attributes, part] of [
    [{ colour: "red" }, "colour"],
    [{ underline: { style: "dots" } }, "underline.style"],
    [{ box: { lineWidth: [1] } }, "box.lineWidth"],
    [{ box: { color: "reddish" } }, "box.color"],
    [{ stipple: ["#.", "#"] }, "stipple[1]"],
    [{ stipple: [] }, "stipple"],
    [{ width: 10 }, "width"],
    [{ height: 0 }, "height"],
    [{ dark: { dark: {} } }, "dark.dark"],
  ]) {
    const { code, message } = await tab.run(({ editor, failureOf }, attributes) => {
      return failureOf(() => editor.setFaceAttribute("bold", { slant: "italic", ...attributes }));
    }, attributes);
    assert.equal(code, "argument");
    assert.ok(message.startsWith(`attributes.${part} `), message);
  }
  assert.deepEqual(await tab.run(({ editor }) => editor.faceAttributes("bold")), { weight: 700 });
});

test("the distant foreground is used only where the foreground is hard to read", async (t) => {
  const tab = await open(t);
  const colours = async (attributes) => {
    await define(tab, { default: { foreground: "#202020", distantForeground: GREEN, ...attributes } });
    const { foreground, background } = await shownFace(tab);
    return [foreground, background];
  };
  assert.deepEqual(await colours({ background: "#ffffff" }), ["#202020", "#ffffff"]);
  assert.deepEqual(await colours({ background: "#000040" }), [GREEN, "#000040"]);
  assert.deepEqual(await colours({ background: "#000040", inverseVideo: true }), ["#000040", GREEN]);
});

test("layers of remapping come and go in any order", async (t) => {
  const tab = await open(t);
  assert.deepEqual(await tab.run(async ({ buffer, view, failureOf }) => {
    const seen = [];
    const look = () => {
      const { fontSize, weight } = view.glyphRows()[0].glyphs[0].face;
      seen.push(`${fontSize} ${weight}`);
    };
    const removers = [2, 1.5].map((height) => buffer.faceRemapAddRelative("default", { height }));
    look();
    buffer.faceRemapSetBase("default", "bold");
    look();
    seen.push((await failureOf(() => buffer.faceRemapAddRelative("default", { height: "tall" }))).code);
    removers[0]();
    removers[0]();
    look();
    buffer.faceRemapSetBase("default", null);
    removers[1]();
    look();
    return [seen, buffer.get("faceRemapping")];
  }), [["60 400", "60 700", "argument", "30 700", "20 400"], {}]);
});

test("a remapping that was set by hand is the base, and its own name means the definition", async (t) => {
  const tab = await open(t);
  await tab.run(({ buffer }) => {
    buffer.set({ faceRemapping: { bold: [{ foreground: "red" }, "bold"], italic: { background: "blue" } } });
    buffer.faceRemapAddRelative("bold", "italic");
  });
  await expectMerged(tab, { inherit: "bold" }, { foreground: RED, weight: 700, background: BLUE, slant: "normal" });
});

test("light and dark attributes follow the background, also after a change of other attributes", async (t) => {
  const tab = await open(t, { theme: "auto" });
  await define(tab, {
    both: { foreground: GREEN, background: GREEN, light: { foreground: RED }, dark: { foreground: BLUE } },
  });
  await tab.run(({ editor }) => editor.setFaceAttribute("both", { weight: "bold" }));
  await expectMerged(tab, "both", { foreground: RED, background: GREEN });
  await tab.page.emulateMedia({ colorScheme: "dark" });
  await tab.frames();
  await expectMerged(tab, "both", { foreground: BLUE, weight: 700 });
  await tab.run(({ editor }) => void (editor.theme = { default: { background: "ivory" } }));
  await expectMerged(tab, "both", { foreground: RED });
  await tab.run(({ editor }) => editor.setFaceAttribute("default", { background: "navy" }));
  await expectMerged(tab, "both", { foreground: BLUE });
  await tab.run(({ editor }) => editor.setFaceAttribute("both", { foreground: "lime" }));
  await expectMerged(tab, "both", { foreground: GREEN });
});

test("the text of every built-in face meets WCAG AA in both themes", async (t) => {
  const tab = await open(t);
  for (const theme of ["light", "dark"]) {
    const faces = await tab.run(({ editor, buffer }, theme) => {
      editor.theme = theme;
      return editor.faceList().map((name) => ({ name, ...buffer.mergedFace(name) }));
    }, theme);
    assert.ok(faces.length > 30);
    for (const { name, foreground, background } of faces) {
      if (name === "cursor" || name === "scrollBar") continue; // No text is drawn in these.
      const isGraphic = /^(fringe|verticalBorder|windowDivider)/.test(name); // Less is asked of those.
      assert.ok(contrast(foreground, background) >= (isGraphic ? 3 : 4.5), `${name} in the ${theme} theme`);
    }
  }
});

test("forced colours replace the theme's and the page's, for as long as they are on", async (t) => {
  const tab = await open(t, { theme: "light" });
  await define(tab, {
    plain: { foreground: RED, underline: RED, weight: "bold" },
    aware: { foreground: RED, forcedColors: { foreground: "LinkText", box: true } },
  });
  for (const colorScheme of ["dark", "light"]) {
    await tab.page.emulateMedia({ forcedColors: "active", colorScheme });
    const picture = await tab.picture();
    const [canvas, text, link] = await tab.run(({ addHost }) => ["Canvas", "CanvasText", "LinkText"].map((name) => {
      const channels = getComputedStyle(addHost(`forced-color-adjust: none; color: ${name}`)).color.match(/\d+/g);
      return `#${channels.map((level) => Number(level).toString(16).padStart(2, "0")).join("")}`;
    }));
    assert.equal(picture.at(200, 100), canvas);
    assert.equal(canvas === "#000000", colorScheme === "dark");
    await expectMerged(tab, "plain", { foreground: text, background: canvas, underline: true, weight: 700 });
    await expectMerged(tab, "aware", { foreground: link, box: { lineWidth: [1, 1], style: "line" } });
  }
  await tab.page.emulateMedia({ forcedColors: "none" });
  await tab.frames();
  await expectMerged(tab, ["aware", "plain"], { foreground: RED, underline: RED, box: false });
});
