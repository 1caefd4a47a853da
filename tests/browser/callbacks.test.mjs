// The page's functions that a redisplay calls.

import assert from "node:assert/strict";
import test from "node:test";
import { numberedLines, openEditor } from "./support/tab.mjs";

const RED = "#ff0000";

const rowTexts = (tab) => tab.run(({ view }) => {
  return view.glyphRows().map(({ glyphs }) => glyphs.map(({ text }) => text).join("").trim());
});
const redText = (tab) => tab.run(({ view }, red) => {
  const glyphs = view.glyphRows().flatMap((row) => row.glyphs);
  return glyphs.filter(({ face }) => face.foreground === red).map(({ text }) => text).join("");
}, RED);

/** Makes what matches `pattern` red. The function that it returns gives the ranges done since it was last used. */
async function highlight(tab, pattern) {
  await tab.run((scene, { pattern, foreground }) => {
    scene.ranges = [];
    scene.buffer.set({ fontificationFunctions: [(buffer, start, end) => {
      scene.ranges.push([start, end]);
      buffer.removeTextProperties(start, end, ["face"]);
      for (const { index, 0: match } of buffer.slice(start, end).matchAll(new RegExp(pattern, "g"))) {
        buffer.putTextProperty(start + index, start + index + match.length, "face", { foreground });
      }
    }] });
  }, { pattern, foreground: RED });
  return () => tab.run(async ({ frames, ranges }) => (await frames(), ranges.splice(0)));
}

test("only text about to be shown is fontified, once, and again after an edit", async (t) => {
  const tab = await openEditor(t, numberedLines(100_000));
  const take = await highlight(tab, "line 2\\b");
  assert.equal(await redText(tab), "line 2");
  const lastShown = await tab.run(({ view, buffer }) => {
    return buffer.lineStart(buffer.lineAt(view.glyphRows().at(-1).start) + 1);
  });
  assert.deepEqual(await take(), [[0, lastShown]]);
  await tab.press("ArrowDown");
  assert.deepEqual(await take(), []);
  await tab.type("x");
  assert.deepEqual(await take(), [[7, 15]]);
  await tab.run(({ buffer }) => buffer.insert(9, "\n"));
  assert.deepEqual(await take(), [[7, 16]]);
  assert.equal(await redText(tab), "");
  await tab.run(({ buffer }) => buffer.refontify(1, 2));
  assert.deepEqual(await take(), [[0, 7]]);
  await tab.run(({ view, buffer }) => void (view.start = buffer.lineStart(50_000)));
  const [[start, end], ...more] = await take();
  assert.deepEqual([start, more], [await tab.run(({ view }) => view.start), []]);
  assert.ok(end - start < 200);
});

test("hidden megabytes and the far parts of a long line are not fontified", async (t) => {
  const tab = await openEditor(t, "");
  await tab.run(({ buffer }) => {
    const hidden = { text: "hidden\n".repeat(500_000), props: { invisible: true } };
    buffer.insert(0, { text: ["top\n", hidden, "bottom\n", "long ".repeat(500_000)] });
  });
  const ranges = await (await highlight(tab, "top|bottom"))();
  assert.equal(await redText(tab), "topbottom");
  assert.ok(ranges.reduce((sum, [start, end]) => sum + end - start, 0) < 10_000, JSON.stringify(ranges));
});

test("fontification makes no undo step or change event, and does not split typing", async (t) => {
  const tab = await openEditor(t, "|");
  await highlight(tab, "ab");
  await tab.run((scene) => {
    scene.changes = 0;
    scene.editor.on("change", () => {
      scene.changes++;
      scene.editor.redisplay();
    });
    performance.now = Date.now = () => 0; // A pause would end the undo step.
  });
  await tab.type("abc");
  assert.equal(await redText(tab), "ab");
  assert.deepEqual(await tab.run(({ buffer, changes }) => [changes, buffer.undo(), buffer.text, buffer.undo()]),
    [3, true, "", false]);
});

test("a composition survives a highlighter that restyles its line after each step", async (t) => {
  const tab = await openEditor(t, "a |");
  const take = await highlight(tab, "t\\w*");
  await take();
  for (const step of ["t", "te", "tes", "test"]) {
    await tab.compose(step);
    assert.deepEqual(await take(), [[0, 2 + step.length]]);
    assert.equal(await redText(tab), step);
  }
  await tab.commit("test");
  await tab.expect("a test|");
});

test("a highlighter that throws is reported and skipped, and one that edits and asks does not loop", async (t) => {
  const tab = await openEditor(t, "one\ntwo");
  assert.deepEqual(await tab.run(async ({ editor, buffer, view, catchErrors, errors, frames }) => {
    catchErrors();
    let calls = 0;
    buffer.set({ fontificationFunctions: [() => {
      buffer.putTextProperty(0, 1, "half", "done");
      throw new Error("broken");
    }, (_, start, end) => {
      calls++;
      buffer.insert(end, "!");
      buffer.insert(start, "!");
      buffer.refontify();
      view.glyphRows();
      editor.redisplay();
    }] });
    await frames(5);
    return [calls, buffer.text, buffer.getTextProperty(1, "half"), errors.map(({ message }) => message)];
  }), [1, "!one\ntwo!", null, ["broken"]]);
});

test("a highlighter that hides all it is given gets through the text over several frames", async (t) => {
  const tab = await openEditor(t, numberedLines(1500));
  assert.deepEqual(await tab.run(async ({ editor, buffer }) => {
    buffer.set({ fontificationFunctions: [(_, start, end) => buffer.putTextProperty(start, end, "invisible", true)] });
    editor.redisplay();
    const atFirst = buffer.isInvisible(buffer.length - 1);
    await editor.whenIdle();
    return [atFirst, buffer.isInvisible(buffer.length - 1)];
  }), [false, true]);
});

test("a condition is asked at each redisplay, where its text now is, while that is on screen", async (t) => {
  const tab = await openEditor(t, numberedLines(1000));
  await tab.run((scene) => {
    const when = ({ buffer, pos }) => (scene.asked.push(pos), buffer === scene.buffer && scene.holds);
    Object.assign(scene, { asked: [], holds: true });
    for (const start of [7, 5000]) scene.buffer.putTextProperty(start, start + 4, "display", { when, spec: "X" });
  });
  const askedAfter = async (action) => {
    await tab.run(action);
    return tab.run((scene) => (scene.asked = [], scene.editor.redisplay(), scene.asked));
  };
  assert.equal((await rowTexts(tab))[1], "X 2");
  assert.deepEqual(await askedAfter((scene) => void (scene.holds = false)), [7]);
  assert.equal((await rowTexts(tab))[1], "line 2");
  assert.deepEqual(await askedAfter(({ buffer }) => buffer.insert(0, "__")), [9]);
  assert.deepEqual(await askedAfter(({ view }) => void (view.start = 2000)), []);
  assert.deepEqual(await askedAfter(({ view, buffer }) => {
    buffer.removeTextProperties(0, 20, ["display"]);
    view.start = 0;
  }), []);
});

test("a height function gets the font size", async (t) => {
  const tab = await openEditor(t, "ab", { fontSize: 10 });
  assert.deepEqual(await tab.run(({ buffer, view }) => {
    buffer.putTextProperty(0, 1, "display", { height: (size) => size + 7 });
    buffer.putTextProperty(1, 2, "display", { height: () => "nonsense" });
    return view.glyphRows()[0].glyphs.slice(0, 2).map(({ face }) => face.fontSize);
  }), [17, 10]);
});

test("the header line and mode line follow their functions, and a bad result is reported", async (t) => {
  const tab = await openEditor(t, "|ab");
  await tab.run(({ buffer, catchErrors }) => {
    catchErrors();
    buffer.set({ headerLineFormat: (view) => `at ${view.point}`, modeLineFormat: () => ({ text: "mode" }) });
  });
  await tab.press("End");
  assert.deepEqual((await rowTexts(tab)).filter(Boolean).sort(), ["ab", "at 2", "mode"]);
  assert.match(await tab.run(({ editor, buffer, errors }) => {
    buffer.set({ modeLineFormat: () => 5 });
    editor.redisplay();
    return errors[0].message;
  }), /^modeLineFormat\(\) must be/);
});

test("what callbacks change is in the same paint and asks for no other; forceUpdate asks for one", async (t) => {
  const tab = await openEditor(t, "|abc");
  await tab.run((scene, foreground) => {
    const { editor, buffer } = scene;
    const overlay = buffer.makeOverlay(0, 0, { face: { foreground } });
    scene.count = 0;
    editor.on("preRedisplay", ({ window }) => {
      scene.count++;
      overlay.move(window.point, window.point + 1);
      editor.redisplay();
    });
    const when = () => (buffer.putTextProperty(2, 3, "count", scene.count), scene.count % 2 === 0);
    buffer.putTextProperty(2, 3, "display", { when, spec: { raise: 0.1 } });
  }, RED);
  await tab.press("ArrowRight");
  assert.equal(await redText(tab), "b");
  assert.deepEqual(await tab.run(async (scene) => {
    const countOver = async (action) => {
      const before = scene.count;
      action();
      await scene.frames(5);
      return scene.count - before;
    };
    await scene.frames();
    return [await countOver(() => {}), await countOver(() => scene.view.forceUpdate())];
  }), [0, 1]);
});

test("any callback may destroy the editor", async (t) => {
  const tab = await openEditor(t, "");
  assert.deepEqual(await tab.run(async ({ mount }) => {
    const live = [];
    for (const install of [
      (editor, end) => editor.on("preRedisplay", end),
      (editor, end) => editor.buffer.set({ fontificationFunctions: [end, end] }),
      (editor, end) => editor.buffer.set({ headerLineFormat: end }),
      (editor, end) => editor.buffer.putTextProperty(0, 1, "display", { when: end, spec: "x" }),
    ]) {
      const editor = await mount({ value: "abc" });
      install(editor, () => editor.destroy());
      await editor.whenIdle();
      live.push(editor.selectedWindow.isLive);
    }
    return [live, (await mount({ value: "fine" })).value];
  }), [[false, false, false, false], "fine"]);
});

test("an editor with no callbacks makes no call for them", async (t) => {
  const tab = await openEditor(t, "abc");
  await tab.mouse.move(20, 10);
  assert.deepEqual(await tab.run(({ editor, buffer, wasm }) => {
    const called = new Set();
    for (const [name, original] of Object.entries(wasm)) {
      if (name.startsWith("editorcore_")) wasm[name] = (...args) => (called.add(name.slice(11)), original(...args));
    }
    buffer.insert(0, "x");
    editor.redisplay();
    const names = ["redisplay", "begin_fontifying", "open_questions", "line_function", "hover", "watch_hooks"];
    return names.filter((name) => called.has(name));
  }), ["redisplay"]);
});
