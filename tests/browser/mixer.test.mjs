// The playground's demonstrations of buttons, ewocs and brackets, used as a person would.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openPlayground, shown } from "./support/playground.mjs";

test("the mixer answers to clicks, Tab, Enter and its keys, and a closing brace names its opener", async (t) => {
  const page = await openPlayground(t, "#/mixer");
  const mix = () => page.evaluate(() => window.editor.value.match(/#\w{6}/)[0]);
  async function click(text) {
    const { left, top } = await page.evaluate((text) => {
      return window.editor.selectedWindow.coordsAtPos(window.editor.value.indexOf(text));
    }, text);
    await page.mouse.click(left + 3, top + 5);
  }
  await click("+");
  assert.equal(await mix(), "#0f8080");
  for (const key of ["Enter", "Tab", "Enter", "Enter", "b", "Shift+R"]) await page.keyboard.press(key);
  assert.equal(await mix(), "#1d6281");
  await click("Coral");
  assert.equal(await mix(), "#ff7f50");

  await page.getByRole("link", { name: "Brackets" }).click();
  await shown(page, "Brackets");
  await page.evaluate(() => window.editor.focus());
  await page.keyboard.type("}");
  await page.locator("#stage [aria-live]", { hasText: "Matches line 1: function lookUp(n) {" }).first().waitFor();
});
