// Images over time: frames, the cache, late arrival, hot spots, and the helpers of glyphrow/images.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/lib/paths.mjs";
import { gif, png, serveFiles, showImages } from "./support/image-files.mjs";
import { assertSamePicture } from "./support/picture.mjs";
import { MARKED_THEME, numberedLines, openEditor } from "./support/tab.mjs";

const [PINK, CYAN, YELLOW, PAPER] = ["#ff00ff", "#00ffff", "#ffff00", "#ffffff"];
const open = (t, text = "") => openEditor(t, text, { theme: MARKED_THEME });

test("frames are chosen and played, but only while a person would see them move", async (t) => {
  const tab = await open(t);
  await serveFiles(tab, { "film.gif": gif([PINK, CYAN, YELLOW]) });
  const src = "/files/film.gif";
  const call = (name, ...args) => tab.run(({ editor }, [name, args]) => editor.images[name](...args), [name, args]);
  const [free, second, missing] = await showImages(tab, [{ src }, { src, index: 1 }, { src, index: 7 }]);
  assert.deepEqual([free.at(5, 5), second.at(5, 5)], [PINK, CYAN]);
  assert.deepEqual([missing.at(5, 5), missing.at(0, 5)], [PAPER, "#808080"], "a hollow box");
  const colourNow = async () => {
    await tab.run(({ editor }) => editor.whenIdle());
    return (await tab.picture()).at(free.left + 5, free.top + 5);
  };
  const film = { type: "gif", width: 10, height: 10, hasMask: false, frameCount: 3, frameDelay: 0.02 };
  await call("showFrame", { src }, 99);
  assert.equal(await colourNow(), YELLOW);
  assert.deepEqual(await call("info", { src }), { ...film, currentFrame: 2, isAnimating: false });

  // A frame comes from a timer of its delay, so the animation runs just when there is one.
  await tab.run((scene) => {
    const { setTimeout, clearTimeout } = window;
    const timers = scene.frameTimers = new Set();
    scene.ticks = 0;
    window.setTimeout = (work, delay) => {
      const timer = setTimeout(() => {
        if (timers.delete(timer)) scene.ticks++;
        work();
      }, delay);
      if (delay === 20) timers.add(timer);
      return timer;
    };
    window.clearTimeout = (timer) => {
      timers.delete(timer);
      clearTimeout(timer);
    };
  });
  const ticksUntilOver = async () => {
    while ((await call("info", { src })).isAnimating) await tab.frames();
    return tab.run((scene) => [scene.ticks, scene.ticks = 0][0]);
  };
  await call("animate", { src });
  assert.equal(await tab.run(({ frameTimers }) => frameTimers.size), 0, "motion is reduced");
  await tab.page.emulateMedia({ reducedMotion: "no-preference" });
  assert.equal(await ticksUntilOver(), 2);
  await call("animate", { src }, { index: 2, limit: 0.1 });
  assert.equal(await ticksUntilOver(), 5);
  while (await colourNow() !== CYAN);

  const pausesWhile = async (hide, show) => {
    await tab.until((scene) => scene.ticks > 3);
    await tab.run(hide);
    await tab.until(({ frameTimers }) => frameTimers.size === 0);
    await tab.run((scene) => void (scene.ticks = 0));
    await tab.frames(4);
    assert.deepEqual(await tab.run(({ ticks, frameTimers }) => [ticks, frameTimers.size]), [0, 0]);
    if (show) await tab.run(show);
  };
  await showImages(tab, [{ data: [...gif([PINK, CYAN])], animate: true, mask: "white" }]);
  for (const colour of [CYAN, PINK]) while (await colourNow() !== colour);
  await tab.run(({ buffer }, lines) => buffer.insert(1, lines), numberedLines(50));
  await pausesWhile(({ view }) => view.scrollBy(300), ({ view }) => view.scrollBy(-300));
  await pausesWhile(({ host }) => void (host.style.margin = "2000px"), ({ host }) => void (host.style.margin = ""));
  await pausesWhile(() => {
    Object.defineProperty(document, "visibilityState", { value: "hidden", configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  }, () => {
    delete document.visibilityState;
    document.dispatchEvent(new Event("visibilitychange"));
  });
  await pausesWhile(({ editor }) => editor.destroy());
});

test("a frame of 10 ms or less is shown for 100, as in browsers", async (t) => {
  const tab = await open(t);
  await tab.page.emulateMedia({ reducedMotion: "no-preference" });
  for (const [delayMs, expected] of [[0, 100], [10, 100], [20, 20]]) {
    await serveFiles(tab, { [`${delayMs}.gif`]: gif([PINK, CYAN], delayMs) });
    const image = { src: `/files/${delayMs}.gif` };
    await showImages(tab, [image]);
    const waits = await tab.run(async ({ editor }, image) => {
      const { setTimeout } = window;
      const waits = [];
      window.setTimeout = (work, delay) => (waits.push(delay), setTimeout(work, delay));
      await editor.images.animate(image);
      while ((await editor.images.info(image)).isAnimating) await new Promise(requestAnimationFrame);
      window.setTimeout = setTimeout;
      return waits;
    }, image);
    assert.deepEqual([...new Set(waits.filter((wait) => [10, 20, 100].includes(wait)))], [expected], `${delayMs} ms`);
  }
});

test("without ImageDecoder, the frames of a GIF are the same", async (t) => {
  const tab = await open(t);
  const data = readFileSync(join(ROOT, "www/playground/pictures/orbit.gif"));
  await serveFiles(tab, { "a.gif": data, "b.gif": data });
  const look = async (src) => {
    await showImages(tab, [7, 0, 19, 3].map((index) => ({ src, index })));
    return [await tab.picture(), await tab.run(({ editor }, src) => editor.images.info({ src }), src)];
  };
  const [expected, info] = await look("/files/a.gif");
  await tab.run(() => delete window.ImageDecoder);
  const [actual, sameInfo] = await look("/files/b.gif");
  assertSamePicture(actual, expected);
  assert.deepEqual([sameInfo, info.frameCount], [info, 20]);
});

test("the cache, the load path and the limit on size", async (t) => {
  const tab = await open(t);
  const files = { "b/one.png": png(20, 10), "lib/images/logo.png": png(3, 3), "wide.png": png(201, 1) };
  const asked = await serveFiles(tab, files);
  const cacheSize = () => tab.run(({ editor }) => editor.images.cacheSize);
  await tab.run(({ editor, catchErrors }) => {
    catchErrors();
    editor.setDefaults({ imageLoadPath: ["/files/a/", new URL("/files/b", location.href)] });
  });
  assert.equal(await cacheSize(), 0);
  assert.equal((await showImages(tab, [{ src: "one.png" }]))[0].at(0, 0), PINK);
  assert.equal(await cacheSize(), 20 * 10 * 4);
  const size = await tab.run(({ editor }) => editor.images.size({ src: "one.png", scale: 2, margin: 1, rotation: 90 }));
  assert.deepEqual(size, { width: 22, height: 42 });

  await t.test("flushing shows a file that has changed", async () => {
    files["b/one.png"] = png(5, 5, () => CYAN);
    await tab.run(({ editor }) => editor.images.flush({ src: "other.png" }));
    assert.equal((await showImages(tab, [{ src: "one.png" }]))[0].at(0, 0), PINK);
    await tab.run(({ editor }) => editor.images.flush({ src: "one.png" }));
    const [{ size, at }] = await showImages(tab, [{ src: "one.png" }]);
    assert.deepEqual([size, at(0, 0)], [[5, 5], CYAN]);
  });

  await t.test("only what is off screen is evicted, and it comes back", async () => {
    await showImages(tab, [{ src: "one.png" }, { data: [...png(9, 9)] }]);
    await showImages(tab, [{ data: [...png(2, 2)] }]);
    assert.equal(await cacheSize(), 4 * (25 + 81 + 4));
    await tab.run(({ editor }) => editor.setDefaults({ imageCacheEvictionDelay: 0.3 }));
    await tab.until(({ editor }) => editor.images.cacheSize === 16);
    await tab.run(({ editor }) => editor.setDefaults({ imageCacheEvictionDelay: null }));
    assert.equal((await showImages(tab, [{ src: "one.png" }]))[0].at(0, 0), CYAN);
    assert.equal(await tab.run(({ editor }) => [editor.images.flush(), editor.images.cacheSize][1]), 0);
  });

  await t.test("images are found without errors for those that are not there", async () => {
    const found = await tab.run(async ({ editor, errors, failureOf }) => {
      const { createImage, findImage, ...others } = await import("/dist/images.js");
      const { imageLoadPathForLibrary, imageTypes, isImageTypeAvailable } = others;
      const unusable = [{ src: "one.png", type: "tiff" }, { src: "none.png" }];
      const pathFor = (name) => imageLoadPathForLibrary(editor, "/files/lib/code/main.js", name);
      return [
        await findImage(editor, [...unusable, createImage("one.png", { scale: 2 })]),
        await findImage(editor, [{ data: "<svg" }]),
        (await pathFor("logo.png")).map((folder) => new URL(folder).pathname),
        (await failureOf(() => pathFor("none.png"))).code,
        [createImage("a", { type: "tiff" }), Object.keys(createImage(new Blob()))],
        [isImageTypeAvailable("xpm"), imageTypes.length],
        errors,
      ];
    });
    const path = ["/files/lib/images/", "/files/a/", "/files/b/"];
    assert.deepEqual(found, [{ src: "one.png", scale: 2 }, null, path, "image", [null, ["data"]], [true, 10], []]);
    assert.deepEqual([...new Set(asked)].slice(0, 2), ["a/one.png", "b/one.png"]);
  });

  await t.test("an image over maxImageSize fails", async () => {
    for (const maxImageSize of [0.5, { px: 200 }, { px: 201 }]) {
      await tab.run(({ editor }, maxImageSize) => {
        editor.setDefaults({ maxImageSize });
        editor.images.flush();
      }, maxImageSize);
      const [{ size }] = await showImages(tab, [{ src: "/files/wide.png" }]);
      assert.equal(size[0], maxImageSize.px === 201 ? 201 : 24);
    }
    const errors = await tab.run(({ errors }) => errors);
    assert.deepEqual(errors.map(({ message }) => /wide\.png.*maxImageSize/.test(message)), [true, true]);
    const refusals = await tab.run(({ editor, failureOf }) => Promise.all([
      ...[{ maxImageSize: "big" }, { imageLoadPath: "a" }, { imageCacheEvictionDelay: -1 }]
        .map((settings) => () => editor.setDefaults(settings)),
      () => editor.images.showFrame({ src: "one.png" }, "1"),
      () => editor.images.animate({ src: "one.png" }, { limit: NaN }),
      () => editor.images.size(null),
    ].map(async (action) => (await failureOf(action)).message.split(" ")[0])));
    const names = ["maxImageSize", "imageLoadPath", "imageCacheEvictionDelay", "index", "options.limit", "image"];
    assert.deepEqual(refusals, names);
  });
});

test("an image that arrives late does not move the text that is being read", async (t) => {
  const tab = await open(t, numberedLines(200));
  const requests = [];
  await tab.page.route("**/late-*.png", (route) => void requests.push(route));
  /** `prepare` scrolls. The image goes on the line `at`, and the line `read` is to stay where it is. */
  async function check(prepare, at, read) {
    await tab.run(prepare);
    await tab.run(({ buffer }, at) => {
      const pos = buffer.lineStart(at);
      buffer.putTextProperty(pos, pos + 1, "display", { image: { src: `/late-${at}.png` } });
    }, at);
    while (requests.length === 0) await tab.frames();
    const place = () => tab.run(({ buffer, view }, read) => view.coordsAtPos(buffer.lineStart(read)).top, read);
    const before = await place();
    await requests.pop().fulfill({ body: png(50, 300) });
    await tab.run(({ editor }) => editor.whenIdle());
    assert.equal(await place(), before, `line ${read}`);
  }
  await check(({ buffer, view }) => void (view.scrollPosition = { pos: buffer.lineStart(50), x: 0, y: -5 }), 51, 55);
  await check(({ buffer, view }) => void (view.start = buffer.lineStart(100)), 102, 100);
  await check(({ buffer, view }) => {
    view.start = buffer.lineStart(150);
    view.point = buffer.lineStart(158);
  }, 157, 158);
});

test("hot spots follow the image, for the mouse, the keyboard and screen readers", async (t) => {
  const tab = await open(t);
  const map = [
    { id: "disc", circle: [10, 10, 8], helpEcho: "A disc", pointer: "help" },
    { id: "wedge", poly: [20, 0, 40, 0, 40, 20], alt: "A wedge" },
    { id: "foot", rect: [0, 15, 40, 20] },
  ];
  const plan = { data: [...png(40, 20)], scale: 3, rotation: 90, map, alt: "A plan" };
  const [{ left, top }] = await showImages(tab, [plan]);
  await tab.run((scene) => {
    scene.chosen = [];
    scene.editor.on("hotSpotClick", ({ id, window }) => scene.chosen.push(window === scene.view && id));
  });
  const cursorAt = async (ownX, ownY) => {
    const point = [left + 3 * (20 - ownY), top + 3 * ownX];
    await tab.mouse.move(...point);
    return tab.run((_, point) => getComputedStyle(document.elementFromPoint(...point)).cursor, point);
  };
  assert.equal(await cursorAt(10, 16), "help");
  assert.equal(await tab.page.getByRole("tooltip").textContent(), "A disc");
  await tab.press("Escape");
  const clicks = [[10, 16, "help"], [2, 2, "text"], [35, 5, "pointer"], [24, 10, "text"], [2, 18, "pointer"]];
  for (const [x, y, cursor] of clicks) {
    assert.equal(await cursorAt(x, y), cursor);
    await tab.mouse.down();
    await tab.mouse.up();
  }
  await tab.press("Escape", "Tab", "Tab", "Enter");
  assert.deepEqual(await tab.run(({ chosen }) => chosen), ["disc", "wedge", "foot", "wedge"]);
  const tree = await tab.page.locator("body").ariaSnapshot();
  assert.match(tree, /img "A plan"\s+- button "A disc"\s+- button "A wedge"\s+- button "foot"/);
  await showImages(tab, [{ data: [...png(99, 99)], pointer: "zoom-in" }]);
  assert.equal(await cursorAt(10, 10), "zoom-in");
  await tab.type("x");
  assert.match(await tab.value(), /x/, "the focus has come back from the hot spot that went");
});

test("images are inserted, sliced, put and removed", async (t) => {
  const tab = await open(t, "ab");
  const glyphs = () => tab.run(async ({ editor, view }) => {
    await editor.whenIdle();
    const sizeOf = ({ kind, text, x, width, ascent, descent }) => {
      return kind === "image" ? `${x < 0 ? "margin " : ""}${width}x${ascent + descent}` : text;
    };
    return view.glyphRows().map((row) => row.glyphs.map(sizeOf).join(" ")).join(" / ");
  });
  await tab.run(async (scene, bytes) => {
    const { insertImage, putImage } = scene.helpers = await import("/dist/images.js");
    const image = scene.image = { data: Uint8Array.from(bytes) };
    scene.editor.setDefaults({ leftMarginWidth: 6, cursorType: null });
    insertImage(scene.buffer, 1, image, { text: "[x]", slice: [0, 0, 0.5, { px: 5 }] });
    putImage(scene.buffer, 0, image, { margin: "left" });
    putImage(scene.buffer, 4, image);
    scene.buffer.makeOverlay(4, 4, { afterString: "!" });
  }, [...png(40, 10)]);
  assert.deepEqual([await tab.value(), await glyphs()], ["a[x]b", "margin 40x10 a 20x5 40x10 ! b"]);
  await tab.run(({ helpers, buffer }) => helpers.removeImages(buffer, 1, 4));
  assert.equal(await glyphs(), "margin 40x10 a 20x5 ! b");

  await tab.run(({ helpers, editor, buffer, view, image }) => {
    buffer.removeOverlays();
    editor.value = "";
    helpers.insertSlicedImage(buffer, 0, image, { rows: 2, columns: 2 });
    view.point = 0;
  });
  assert.equal(await glyphs(), "20x5 20x5 / 20x5 20x5 / ");
  const { count, left, top, right, bottom } = (await tab.picture()).findColour(PINK);
  assert.deepEqual([count, right - left, bottom - top], [400, 40, 10]);
  await tab.press("Control+i", "+", "Control+i", "r");
  assert.equal(await glyphs(), "6x24 6x24 / 6x24 6x24 / ");
  await tab.press("Control+i", "-");
  assert.equal(await glyphs(), "5x20 5x20 / 5x20 5x20 / ");
});
