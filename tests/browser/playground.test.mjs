// The playground as a whole: its demonstrations, settings and files.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/lib/paths.mjs";
import { chooseFile, openPlayground, save, shown } from "./support/playground.mjs";

async function typeAt(page, key, text) {
  await page.locator("#stage").click();
  await page.keyboard.press(key);
  await page.keyboard.type(text);
}

const valueOf = (page) => page.evaluate(() => window.editor.value);

test("every demonstration shows text, takes typing, and is shown with its own source", async (t) => {
  const page = await openPlayground(t);
  const links = await page.getByRole("navigation").getByRole("link").all();
  assert.ok(links.length > 0);
  for (const link of links) {
    const name = (await link.getAttribute("href")).slice("#/".length);
    await link.click();
    await shown(page, await link.textContent());
    assert.equal(await link.getAttribute("aria-current"), "page");

    const source = readFileSync(join(ROOT, `www/playground/demos/${name}.ts`), "utf8");
    assert.equal(await page.locator("#source").textContent(), source.slice(source.search(/^import /m)).trim());

    // A click might land on a widget, or on a button.
    await page.evaluate(() => window.editor.focus());
    await page.keyboard.press("ControlOrMeta+Home");
    await page.keyboard.type("Typed");
    const { isReadOnly, rows } = await page.evaluate(() => {
      const view = window.editor.selectedWindow;
      const rows = view.glyphRows().filter(({ kind }) => kind === "text");
      const textOf = ({ glyphs }) => glyphs.map(({ text }) => text).join("");
      return { isReadOnly: view.buffer.get("readOnly"), rows: rows.map(textOf) };
    });
    if (isReadOnly) assert.match(rows.join(""), /^(?!.*Typed).*\w/, name);
    else assert.match(rows[0], /Typed./, name);
  }
});

test("the large samples are as large as their titles say", async (t) => {
  const measure = (page) => page.evaluate(() => [window.editor.buffer.length, window.editor.buffer.lineCount]);
  const [logLength, logLines] = await measure(await openPlayground(t, "#/large"));
  assert.ok(logLength >= 100_000_000 && logLines > 1_000_000, `${logLength} characters in ${logLines} lines`);
  const [lineLength, lines] = await measure(await openPlayground(t, "#/line"));
  assert.ok(lineLength >= 5_000_000 && lines === 1, `${lineLength} characters in ${lines} lines`);
});

test("the Log screen opens a file of the visitor's, and follows a stream", async (t) => {
  const page = await openPlayground(t, "#/log");
  await chooseFile(page, "build.log", Buffer.from("\x1b[32mok\x1b[0m\n10%\rdone\n"));
  await shown(page, "build.log");
  assert.equal(await valueOf(page), "ok\ndone");
  assert.ok(await page.getByRole("button", { name: "Save" }).isDisabled());
  await page.getByRole("button", { name: "Stream", exact: true }).click();
  await page.getByRole("button", { name: "Follow", pressed: true }).waitFor();
  await page.waitForFunction(() => window.editor?.buffer.lineCount > 3);
});

test("the last demonstration chosen wins over one that is still loading", async (t) => {
  const page = await openPlayground(t);
  let hold;
  const requested = new Promise((resolve) => (hold = resolve));
  await page.route("**/source/scripts.txt", hold);
  await page.click("text=Every script");
  const route = await requested;
  await page.click("nav >> text=Prose");
  await shown(page, "Prose");

  const [response] = await Promise.all([page.waitForResponse("**/source/scripts.txt"), route.continue()]);
  await response.finished();
  await typeAt(page, "ControlOrMeta+Home", "!");
  assert.match(await valueOf(page), /^!The Type Office/);
  assert.equal(await page.locator("#source-name").textContent(), "demos/prose.ts");
});

test("a file is saved with its byte order mark, CR LF and missing final newline", async (t) => {
  const page = await openPlayground(t);
  const name = "notes & <b>.txt";
  const bytes = Buffer.from("\uFEFFone\r\nשתיים 😀\r\nlone\rreturn");
  await chooseFile(page, name, bytes);
  await shown(page, name);
  const unedited = await save(page);
  assert.match(unedited.name, /^notes & .*\.txt$/);
  assert.deepEqual(unedited.bytes, bytes);

  await typeAt(page, "ControlOrMeta+End", "\nend");
  assert.deepEqual((await save(page)).bytes, Buffer.concat([bytes, Buffer.from("\r\nend")]));
});

test("a file for which no encoding is chosen is refused with the reason, and the editor keeps its text", async (t) => {
  const page = await openPlayground(t);
  const text = await valueOf(page);
  await chooseFile(page, "latin1.txt", Buffer.from("café au lait", "latin1"));
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("alert").filter({ hasText: /latin1\.txt.*not valid UTF-8/ }).waitFor();
  assert.equal(await valueOf(page), text);
});

test("unsaved edits to an opened file are discarded only with consent", async (t) => {
  const page = await openPlayground(t);
  await chooseFile(page, "mine.txt", Buffer.from("mine"));
  await shown(page, "mine.txt");
  await typeAt(page, "ControlOrMeta+End", "!");

  await Promise.all([page.waitForEvent("dialog").then((dialog) => dialog.dismiss()), page.click("nav >> text=Prose")]);
  assert.equal(await valueOf(page), "mine!");
  await Promise.all([page.waitForEvent("dialog").then((dialog) => dialog.accept()), page.click("nav >> text=Prose")]);
  await shown(page, "Prose");
});

test("the switches show the editor's settings and change them", async (t) => {
  const page = await openPlayground(t, "#/line");
  const rowCount = () => page.evaluate(() => window.editor.selectedWindow.glyphRows().length);
  assert.equal(await page.getByLabel("Long lines").inputValue(), "Wrap anywhere");
  assert.equal(await page.getByLabel("Line numbers").isChecked(), true);
  assert.equal(await page.getByLabel("Font size").inputValue(), "14");

  const rows = await rowCount();
  await page.getByLabel("Font size").press("End");
  assert.ok((await rowCount()) < rows / 2);
  await page.getByLabel("Long lines").selectOption("Scroll sideways");
  assert.equal(await rowCount(), 1);
  assert.equal(await page.locator("#last-call").textContent(), "editor.buffer.set({ truncateLines: true });");

  await page.getByLabel("Read-only").check();
  await typeAt(page, "ControlOrMeta+Home", "x");
  assert.equal(await page.evaluate(() => window.editor.buffer.slice(0, 2)), "[{");
});

test("the status line follows the caret and the text", async (t) => {
  const page = await openPlayground(t);
  await typeAt(page, "ControlOrMeta+a", "one\nthree");
  await page.keyboard.press("Shift+ArrowLeft");
  await page.getByText("Line 2, column 5 (1 selected)").waitFor();
  await page.getByText("2 lines, 9 characters").waitFor();
});

test("the page and the editor follow the system's theme until another is chosen", async (t) => {
  const page = await openPlayground(t, "", { colorScheme: "dark" });
  const areDark = () =>
    page.evaluate(() => {
      const editor = window.editor.selectedWindow.glyphRows()[0].glyphs.at(-1).face.background;
      const body = getComputedStyle(document.body).backgroundColor;
      return [parseInt(editor.slice(1, 3), 16) < 128, parseInt(body.slice("rgb(".length)) < 128];
    });
  assert.deepEqual(await areDark(), [true, true]);
  await page.getByLabel("Theme").selectOption("Light");
  assert.deepEqual(await areDark(), [false, false]);
  await page.click("nav >> text=Prose");
  await shown(page, "Prose");
  assert.deepEqual(await areDark(), [false, false]);
});

test("nothing overflows a phone's screen", async (t) => {
  const page = await openPlayground(t, "", { viewport: { width: 320, height: 640 } });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
});
