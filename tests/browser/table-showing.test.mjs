// glyphrow/table: what a window shows, and what that costs.

import assert from "node:assert/strict";
import test from "node:test";
import { assertNear } from "./support/picture.mjs";
import { seeded } from "./support/random.mjs";
import { openTable } from "./support/table.mjs";

const WIDE = "word ".repeat(60).trim();
const MIXED = [
  "name,amount,date,note",
  'Ada,"1,234.50",2021-03-14,"tea, not coffee"',
  "محمد علي,-5,2020-01-02,مرحبا",
  'דוד,7,2019-01-30,"said ""hi"""',
  '山田 👩‍🔬,99,2022-12-25,"one\ntwo"',
  `Bo,3,2002-02-02,${WIDE},extra`,
  "Cy",
].join("\n");
const numbered = (count, row) => Array.from({ length: count }, (_, index) => row(index)).join("\n");
const backwards = (text) => [...text].reverse().join("");
const edgesOf = (rows, column, side) => rows.flatMap(({ cells }) => cells[column]?.[side] ?? []);

function assertLevel(edges, least) {
  assert.ok(edges.length >= least, `only ${edges.length} rows`);
  for (const edge of edges) assertNear(edge, edges[0], 0.05);
}

test("showing", async (t) => {
  const tab = await openTable(t);
  const body = async () => (await tab.shown()).filter((row) => row.kind === "text");
  const selected = () => tab.run(({ view, buffer }) => {
    const { anchor, head } = view.selections[0];
    return buffer.slice(Math.min(anchor, head), Math.max(anchor, head));
  });

  await t.test("columns line up in any script and font, numbers to the right, and cells keep their order", async () => {
    await tab.load(MIXED);
    for (const face of [[{ family: "serif", height: 0.9 }, "default"], null]) {
      await tab.run(({ buffer }, face) => buffer.faceRemapSetBase("default", face), face);
      const rows = await body();
      assertLevel(edgesOf(rows, 0, "left"), 7);
      assertLevel(edgesOf(rows, 1, "right"), 6);
      assertLevel(edgesOf(rows, 2, "left"), 6);
      assertLevel(edgesOf(rows, 3, "left"), 6);
    }
    const rows = await tab.rows();
    assert.equal(rows[1], "Ada|1,234.50|2021-03-14|tea, not coffee");
    assert.equal(rows[2], `${backwards("محمد علي")}|-5|2020-01-02|${backwards("مرحبا")}`);
    assert.match(rows[3], /\|7\|2019-01-30\|said "hi"$/);
    assert.match(rows[4], /\|one¶two$/);
    assert.match(rows[5], /^Bo\|3\|2002-02-02\|(word ){7}\w* ?…(\||$)/);
  });

  await t.test("a cell is whole while the caret is in it, and the other rows stay where they are", async () => {
    await tab.load(`a,b,c\n1,${WIDE.slice(0, 59)},x\n2,"one\ntwo",y\n3,z,z`);
    const before = await body();
    await tab.goTo("word");
    const wide = await body();
    assert.equal(wide[1].text, `1|${WIDE.slice(0, 59)}|x`);
    assert.deepEqual([wide[0], wide[2], wide[3]], [before[0], before[2], before[3]]);
    await tab.goTo("two");
    const tall = await body();
    assert.deepEqual(tall.map((row) => row.text).slice(2), ['2|"one', 'two"|y', "3|z|z"]);
    assertLevel([tall[3].cells[0].left, before[2].cells[1].left], 2);
    assertLevel([tall[3].cells[1].left, before[2].cells[2].left], 2);
  });

  await t.test("a row of any length lines up, and the caret can be anywhere in a huge cell", async () => {
    await tab.load(`a,b,c\n1,${"y".repeat(100_000)}NEEDLE${"y".repeat(100_000)},end\n2,z,z`);
    assertLevel(edgesOf(await body(), 2, "left"), 3);
    await tab.goTo("NEEDLE");
    for (const key of ["ArrowRight", "ArrowLeft"]) {
      await tab.press(key);
      await tab.frames();
    }
    assert.match((await tab.rows())[1], /yyyN/);
  });

  await t.test("a click stays in its cell, and an unsteady pointer selects nothing else", async () => {
    const text = `name,note,amount\nAl,"one\ntwo three",1\nBartholomew,${WIDE},22\nCy,last words,333`;
    await tab.load(text);
    const end = await tab.pointAt(text.indexOf("Al") + 2);
    await tab.mouse.click(end.x + 75, end.y);
    assert.equal(await tab.run(({ view }) => view.point), text.indexOf("Al") + 2);

    // The press closes a cell of two lines above it.
    await tab.goTo("three");
    await tab.press("ArrowRight");
    const { x, y } = await tab.pointAt(text.indexOf("words") + 2);
    for (const clickCount of [1, 2]) {
      await tab.mouse.move(x, y);
      await tab.mouse.down({ clickCount });
      await tab.frames();
      await tab.mouse.move(x + 1, y + 1);
      await tab.frames();
      await tab.mouse.up({ clickCount });
      assert.equal(await selected(), clickCount === 1 ? "" : "words");
    }
    await tab.until(({ shown }) => shown().some((row) => row.text.includes("one¶two")));
  });

  await t.test("the header stays over its columns, of which there may be 200, and no width changes", async () => {
    const row = (index) => Array.from({ length: 200 }, (_, column) => index ? `r${index}c${column}` : `name${column}`);
    await tab.load(numbered(400, (index) => row(index).join(",")));
    assert.match((await tab.shown())[0].text, /^A\|B\|C/);
    const lefts = new Map();
    for (const [line, x] of [[50, 0], [300, 0], [60, 9003], [350, 9003], [200, 16_000], [70, 500]]) {
      await tab.run(({ view, buffer }, [line, x]) => {
        view.scrollPosition = { pos: buffer.lineStart(line), x: -x, y: 0 };
      }, [line, x]);
      const [header, ...rows] = await tab.shown();
      assert.ok(header.cells.length > 5 && rows.length > 10);
      for (const { text, left } of header.cells.slice(1, -1)) {
        const column = text.replace("name", "");
        const below = rows.map(({ cells }) => cells.find((cell) => cell.text.endsWith(`c${column}`)).left);
        assertLevel([left, ...below, (lefts.get(column) ?? left + x) - x], 12);
        lefts.set(column, left + x);
      }
    }
    await tab.goTo("r399c0");
    await tab.press("End");
    assert.match((await tab.rows()).at(-1), /r399c199$/);
  });

  await t.test("typing makes room in a column, and each window has its own open cell", async () => {
    await tab.load("a,b\nx,y\nz,\"w\"");
    const [before] = edgesOf(await body(), 1, "left");
    await tab.goTo("x");
    await tab.type("a longer text ");
    const after = edgesOf(await body(), 1, "left");
    assertLevel(after, 3);
    assert.ok(after[0] > before + 50);
    const lasts = await tab.run(({ view, buffer, shown }) => {
      const other = view.split("right");
      other.point = buffer.length;
      const lasts = [view, other].map((each) => shown(each).at(-1).text);
      other.delete();
      return lasts;
    });
    assert.deepEqual(lasts, ["z|w", 'z|"w"']);
  });

  await t.test("a jump into quotes shows whole rows, and reads little of a long text", async () => {
    await tab.load("");
    const { rows, read } = await tab.run(async ({ editor, buffer, view, shown }) => {
      const records = Array.from({ length: 100_000 }, (_, index) => `${index},"first\n${index},not,a,row\nlast",end`);
      buffer.insert(0, `id,note,more\n${records.join("\n")}`);
      await editor.whenIdle();
      let read = 0;
      buffer.slice = function (start, end) {
        read += end - start;
        return Object.getPrototypeOf(this).slice.call(this, start, end);
      };
      view.start = buffer.lineStart(3 * 80_000);
      const rows = shown().slice(1, 4).map((row) => row.text);
      delete buffer.slice;
      return { rows, read };
    });
    assert.deepEqual(rows, [79_999, 80_000, 80_001].map((id) => `${id}|first¶${id},not,a,row¶last|end`));
    assert.ok(read < 100_000, `${read} characters were read`);
    const work = await tab.workOf(() => tab.run(async ({ view, frames }) => {
      for (let step = 0; step < 10; step++) await frames(1, view.scrollBy(280));
    }));
    assert.ok(work.rowsLaidOut < 160, `${work.rowsLaidOut} rows were laid out to scroll by 100`);
  });

  await t.test("a jump into a cell whose quotes are far off is mended, and a fault is told when shown", async () => {
    const filler = numbered(60_000, (index) => `${index},filler`);
    await tab.load(`a,b\n${filler}\nx,"${numbered(30_000, () => "in,side")}"\n${filler}\nbad,"open\n${filler}`);
    await tab.run(({ view, buffer }) => void (view.start = buffer.lineStart(80_000)));
    await tab.until(({ shown }) => /^x\|in,s.*…$/.test(shown()[1].text));
    await tab.run(({ view, buffer }) => void (view.start = buffer.lineStart(150_000)));
    await tab.until(({ editor }) => editor.messages.current?.includes("line 150002"));
  });

  await t.test("after any edits, moves and scrolling, a window shows what a fresh table would", async () => {
    const random = seeded(3);
    const pieces = ["x", "12", ",", '"', '""', "\n", "\r\n", "😀", "שלום", "\t", ',"a\nb",', WIDE, ""];
    const steps = Array.from({ length: 120 }, () => [random(4), random(1000) / 1000, random(6), random(pieces.length)]);
    await tab.load(numbered(12, () => MIXED), { delimiter: "," });
    const differences = await tab.run(async (scene, [steps, pieces]) => {
      const [{ editor, buffer, view, shown }, { clampPos }] = [scene, await import("/dist/kit.js")];
      const differences = [];
      for (const [index, [kind, share, length, piece]] of steps.entries()) {
        const start = clampPos(buffer, Math.floor(share * buffer.length));
        if (kind === 0) buffer.replace(start, clampPos(buffer, start + length), pieces[piece]);
        else if (kind === 1) view.scrollIntoView(view.point = start);
        else if (kind === 2) view.scrollBy(1200 * share - 600);
        else editor.runCommand(["tableNextCell", "moveDown", "moveLeft", "undo", "tableMoveRowUp", "selectUp"][length]);
        const kept = JSON.stringify(shown());
        if (index % 4 > 0) continue;
        const { scrollPosition } = view;
        scene.table = scene.enableTable(editor, { delimiter: "," });
        shown();
        view.scrollPosition = scrollPosition;
        if (kept !== JSON.stringify(shown())) differences.push([index, kept, JSON.stringify(shown())]);
      }
      return differences.slice(0, 1);
    }, [steps, pieces]);
    assert.deepEqual(differences, []);
  });

  await t.test("stopping gives back the editor as it was", async () => {
    await tab.load(MIXED);
    const [before, after] = await tab.run(({ editor, buffer, view, table, enableTable }) => {
      const state = () => [view.glyphRows(), editor.faceList(), buffer.get("truncateLines"), buffer.canUndo];
      table.stop();
      const before = state();
      const [first, second] = [enableTable(editor), enableTable(editor)];
      editor.redisplay();
      second.stop();
      const after = state();
      first.stop();
      return [before, after];
    });
    assert.deepEqual(after, before);
    await tab.press("Tab");
    assert.match(await tab.value(), /^\s+name/);
  });
});
