import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import subsetFont from "subset-font";
import { assertNear, assertSamePicture, channelsOf } from "./support/picture.mjs";
import { CARET, MARKED_THEME, openEditor, openTab } from "./support/tab.mjs";

const SERIF = "/fonts/liberation2/LiberationSerif-Regular.ttf";
const SERIF_FILE = "/usr/share/fonts/truetype/liberation2/LiberationSerif-Regular.ttf";
const TEXT = "Will it fill?";
const ASCII = String.fromCharCode(...Array(128).keys());

const isColourful = (colour) => Math.max(...channelsOf(colour)) - Math.min(...channelsOf(colour)) > 80;

function recordRequests(tab) {
  const names = [];
  tab.page.on("request", (request) => names.push(request.url().split("/").at(-1)));
  return names;
}

/** Shows the text in one font, in place of any editor before. An array stands for bytes. */
async function pictureWith(tab, source) {
  await tab.run(async ({ editor, host, mount }, { source, value }) => {
    editor?.destroy();
    const fonts = [{ family: "Supplied", source: Array.isArray(source) ? new Uint8Array(source) : source }];
    await (await mount({ value, fonts }, host)).whenIdle();
  }, { source, value: TEXT });
  return tab.picture();
}

test("a plain editor fetches the core and one font, and bold only when it is shown", async (t) => {
  const tab = await openTab(t);
  const requests = recordRequests(tab);
  await tab.run(async ({ mount }, value) => {
    await Promise.all([mount(), mount()]);
    await (await mount({ value })).whenIdle();
  }, TEXT);
  assert.deepEqual(requests.toSorted(), ["glyphrow.wasm", "mono-regular.ttf"]);
  const regular = (await tab.picture()).findInk().count;
  await tab.run(({ editor }) => {
    editor.setFaceAttribute("default", { weight: "bold" });
    return editor.whenIdle();
  });
  assert.deepEqual(requests.slice(2), ["mono-bold.ttf"]);
  assert.ok((await tab.picture()).findInk().count > regular);
});

test("a font looks the same by URL, as bytes, as WOFF and as WOFF2, and the bundled one is not fetched", async (t) => {
  const tab = await openTab(t);
  const requests = recordRequests(tab);
  const expected = await pictureWith(tab, SERIF);
  const [w, i] = await tab.run(({ view }) => view.glyphRows()[0].glyphs.map(({ width }) => width));
  assert.ok(w > 2 * i);
  assert.deepEqual(requests.toSorted(), ["LiberationSerif-Regular.ttf", "glyphrow.wasm"]);
  for (const targetFormat of ["sfnt", "woff", "woff2"]) {
    const bytes = await subsetFont(readFileSync(SERIF_FILE), ASCII, { targetFormat });
    assertSamePicture(await pictureWith(tab, [...bytes]), expected, `the file and its ${targetFormat}`);
  }
});

test("font bytes may be part of a larger buffer, and stay as they are", async (t) => {
  const tab = await openTab(t);
  assert.ok(await tab.run(async ({ mount, bytesOf }, url) => {
    const font = new Uint8Array(await bytesOf(url));
    const padded = new Uint8Array(font.length + 8);
    padded.set(font, 3);
    await mount({ fonts: [{ family: "Supplied", source: new DataView(padded.buffer, 3, font.length) }] });
    return font.every((byte, index) => padded[index + 3] === byte);
  }, SERIF));
});

test("bad font bytes reject, and leave nothing in the host", async (t) => {
  const tab = await openTab(t);
  for (const content of ["", "not a font", "wOF2 but not really", "wOFF but not really"]) {
    const { code, message, children } = await tab.run(async ({ mount, addHost, failureOf }, content) => {
      const host = addHost();
      const fonts = [{ family: "Broken", source: new TextEncoder().encode(content) }];
      return { ...await failureOf(() => mount({ fonts }, host)), children: host.childNodes.length };
    }, content);
    assert.deepEqual({ code, children }, { code: "font", children: 0 });
    assert.match(message, /fonts\[0\].*Broken/);
  }
});

test("a font URL that fails is an error event, and the browser's fonts stand in", async (t) => {
  const tab = await openTab(t);
  for (const source of ["/fonts/missing.ttf", "/unicode/emoji/ReadMe.txt"]) {
    const errors = await tab.run(async ({ mount, catchErrors, errors }, { source, value }) => {
      const editor = await mount({ value, fonts: [{ family: "Gone", source }] });
      catchErrors();
      await editor.whenIdle();
      return errors.splice(0);
    }, { source, value: TEXT });
    assert.deepEqual(errors.map(({ code }) => code), ["font"]);
    assert.ok(errors[0].message.includes(source), errors[0].message);
    assert.ok((await tab.picture()).findInk().count > 20);
  }
});

test("once a late font arrives, a click lands on the clicked glyph with no call from the host", async (t) => {
  const tab = await openTab(t);
  const request = new Promise((resolve) => tab.page.route(`**${SERIF}`, resolve));
  await tab.run(async ({ mount, addHost }, { source, theme }) => {
    const options = { value: `${"i".repeat(79)}W`, fonts: [{ family: "Late", source }], theme };
    await mount(options, addHost("width: 780px; height: 100px"));
  }, { source: SERIF, theme: MARKED_THEME });
  const standIn = (await tab.picture()).findInk();
  assert.ok(standIn.count > 0);

  await tab.run((scene) => scene.uploaded = scene.workCounts().pixelsUploaded);
  await (await request).continue();
  await tab.until(({ workCounts, uploaded }) => workCounts().pixelsUploaded > uploaded);
  const ink = (await tab.picture()).findInk();
  const leftOfW = ink.right - 0.944 * 14; // Its width in this font.
  await tab.mouse.click(leftOfW + 2, 8);
  await tab.expect(`${"i".repeat(79)}|W`);
  assertNear((await tab.picture()).findColour(CARET).left, leftOfW, 2);
});

test("an emoji that no font supplies is drawn at once, in colour, with no download", async (t) => {
  const tab = await openEditor(t, "", { cursorType: null });
  const requests = recordRequests(tab);
  await tab.set("a💌b");
  const [from, to] = [await tab.pointAt(1), await tab.pointAt(3)];
  const colourful = (await tab.picture()).find(isColourful);
  assert.ok(colourful.count > 5 && colourful.left >= from.x && colourful.right <= to.x + 1, JSON.stringify(colourful));
  assert.deepEqual(requests, []);
});

test("a supplied colour font is drawn in colour, and leaves the page with its editor", async (t) => {
  const tab = await openEditor(t, "");
  await tab.run(async ({ mount }) => {
    const fonts = [{ family: "Pictures", source: "/fonts/noto/NotoColorEmoji.ttf" }];
    await (await mount({ value: "💌", fonts })).whenIdle();
  });
  assert.ok((await tab.picture()).find(isColourful).count > 5);
  assert.deepEqual(await tab.run(({ editor }) => {
    const before = document.fonts.size;
    editor.destroy();
    return [before, document.fonts.size];
  }), [1, 0]);
});

test("Chinese from the browser's fonts has their width", async (t) => {
  const tab = await openEditor(t, "a漢字b", { fontSize: 20 });
  const [from, to] = [await tab.pointAt(1), await tab.pointAt(3)];
  assertNear(to.x - from.x, 40, 0.5);
  assert.ok((await tab.picture()).findInk({ left: from.x, right: to.x }).count > 100);
});

test("a supplied font that is shaped by Apple's tables is drawn by the browser", async (t) => {
  const tab = await openEditor(t, "");
  for (const tag of ["morx", "kerx"]) {
    assert.equal(await tab.run(async ({ editor, host, mount, bytesOf }, tag) => {
      // FontForge's time stamps become a table of version 2 with nothing in it. The directory stays in order.
      const bytes = new Uint8Array(await bytesOf("/fonts/dejavu/DejaVuSansMono.ttf"));
      const data = new DataView(bytes.buffer);
      const records = Array.from({ length: data.getUint16(4) }, (_, index) =>
        bytes.slice(12 + 16 * index, 28 + 16 * index),
      );
      const nameOf = (record) => String.fromCharCode(...record.subarray(0, 4));
      const stamps = records.find((record) => nameOf(record) === "FFTM");
      stamps.set(new TextEncoder().encode(tag));
      bytes.set([0, 2, 0, 0, 0, 0, 0, 0], new DataView(stamps.buffer).getUint32(8));
      records
        .sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1))
        .forEach((record, index) => bytes.set(record, 12 + 16 * index));
      editor.destroy();
      await (
        await mount({ value: "Apple", cursorType: null, fonts: [{ family: "Own", source: bytes }] }, host)
      ).whenIdle();
      return document.fonts.size;
    }, tag), 1);
    assert.ok((await tab.picture()).find((colour) => channelsOf(colour)[0] < 100).count > 20);
  }
});
