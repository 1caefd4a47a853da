import assert from "node:assert/strict";
import test from "node:test";
import { numberedLines, openEditor } from "./support/tab.mjs";

/** From line `from` at the top, shows whole lines, and returns the room above and below them. */
function roomAround(tab, { from, first, last, align }) {
  return tab.run(({ view, buffer }, { from, first, last, align }) => {
    view.start = buffer.lineStart(from);
    const end = last < buffer.lineCount ? buffer.lineStart(last + 1) : buffer.length;
    view.scrollIntoView({ start: buffer.lineStart(first), end }, { align });
    const { top, bottom } = view.edges({ body: true });
    const [above, below] = [view.coordsAtPos(buffer.lineStart(first)), view.coordsAtPos(end - 1)];
    return { above: above && above.top - top, below: below && bottom - below.bottom };
  }, { from, first, last, align });
}

test("a range comes to the top, the middle or the bottom, from wherever the window was", async (t) => {
  const tab = await openEditor(t, numberedLines(100_000), { wordWrap: false });
  await tab.run(({ buffer }) => {
    buffer.putTextProperty(buffer.lineStart(501), buffer.lineStart(502), "face", { height: 2 });
  });
  for (const from of [1, 498, 501, 90_000]) {
    const range = { from, first: 500, last: 502 };
    assert.equal((await roomAround(tab, { ...range, align: "start" })).above, 0);
    assert.equal((await roomAround(tab, { ...range, align: "end" })).below, 0);
    const { above, below } = await roomAround(tab, { ...range, align: "center" });
    assert.ok(above > 30 && Math.abs(above - below) <= 1, `${above} above and ${below} below`);
  }
});

test("by default it scrolls as little as shows the whole range", async (t) => {
  const tab = await openEditor(t, numberedLines(1000));
  const range = { first: 500, last: 503 };
  assert.equal((await roomAround(tab, { ...range, from: 1 })).below, 0);
  assert.equal((await roomAround(tab, { ...range, from: 492 })).below, 0);
  assert.equal((await roomAround(tab, { ...range, from: 502 })).above, 0);
  await roomAround(tab, { ...range, from: 498 });
  assert.equal(await tab.run(({ view, buffer }) => buffer.lineAt(view.start)), 498);
});

test("no room is left beyond the ends of the text, and a range that does not fit shows one end", async (t) => {
  const tab = await openEditor(t, numberedLines(100_000));
  for (const align of ["start", "center", "end", "nearest"]) {
    assert.equal((await roomAround(tab, { from: 500, first: 1, last: 1, align })).above, 0);
    assert.equal((await roomAround(tab, { from: 500, first: 100_000, last: 100_000, align })).below, 0);
    const room = await roomAround(tab, { from: 500, first: 100, last: 90_000, align });
    assert.deepEqual(room, align === "end" ? { above: null, below: 0 } : { above: 0, below: null });
  }
});

test("a range in a long line is shown whole, and a bad one scrolls nothing", async (t) => {
  const tab = await openEditor(t, "x".repeat(1000), { truncateLines: true });
  assert.deepEqual(await tab.run(async ({ view, failureOf }) => {
    const { code } = await failureOf(() => view.scrollIntoView({ start: 520, end: 500 }));
    const { hscroll } = view;
    view.scrollIntoView({ start: 500, end: 520 });
    return [code, hscroll, view.coordsAtPos(500) !== null, view.coordsAtPos(520) !== null];
  }), ["range", 0, true, true]);
});

test("an editor that is hidden scrolls once it is shown, to where the text has gone meanwhile", async (t) => {
  const tab = await openEditor(t, numberedLines(1000));
  assert.equal(await tab.run(async ({ editor, view, buffer, host }) => {
    host.style.display = "none";
    view.scrollIntoView(buffer.lineStart(500), { align: "start" });
    buffer.insert(0, "new\nlines\n");
    host.style.display = "";
    await editor.whenIdle();
    return buffer.slice(view.start, view.start + 8);
  }), "line 500");
});
