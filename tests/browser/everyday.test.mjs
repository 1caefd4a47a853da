// Everyday situations in which editors are known to go wrong.

import assert from "node:assert/strict";
import test from "node:test";
import { numberedLines, openEditor } from "./support/tab.mjs";

/** Each selection as its anchor and head, in the order of the text. */
const selections = (tab) => tab.run(({ view }) => {
  return view.selections.map(({ anchor, head }) => [anchor, head]).sort((a, b) => a[0] - b[0]);
});
const rows = (tab) => tab.run(({ view }) => {
  return view.glyphRows().map(({ glyphs }) => glyphs.map(({ text }) => text).join("").trimEnd());
});
const makeAtomic = (tab, start, end, props) => tab.run(({ buffer }, [start, end, props]) => {
  buffer.createLayer().add([{ start, end, props: { atomic: true, ...props } }]);
}, [start, end, props]);

async function openFolded(t, marked, line = 1) {
  const tab = await openEditor(t, marked);
  await tab.run(async ({ editor, view, buffer }, line) => {
    (await import("/dist/folding.js")).enableFolding(editor);
    const { point } = view;
    view.point = buffer.lineStart(line);
    editor.runCommand("fold");
    view.point = point;
  }, line);
  return tab;
}

async function holding(tab, key, action) {
  await tab.page.keyboard.down(key);
  await action();
  await tab.page.keyboard.up(key);
}

/** A dead key and the space after it, as a Mac and Linux send them. */
async function typeDead(tab, char) {
  await tab.compose(char);
  await tab.commit(char);
}

test("undo gives back several selections, also those found by wrapping round", async (t) => {
  const tab = await openEditor(t, "a|testbtestc");
  await tab.run(({ view }) => view.selections = [{ anchor: 1, head: 5 }, { anchor: 6, head: 10 }]);
  await tab.press("x", "Control+z");
  assert.deepEqual(await selections(tab), [[1, 5], [6, 10]]);
  await tab.set("hello world\nhello wo|rld");
  await tab.press("Control+d", "Control+d");
  await tab.type("noooo");
  await tab.press("Control+z");
  assert.equal(await tab.value(), "hello world\nhello world");
  await tab.press("Control+y");
  assert.deepEqual([await tab.value(), await selections(tab)], ["hello noooo\nhello noooo", [[11, 11], [23, 23]]]);
});

test("a column of carets keeps its place across an empty line, and a rectangle across tabs", async (t) => {
  const tab = await openEditor(t, "    |a\n\n    b");
  await tab.press("Control+Alt+ArrowDown", "Control+Alt+ArrowDown");
  assert.deepEqual((await selections(tab)).at(-1), [11, 11]);
  await tab.set("|\tabc\n    def\n  \tghi");
  await holding(tab, "Alt", async () => {
    await tab.drag(await tab.pointAt(2), await tab.pointAt(18));
    await tab.mouse.up();
  });
  assert.deepEqual(await selections(tab), [[2, 3], [10, 11], [17, 18]]);
});

test("Ctrl with a double click adds words", async (t) => {
  const tab = await openEditor(t, "|one two three four");
  await tab.clickAt(1, { clickCount: 2 });
  await holding(tab, "Control", () => tab.clickAt(10, { clickCount: 2 }));
  assert.deepEqual(await selections(tab), [[0, 3], [8, 13]]);
});

test("Shift with a click goes on by the words or lines that a selection began with", async (t) => {
  const tab = await openEditor(t, "|one two three four\nfive six\nseven");
  await tab.clickAt(5, { clickCount: 2 });
  await holding(tab, "Shift", () => tab.clickAt(15));
  await tab.expect("one ^two three four|\nfive six\nseven");
  await holding(tab, "Shift", () => tab.clickAt(1));
  await tab.expect("|one two^ three four\nfive six\nseven");
  await tab.clickAt(21, { clickCount: 3 });
  await holding(tab, "Shift", () => tab.clickAt(5));
  await tab.expect("|one two three four\nfive six\n^seven");
  await tab.press("ArrowLeft");
  await holding(tab, "Shift", () => tab.clickAt(10));
  await tab.expect("^one two th|ree four\nfive six\nseven");
});

test("selected text that is dropped on itself stays", async (t) => {
  const tab = await openEditor(t, "a ^long word| b");
  await tab.drag(await tab.pointAt(4), await tab.pointAt(9));
  await tab.mouse.up();
  assert.equal(await tab.value(), "a long word b");
});

test("the middle button pastes where it is pressed", async (t) => {
  const tab = await openEditor(t, "|one two three");
  await tab.clickAt(1, { clickCount: 2 });
  await tab.frames();
  await tab.clickAt(8, { button: "middle" });
  await tab.expect("one two one|three");
});

test("End and Shift+End stop at the true end of a wrapped row", async (t) => {
  const tab = await openEditor(t, `|${"x".repeat(200)}`);
  const { end } = await tab.run(({ view }) => view.glyphRows()[0]);
  await tab.press("Shift+End");
  assert.deepEqual(await selections(tab), [[0, end]]);
  await tab.press("Control+Home", "End");
  assert.deepEqual(await selections(tab), [[end, end]]);
  await tab.press("Home");
  assert.deepEqual(await selections(tab), [[0, 0]]);
});

for (const style of ["transform: scale(0.4)", "zoom: 1.5"]) {
  test(`a click finds its place under ${style}`, async (t) => {
    const tab = await openEditor(t, numberedLines(9));
    const plain = await tab.pointAt(52);
    await tab.run(({ frames }, style) => {
      document.body.style.cssText += `transform-origin: 0 0; ${style}`;
      return frames(4);
    }, style);
    const scale = Number(/[\d.]+/.exec(style));
    await tab.mouse.click(plain.x * scale, plain.y * scale);
    assert.deepEqual(await selections(tab), [[52, 52]]);
  });
}

test("the scroll position outlasts hiding the host and moving it", async (t) => {
  const tab = await openEditor(t, numberedLines(300));
  await tab.run(({ view, buffer }) => view.scrollIntoView(buffer.lineStart(150)));
  await tab.frames();
  const before = await rows(tab);
  await tab.run(async ({ host, frames }) => {
    host.hidden = true;
    await frames(3);
    host.hidden = false;
    await frames(3);
    host.remove();
    await frames(3);
    document.body.append(host);
    await frames(3);
  });
  assert.deepEqual(await rows(tab), before);
});

test("Ctrl+D from a caret takes whole words of the same case", async (t) => {
  const tab = await openEditor(t, "|x max X 2x2 x");
  await tab.press("Control+d", "Control+d", "Control+d");
  assert.deepEqual(await selections(tab), [[0, 1], [12, 13]]);
});

test("turning wrapping on or off leaves text in view, from its left edge", async (t) => {
  const tab = await openEditor(t, `a\nb\n${"x".repeat(2000)}|`, { truncateLines: true });
  const scrollAfter = (truncateLines) => tab.run(async ({ buffer, view, frames }, truncateLines) => {
    buffer.set({ truncateLines });
    await frames();
    return view.scrollPosition;
  }, truncateLines);
  await tab.press("y");
  assert.equal((await scrollAfter(false)).x, 0);
  await tab.press("y");
  assert.equal((await scrollAfter(true)).pos, 0);
});

test("typing past the edge leaves the caret above the scroll bar, and undoing it scrolls back", async (t) => {
  const tab = await openEditor(t, `${numberedLines(30)}|`, { truncateLines: true });
  const look = () => tab.run(async ({ view, frames }) => {
    await frames();
    return { bar: view.scrollBars.bottom, bottom: view.coordsAtPos(view.point).bottom, x: view.scrollPosition.x };
  });
  let seen;
  do {
    await tab.press("x");
    seen = await look();
    assert.ok(seen.bottom <= 200 - seen.bar, JSON.stringify(seen));
  } while (seen.x === 0);
  await tab.run(({ buffer, editor }) => {
    while (buffer.canUndo) editor.runCommand("undo");
  });
  assert.equal((await look()).x, 0);
});

test("undo scrolls to what it changes", async (t) => {
  const tab = await openEditor(t, numberedLines(200));
  await tab.press("x", "Control+End", "Control+z");
  assert.equal((await rows(tab))[0], "line 1");
});

test("arrows, words and the right button keep out of atomic text", async (t) => {
  const tab = await openEditor(t, "Dear| [[a name]], hi");
  await makeAtomic(tab, 5, 15);
  await tab.press("Shift+ArrowRight", "Shift+ArrowRight");
  await tab.expect("Dear^ [[a name]]|, hi");
  await tab.press("Shift+ArrowLeft");
  await tab.expect("Dear^ |[[a name]], hi");
  await tab.press("End", "Control+ArrowLeft", "Control+ArrowLeft", "Control+ArrowLeft", "Control+ArrowLeft");
  await tab.expect("|Dear [[a name]], hi");
  await tab.clickAt(9, { button: "right" });
  assert.ok((await selections(tab))[0].every((pos) => pos === 5 || pos === 15));
});

test("the caret stops between two chips, and stays behind one when the comma after it goes", async (t) => {
  const tab = await openEditor(t, "[a][b],|");
  await makeAtomic(tab, 0, 3, { display: "A" });
  await makeAtomic(tab, 3, 6, { display: "B" });
  const behind = await tab.pointAt(6);
  await tab.press("Backspace");
  assert.deepEqual(await tab.pointAt(6), behind);
  await tab.press("ArrowLeft");
  await tab.expect("[a]|[b]");
});

test("Down and Up cross atomic text of several lines", async (t) => {
  for (const props of [{}, { display: "chip" }]) {
    const tab = await openEditor(t, "t|op\n<a\nbb\nc>\n\nend");
    await makeAtomic(tab, 4, 12, props);
    for (const [key, goal] of [["ArrowDown", 17], ["ArrowUp", 0]]) {
      const stops = [];
      for (let count = 0; count < 7; count++) {
        await tab.press(key);
        stops.push((await selections(tab))[0][1]);
      }
      assert.ok(stops.includes(13) && stops.at(-1) === goal && stops.every((at) => at <= 4 || at >= 12), `${stops}`);
    }
  }
});

test("no key adds a line to a single line", async (t) => {
  const tab = await openEditor(t, "a|b", { singleLine: true });
  await tab.press("Control+Enter", "Shift+Enter", "Alt+Enter", "Shift+Alt+ArrowDown", "Shift+Alt+ArrowUp");
  await tab.expect("a|b");
});

test("a limit on the length holds for an input method, and read-only text for undo too", async (t) => {
  const tab = await openEditor(t, "ab|");
  await tab.run(({ editor }) => void editor.addEditFilter(({ buffer, changes }) => {
    const growth = changes.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);
    if (buffer.length + growth > 4) return false;
  }));
  for (const text of ["n", "ni", "nih", "niha"]) await tab.compose(text);
  await tab.commit("你好");
  await tab.expect("ab你好|");
  await tab.press("Shift+ArrowLeft");
  await tab.compose("sj");
  await tab.commit("世界");
  await tab.expect("ab你|好^");
  await tab.press("End");
  await tab.run(({ buffer }) => buffer.set({ readOnly: true }));
  await tab.compose("k");
  await tab.commit("か");
  await tab.press("Control+z");
  await tab.expect("ab你好|");
});

test("a filter changes a composition at every caret, and what others do meanwhile stays", async (t) => {
  const tab = await openEditor(t, "|1\r\nab\r\ncde");
  await tab.run(({ editor, view }) => {
    editor.addEditFilter(({ changes }) => changes.map((it) => ({ ...it, text: it.text.toUpperCase() })));
    view.selections = [{ anchor: 7, head: 10 }, { anchor: 3, head: 5 }];
  });
  await tab.compose("e");
  await tab.run(({ buffer }) => void buffer.applyChanges([{ start: 0, end: 0, text: "x" }], { undoable: false }));
  await tab.compose("et");
  await tab.commit("été");
  await tab.expect("x1\r\nÉTÉ\r\nÉTÉ|");
  await tab.press("Control+z");
  await tab.expect("x1\r\nab\r\n^cde|");
});

test("a quote from a dead key closes, steps over and surrounds as any other", async (t) => {
  const tab = await openEditor(t, "x = |", { mode: "javascript", closeBrackets: true });
  await typeDead(tab, '"');
  await tab.expect('x = "|"');
  await tab.type("a");
  await typeDead(tab, '"');
  await tab.expect('x = "a"|');
  await tab.set("x = ^abc|");
  await typeDead(tab, "'");
  await tab.expect("x = '^abc|'");
  await tab.press("Control+z");
  await tab.expect("x = ^abc|");
  await tab.set("x = ^abc|");
  await tab.compose("'");
  await tab.commit("é");
  await tab.expect("x = é|");
});

test("lines move with their folds, and past those of others", async (t) => {
  const tab = await openFolded(t, "one\nt|wo\n  a\n  b\nthree", 2);
  await tab.press("Alt+ArrowDown");
  await tab.expect("one\nthree\nt|wo\n  a\n  b");
  assert.deepEqual(await rows(tab), ["one", "three", "two …"]);
  await tab.press("ArrowUp", "Alt+ArrowDown");
  assert.deepEqual(await rows(tab), ["one", "two …", "three"]);
  await tab.press("Alt+ArrowUp");
  assert.deepEqual(await rows(tab), ["one", "three", "two …"]);
});

test("deleting beside a fold takes nothing that is hidden, and deleting one folds no other", async (t) => {
  const tab = await openFolded(t, "a:\n  b\n|c:\n  d");
  await tab.press("Backspace");
  await tab.expect("a:\n  b|c:\n  d");
  await tab.press("Control+z", "Shift+ArrowUp", "Backspace");
  assert.deepEqual(await rows(tab), ["c:", "  d"]);
});

test("End and Enter on a folded line start a line below the fold", async (t) => {
  const tab = await openFolded(t, "|f {\n  a\n}\ng");
  await tab.press("End", "Enter", "x");
  assert.deepEqual(await rows(tab), ["f { … }", "x", "g"]);
  await tab.press("Control+Home", "Enter");
  assert.deepEqual(await rows(tab), ["", "f { … }", "x", "g"]);
});

test("a fold stays with the line that its head is joined to", async (t) => {
  const tab = await openFolded(t, "top\nab|\n  c\nend", 2);
  await tab.press("Backspace", "Backspace", "Backspace");
  await tab.expect("top|\n  c\nend");
  assert.deepEqual(await rows(tab), ["top …", "end"]);
});

test("a mark in a gutter stays with the code of its line", async (t) => {
  const tab = await openEditor(t, "a\n\n|  b\nc", { mode: "c" });
  await tab.run((scene) => void (scene.gutter = scene.buffer.addGutter({ width: 9 })));
  const markAfter = async (marked, line, ...keys) => {
    await tab.set(marked);
    await tab.run(({ gutter }, line) => gutter.set([{ line, mark: { text: "o" } }]), line);
    await tab.press(...keys);
    return tab.run(({ gutter }) => gutter.get().map(({ line }) => line));
  };
  assert.deepEqual({
    atStart: await markAfter("a\n|b\nc", 2, "Enter"),
    inIndentation: await markAfter("{\n    |b\nc", 2, "Enter"),
    atEnd: await markAfter("a\nb|\nc", 2, "Enter"),
    joined: await markAfter("a\n\n|b\nc", 3, "Backspace"),
    joinedFromBelow: await markAfter("a\nb\n|\nc", 2, "Backspace"),
    deleted: await markAfter("a\n|b\nc", 2, "Control+Shift+k"),
    lastDeleted: await markAfter("a\n|b", 2, "Control+Shift+k"),
  }, { atStart: [3], inIndentation: [3], atEnd: [2], joined: [2], joinedFromBelow: [2], deleted: [], lastDeleted: [] });
});

test("blocks move no text from above the window, and paging and clicks get past tall ones", async (t) => {
  const tab = await openEditor(t, numberedLines(200));
  await tab.run(({ view, buffer }) => view.scrollIntoView(view.point = buffer.lineStart(100)));
  const before = await rows(tab);
  await tab.run(({ buffer }) => {
    for (const line of [3, 50, 120, 199]) buffer.addBlock({ pos: buffer.lineStart(line), side: "below", height: 500 });
  });
  assert.deepEqual(await rows(tab), before);
  for (const [key, sign, goal] of [["PageDown", 1, 200], ["PageUp", -1, 1]]) {
    const line = () => tab.run(({ view, buffer }) => buffer.lineAt(view.point));
    for (let [at, count] = [await line(), 0]; at !== goal; count++) {
      await tab.press(key);
      const step = (await line() - at) * sign;
      assert.ok(step >= 0 && step < 15 && count < 50, `${key} from line ${at} goes ${step} lines`);
      at += step * sign;
    }
  }
  await tab.press("Control+End");
  const { length } = await tab.value();
  await tab.clickAt(length - 2);
  assert.deepEqual(await selections(tab), [[length - 2, length - 2]]);
});
