import assert from "node:assert/strict";
import test from "node:test";
import { openPlayground } from "./support/playground.mjs";

test("the playground's links give help, a message, warnings, output, a message box and progress", async (t) => {
  const page = await openPlayground(t, "#/messages", { viewport: { width: 1400, height: 1100 } });
  const pointAt = async (label) => {
    const { left, top, bottom } = await page.evaluate((label) => {
      return window.editor.buffer.windows[0].coordsAtPos(window.editor.value.indexOf(label) + 2);
    }, label);
    return [left, (top + bottom) / 2];
  };
  const follow = async (label) => page.mouse.click(...await pointAt(label));
  const shown = () => page.evaluate(() => window.editor.windows.map(({ buffer }) => buffer.name));

  await page.mouse.move(...await pointAt("Ring the bell"));
  assert.equal(await page.getByRole("tooltip").textContent(), "This one flashes");
  await follow("Say hello");
  assert.equal(await page.evaluate(() => window.editor.messages.current), "Hello");
  await follow("Check the text");
  assert.ok((await shown()).includes("*Warnings*"));
  await follow("List the keys");
  assert.ok((await shown()).includes("*Keys*"));
  await follow("Open a message box");
  await page.getByRole("alertdialog").getByRole("button", { name: "OK" }).click();

  await follow("Say hello");
  await page.evaluate(() => {
    window.reports = [];
    window.editor.messages.setFunction = (text) => void window.reports.push(text);
  });
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.waitForFunction(() => window.reports.length > 1);
  assert.match(await page.evaluate(() => window.reports[1]), /^Counting primes… (\d+% )?\(\d+ so far\)$/);
});
