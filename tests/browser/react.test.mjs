// The React example, with React's development build.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { build } from "esbuild";
import { openTab } from "./support/tab.mjs";

async function openApp(t) {
  const { outputFiles: [bundle] } = await build({
    entryPoints: [join(import.meta.dirname, "support/react-app.jsx")],
    bundle: true,
    write: false,
    format: "esm",
    jsx: "automatic",
    define: { "process.env.NODE_ENV": '"development"' },
    alias: { glyphrow: "/dist/glyphrow.js" },
    external: ["/dist/*"],
  });
  const tab = await openTab(t);
  tab.page.on("console", (message) => message.type() === "error" && tab.uncaught.push(message.text()));
  await tab.page.route("**/app.js", (route) => route.fulfill({ contentType: "text/javascript", body: bundle.text }));
  await tab.run(async (scene) => (await import("/app.js")).render(scene));
  await tab.until(({ editor }) => editor && document.querySelectorAll("textarea").length === 1);
  return tab;
}

test("under StrictMode a controlled value keeps the caret and the history", async (t) => {
  const tab = await openApp(t);
  const rendered = (text) => tab.page.waitForFunction((text) => {
    return document.querySelector("output").textContent === text;
  }, text);
  const setValue = async (text) => {
    await tab.run(({ setValue }, text) => setValue(text), text);
    await rendered(text);
  };
  assert.equal(await tab.run(({ effectRuns }) => effectRuns), 2);

  await tab.clickAt(5);
  await tab.type("ab");
  await rendered("one\ntabwo");
  await tab.expect("one\ntab|wo");
  await setValue("zero\none\ntabwo");
  await tab.expect("zero\none\ntab|wo");
  await tab.press("Control+z", "Control+z");
  await rendered("one\ntwo");
  await tab.expect("one\nt|wo");

  // A store that answers late takes nothing back.
  await tab.run((scene) => scene.held = []);
  await tab.type("xyz");
  for (const text of await tab.run(({ held }) => held)) {
    await setValue(text);
    await tab.expect("one\ntxyz|wo");
  }
  await setValue("one\ntxwo");
  await tab.expect("one\ntx|wo");

  await tab.run(({ setReadOnly }) => setReadOnly(true));
  await tab.until(({ buffer }) => buffer.get("readOnly"));
  await tab.run(({ root }) => root.unmount());
  assert.equal(await tab.run(({ view }) => view.isLive), false);
});
