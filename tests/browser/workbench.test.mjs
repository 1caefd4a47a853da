// The playground's demonstrations of windows.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openPlayground, shown } from "./support/playground.mjs";

test("the workbench opens files, builds and explains, and the form places buffers", async (t) => {
  const page = await openPlayground(t, "#/workbench");
  const names = () => page.evaluate(() => window.editor.windows.map(({ buffer }) => buffer.name));
  const click = async (buffer, word, clickCount = 1) => {
    const { left, top } = await page.evaluate(([name, word]) => {
      const [view] = window.editor.getBuffer(name).windows;
      return view.coordsAtPos(view.buffer.text.indexOf(word));
    }, [buffer, word]);
    await page.mouse.click(left + 10, top + 5, { clickCount });
  };
  assert.deepEqual(await names(), ["*files*", "order.js", "order.js", "*build*"]);
  await click("order.js", "map", 2);
  await page.getByRole("group", { name: "*help*" }).waitFor();
  await click("*files*", "prices.js");
  assert.deepEqual(await names(), ["*files*", "order.js", "prices.js", "*build*"]);
  await click("*files*", "Build");
  await page.waitForFunction(() => window.editor.getBuffer("*build*").text.includes("ok main.js"));

  await page.keyboard.press("Control+Home");
  await page.keyboard.press("Enter");
  assert.equal(await page.evaluate(() => window.editor.selectedWindow.buffer.name), "order.js", "Enter opens a file");
  const split = await page.evaluate(() => {
    const view = window.editor.windows.at(-1);
    view.start = 0;
    const [{ left, top }, { y, glyphs }] = [view.coordsAtPos(0), view.glyphRows().at(-1)];
    return { x: left + glyphs.find(({ text }) => text === "p").x, y: top + y + 10 };
  });
  await page.mouse.click(split.x, split.y);
  assert.equal(await page.evaluate(() => window.editor.messages.current), "Refused: a side window cannot be split");

  await page.getByRole("link", { name: "Placing buffers" }).click();
  await shown(page, "Placing buffers");
  await page.getByRole("combobox", { name: "side" }).selectOption('"left"');
  await page.getByRole("button", { name: "Display a buffer" }).click();
  assert.deepEqual(await names(), ["buffer 1", "main"]);
  await page.getByRole("button", { name: "Start again" }).click();
  assert.deepEqual(await names(), ["main"]);
});
