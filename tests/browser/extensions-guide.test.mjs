// Runs every sample of docs/extensions.md as it is written, and uses it as a person would.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { transform } from "esbuild";
import { ROOT } from "../../scripts/lib/paths.mjs";
import { addToScene } from "./support/extras.mjs";
import { numberedLines, openEditor } from "./support/tab.mjs";

const PAGE = readFileSync(join(ROOT, "docs/extensions.md"), "utf8");
const SAMPLES = [...PAGE.matchAll(/^```\w*\n([^]*?)^```/gm)].map(([, code]) => code);

const facesAt = (tab, ...positions) => tab.run(({ editor, buffer }, positions) => {
  editor.redisplay();
  return positions.map((pos) => buffer.getCharProperty(pos, "face"));
}, positions);

/** By a word that only its sample has: the text to start with, and what to do. What it exports is in the scene. */
const USES = {
  enableDates: ["|", async (tab) => {
    await tab.press("F5");
    assert.match(await tab.value(), /^\d{4}-\d\d-\d\d$/);
    const { code } = await tab.run(({ stop, editor, failureOf }) => failureOf(() => {
      stop();
      editor.runCommand("insertDate");
    }));
    assert.equal(code, "argument");
  }],

  addEditFilter: [`${"a".repeat(18)}|`, async (tab) => {
    await tab.type("bcd");
    await tab.expect(`${"a".repeat(18)}bc|`);
    await tab.run(({ stop }) => stop());
    await tab.type("e");
    await tab.expect(`${"a".repeat(18)}bce|`);
  }],

  rearNonsticky: ["to |", async (tab) => {
    await tab.expect("to @docs |");
    await tab.press("Backspace", "x", "ArrowLeft", "ArrowLeft");
    await tab.expect("to |@docsx");
    await tab.press("Delete");
    await tab.expect("to |x");
  }],

  decorateWindows: ["^one| two one", async (tab) => {
    assert.deepEqual(await facesAt(tab, 4, 8), [null, "match"]);
    await tab.press("End");
    assert.deepEqual(await facesAt(tab, 8), [null]);
  }],

  followText: ["|a TODO", async (tab) => {
    await tab.until(({ buffer }) => buffer.getCharProperty(2, "face") === "warning");
    await tab.type("TODO ");
    await tab.until(({ buffer }) => buffer.getCharProperty(0, "face") === "warning");
    assert.deepEqual(await facesAt(tab, 5, 7), [null, "warning"]);
    await tab.run(({ lifetime }) => lifetime.end());
    assert.deepEqual(await facesAt(tab, 0, 7), [null, null]);
  }],

  showPopup: ["|", async (tab) => {
    await tab.type("a :)\nb :)");
    await tab.page.getByText("Enter for").and(tab.page.locator("[popover]")).click();
    await tab.type(" :)");
    await tab.press("Escape", "Enter");
    await tab.expect("a 🙂b 🙂 :)\n|");
  }],

  showPanel: ["|ab", async (tab) => {
    await tab.type("c");
    await tab.page.getByText("3 characters").waitFor();
    await tab.run(({ lifetime }) => lifetime.end());
    assert.equal(await tab.page.getByText("characters").count(), 0);
  }],

  addScrollMarks: [`|${numberedLines(50)}\nTODO\n${numberedLines(50)}`, async (tab) => {
    const marked = await tab.picture();
    await tab.run(({ lifetime }) => lifetime.end());
    const bare = await tab.picture();
    const mark = marked.find((colour, x, y) => colour !== bare.at(x, y));
    assert.ok(mark.left > 380 && mark.top > 90 && mark.bottom < 110, JSON.stringify(mark));

    await tab.run(({ view, buffer }) => void (view.start = buffer.lineStart(30)));
    const scrolled = await tab.picture();
    const firstRow = { left: 10, right: 300, bottom: 15 };
    assert.equal(scrolled.find((colour, x, y) => colour !== bare.at(x, y), firstRow).count, 0, "line 1 is pinned");
  }],

  addGutter: [`|${numberedLines(4)}`, async (tab) => {
    const third = async () => (await tab.pointAt(16)).y;
    const before = await third();
    await tab.page.getByRole("button", { name: "Note on line 2" }).click();
    await tab.until(() => document.activeElement.ariaLabel === "Note");
    assert.ok(await third() > before + 15);
    await tab.type("why?");
    await tab.press("Escape", "x");
    assert.deepEqual([await third(), await tab.value()], [before, `x${numberedLines(4)}`]);
  }],
};

test("each sample of the page is run", () => {
  const words = Object.keys(USES);
  assert.deepEqual(SAMPLES.map((code) => words.filter((word) => code.includes(word)).join()), words);
});

for (const [word, [marked, use]] of Object.entries(USES)) {
  test(`the sample with ${word} works`, async (t) => {
    const tab = await openEditor(t, marked);
    await tab.run(({ editor, buffer, view }) => void Object.assign(window, { editor, buffer, view }));
    const { code } = await transform(SAMPLES.find((sample) => sample.includes(word)), { loader: "ts" });
    await addToScene(tab, code);
    await use(tab);
  });
}
