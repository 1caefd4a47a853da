// Live elements in the text.

import assert from "node:assert/strict";
import { test } from "node:test";
import { serveFiles } from "./support/image-files.mjs";
import { assertNear } from "./support/picture.mjs";
import { MARKED_THEME, numberedLines, openEditor } from "./support/tab.mjs";

const PINK = "#ff00ff";

/** `scene.put(pos, tag, style, widget)` shows a new element in place of one character. */
async function open(t, text, settings) {
  const tab = await openEditor(t, text, { theme: MARKED_THEME }, settings);
  await tab.run((scene) => {
    scene.put = (pos, tag, style, widget) => {
      const element = document.createElement(tag);
      element.style.cssText = style;
      scene.buffer.putTextProperty(pos, pos + 1, "display", { widget: { element, ...widget } });
      return element;
    };
  });
  return tab;
}

/** Runs an action, and waits for the screen to show it. */
async function change(tab, action) {
  await tab.run(action);
  await tab.run(({ editor }) => editor.whenIdle());
}

const sizesOf = (tab, kind) => tab.run(({ view }, kind) => view.glyphRows().flatMap((row) => row.glyphs)
  .filter((glyph) => glyph.kind === kind).map(({ width, ascent, descent }) => [width, ascent + descent]), kind);

async function pinkBox(tab) {
  const { count, left, top, right, bottom } = (await tab.picture()).findColour(PINK);
  assert.equal(count, (right - left) * (bottom - top));
  return { left, top, right, bottom, size: [right - left, bottom - top] };
}

test("a widget takes room in its row, follows its element's size, and is clipped with the text", async (t) => {
  const tab = await open(t, `a_b\n_c${"-".repeat(99)}\n${numberedLines(50)}`);
  await change(tab, (scene) => void (scene.box = scene.put(1, "div", "width: 50px; height: 40px; background: #f0f")));
  const box = await pinkBox(tab);
  assert.deepEqual([box.size, await sizesOf(tab, "widget")], [[50, 40], [[50, 40]]]);
  assertNear(box.left, (await tab.pointAt(1)).x);
  assertNear(box.right, (await tab.pointAt(2)).x);

  await tab.run(({ buffer, box }) => {
    buffer.putTextProperty(4, 5, "display", { space: { width: ["*", 0.5, { widget: { element: box } }] } });
  });
  await tab.frames();
  await tab.run(({ box }) => void Object.assign(box.style, { width: "80px", height: "60px" }));
  await tab.until(({ view }) => view.glyphRows()[0].height === 60);
  assertNear((await tab.pointAt(5)).x - (await tab.pointAt(4)).x, 40);

  await change(tab, ({ buffer, box }) => {
    box.style.width = box.style.height = "";
    buffer.putTextProperty(1, 2, "display", { widget: { element: box, width: 120, height: { em: 5 } } });
    buffer.set({ headerLineFormat: "head", truncateLines: true, displayLineNumbers: true });
  });
  const whole = await pinkBox(tab);
  assert.deepEqual(whole.size, [120, 70]);
  const textLeft = (await tab.pointAt(0)).x;
  await change(tab, ({ view }) => {
    view.scrollBy(30);
    view.hscroll = 5;
  });
  const cut = await pinkBox(tab);
  assert.deepEqual([cut.top, cut.bottom], [whole.top, whole.bottom - 30]);
  assertNear(cut.left, textLeft);
  assertNear(cut.right, whole.right - 42);

  await tab.mouse.move(cut.left + 10, cut.top + 10);
  await tab.mouse.wheel(0, 200);
  await tab.until(({ view }) => view.start > 100);
  assert.equal((await tab.picture()).findColour(PINK).count, 0);

  await change(tab, ({ buffer, view }) => {
    view.start = 0;
    buffer.removeTextProperties(0, 5, ["display"]);
  });
  assert.deepEqual([(await tab.picture()).findColour(PINK).count, await sizesOf(tab, "widget")], [0, []]);
  await change(tab, ({ buffer }) => buffer.clearHistory());
  await tab.until(({ box }) => !box.isConnected);
  const failures = await tab.run(({ buffer, box, failureOf }) => Promise.all(
    [{}, { element: () => {} }, { element: box, width: -1 }, { element: box, scale: 2 }]
      .map((widget) => failureOf(() => buffer.putTextProperty(1, 2, "display", { widget }))),
  ));
  const parts = failures.map(({ message }) => /widget\.(\w+)/.exec(message)?.[1]);
  assert.deepEqual(parts, ["element", "element", "width", "scale"]);
});

test("a widget keeps its typed text and the focus off screen, and is reached by the keyboard", async (t) => {
  const tab = await open(t, `a_b_\n${numberedLines(500)}`);
  await change(tab, (scene) => void (scene.put(3, "button", "").textContent = "Send"));
  await change(tab, (scene) => void ((scene.input = scene.put(1, "input", "", { width: 90 })).ariaLabel = "Name"));
  assert.match(await tab.page.locator("body").ariaSnapshot(), /textbox "Name"\s+- button "Send"/);
  const state = () => tab.run(({ input, view, editor }) => {
    const { x, y, width, height } = input.getBoundingClientRect();
    const isSeen = document.elementFromPoint(x + width / 2, y + height / 2) === input;
    return [input.value, document.activeElement === input, isSeen, view.start > 0, editor.value.slice(0, 4)];
  });
  await tab.press("Escape", "Tab");
  await tab.type("Ada");
  await change(tab, ({ view }) => view.scrollBy(3000));
  assert.deepEqual(await state(), ["Ada", true, false, true, "a_b_"]);
  await change(tab, ({ view }) => view.scrollBy(-3000));
  assert.deepEqual(await state(), ["Ada", true, true, false, "a_b_"]);

  await change(tab, ({ view }) => view.scrollBy(3000));
  await tab.type("!");
  await tab.frames();
  assert.deepEqual(await state(), ["Ada!", true, true, false, "a_b_"], "typing brings it back");
  await tab.press("Escape", "x");
  await tab.frames();
  assert.deepEqual(await state(), ["Ada!", false, true, false, "xa_b"]);
  await change(tab, ({ view }) => view.scrollBy(3000));
  await tab.run(({ input }) => input.focus());
  assert.equal((await state())[1], false, "off screen, it cannot take the focus");

  await change(tab, ({ view }) => view.scrollBy(-3000));
  await tab.page.getByLabel("Name").click();
  assert.deepEqual((await state()).slice(0, 2), ["Ada!", true]);
  const left = await tab.run(({ editor, host, input }) => [editor.destroy(), host.children.length, input.parentNode]);
  assert.deepEqual(left, [undefined, 0, null]);
});

test("a widget goes to the selected window with its state, and outlives the others", async (t) => {
  const tab = await open(t, "a_b");
  await change(tab, (scene) => {
    scene.frame = scene.put(1, "iframe", "border: none; background: #f0f", { width: 40, height: 30 });
    scene.right = scene.view.split("right");
  });
  await tab.run(({ frame }) => void (frame.contentWindow.state = "kept"));
  const expectIn = async (name) => {
    const { size, left, top } = await pinkBox(tab);
    const [expected, state] = await tab.run((scene, name) => {
      return [scene[name].coordsAtPos(1), scene.frame.contentWindow.state];
    }, name);
    assert.deepEqual([size, state], [[40, 30], "kept"]);
    assertNear(left, expected.left);
    assertNear(top, expected.top);
  };
  await expectIn("view");
  await change(tab, ({ right }) => right.select());
  await expectIn("right");
  await change(tab, (scene) => {
    scene.below = scene.right.split("below");
    scene.right.buffer = scene.view.buffer = scene.editor.createBuffer("other");
  });
  await expectIn("below");
  await change(tab, ({ below, right, buffer }) => {
    below.delete();
    right.buffer = buffer;
  });
  await expectIn("right");

  const names = await tab.run(async (scene) => {
    const { editor, frame } = scene;
    const { widgetBuffer } = await import("/dist/widgets.js");
    const element = scene.button = document.createElement("button");
    const before = widgetBuffer(editor, { element });
    const form = editor.createBuffer("form", { text: "_", props: { display: { widget: { element } } } });
    editor.makeFrame(form, { host: scene.addHost() }).focus();
    await editor.whenIdle();
    return [before, widgetBuffer(editor, { element }).name, widgetBuffer(editor, { element: frame }).name];
  });
  assert.deepEqual(names, [null, "form", "main"]);
  await tab.press("Escape", "Tab");
  assert.ok(await tab.run(({ button }) => document.activeElement === button));
  await change(tab, ({ editor }) => editor.getBuffer("form").kill());
  await tab.until(({ button }) => !button.isConnected);
});

test("an embedded page is sandboxed, and answers where the browser allows", async (t) => {
  const tab = await open(t, `__\n${numberedLines(100)}`);
  await serveFiles(tab, { "page.html": "<title>Served</title><p>Hello" });
  const seen = await tab.run(async ({ editor, buffer, view, failureOf }) => {
    const { EmbeddedPage, bufferWidgets, isWidget } = await import("/dist/widgets.js");
    const [page, trusted] = [false, true].map((trusted) => {
      return new EmbeddedPage({ title: "Help", width: 100, height: 50, trusted });
    });
    const reasonOf = async (action) => Object.values(await failureOf(action)).join(": ");
    const seen = { early: await reasonOf(() => page.getTitle()) };
    page.properties = { topic: 1 };
    page.showHtml('<!doctype html><title>Given</title><body style="margin: 0"><div style="height: 300px"></div>');
    trusted.gotoUri("/files/page.html");
    buffer.putTextProperty(0, 1, "display", { widget: page });
    buffer.makeOverlay(2, 2, { beforeString: { text: " ", props: { display: [{ widget: trusted }] } } });
    await editor.whenIdle();
    seen.found = [bufferWidgets(buffer).map((widget) => [page, trusted].indexOf(widget)), isWidget(page), isWidget({})];
    seen.titles = [await page.getTitle(), await trusted.getTitle()];
    seen.values = [await page.executeScript("var count = 6; [origin, count]")];
    seen.values.push(await trusted.executeScript("({ a: 1 + 1 })"));
    seen.thrown = await reasonOf(() => page.executeScript("parent.document"));
    page.resize(140, (await page.sizeRequest()).height);
    await editor.whenIdle();
    seen.resized = [page.title, page.width, page.height, page.properties, view.glyphRows()[0].glyphs[0].width];
    for (const distance of [1000, -1000]) {
      view.scrollBy(distance);
      await editor.whenIdle();
    }
    seen.kept = await page.executeScript("Promise.resolve(count * 7)");
    page.gotoUri("/files/page.html");
    seen.refused = [await reasonOf(() => page.executeScript("1")), await reasonOf(() => page.gotoUri("javascript:1"))];
    return seen;
  });
  assert.match(seen.early, /^load: .*not shown/);
  assert.deepEqual(seen.found, [[0, 1], true, false]);
  assert.deepEqual([seen.titles, seen.values], [["Given", "Served"], [["null", 6], { a: 2 }]]);
  assert.match(seen.thrown, /^argument: script .*SecurityError/);
  assert.deepEqual([seen.resized, seen.kept], [["Help", 140, 300, { topic: 1 }, 140], 42]);
  assert.match(seen.refused.join("\n"), /^load: the browser does not allow.*\nargument: uri must/);
});

test("calls into an embedded page settle when no new page loads", async (t) => {
  const tab = await open(t, "__");
  await serveFiles(tab, { "page.html": "<title>Served</title><p>Hello" });
  await tab.page.route("**/no-content", (route) => route.fulfill({ status: 204 }));
  const seen = await tab.run(async ({ editor, buffer, failureOf }) => {
    const { EmbeddedPage } = await import("/dist/widgets.js");
    const [closed, page] = [false, true].map((trusted, pos) => {
      const widget = new EmbeddedPage({ title: "Help", width: 100, height: 50, trusted });
      widget.gotoUri("/files/page.html");
      buffer.putTextProperty(pos, pos + 1, "display", { widget });
      return widget;
    });
    await editor.whenIdle();
    const titles = [await page.getTitle()];
    for (const part of ["#end", "#end", "#", ""]) {
      page.gotoUri(`/files/page.html${part}`);
      titles.push(await page.getTitle());
    }
    for (const each of [closed, page]) each.gotoUri("/no-content");
    const failures = [await failureOf(() => closed.getTitle())];
    const late = failureOf(() => page.getTitle());
    const later = performance.now() + 31_000;
    performance.now = () => later;
    failures.push(await late);
    const removed = failureOf(() => page.getTitle());
    editor.destroy();
    return { titles, failures: [...failures, await removed].map(({ code, message }) => `${code}: ${message}`) };
  });
  assert.deepEqual(seen.titles, Array(5).fill("Served"));
  assert.match(seen.failures.join("\n"), /^load: .*does not allow.*\nload: .*not loaded in time\nload: .*not shown/);
});
