// Chunks, marks, folds and commands of glyphrow/diff.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { openDiffTab } from "./support/diff.mjs";
import { openPlayground } from "./support/playground.mjs";

const LINES = Array.from({ length: 100 }, (_, at) => `line ${at + 1}\n`).join("");
const EDITED = LINES.replace("line 20\n", "line twenty\n").replace("line 50\n", "").replace("80\n", "80\nmore\n");
const CHANGES = [["line 20\n", "line twenty\n"], ["line 50\n", ""], ["", "more\n"]];

/** The rows of each window. Underlined text is in [], and what is struck through in {}. */
const rowsOf = (tab) => tab.run(async ({ editor }) => {
  await editor.whenIdle();
  return editor.windows.map((window) => window.glyphRows().map(({ glyphs }) => glyphs.map(({ text, pos, x }) => {
    if (x < window.lineNumberDisplayWidth - 1) return "";
    const face = window.buffer.mergedFace(window.buffer.getCharProperty(pos, "face") ?? "default");
    return face.underline ? `[${text}]` : face.strikeThrough ? `{${text}}` : text;
  }).join("").replace(/\]\[|\}\{/g, "").trimEnd()));
});

test("chunks, words and line endings", async (t) => {
  const tab = await openDiffTab(t);
  await t.test("changed words are marked by more than colour, and a rewritten line has none", async () => {
    const [original, modified] = ["let 総額 = a 😀 b;\n=\nall of this\n", "let 総数 = a 😁 b;\n=\nnothing left\n"];
    await tab.open({ original, modified });
    assert.deepEqual(await rowsOf(tab), [
      ["let 総{額} = a {😀} b;", "=", "all of this", ""], ["let 総[数] = a [😁] b;", "=", "nothing left", ""],
    ]);
  });
  await t.test("words are compared between the lines that are alike", async () => {
    await tab.open({ original: "use(first, two);\n", modified: "use(one);\nuse(first, second, two);\n" });
    assert.deepEqual((await rowsOf(tab))[1], ["use(one);", "use(first, [second, ]two);", ""]);
  });
  await t.test("a line ending that differs is named", async () => {
    await tab.open({ original: "a\r\nb\nc\n", modified: "a\nb\nc" });
    assert.deepEqual(await rowsOf(tab), [["a  CRLF", "b", "c", ""], ["a  LF", "b", "c  No newline at end of file"]]);
    await tab.run(({ diff }) => diff.ignoreLineEndings = true);
    assert.deepEqual([await tab.changes(), (await rowsOf(tab))[1]], [[], ["a", "b", "c"]]);
  });
  await t.test("with line endings ignored, reverted lines get those of their new text", async () => {
    await tab.open({ original: "a\nb\nc\nd\n", modified: "a\r\nc", ignoreLineEndings: true });
    await tab.run(async ({ diff }) => (await diff.chunks()).forEach(diff.revert));
    assert.equal(await tab.value(), "a\r\nb\r\nc\r\nd\r\n");
  });
  await t.test("whitespace can be ignored", async () => {
    await tab.open({ original: "if (a)\n\tb;\nc d\n ", modified: "if(a) \n  b;\nc  e\n", ignoreWhitespace: true });
    assert.deepEqual(await tab.changes(), [["c d\n ", "c  e\n"]]);
    await tab.run(({ diff }) => diff.ignoreWhitespace = false);
    assert.equal((await tab.changes())[0][0], "if (a)\n\tb;\nc d\n ");
  });
  await t.test("a chunk whose text was edited is refused, as is one that is not whole lines", async () => {
    await tab.open({ original: LINES, modified: EDITED });
    const failures = await tab.run(async ({ diff, failureOf }) => {
      const [first] = await diff.chunks();
      const part = { ...first, original: { start: 1, end: 3 } };
      diff.revert(first);
      const found = [await failureOf(() => diff.revert(first)), await failureOf(() => diff.accept(part))];
      diff.modified.undo();
      const { text } = diff.modified;
      diff.destroy();
      return [...found.map(({ message }) => message.split(" ")[0]), (await failureOf(diff.chunks)).code, text];
    });
    assert.deepEqual(failures, ["chunk.modified", "chunk.original", "dead", EDITED]);
  });
  await t.test("the chunks stay exact through random edits of both sides, and go when those are undone", async () => {
    await tab.open({ original: LINES.repeat(4), modified: LINES.repeat(4), collapseUnchanged: true });
    const problem = await tab.run(async ({ diff, editor }) => {
      const { seeded, randomRange } = await import("/support/random.mjs");
      const [random, buffers] = [seeded(5), [diff.original, diff.modified]];
      const texts = ["", "", "x", "\n", "\r\n", "😀\nline 7\n", "\r"];
      for (let step = 0; step < 300; step++) {
        const buffer = buffers[random(2)];
        const [start, end] = random(8) ? randomRange(random, buffer.text, 60) : [buffer.length, buffer.length];
        buffer.replace(start, end, texts[random(texts.length)]);
        if (random(3) === 0) continue;
        let text = diff.modified.text;
        for (const { original, modified } of (await diff.chunks()).reverse()) {
          text = text.slice(0, modified.start) + diff.original.slice(original.start, original.end)
            + text.slice(modified.end);
        }
        if (text !== diff.original.text) return `inexact at step ${step}`;
        if (step % 10 === 0) editor.redisplay();
      }
      for (const buffer of buffers) while (buffer.undo()) await diff.chunks();
      for (const window of editor.windows) window.point = 0;
      diff.collapseUnchanged = true;
      return (await diff.chunks()).length > 0 ? "chunks are left" : null;
    });
    assert.equal(problem, null);
    assert.deepEqual(await rowsOf(tab), [["⋯ 400 unchanged lines", ""], ["⋯ 400 unchanged lines", ""]]);
  });
});

test("a person goes from change to change, reverts, accepts, undoes and opens folds", async (t) => {
  const tab = await openDiffTab(t);
  await tab.open({ original: LINES, modified: EDITED, collapseUnchanged: true, contextLines: 1 });
  await tab.run(({ editor }) => editor.focus());
  const line = () => tab.run(({ buffer, view }) => buffer.lineAt(view.point));
  const folds = async () => (await rowsOf(tab)).map((rows) => String(rows.join().match(/(?<=⋯ )\d+/g) ?? ""));
  assert.deepEqual(await folds(), ["18,27,28,19", "18,27,28,19"]);

  const stops = [];
  for (const key of ["F7", "F7", "F7", "F7", "Shift+F7", "Shift+F7"]) stops.push(await tab.press(key).then(line));
  assert.deepEqual(stops, [20, 50, 80, 20, 80, 50]);
  await tab.page.getByText("Change 2 of 3, at line 50: 1 line removed, 0 lines added").waitFor({ state: "attached" });
  await tab.press("Control+Alt+Z");
  assert.deepEqual(await tab.changes(), [CHANGES[0], CHANGES[2]]);
  assert.ok((await rowsOf(tab))[1].includes("line 50"), "what was just reverted stays in view");
  await tab.press("Control+Z");
  await tab.page.getByRole("button", { name: "Accept the change at line 20" }).click();
  await tab.press("F7", "Control+Alt+Y");
  assert.deepEqual([await tab.changes(), await tab.value()], [[CHANGES[1]], EDITED]);
  await tab.press("Control+Z", "Control+Z");
  assert.deepEqual(await tab.changes(), CHANGES);
  await tab.page.getByRole("button", { name: "Revert the change at line 20" }).click();
  assert.deepEqual(await tab.changes(), CHANGES.slice(1));

  await tab.run(({ diff }) => diff.collapseUnchanged = true);
  assert.deepEqual(await folds(), ["48,28,19", "48,28,19"]);
  // A block on a folded line has to show.
  await tab.run(({ diff: { original } }) => void original.addBlock({ pos: original.lineStart(10), side: "below" }));
  assert.deepEqual(await folds(), ["8,37,28,19", "8,37,28,19"]);
  await tab.press("Control+Home", "Enter");
  assert.deepEqual(await folds(), ["37,28,19", "37,28,19"]);
  const row = await tab.run(({ diff: { original } }) => original.windows[0].coordsAtPos(original.lineStart(12)));
  await tab.mouse.click(row.left + 30, row.top + 5);
  assert.deepEqual([await folds(), await tab.changes()], [["", ""], CHANGES.slice(1)]);
  await tab.type("x");
  assert.equal(await tab.run(({ diff }) => diff.original.text), LINES);

  await tab.press("Control+F");
  await tab.page.getByRole("textbox", { name: /^Find/ }).fill("line 92");
  await tab.press("Enter");
  await tab.until(({ diff: { modified } }) => modified.getCharProperty(modified.lineStart(92), "display") === null);
  assert.ok((await rowsOf(tab)).every((rows) => rows.includes("line 92")));
});

test("large texts", async (t) => {
  const tab = await openDiffTab(t);
  await tab.run((scene) => {
    scene.encoded = 0;
    const { encodeInto } = TextEncoder.prototype;
    TextEncoder.prototype.encodeInto = function (text, into) {
      scene.encoded += text.length;
      return encodeInto.call(this, text, into);
    };
  });
  await t.test("a key among 100,000 lines is compared and laid out only near itself", async () => {
    await tab.run(async (scene) => {
      const lines = Array.from({ length: 100_000 }, (_, at) => `line ${at}\n`);
      const modified = lines.map((line, at) => at % 100 === 7 ? `new ${line}` : line).join("");
      await scene.openDiff({ original: lines.join(""), modified, collapseUnchanged: true });
      scene.view.scrollIntoView(scene.view.point = scene.buffer.lineStart(50_008));
      scene.editor.focus();
      await scene.editor.whenIdle();
      scene.encoded = 0;
    });
    const work = await tab.workOf(() => tab.press("Enter"));
    const [encoded, count] = await tab.run(async ({ diff, encoded }) => [encoded, (await diff.chunks()).length]);
    assert.ok(encoded > 0 && encoded < 10_000, `${encoded} units were compared`);
    assert.ok(work.rowsLaidOut < 40, JSON.stringify(work));
    assert.equal(count, 1000);
  });
  await t.test("two unrelated texts of 10 MB are compared in slices, and exactly", async () => {
    const { isExact, pauses } = await tab.run(async ({ diff }) => {
      const random = (await import("/support/random.mjs")).seeded(3);
      const text = () => Array.from({ length: 100_000 }, () => `${String(random(3000)).padEnd(99, ".")}\n`).join("");
      diff.collapseUnchanged = false;
      for (const buffer of [diff.original, diff.modified]) buffer.replace(0, buffer.length, text());
      let pauses = 0;
      const timer = setInterval(() => pauses++);
      const chunks = await diff.chunks();
      clearInterval(timer);
      const kept = (side) => {
        const { text } = diff[side];
        return chunks.map((chunk, at) => text.slice(chunks[at - 1]?.[side].end ?? 0, chunk[side].start)).join("")
          + text.slice(chunks.at(-1)[side].end);
      };
      return { pauses, isExact: kept("original") === kept("modified") };
    });
    assert.ok(isExact && pauses > 3, `${pauses} pauses`);
  });
});

test("an ordinary editor shows what differs from a text in its fringe", async (t) => {
  const tab = await openDiffTab(t);
  await tab.run(async (scene) => {
    await scene.mount({ value: "a\nB\nc\nnew\nd\nf\n" }, scene.host);
    scene.marks = await scene.markChanges(scene.editor, "a\nb\nc\nd\ne\nf\n");
    scene.editor.focus();
  });
  const fringes = () => tab.run(async ({ view, frames }) => {
    await frames();
    return view.glyphRows().map(({ leftFringe }) => leftFringe?.slice(4) ?? "").join();
  });
  assert.equal(await fringes(), ",Changed,,Inserted,,RemovedAbove,");
  await tab.press("x", "F7", "Control+Alt+Z");
  assert.deepEqual([await fringes(), await tab.value()], ["Changed,Changed,,,RemovedAbove,", "xa\nB\nc\nd\nf\n"]);
  await tab.run(({ marks, editor }) => marks.original = `${editor.value}g\n`);
  assert.equal(await fringes(), ",,,,,RemovedAbove");
  await tab.run(({ marks }) => marks.stop());
  assert.equal(await fringes(), ",,,,,");
});

test("the playground reviews a change with a thread, in colour, and passes axe in both layouts", async (t) => {
  const page = await openPlayground(t, "#/review", { viewport: { width: 1500, height: 900 } });
  await page.evaluate(() => window.editor.whenIdle());
  const colours = await page.evaluate(() => window.editor.windows.map((pane) => {
    return new Set(pane.glyphRows().flatMap(({ glyphs }) => glyphs.map(({ face }) => face.foreground))).size;
  }));
  assert.ok(colours.length === 2 && colours.every((count) => count > 3), String(colours));
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core"), "utf8"));
  for (const layout of ["split", "unified"]) {
    await page.getByLabel("Layout").selectOption(layout);
    await page.getByRole("textbox", { name: "Comment" }).fill(`In ${layout}`);
    await page.keyboard.press("Enter");
    await page.getByText(`In ${layout}`).waitFor();
    const { violations } = await page.evaluate(() => window.axe.run("#stage"));
    assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary}`), []);
  }
  await page.getByRole("group", { name: "Removed lines 14 to 15" }).getByText("10_000").waitFor();

  await page.getByLabel("Layout").selectOption("split");
  await page.locator("#keys").selectOption("vim");
  await page.waitForFunction(() => {
    const { buffer, settings } = window.editor.selectedWindow;
    window.editor.focus();
    return (settings.cursorType ?? buffer.get("cursorType")) === "box";
  });
  await page.keyboard.type("ggdd");
  await page.getByRole("button", { name: "Revert the change at line 1", exact: true }).click();
  assert.match(await page.evaluate(() => window.editor.value), /^\/\/ Makes the first frame/);
});
