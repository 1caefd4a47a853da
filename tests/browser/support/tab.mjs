// Opens the built package in Chromium. In the text that tests give and expect, "|" is the caret, and "^" is the other
// end of the selection.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after } from "node:test";
import { DIST, ROOT } from "../../../scripts/lib/paths.mjs";
import { launch, prepareForRoutes, serve } from "../../support/browser.mjs";
import { Picture } from "./picture.mjs";

const MOUNTS = {
  dist: DIST,
  support: join(ROOT, "tests/browser/support"),
  src: join(ROOT, "src"),
  fonts: "/usr/share/fonts/truetype",
  unicode: "/usr/share/unicode",
};

/** Colours that nothing else is painted in. */
export const CARET = "#ff0000";
export const REGION = "#00ff00";
export const THUMB = "#0000ff";
export const MARKED_THEME = {
  default: { foreground: "#000000", background: "#ffffff" },
  cursor: { background: CARET },
  region: { background: REGION },
  scrollBar: { foreground: THUMB, background: "#eeeeee" },
};

const VIEWPORT = { width: 800, height: 600 };

/** By the pixel ratio of their screens. */
const browsers = new Map();
after(() => Promise.all([...browsers.values()].map(async (browser) => (await browser).close())));

function browserFor(screenRatio) {
  if (!browsers.has(screenRatio)) browsers.set(screenRatio, launch([`--force-device-scale-factor=${screenRatio}`]));
  return browsers.get(screenRatio);
}

export function numberedLines(count) {
  return Array.from({ length: count }, (_, index) => `line ${index + 1}`).join("\n");
}

class Tab {
  /** Uncaught errors. A test that expects some takes them out. */
  uncaught = [];

  constructor(page, cdp, origin) {
    Object.assign(this, { page, cdp, origin, mouse: page.mouse });
    page.on("pageerror", (error) => this.uncaught.push(error.message));
  }

  /** Runs `action(scene, argument)` in the page. */
  run(action, argument) {
    return this.scene.evaluate(action, argument);
  }

  /** Waits until `condition(scene)` holds in the page. */
  until(condition) {
    return this.page.waitForFunction(condition, this.scene);
  }

  frames(count) {
    return this.run(({ frames }, count) => frames(count), count);
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  /** Text that comes with no key, or ends a composition. */
  commit(text) {
    return this.cdp.send("Input.insertText", { text });
  }

  compose(text, { caret = text.length, ...replacement } = {}) {
    const selection = { selectionStart: caret, selectionEnd: caret };
    return this.cdp.send("Input.imeSetComposition", { text, ...selection, ...replacement });
  }

  /** A key of any layout. `modifiers` are the protocol's: Alt 1, Ctrl 2, Meta 4, Shift 8. */
  async pressRaw(key) {
    await this.cdp.send("Input.dispatchKeyEvent", { type: key.text ? "keyDown" : "rawKeyDown", ...key });
    await this.cdp.send("Input.dispatchKeyEvent", { ...key, type: "keyUp", text: undefined, commands: undefined });
  }

  value() {
    return this.run(({ editor }) => editor.value);
  }

  async set(marked) {
    const value = marked.replace(/[|^]/g, "");
    const head = Math.max(0, marked.replace("^", "").indexOf("|"));
    const anchor = marked.includes("^") ? marked.replace("|", "").indexOf("^") : head;
    await this.run(({ editor, view, buffer }, { value, anchor, head }) => {
      editor.value = value;
      view.selections = [{ anchor, head }];
      buffer.clearHistory();
    }, { value, anchor, head });
  }

  async expect(marked, message) {
    const [value, { anchor, head }] = await this.run(({ editor, view }) => [editor.value, view.selections[0]]);
    const mark = (text, at, sign) => text.slice(0, at) + sign + text.slice(at);
    const withHead = mark(value, head, "|");
    assert.equal(anchor === head ? withHead : mark(withHead, anchor + (anchor > head ? 1 : 0), "^"), marked, message);
  }

  /** The middle of the caret's place at a position, in the page. */
  async pointAt(pos) {
    const { left, top, bottom } = await this.run(({ view }, pos) => view.coordsAtPos(pos), pos);
    return { x: left, y: (top + bottom) / 2 };
  }

  async clickAt(pos, options) {
    const { x, y } = await this.pointAt(pos);
    await this.mouse.click(x, y, options);
  }

  /** Presses at one point and moves to another, but does not let go. */
  async drag(from, to) {
    await this.mouse.move(from.x, from.y);
    await this.mouse.down();
    await this.mouse.move(to.x, to.y, { steps: 3 });
  }

  /** Changes the pixel ratio as zooming does, which leaves fewer CSS pixels in the viewport. */
  zoom(deviceScaleFactor) {
    const [width, height] = [VIEWPORT.width, VIEWPORT.height].map((length) => Math.round(length / deviceScaleFactor));
    return this.cdp.send("Emulation.setDeviceMetricsOverride", { width, height, deviceScaleFactor, mobile: false });
  }

  /** The host as the screen shows it. Nothing asks the editor to paint. */
  async picture() {
    const area = await this.run(async (scene) => {
      await scene.frames();
      const { x, y, width, height } = scene.host.getBoundingClientRect();
      const toDevice = ([name, length]) => [name, Math.round(length * devicePixelRatio)];
      return Object.fromEntries(Object.entries({ x, y, width, height }).map(toDevice));
    });
    const { data } = await this.cdp.send("Page.captureScreenshot", { optimizeForSpeed: true });
    return new Picture(Buffer.from(data, "base64"), area);
  }

  /** How much work of each kind the core does in `action`, with the painting that follows. */
  async workOf(action) {
    const count = () => this.run(async (scene) => {
      await scene.frames();
      return scene.workCounts();
    });
    const before = await count();
    await action();
    return Object.fromEntries(Object.entries(await count()).map(([kind, total]) => [kind, total - before[kind]]));
  }
}

/**
 * A blank page with the package imported, closed when the test ends. Motion is reduced, so the caret holds still.
 * `apple` makes the page take itself for a Mac, and `headers` go with every file. The rest are as for `newContext`.
 * `deviceScaleFactor` only scales the page's picture. With `screenRatio`, boxes snap to device pixels as on a screen.
 */
export async function openTab(test, { apple = false, headers, screenRatio, ...rest } = {}) {
  const { deviceScaleFactor = screenRatio, ...settings } = rest;
  const browser = await browserFor(screenRatio ?? 1);
  const context = await browser.newContext({ viewport: VIEWPORT, reducedMotion: "reduce", ...settings });
  const page = await context.newPage();
  const cdp = await context.newCDPSession(page);
  const server = await serve(MOUNTS, headers);
  const tab = new Tab(page, cdp, server.origin);
  test.after(async () => {
    // The page goes first, or a part that it is still loading would fail.
    await context.close();
    server.close();
    assert.deepEqual(tab.uncaught, []);
  });
  await prepareForRoutes(page);
  await page.goto(server.origin);
  // Screenshots have the pixel ratio that was set through their own connection.
  if (deviceScaleFactor) await tab.zoom(deviceScaleFactor);
  tab.scene = await page.evaluateHandle(async (platform) => {
    Object.defineProperty(navigator, "platform", { value: platform });
    document.body.style.margin = "0";
    return (await import("/support/scene.mjs")).scene;
  }, apple ? "MacIntel" : "Linux x86_64");
  return tab;
}

/** A focused editor of 400 by 200 pixels at the top left of a new page. */
export async function openEditor(test, marked, options = {}, settings = {}) {
  const tab = await openTab(test, settings);
  await tab.run(async ({ mount }, options) => void await mount(options), options);
  await tab.set(marked);
  await tab.run(({ editor }) => {
    editor.focus();
    return editor.whenIdle();
  });
  return tab;
}
