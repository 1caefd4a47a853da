// The playground's chat box and comment threads, used as a person would.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/lib/paths.mjs";
import { assertNear } from "./support/picture.mjs";
import { openPlayground } from "./support/playground.mjs";

const valueOf = (page) => page.evaluate(() => window.editor.value);

async function open(t, name) {
  const source = readFileSync(join(ROOT, `www/playground/demos/${name}.ts`), "utf8");
  assert.ok(source.trimEnd().split("\n").length < 60, "the guide says that it takes under 60 lines");
  const page = await openPlayground(t, `#/${name}`, { viewport: { width: 1400, height: 900 } });
  await page.evaluate(() => window.editor.focus());
  page.keys = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  return page;
}

test("the chat box offers mentions, keeps them whole, holds to its limit and sends", async (t) => {
  const page = await open(t, "chat");
  const offered = () => page.locator(".team").allTextContents();
  await page.keyboard.type("@d");
  assert.deepEqual(await offered(), ["design", "docs"]);
  await page.keys("ArrowDown", "Enter");
  await page.keyboard.type("and @");
  await page.locator(".team", { hasText: "support" }).click();
  assert.equal(await valueOf(page), "Ready for review, @docs and @support ");
  await page.keys("Backspace");
  assert.deepEqual(await offered(), [], "a chip is not offered again");
  await page.keys("Backspace");
  assert.equal(await valueOf(page), "Ready for review, @docs and ");

  await page.keyboard.type("@r");
  await page.keys("Escape", "Enter");
  assert.deepEqual(await page.locator("#stage [role=log] p").allTextContents(), ["Ready for review, @docs and @r"]);
  await page.keyboard.type(`${"x".repeat(76)} @s`);
  await page.keys("Enter");
  await page.keyboard.type("!?");
  assert.equal(await valueOf(page), `${"x".repeat(76)} @s!`, "neither a chip nor a key gets past the limit");
  assert.equal(await page.evaluate(() => window.editor.messages.current), "At most 80 characters");
});

test("a comment thread opens by pointer and by key, grows, stays under its line and is resolved", async (t) => {
  const page = await open(t, "comments");
  const thread = page.locator(".thread");
  const inField = () => page.waitForFunction(() => document.activeElement.ariaLabel === "Comment");
  async function assertUnder(line) {
    const [above, below] = await page.evaluate(async (line) => {
      const { buffer, selectedWindow } = window.editor;
      await new Promise(requestAnimationFrame);
      await window.editor.whenIdle();
      return [line, line + 1].map((each) => selectedWindow.coordsAtPos(buffer.lineStart(each)));
    }, line);
    const { y, height } = await thread.boundingBox();
    assertNear(y, above.bottom, 1);
    assertNear(y + height, below.top, 1);
  }
  const text = await valueOf(page);
  await page.getByRole("button", { name: "Comment on line 3", exact: true }).click();
  await inField();
  await page.keyboard.type("Why?\nSee above.\n");
  assert.deepEqual(await thread.locator("p").allTextContents(), ["Why?", "See above."]);
  await assertUnder(3);

  await page.evaluate(() => window.editor.focus());
  await page.keys("ControlOrMeta+Home", "Enter", "ArrowDown", "ArrowDown");
  await assertUnder(4);
  await page.keys("Alt+F10", "Enter");
  await inField();
  assert.equal(await thread.count(), 1, "the line's own thread is opened again");
  await page.keys("Tab", "Tab", "Enter");
  await thread.waitFor({ state: "detached" });
  assert.equal(await valueOf(page), `\n${text}`);
});
