import assert from "node:assert/strict";
import { test } from "node:test";
import { openPlayground, shown } from "./support/playground.mjs";

test("the choice of keys holds in each editor of a screen, and on the next screen", async (t) => {
  const page = await openPlayground(t, "#/together");
  const text = () => page.evaluate(() => window.editor.value);
  const isVim = (wanted) => page.waitForFunction((wanted) => !!window.editor.messages.current === wanted, wanted);
  const lines = (await text()).split("\n");
  await page.getByRole("combobox", { name: "Keys" }).selectOption("vim");
  await isVim(true);
  for (const [index, name] of ["Blue's copy", "Green's copy"].entries()) {
    await page.getByRole("textbox", { name }).focus();
    await page.keyboard.type("ggdd");
    assert.equal(await text(), lines.slice(index + 1).join("\n"));
  }

  await page.evaluate(() => location.hash = "#/editing");
  await shown(page, "Editing");
  await isVim(true);
  await page.getByRole("combobox", { name: "Keys" }).selectOption("emacs");
  await isVim(false);
  const before = await text();
  await page.evaluate(() => window.editor.focus());
  for (const key of ["Control+Home", "Control+d"]) await page.keyboard.press(key);
  assert.equal(await text(), before.slice(1));
});
