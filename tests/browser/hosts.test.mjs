import assert from "node:assert/strict";
import test from "node:test";
import { assertNear, assertSamePicture } from "./support/picture.mjs";
import { CARET, MARKED_THEME, numberedLines, openEditor, openTab } from "./support/tab.mjs";

const OPTIONS = { value: numberedLines(40), displayLineNumbers: true };
const SIZE = "width: 400px; height: 200px";

const sizeOf = (tab) => tab.run(({ view }) => {
  const { right, bottom } = view.edges();
  return [right, bottom];
});

/** Makes an editor in the `#host` of some markup. */
async function openIn(t, html, options = OPTIONS) {
  const tab = await openTab(t);
  await tab.run(async ({ mount }, { html, options }) => {
    document.body.setHTMLUnsafe(html);
    const roots = [document, document.querySelector("#shadow")?.shadowRoot];
    document.querySelector("dialog")?.showModal();
    await mount(options, roots.map((root) => root?.querySelector("#host")).find(Boolean));
  }, { html, options });
  return tab;
}

let plainPicture;
const plain = (t) => plainPicture ??= openIn(t, `<div id="host" style="${SIZE}"></div>`).then((tab) => tab.picture());

async function assertTakesInput(tab) {
  await tab.clickAt(9);
  await tab.type("x");
  assert.equal(await tab.run(({ buffer }) => buffer.slice(7, 14)), "lixne 2");
}

const LOOKS_THE_SAME_IN = {
  "a shadow root": `<div id="shadow"><template shadowrootmode="open"><div id="host" style="${SIZE}"></div></template>`,
  "a modal dialog": `<dialog style="margin: 10px"><div id="host" style="${SIZE}"></div></dialog>`,
  "a right-to-left page": `<div dir="rtl"><div id="host" style="${SIZE}"></div></div>`,
  "a flex cell": `<div style="display: flex; ${SIZE}"><div id="host" style="flex: 1"></div></div>`,
  "a grid cell": `<div style="display: grid; ${SIZE}"><div id="host"></div></div>`,
  "a host that centres its content": `<div id="host" style="display: flex; place-items: center; ${SIZE}"></div>`,
  "a host with only a least height": `<div id="host" style="width: 400px; min-height: 200px"></div>`,
  "a host with only a greatest height": `<div id="host" style="width: 400px; max-height: 200px"></div>`,
  "a page with sweeping styles": `<div id="host" style="${SIZE}"></div><style>
    #host * { margin: 7px; padding: 9px; border: 3px solid red; max-width: 50%; box-sizing: border-box; opacity: .5 }
    #host div, #host textarea { position: static !important; background: red !important; min-height: 50px !important }
    body { font: 30px/3 serif; text-align: center; letter-spacing: 4px }</style>`,
};

for (const [name, html] of Object.entries(LOOKS_THE_SAME_IN)) {
  test(`it looks and works the same in ${name}`, async (t) => {
    const expected = await plain(t);
    const tab = await openIn(t, html);
    assertSamePicture(await tab.picture(), expected);
    await assertTakesInput(tab);
  });
}

test("it works in an iframe, made by the outer page's module", async (t) => {
  const expected = await plain(t);
  const tab = await openTab(t);
  await tab.run(async ({ mount, addHost }, options) => {
    const frame = document.body.appendChild(document.createElement("iframe"));
    frame.style.cssText = "width: 500px; height: 300px; border: 0";
    frame.contentDocument.body.style.margin = "0";
    await mount(options, addHost(undefined, frame.contentDocument.body));
  }, OPTIONS);
  assertSamePicture(await tab.picture(), expected);
  await assertTakesInput(tab);
});

test("it looks and works the same under a strict Content Security Policy", async (t) => {
  const expected = await plain(t);
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; require-trusted-types-for 'script'";
  const tab = await openTab(t, { headers: { "content-security-policy": policy } });
  await tab.run(async (scene, options) => {
    scene.violations = [];
    document.addEventListener("securitypolicyviolation", (event) => scene.violations.push(event.violatedDirective));
    await scene.mount(options);
  }, OPTIONS);
  assertSamePicture(await tab.picture(), expected);
  await assertTakesInput(tab);
  assert.deepEqual(await tab.run(({ violations }) => violations), []);
});

test("made hidden or detached, it is drawn once shown, with no click, focus or call", async (t) => {
  const expected = await plain(t);
  const hidden = await openIn(t, `<div id="host" style="display: none; ${SIZE}"></div>`, { displayLineNumbers: true });
  await hidden.run(async ({ editor, host, frames }, value) => {
    editor.value = value;
    await frames();
    host.style.display = "block";
  }, OPTIONS.value);
  assertSamePicture(await hidden.picture(), expected);

  const detached = await openTab(t);
  await detached.run(async ({ mount, addHost, frames }, options) => {
    const host = addHost(undefined, document.createElement("div"));
    await mount(options, host);
    await frames();
    document.body.append(host);
  }, OPTIONS);
  assertSamePicture(await detached.picture(), expected);
});

test("it keeps its scroll position while hidden", async (t) => {
  const tab = await openIn(t, `<div id="host" style="${SIZE}"></div>`);
  await tab.run(({ view }) => view.scrollBy(123));
  const before = await tab.picture();
  await tab.run(async ({ host, frames }) => {
    host.hidden = true;
    await frames();
    host.hidden = false;
  });
  assertSamePicture(await tab.picture(), before);
});

test("it fills the content box of a padded host", async (t) => {
  const tab = await openIn(t, `<div id="host" style="${SIZE}; padding: 10px 30px; border: 5px solid"></div>`);
  assert.deepEqual(await sizeOf(tab), [400, 200]);
  assert.equal(await tab.run(({ view }) => view.coordsAtPos(0).top), 15);
  await assertTakesInput(tab);
});

test("it lets flex and grid cells shrink to nothing, and follows them within the frame", async (t) => {
  const layouts = ["display: flex", "display: flex; flex-direction: column", "display: grid; grid-template: 1fr / 1fr"];
  for (const layout of layouts) {
    const tab = await openIn(t, `<div style="${layout}; ${SIZE}"><div id="host" style="flex: 1"></div></div>`);
    for (const size of [[120, 50], [0, 0], [700, 500]]) {
      const { outer, painted } = await tab.run(async ({ host, frames }, [width, height]) => {
        await frames(1);
        Object.assign(host.parentElement.style, { width: `${width}px`, height: `${height}px` });
        await new Promise((resolve) => new ResizeObserver(resolve).observe(host.parentElement));
        await new Promise((resolve) => setTimeout(resolve));
        const bottoms = [...host.querySelectorAll("canvas")].map((canvas) => canvas.getBoundingClientRect().bottom);
        return { outer: [host.offsetWidth, host.offsetHeight], painted: Math.max(0, ...bottoms) };
      }, size);
      assert.deepEqual(outer, size, layout);
      assert.ok(painted >= size[1], `painted down to ${painted}`);
    }
  }
});

test("a host with no size of its own gets one, even when shown late, and can be given another", async (t) => {
  const tab = await openIn(t, `<div id="host"></div>`);
  assert.deepEqual(await sizeOf(tab), [800, 300]);
  await tab.run(({ host }) => void (host.style.height = "90px"));
  assert.deepEqual(await sizeOf(tab), [800, 90]);

  const late = await openIn(t, `<div id="host" style="display: none"></div>`);
  await late.run(({ host }) => void (host.style.display = "inline-block"));
  await late.until(({ host }) => host.offsetHeight > 0);
  assert.deepEqual(await sizeOf(late), [480, 300]);
});

test("under a scale transform, coordinates and clicks are right and the text is smoothed", async (t) => {
  const html = `<div id="host" style="${SIZE}; transform: scale(1.5); transform-origin: 0 0"></div>`;
  const tab = await openIn(t, html, { ...OPTIONS, theme: MARKED_THEME });
  const rendering = () => tab.run(({ host }) => getComputedStyle(host.querySelector("canvas")).imageRendering);
  assert.deepEqual(await sizeOf(tab), [400, 200]);
  await assertTakesInput(tab);
  const caret = (await tab.picture()).findColour(CARET);
  const expected = await tab.run(({ view }) => view.coordsAtPos(view.point));
  assertNear(caret.left, expected.left, 2);
  assertNear(caret.bottom, expected.bottom, 2);
  assert.equal(await rendering(), "auto");
  await tab.run(({ host }) => void (host.style.transform = "none"));
  await tab.mouse.click(50, 50);
  assert.equal(await rendering(), "pixelated");
});

test("typing never scrolls the editor's own boxes", async (t) => {
  const tab = await openEditor(t, `${numberedLines(40)}|`);
  await tab.type("a long line of text that runs past the right edge of the editor");
  assert.deepEqual(await tab.run(() => [...document.querySelectorAll("html, div")].filter((element) => {
    return element.scrollTop !== 0 || element.scrollLeft !== 0;
  }).length), 0);
});
