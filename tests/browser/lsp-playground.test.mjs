// The playground's project, with TypeScript's language service in a Worker.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openPlayground, shown } from "./support/playground.mjs";

test("TypeScript loads on its own screen only, and fixes, completes, explains and renames there", async (t) => {
  const page = await openPlayground(t, "#/prose");
  page.setDefaultTimeout(120_000);
  const fetched = () => page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name).join());
  assert.doesNotMatch(await fetched(), /language-server|lsp\.js/);
  await page.click("nav >> text=Language server");
  await shown(page, "Language server");

  const { keyboard } = page;
  const holds = (text, name = "main.ts") => {
    return page.waitForFunction(([text, name]) => window.editor.getBuffer(name).text.includes(text), [text, name]);
  };
  const caretIn = (text) => page.evaluate((text) => {
    window.editor.focus();
    window.editor.selectedWindow.point = window.editor.value.indexOf(text) + 1;
    window.editor.selectedWindow.scrollIntoView(window.editor.selectedWindow.point);
  }, text);
  await page.evaluate(async () => Object.assign(window, await import("./glyphrow/diagnostics.js")) && null);
  const errorsAre = (count) => page.waitForFunction((count) => {
    return window.getDiagnostics(window.editor).filter(({ severity }) => severity === "error").length === count;
  }, count);

  await errorsAre(2);
  await caretIn("bearing(");
  await keyboard.press("Control+.");
  await page.getByRole("option", { name: /Update import/ }).click();
  await holds("import { bearing, distance }");
  await errorsAre(1);

  await caretIn("distance(home");
  await keyboard.press("F1");
  await page.getByRole("tooltip").locator("em", { hasText: "nautical miles" }).waitFor();
  await page.getByRole("tooltip").locator("code span", { hasText: "number" }).waitFor();
  await keyboard.press("Escape");

  await caretIn("callAt");
  await keyboard.press("F2");
  await page.getByRole("textbox", { name: "New name" }).waitFor();
  await keyboard.type("visit\n");
  await holds("  visit(port: Port)", "voyage.ts");

  await keyboard.press("Control+End");
  await keyboard.type("voyage.kn");
  await page.getByRole("option", { name: "knots" }).click();
  await holds("\nvoyage.knots");

  await caretIn("round(");
  await keyboard.press("F12");
  await page.waitForFunction(() => window.editor.selectedWindow.buffer.name === "lib.es5.d.ts");
});
