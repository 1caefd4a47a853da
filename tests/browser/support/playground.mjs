// Opens the built playground, served under a path of its own as a static host would.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before } from "node:test";
import { PLAYGROUND } from "../../../scripts/lib/paths.mjs";
import { launch, prepareForRoutes, serve } from "../../support/browser.mjs";

let browser;
let server;
before(async () => {
  browser = await launch();
  server = await serve({ playground: PLAYGROUND });
});
after(async () => {
  server?.close();
  await browser?.close();
});

/** The test fails if the page logs an error, as it does for a missing file or a broken security policy. */
export async function openPlayground(t, hash = "", options = {}) {
  const page = await browser.newPage(options);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  await prepareForRoutes(page);
  await page.goto(`${server.origin}/playground/${hash}`);
  await shown(page);
  return page;
}

export async function shown(page, title) {
  if (title) await page.getByRole("heading", { name: title, exact: true }).waitFor();
  await page.waitForSelector('#stage[aria-busy="false"]');
  assert.equal(await page.locator("#notice").textContent(), "");
  await page.evaluate(() => window.editor.whenIdle());
}

export async function chooseFile(page, name, buffer) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.click("text=Open a file")]);
  await chooser.setFiles({ name, mimeType: "text/plain", buffer });
}

export async function save(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("button:text('Save')")]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}
