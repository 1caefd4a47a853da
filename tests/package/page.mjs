// Uses the editor in a page of consumer/, as a person would.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { NODE_MODULES } from "../../scripts/lib/paths.mjs";

/** A font of the playground's, as "woff" or "woff2". */
export function webFont(format) {
  return readFileSync(join(NODE_MODULES, `@fontsource/literata/files/literata-latin-400-normal.${format}`));
}

/** `problems` gathers errors, failed requests and violations of a Content Security Policy. */
export async function openPage(t, browser, url) {
  const page = await browser.newPage();
  t.after(() => page.close());
  const problems = [];
  const requests = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => requests.push(request.url()));
  await page.addInitScript(() => {
    document.addEventListener("securitypolicyviolation", (event) => console.error(`broke ${event.violatedDirective}`));
  });
  await page.goto(url);
  await page.waitForSelector("#host[data-ready]").catch((cause) => {
    throw new Error(`no editor appeared: ${problems.join("; ")}`, { cause });
  });
  return { page, problems, requests };
}

/** The editor as it is on screen, with no blinking caret, and how many of its pixels are dark. */
export async function look(page) {
  await page.mouse.click(600, 400);
  await page.evaluate(() => window.editor.whenIdle());
  const png = await page.locator("#host").screenshot({ caret: "initial" });
  const ink = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return data.filter((value, index) => index % 4 === 1 && value < 128).length;
  }, [...png]);
  return { png, ink };
}

export function openWithFont(page, bytes) {
  return page.evaluate(
    (source) => window.openEditor({ value: "iW", fonts: [{ family: "Supplied", source: new Uint8Array(source) }] }),
    [...bytes],
  );
}

export function glyphWidths(page) {
  return page.evaluate(() => window.editor.selectedWindow.glyphRows()[0].glyphs.map((glyph) => glyph.width));
}

/** The find bar and the message box are scripts of their own. A PBM image needs a script and a wasm module. */
async function useLazyParts(page) {
  await page.evaluate(() => window.editor.runCommand("find"));
  await page.locator("#host").getByRole("group").waitFor();

  await page.evaluate(() => void window.editor.messages.box("Boxed"));
  await page.getByRole("alertdialog", { name: "Boxed" }).waitFor();

  await page.evaluate(async () => {
    await window.openEditor({ value: "x" });
    window.editor.buffer.putTextProperty(0, 1, "display", { image: { data: `P1 37 2 ${"1".repeat(74)}` } });
    await window.editor.whenIdle();
  });
  assert.equal((await glyphWidths(page))[0], 37, "the image is decoded");
}

/** Types, then has the package fetch the files that it loads on first use. Returns a picture of the typed text. */
export async function useEditor(t, browser, url) {
  const { page, problems, requests } = await openPage(t, browser, url);
  const before = await look(page);
  assert.ok(before.ink > 0, "the first text is painted");

  await page.locator("#host").click({ position: { x: 300, y: 10 } });
  await page.keyboard.type(", wide world");
  assert.equal(await page.evaluate(() => window.editor.value), "Hello, wide world");
  const typed = await look(page);
  assert.ok(typed.ink > 2 * before.ink, `the typed text is painted (${before.ink} dark pixels, then ${typed.ink})`);
  assert.equal(requests.filter((address) => /\.(ttf|wasm)$/.test(address)).length, 2, "only the core and one font");

  await page.evaluate(() => window.editor.setFaceAttribute("default", { weight: "bold" }));
  assert.ok((await look(page)).ink > typed.ink, "bold is heavier");
  assert.equal(requests.filter((address) => address.endsWith(".ttf")).length, 2, "the bold font is fetched");

  await openWithFont(page, webFont("woff2"));
  const [narrow, wide] = await glyphWidths(page);
  assert.ok(wide > 2 * narrow, "a proportional WOFF2 font is in use");

  await useLazyParts(page);
  assert.ok(await page.evaluate(() => !!customElements.get("glyphrow-editor")), "a subpath's side effect is kept");

  assert.deepEqual(problems, []);
  return typed.png;
}

/** For a page of consumer/code. Its colours need the worker, a theme, and a grammar within another. */
export async function useCodeEditor(t, browser, url) {
  const { page, problems } = await openPage(t, browser, url);
  const colour = await page.evaluate(() => {
    const { buffer } = window.editor;
    return buffer.mergedFace(buffer.getTextProperty(buffer.text.indexOf("pass"), "face") ?? "default").foreground;
  });
  assert.equal(colour, "#81a1c1", problems.join("; "));
  return problems;
}
