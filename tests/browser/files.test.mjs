// glyphrow/file, as the playground uses it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { chooseFile, openPlayground, save, shown } from "./support/playground.mjs";

test("files are edited and saved in their own encoding, and a person is asked where it is unclear", async (t) => {
  const page = await openPlayground(t);
  const questions = [];
  page.on("dialog", (dialog) => {
    questions.push(dialog.message());
    return dialog.accept();
  });
  const append = async (text) => {
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.type(text);
    return (await save(page)).bytes;
  };

  const wide = (text) => Buffer.from(text, "utf16le");
  await chooseFile(page, "wide.txt", wide("one 😀\r\ntwo"));
  await shown(page, "wide.txt");
  assert.deepEqual(await append("\né"), wide("one 😀\r\ntwo\r\né"));
  assert.deepEqual(questions, []);

  await chooseFile(page, "legacy.txt", Buffer.from("636166e920800d", "hex"));
  assert.match(await page.getByRole("dialog").textContent(), /not valid UTF-8 \(line 1 has the bytes E9 20\)/);
  await page.getByRole("button", { name: "windows-1252 café €" }).click();
  await shown(page, "legacy.txt");
  assert.equal((await append("ü\n")).toString("hex"), "636166e920800dfc0d");

  await page.locator("#stage").click();
  assert.equal((await append("日")).toString(), "café €\rü\r日");
  assert.deepEqual(questions, [
    "Line 3 has “日” (U+65E5), which cannot be saved in windows-1252. Save it as UTF-8?",
  ]);
});

test("a file's name and its lines are never read as markup", async (t) => {
  const page = await openPlayground(t);
  const [name, line] = ['<img src="a.png">&amp;.txt', '<img src="b.png">caf\xe9 '];
  const images = await page.locator("img").count();
  const choose = async () => {
    await chooseFile(page, name, Buffer.from(line, "latin1"));
    const choice = page.getByRole("button", { name: "windows-1252" });
    assert.equal((await choice.textContent()).trim(), `windows-1252 ${line.trim()}`);
    assert.equal(await page.locator("img").count(), images);
    return choice;
  };
  await choose();
  await page.keyboard.press("Escape");
  await page.getByRole("alert").filter({ hasText: `${name} was not opened` }).waitFor();
  await choose();
  await page.keyboard.press("Enter");
  await shown(page, name);
  assert.equal(await page.title(), `${name} · glyphrow`);
  assert.equal(await page.getByRole("textbox", { name }).inputValue(), line);
  assert.equal(await page.locator("img").count(), images);
});
