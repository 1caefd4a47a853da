// The page around the demonstrations: axe-core's verdict, and the navigation on a phone.

import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { openPlayground, shown } from "./support/playground.mjs";

/** These differ from the first demonstration only in their text, which takes long to make. */
const LARGE = ["#/large", "#/line"];

/** What axe-core finds within `selector`, by all its rules in the light theme and by that of contrast in the dark. */
function violations(page, selector) {
  return page.evaluate(async (selector) => {
    const found = [];
    const quick = { resultTypes: ["violations"], preload: false };
    for (const [theme, options] of [["light", {}], ["dark", { runOnly: ["color-contrast"] }]]) {
      const menu = Object.assign(document.querySelector("#theme"), { value: theme });
      menu.dispatchEvent(new Event("change"));
      await window.editor.whenIdle();
      const { violations } = await window.axe.run(selector, { ...options, ...quick });
      found.push(...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${theme}, ${id}: ${html}`)));
    }
    return found;
  }, selector);
}

test("axe-core finds nothing in the page or in any demonstration, in both themes", async (t) => {
  const page = await openPlayground(t, "", { reducedMotion: "reduce" });
  await page.evaluate(axe.source);
  assert.deepEqual(await violations(page, "html"), []);
  const hashes = await page.locator("nav a:not([aria-current])").evaluateAll((links) => links.map(({ hash }) => hash));
  assert.ok(hashes.length > LARGE.length);
  for (const hash of hashes.filter((hash) => !LARGE.includes(hash))) {
    await page.evaluate((hash) => new Promise((resolve) => {
      addEventListener("hashchange", () => resolve(), { once: true });
      location.hash = hash;
    }), hash);
    await page.waitForFunction(() => window.editor);
    assert.deepEqual(await violations(page, "#stage"), [], hash);
  }
});

test("on a phone the demonstrations are in a menu, which closes on a choice", async (t) => {
  const page = await openPlayground(t, "", { viewport: { width: 320, height: 640 }, hasTouch: true });
  const link = page.getByRole("link", { name: "In a form" });
  assert.equal(await link.isVisible(), false);
  await page.getByRole("button", { name: "All demonstrations" }).tap();
  await page.evaluate(axe.source);
  assert.deepEqual(await violations(page, "nav"), []);
  await link.tap();
  await shown(page, "In a form");
  assert.equal(await link.isVisible(), false);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);

  await page.getByRole("button", { name: "Send" }).tap();
  await page.getByRole("status").filter({ hasText: '{"query":"SELECT name' }).waitFor();
});
