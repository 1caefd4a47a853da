// Snapshots, change sets, and the edits that a program makes with them.

import assert from "node:assert/strict";
import test from "node:test";
import { numberedLines, openEditor } from "./support/tab.mjs";

test("applyChanges takes ranges of the present text in any order, as one step and one event", async (t) => {
  const tab = await openEditor(t, "one tw|o three");
  assert.deepEqual(await tab.run(async ({ editor, buffer, failureOf }) => {
    const events = [];
    editor.on("change", ({ changes, origin, action, changeSet }) => {
      events.push([changes.length, origin, action, changeSet.before.text, changeSet.after.text]);
    });
    const set = buffer.applyChanges([
      { start: 8, end: 13, text: { text: "3", props: { face: "bold" } } },
      { start: 0, end: 3, text: "1" },
      { start: 0, end: 0, text: "\ud83d" },
      { start: 0, end: 0, text: "\ude00" },
    ], { origin: "mine" });
    const seen = [editor.value, buffer.getTextProperty(8, "face"), set.changes, [0, 1, 3, 8, 13].map((pos) => {
      return [set.mapPos(pos), set.mapPos(pos, "after")];
    })];
    const overlap = await failureOf(() =>
      buffer.applyChanges([
        { start: 2, end: 4, text: "" },
        { start: 0, end: 3, text: "" },
      ]),
    );
    buffer.undo();
    return [...seen, overlap.message, events];
  }), [
    "\ufffd\ufffd1 two 3", "bold",
    [{ start: 0, end: 0, text: "\ufffd\ufffd" }, { start: 0, end: 3, text: "1" }, { start: 8, end: 13, text: "3" }],
    [[0, 2], [2, 3], [3, 3], [8, 8], [9, 9]],
    "changes[0] overlaps changes[1]",
    [[4, "mine", null, "one two three", "\ufffd\ufffd1 two 3"], [3, "undo", "undo", "\ufffd\ufffd1 two 3", "one two three"]],
  ]);
  await tab.expect("one tw|o three");
});

test("snapshots keep their text, and change sets compose and invert, through any edits", async (t) => {
  const tab = await openEditor(t, "");
  const faults = await tab.run(async ({ editor, buffer }) => {
    const { randomRange, seeded } = await import("/support/random.mjs");
    const [random, faults, events] = [seeded(5), [], []];
    const pieces = ["a", "word ", "\n", "\r\n", "é", "😀", "x".repeat(5000)];
    const pick = (list) => list[random(list.length)];
    const edit = () => buffer.replace(...randomRange(random, buffer.text, pick([3, 6000])), pick(pieces));
    const applied = (text, changes) =>
      changes.reduceRight((all, it) => all.slice(0, it.start) + it.text + all.slice(it.end), text);
    const expect = (what, got, wanted) => got === wanted || faults.push(what);
    const kept = [];
    const keep = () => kept.push({ snapshot: buffer.snapshot(), text: buffer.text });
    editor.on("change", (event) => events.push(event));
    keep();
    for (let step = 0; step < 300; step++) {
      const kind = random(8);
      if (kind === 0) buffer.undo();
      else if (kind === 1) buffer.setText(buffer.text.replaceAll("a", "bc").slice(0, 20_000).toWellFormed());
      else if (kind > 3) edit();
      else try {
        buffer.transact(() => {
          for (let count = 0; count < 3; count++) {
            edit();
            if (random(3) === 0) keep();
          }
          if (kind === 3) throw new Error("taken back");
        });
      } catch {
        // Rolled back, as meant.
      }
      keep();
      const [one, two] = [pick(kept), pick(kept)].sort((a, b) => a.snapshot.version - b.snapshot.version);
      const since = buffer.changesSince(one.snapshot);
      const line = one.snapshot.lineAt(randomRange(random, one.text, 0)[0]);
      expect(`text ${step}`, two.snapshot.text, two.text);
      expect(
        `lines ${step}`,
        one.snapshot.lineStart(line),
        line > 1 ? one.text.split("\n", line - 1).join().length + 1 : 0,
      );
      expect(`since ${step}`, applied(one.text, since.changes), buffer.text);
      expect(`inverse ${step}`, applied(buffer.text, since.invert().changes), one.text);
      const across = since.compose(buffer.changesSince(two.snapshot).invert());
      expect(`composed ${step}`, applied(one.text, across.changes), two.text);
    }
    for (const [index, { changes, changeSet }] of events.entries()) {
      const stepwise = changes.reduce((text, change) => applied(text, [change]), changeSet.before.text);
      expect(`event ${index}`, stepwise, changeSet.after.text);
      expect(`event's set ${index}`, applied(changeSet.before.text, changeSet.changes), stepwise);
    }
    expect("versions", kept.every(({ snapshot, text }, at) => {
      return at === 0 || snapshot.version > kept[at - 1].snapshot.version || text === kept[at - 1].text;
    }), true);
    return faults;
  });
  assert.deepEqual(faults, []);
});

test("snapshots that are dropped hold no memory, and one that is kept holds about its text", async (t) => {
  const tab = await openEditor(t, "");
  const heap = async () => {
    await tab.cdp.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await tab.cdp.send("Runtime.getHeapUsage");
    return usedSize + backingStorageSize + await tab.run(({ wasm }) => wasm.memory.buffer.byteLength);
  };
  const churn = (rounds) => tab.run(({ editor, buffer }, rounds) => {
    const stop = editor.on("change", () => {});
    for (let round = 0; round < rounds; round++) {
      buffer.applyChanges([{ start: 0, end: buffer.length, text: `${round % 10}\n`.repeat(1 << 20) }], {
        undoable: false,
      });
      buffer.snapshot().slice(0, 2);
    }
    stop();
  }, rounds);
  await churn(5);
  await tab.run((scene) => void (scene.kept = scene.buffer.snapshot()));
  const before = await heap();
  await churn(100);
  const grown = await heap() - before;
  assert.ok(grown < 20e6, `200 MB of text went by, and memory grew by ${grown} bytes`);
  assert.equal(await tab.run(({ kept }) => kept.text === "4\n".repeat(1 << 20)), true);
});

test("setting the text leaves carets, overlays and properties on what is the same", async (t) => {
  const tab = await openEditor(t, "a\nmid|dle\nz");
  assert.deepEqual(await tab.run(({ editor, buffer }) => {
    const [overlay, heard] = [buffer.makeOverlay(2, 8), []];
    editor.on("change", ({ changes }) => heard.push(changes));
    editor.value = "A\nmiddle\nZ";
    buffer.setText("AAA middle Z!");
    buffer.setText("AAA middle Z!");
    return [buffer.slice(overlay.start, overlay.end), heard.length, heard[0]];
  }), ["middle", 2, [{ start: 0, end: 1, text: "A" }, { start: 9, end: 10, text: "Z" }]]);
  await tab.expect("AAA mid|dle Z!");
});

test("a buffer knows whether it is modified, and what it can undo and redo", async (t) => {
  const tab = await openEditor(t, "|");
  const state = () => tab.run(({ buffer }) => [buffer.isModified, buffer.canUndo, buffer.canRedo].map(Number).join(""));
  await tab.type("ab");
  await tab.run(({ buffer }) => buffer.markSaved());
  assert.equal(await state(), "010");
  const states = [];
  for (const key of ["c", "Control+z", "Control+z", "Control+Shift+z", "Control+Shift+z"]) {
    await tab.press(key);
    states.push(await state());
  }
  assert.deepEqual(states, ["110", "011", "101", "011", "110"]);
  assert.deepEqual(await tab.run(({ editor, buffer }) => {
    buffer.transact(() => (buffer.setText("loaded"), buffer.markSaved()));
    return [buffer.isModified, editor.createBuffer("rich", { text: "text", props: {} }).isModified];
  }), [false, false]);
});

test("a stream of edits is one undo step while a person types elsewhere", async (t) => {
  const tab = await openEditor(t, "Q: |\nA:");
  await tab.run((scene) => void (scene.undoGroup = {}));
  for (const [word, key] of [[" one", "w"], [" two", "h"], [" three", "y"], ["."]]) {
    await tab.run(({ buffer, undoGroup }, text) => {
      buffer.applyChanges([{ start: buffer.length, end: buffer.length, text }], { undoGroup });
    }, word);
    if (key) await tab.type(key);
  }
  await tab.expect("Q: why|\nA: one two three.");
  // A slow machine may have parted the typing.
  while (await tab.value() !== "Q: \nA: one two three.") assert.ok(await tab.run(({ buffer }) => buffer.undo()));
  await tab.press("Control+z");
  await tab.expect("Q: |\nA:");
});

test("an edit above a caret that is in view leaves it in view, and scrolls nothing otherwise", async (t) => {
  const tab = await openEditor(t, numberedLines(100).replace("line 5", "line |5"));
  const insert = () => tab.run(async ({ buffer, view, frames }) => {
    buffer.insert(view.start + 1, "new\n".repeat(20));
    await frames();
    return [view.start, view.coordsAtPos(view.point) !== null];
  });
  assert.equal((await insert())[1], true);
  await tab.run(({ view }) => view.start = 0);
  assert.deepEqual(await insert(), [0, false]);
  await tab.run(({ view, editor }) => (view.point = 8, editor.inputElement.blur()));
  assert.deepEqual(await insert(), [0, false]);
});

test("layers stack in their order, keep to their owners, and stay out of undo", async (t) => {
  const tab = await openEditor(t, "|abcdef");
  assert.deepEqual(await tab.run(async ({ buffer, view, failureOf }) => {
    const colours = () => view.glyphRows()[0].glyphs.slice(0, 6).map(({ face }) => face.foreground[1]).join("");
    const over = (start, digit) => ({ start, end: 5, props: { face: { foreground: `#${digit.repeat(6)}` } } });
    const [top, syntax, semantic] = [1, -1, -1].map((priority) => buffer.createLayer({ priority }));
    top.set([over(4, "5")]);
    buffer.makeOverlay(3, 5, over(3, "4").props);
    buffer.addTextProperties(2, 5, over(2, "3").props);
    semantic.set([over(1, "2")]);
    syntax.set([{ start: 0, end: 5, props: { face: { foreground: "#111111", weight: "bold" } } }]);
    const seen = [colours().slice(0, 5), view.glyphRows()[0].glyphs[4].face.weight];
    buffer.removeOverlays();
    buffer.undo();
    semantic.set([], { start: 2, end: 3 });
    seen.push(colours().slice(0, 5), semantic.get().map(({ start, end }) => [start, end]), buffer.canUndo);
    top.delete();
    top.delete();
    return [...seen, colours().slice(0, 5), (await failureOf(() => top.add([]))).code];
  }), ["12345", 700, "12125", [[1, 2], [3, 5]], false, "12122", "dead"]);
});
