import assert from "node:assert/strict";
import { test } from "node:test";
import { openEditor } from "./support/tab.mjs";

/** `enable(options)` replaces the last call. Timers wait in `timers` until the test runs them. */
async function open(t, marked) {
  const tab = await openEditor(t, marked, { mode: "c" });
  await tab.run(async (scene) => {
    const { enableParens } = await import("/dist/parens.js");
    const { setTimeout: set, clearTimeout: clear } = window;
    scene.timers = new Set();
    window.setTimeout = (run, delay) => delay === 777 ? (scene.timers.add(run), run) : set(run, delay);
    window.clearTimeout = (timer) => scene.timers.delete(timer) || clear(timer);
    scene.enable = (options) => {
      scene.stop?.();
      scene.stop = enableParens(scene.editor, { delay: 777, ...options });
    };
  });
  return tab;
}

/** The positions on screen that are painted as matching and as mismatched, and the message. */
const shown = (tab) => tab.run(({ view, buffer, editor }) => {
  const glyphs = view.glyphRows().flatMap((row) => row.glyphs);
  const painted = (name) => glyphs.filter(({ face }) => face.background === buffer.mergedFace(name).background);
  const places = ["matchingParen", "mismatchedParen"].map((name) => painted(name).map(({ pos }) => pos));
  return [...places, editor.messages.current?.text ?? null];
});

test("typing a closing bracket blinks its opener, names one that is off screen, and warns of a mismatch", async (t) => {
  const tab = await open(t, 'f("(", /* [ */ x|');
  await tab.run(({ enable }) => enable({ highlight: false }));
  await tab.type(")");
  assert.deepEqual(await shown(tab), [[1], [], null]);
  await tab.run(({ timers }) => timers.forEach((run) => run()));
  assert.deepEqual(await shown(tab), [[], [], null]);
  await tab.type(")");
  assert.deepEqual(await shown(tab), [[], [], "No bracket is open"]);
  await tab.set("a[1|");
  await tab.type(")");
  assert.deepEqual(await shown(tab), [[], [1], "Mismatched brackets"]);
  await tab.set("(// |");
  await tab.type(")");
  assert.deepEqual(await shown(tab), [[], [], null]);

  for (const [opening, line] of [["if (a) {", 1], ["if (a)\n{", 2]]) {
    await tab.set(`${opening}${"\nb;".repeat(40)}|`);
    await tab.type("}");
    assert.deepEqual(await shown(tab), [[], [], `Matches line ${line}: if (a) {`]);
  }

  await tab.run(({ enable }) => enable({ highlight: false, distance: 3 }));
  await tab.set("(abc|");
  await tab.type(")");
  assert.deepEqual(await shown(tab), [[], [], null]);
  await tab.type("[ab]");
  assert.deepEqual(await shown(tab), [[5], [], null]);

  await tab.run((scene) => scene.enable({ highlight: false, blink: ({ point }) => scene.closedAt = point }));
  await tab.set("|");
  await tab.type("(a)b");
  await tab.press("Backspace");
  await tab.run(({ buffer }) => buffer.insert(3, ")"));
  assert.deepEqual([await tab.run(({ closedAt }) => closedAt), await shown(tab)], [3, [[], [], null]]);
  await tab.run(({ editor }) => editor.runCommand("blinkMatchingOpen"));
  assert.deepEqual(await shown(tab), [[0], [], null]);
  assert.equal(await tab.run(({ timers }) => timers.size), 1);
  assert.equal(await tab.run(({ editor, timers }) => (editor.destroy(), timers.size)), 0);
});

test("a closer that is typed over its like is answered as one that is inserted, and once", async (t) => {
  const tab = await open(t, `f(a,${"\nb,".repeat(40)}|)`);
  await tab.run(({ enable, buffer }) => {
    buffer.set({ closeBrackets: true });
    enable({ highlight: false });
  });
  await tab.type(")");
  assert.deepEqual(await shown(tab), [[], [], "Matches line 1: f(a,"]);
  await tab.set("[a|");
  await tab.run((scene) => {
    scene.closedAt = [];
    scene.enable({ blink: ({ point }) => scene.closedAt.push(point) });
  });
  await tab.type("](b)");
  await tab.press("ArrowLeft", "ArrowRight");
  await tab.expect("[a](b)|");
  assert.deepEqual(await tab.run(({ closedAt }) => closedAt), [3, 6]);
});

test("the pair beside the caret is marked, and a key goes between its ends", async (t) => {
  const tab = await open(t, "|(a[😀])(");
  await tab.run(({ enable }) => enable({ blink: false }));
  assert.deepEqual(await shown(tab), [[0, 6], [], null]);
  await tab.press("Control+Shift+Backslash");
  await tab.expect("(a[😀])|(");
  assert.deepEqual(await shown(tab), [[0, 6], [], null]);
  await tab.press("ArrowLeft", "ArrowLeft");
  assert.deepEqual(await shown(tab), [[2, 5], [], null]);
  await tab.press("End");
  assert.deepEqual(await shown(tab), [[], [7], null]);
  await tab.type("]a");
  assert.deepEqual(await shown(tab), [[], [], null]);
  await tab.press("Home");
  assert.deepEqual(await tab.run(async ({ editor, view, buffer, frames }) => {
    const counts = [];
    const other = editor.createBuffer("other", "{}");
    for (const change of [
      () => view.split("right").select(),
      () => editor.selectedWindow.buffer = other,
      () => other.kill(),
      () => editor.selectedWindow.delete(),
    ]) {
      change();
      await frames();
      const marks = editor.buffers.flatMap((each) => each.overlaysIn(0, each.length));
      const here = marks.filter((mark) => mark.get("window") === editor.selectedWindow);
      counts.push(`${here.length}/${marks.length} ${marks[0]?.buffer === buffer}`);
    }
    return counts;
  }), ["2/2 true", "2/2 false", "2/2 true", "2/2 true"]);
  const rest = await tab.run(async ({ enable, stop, buffer, failureOf }) => {
    stop();
    const bad = [{ delay: NaN }, { distance: -1 }, { blink: "yes" }].map((options) => failureOf(() => enable(options)));
    const named = (await Promise.all(bad)).map(({ message }) => message.split(" ")[0]);
    return [buffer.overlaysIn(0, buffer.length).length, buffer.matchBracket(7), buffer.matchBracket(1), named];
  });
  assert.deepEqual(rest, [
    0, { partner: 8, isMatched: false }, null, ["options.delay", "options.distance", "options.blink"],
  ]);
});
