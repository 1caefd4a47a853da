import assert from "node:assert/strict";
import test from "node:test";
import { numberedLines, openEditor } from "./support/tab.mjs";

const bar = (tab) => tab.page.getByRole("group", { name: "Find and replace" });
const shows = (tab, text) => bar(tab).getByText(text, { exact: true }).waitFor();
const button = (tab, name) => bar(tab).getByRole("button", { name, exact: true });
const announces = (tab, text) => tab.page.locator("[aria-live]", { hasText: text }).waitFor({ state: "attached" });
const screenText = (tab) => tab.run(({ view }) => {
  return view.glyphRows().map(({ glyphs }) => glyphs.map(({ text }) => text).join("")).join("\n");
});

/** The selection's line, and whether a person can see it: it is on screen, and the bar is not over it. */
const place = (tab) => tab.run(({ view, buffer }) => {
  const edges = view.coordsAtPos(view.point);
  const isSeen = !!edges && !document.elementFromPoint(edges.left - 1, edges.top + 2).closest("[role=group]");
  return [buffer.lineAt(view.point), isSeen];
});

test("needles on lines 1 and 5,000 are found, scrolled to and announced, and a line can be gone to", async (t) => {
  const tab = await openEditor(t, `|the first needle\n${numberedLines(4998)}\nneedle`);
  await tab.press("Control+f");
  await tab.type("needle");
  await shows(tab, "1 of 2");
  assert.deepEqual(await place(tab), [1, true]);
  await tab.press("Enter");
  await shows(tab, "2 of 2");
  assert.deepEqual(await place(tab), [5000, true]);
  await announces(tab, "2 of 2, on line 5000");
  await tab.press("Enter", "Shift+Enter", "Escape", "x");
  assert.match(await tab.value(), /^the first needle\n[^]*\nx$/);
  assert.equal(await bar(tab).count(), 0);
  assert.equal(await tab.run(({ buffer }) => buffer.overlaysIn(0, buffer.length).length), 0);
  await tab.press("F3");
  assert.deepEqual(await place(tab), [1, true]);

  await tab.press("Control+g");
  await tab.type("nowhere");
  await tab.press("Enter");
  await tab.page.getByRole("group").getByText("Type a number from 1 to 5000").waitFor();
  await tab.press("Control+a");
  await tab.type("2501:6\n!");
  assert.deepEqual(await place(tab), [2501, true]);
  assert.match(await screenText(tab), /line !2500/);
});

test("no key is lost while the bar loads, and a failure to load is an error", async (t) => {
  const tab = await openEditor(t, "|ab ab ab");
  let hold;
  const request = new Promise((resolve) => hold = resolve);
  await tab.page.route("**/find.js", hold);
  await tab.press("Control+f");
  await tab.type("ax");
  await tab.press("Backspace", "b", "Enter", "Escape");
  await tab.type("yz");
  await tab.expect("|ab ab ab");
  await (await request).continue();
  await tab.until(({ editor }) => editor.value === "ab yz ab");
  await tab.type("!");
  await tab.expect("ab yz!| ab");

  const offline = await openEditor(t, "|");
  await offline.run(({ catchErrors }) => catchErrors());
  await offline.page.route("**/find.js", (route) => route.abort());
  await offline.press("Control+f");
  await offline.until(({ errors }) => errors[0]?.code === "load");
  await offline.type("b");
  await offline.press("Escape");
  await offline.type("a");
  await offline.expect("a|");
});

for (const [name, key] of [["find", "Control+f"], ["align-prompt", "Control+Alt+Shift+a"]]) {
  test(`what is typed for ${name} stays out of the text when its script is slow or fails`, async (t) => {
    const tab = await openEditor(t, "^some text|");
    await tab.run(({ catchErrors }) => catchErrors());
    let hold;
    const request = new Promise((resolve) => hold = resolve);
    await tab.page.route(`**/${name}.js`, hold);
    for (const keys of [["Escape"], ["Enter", "Escape", "Escape"]]) {
      await tab.press(key, "a", ...keys, "End");
      await tab.expect("some text|");
      await tab.press("Control+a");
    }
    await tab.press(key, "a");
    await (await request).abort();
    await tab.until(({ errors }) => errors[0]?.code === "load");
    await tab.press("b", "Enter", "Backspace");
    await tab.expect("^some text|");
    await tab.press("Escape", "End", "!");
    await tab.expect("some text!|");
    assert.equal(await tab.page.locator("textarea").count(), 1);
  });
}

test("options that are toggled while the bar loads take effect", async (t) => {
  const tab = await openEditor(t, "|Ab abc ab");
  let hold;
  const request = new Promise((resolve) => hold = resolve);
  await tab.page.route("**/find.js", hold);
  await tab.press("Control+h", "Alt+c", "a", "Alt+w", "Alt+r", ".", "Tab", "x", "Control+Enter");
  await (await request).continue();
  await shows(tab, "1 replaced");
  assert.equal(await tab.value(), "Ab abc x");
});

test("case, whole words and patterns narrow the marks, and replacing is undone in one step", async (t) => {
  const tab = await openEditor(t, "\n\n\n\n^Été| été étés");
  const marked = () => tab.run(({ view, buffer }) => {
    const glyphs = view.glyphRows().flatMap(({ glyphs }) => glyphs);
    const inFace = (name) => glyphs.filter(({ face }) => face.background === buffer.mergedFace(name).background);
    return ["currentMatch", "match"].map((name) => inFace(name).map(({ text }) => text).join(""));
  });
  await tab.press("Control+h");
  await shows(tab, "1 of 3");
  assert.deepEqual(await marked(), ["Été", "étéété"]);
  await button(tab, "Whole word").click();
  await shows(tab, "1 of 2");
  await tab.press("Alt+c");
  await shows(tab, "1 of 1");
  await tab.press("Alt+c", "Alt+w", "Alt+r");
  await tab.type("(?=");
  await shows(tab, "Bad pattern");
  await tab.press(")");
  await shows(tab, "5 of 17");
  await tab.press("Control+a");
  await tab.type("(t)(.)");
  await tab.press("Tab");
  await tab.type("$2$1\n");
  await tab.expect("\n\n\n\nÉét é^té| étés");
  await button(tab, "Replace all").click();
  await shows(tab, "3 replaced");
  assert.equal(await tab.value(), "\n\n\n\nÉé téét ééts");
  await tab.press("Escape", "Control+z");
  assert.equal(await tab.value(), "\n\n\n\nÉét été étés");

  await tab.set("|at");
  await tab.press("Control+h", "Control+a");
  await tab.type("a(t)");
  await tab.press("Tab", "Control+a");
  await tab.type("$0 $& $1 $2 $$1");
  await tab.press("Control+Enter");
  await shows(tab, "1 replaced");
  assert.equal(await tab.value(), "at at t $2 $1");
  await tab.press("Control+a", "Backspace", "Escape");

  await tab.set("|a a a");
  await tab.run(({ buffer }) => buffer.putTextProperty(2, 3, "readOnly", true));
  await tab.press("Control+h", "Alt+r", "a", "Tab", "Backspace", "b", "Control+Enter");
  assert.equal(await tab.value(), "b a b");
  await tab.press("Control+f", "b", "Alt+Enter", "c");
  assert.equal(await tab.value(), "c a c");
  await tab.run(({ buffer }) => buffer.set({ readOnly: true }));
  await tab.press("Control+h");
  assert.equal(await button(tab, "Replace all").count(), 0);
});

test("in a typed pattern, a line break may be CR LF, and case is ignored in every script", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.press("Control+h");
  await bar(tab).waitFor();
  await tab.press("Alt+r", "Tab", "_");
  const replaced = async (text, pattern) => {
    await tab.set(text);
    await tab.press("Control+f");
    await tab.commit(pattern);
    await tab.press("Tab", "Control+Enter");
    return tab.value();
  };
  for (const [text, pattern, expected] of [
    ["a\r\nb\nc", "\\n", "a_b_c"],
    ["a\r\n\r\nb\r\nc", "a\\n{2}", "_b\r\nc"],
    ["a,b\r\nc", "[,\\n]", "a_b_c"],
    ["ab\r\nc", "[^\\n]+", "_\r\n_"],
    ["a\r\nb\nc", "[^\\r]\\n", "a\r\n_c"],
    ["a\\n\r\n", "\\\\n", "a_\r\n"],
    ["École école", "(?<nom>é)cole", "_ _"],
    ["Привет, МИР", "[а-я]+", "_, _"],
    ["É-é a", "[^é-]", "É-é__"],
    ["ΟΔΟΣ οδος", "οδοσ", "_ _"],
  ]) assert.equal(await replaced(text, pattern), expected, pattern);
  await tab.press("Alt+c");
  assert.equal(await replaced("École école", "é"), "École _cole");
});

test("hidden text is open while the match or the caret is in it", async (t) => {
  const tab = await openEditor(t, "|a (one key) b (two keys) c key");
  await tab.run(({ buffer }) => {
    buffer.putTextProperty(2, 11, "invisible", true);
    buffer.makeOverlay(14, 24, { display: "…" });
  });
  await tab.press("Control+f");
  await tab.type("key");
  await shows(tab, "1 of 3");
  assert.equal(await screenText(tab), "a (one key) b … c key");
  await tab.press("Enter", "Escape");
  assert.equal(await screenText(tab), "a  b (two keys) c key");
  await tab.press("End");
  assert.equal(await screenText(tab), "a  b … c key");
});

test("a large text is searched in slices between frames, and many matches are replaced as one step", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run((scene) => {
    scene.editor.value = `${`${"hay ".repeat(24)}...\n`.repeat(1_000_000)}needle`;
    scene.view.point = 0;
    const { search } = scene.buffer;
    let searched = 0;
    scene.mostAtOnce = 0;
    scene.buffer.search = (query, options) => {
      if (searched === 0) setTimeout(() => searched = 0);
      scene.mostAtOnce = Math.max(scene.mostAtOnce, searched += options.end - (options.start ?? 0));
      return search.call(scene.buffer, query, options);
    };
  });
  await tab.press("Control+f");
  await tab.commit("needle");
  await shows(tab, "1 of 1");
  assert.deepEqual(await place(tab), [1_000_001, true]);
  assert.ok(await tab.run(({ mostAtOnce, buffer }) => mostAtOnce < buffer.length / 2));

  await tab.run(({ editor }) => editor.value = "ab😀\n".repeat(12_000));
  await tab.press("Control+h", "b");
  await shows(tab, /of 10,000\+$|^10,000\+ matches/);
  await tab.press("Tab", "c", "c", "Control+Enter");
  await shows(tab, "12,000 replaced");
  assert.ok(await tab.run(({ editor }) => editor.value === "acc😀\n".repeat(12_000)));
  assert.ok(await tab.run(({ editor, buffer }) => buffer.undo() && editor.value === "ab😀\n".repeat(12_000)));
  await tab.press("Control+f", "z");
  await tab.run(({ editor, frames }) => (editor.destroy(), frames()));
});

test("replacing thousands of matches keeps what stands between them", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run((scene) => {
    const { editor, buffer } = scene;
    editor.value = "ab-\n".repeat(12_000);
    buffer.putTextProperty(4 * 7001 + 2, 4 * 7001 + 3, "kind", "dash");
    scene.marker = buffer.makeMarker(4 * 9001 + 3);
    scene.overlay = buffer.makeOverlay(4 * 10_001 + 3, 4 * 11_001, {});
    scene.other = scene.view.split("below");
    scene.other.point = 4 * 6001 + 3;
    editor.on("change", ({ changes }) => scene.changes = changes.length);
  });
  await tab.press("Control+h", "b", "Tab", "c", "c", "Control+Enter");
  await shows(tab, "12,000 replaced");
  const { changes, ...kept } = await tab.run(({ editor, buffer, marker, overlay, other, changes }) => ({
    isReplaced: editor.value === "acc-\n".repeat(12_000),
    kind: buffer.getTextProperty(5 * 7001 + 3, "kind"),
    places: [marker.pos, overlay.start, overlay.end, other.point],
    changes,
  }));
  assert.deepEqual(kept, {
    isReplaced: true,
    kind: "dash",
    places: [5 * 9001 + 4, 5 * 10_001 + 4, 5 * 11_001, 5 * 6001 + 4],
  });
  assert.ok(changes < 8000, `${changes} changes`);
});

test("replace all ends while the text keeps changing, and replaces what is there by then", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run(({ editor }) => editor.value = `${"hay ".repeat(9)}cat\n`.repeat(40_000));
  await tab.press("Control+h");
  await bar(tab).waitFor();
  await tab.press("c", "a", "t", "Tab");
  await tab.type("tiger");
  await tab.run((scene) => {
    const { editor, buffer } = scene;
    // Each slice of work is then the shortest, and an edit comes between any two.
    const now = performance.now.bind(performance);
    performance.now = () => 1000 * now();
    scene.edits = 0;
    const timer = setInterval(() => {
      const pos = buffer.lineStart(1 + scene.edits++ * 7919 % 3000);
      buffer.applyChanges([
        { start: pos, end: pos, text: "cat " },
        { start: pos + 37, end: pos + 38, text: "o" },
        { start: buffer.length, end: buffer.length, text: "cat\n" },
      ]);
    });
    editor.on("change", ({ action, changeSet: { before, after } }) => {
      if (action !== "replace") return;
      clearInterval(timer);
      scene.isRight = after.text === before.text.replaceAll("cat", "tiger");
    });
  });
  await button(tab, "Replace all").click();
  await shows(tab, /^40,\d+ replaced$/);
  assert.deepEqual(await tab.run(({ isRight, edits }) => [isRight, edits > 10]), [true, true]);
});

test("the count of the last query goes as soon as the query changes", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run(({ editor }) => editor.value = `needle\n${"hay\n".repeat(500_000)}`);
  await tab.press("Control+f");
  await tab.commit("needle");
  await shows(tab, "1 of 1");
  assert.match(await tab.run(({ host }) => {
    const now = performance.now.bind(performance);
    performance.now = () => 1000 * now();
    document.execCommand("insertText", false, "s");
    return host.querySelector("[role=group]").textContent;
  }), /Searching…/);
  await shows(tab, "No matches");
});

test("after replacing, undo and redo in the bar are the text's until a field is typed in", async (t) => {
  const tab = await openEditor(t, "|a a");
  const state = async () => [await tab.value(), await bar(tab).getByLabel("Replace with").inputValue()];
  await tab.press("Control+h", "a", "Tab", "b");
  await button(tab, "Replace all").click();
  await tab.press("Control+z");
  assert.deepEqual(await state(), ["a a", "b"]);
  await tab.press("Control+Shift+z");
  assert.deepEqual(await state(), ["b b", "b"]);
  await tab.press("Home", "c", "Control+z");
  assert.deepEqual(await state(), ["b b", "b"]);
});

test("selecting more matches than there can be carets says so", async (t) => {
  const tab = await openEditor(t, "|");
  for (const keys of [["Control+Shift+l"], ["Control+f", "Alt+Enter"]]) {
    await tab.run(({ editor, view }) => {
      editor.value = "cat\n".repeat(11_000);
      view.selections = [{ anchor: 0, head: 3 }];
      editor.announce("ready");
    });
    await announces(tab, "ready");
    await tab.press(...keys);
    await announces(tab, "Stopped at 10,000 carets");
    assert.equal(await tab.run(({ view }) => view.selections.length), 10_000);
  }
});

test("buffer.search gives ranges and groups, and refuses bad arguments", async (t) => {
  const tab = await openEditor(t, "|a=1 B= ΟΔΟΣ");
  const { found, failures } = await tab.run(async ({ buffer, failureOf }) => ({
    found: [
      buffer.search(/(\w)=(\d)?/, { start: 1 }),
      buffer.search("οδος", { ignoreCase: true }),
      buffer.search("=", { limit: 1 }),
      buffer.search(""),
    ],
    failures: await Promise.all(
      [[1], [/((a{100}){100}){100}/], ["a", { start: 99 }], ["a", { limit: 0.5 }], ["a", { wholeWord: 1 }]].map(
        async (given) => (await failureOf(() => buffer.search(...given))).code,
      ),
    ),
  }));
  assert.deepEqual(found, [
    [{ start: 4, end: 6, groups: ["B", null] }], [{ start: 7, end: 11, groups: [] }],
    [{ start: 1, end: 2, groups: [] }], [],
  ]);
  assert.deepEqual(failures, ["argument", "pattern", "range", "argument", "argument"]);
});

test("the bar belongs to one window, and goes when that is deleted or shows another buffer", async (t) => {
  const tab = await openEditor(t, "|one\ntwo\none");
  await tab.run(({ editor, view }) => {
    view.split("below").select();
    editor.selectedWindow.buffer = editor.createBuffer("other", "\n\n\none");
  });
  await tab.press("Control+f");
  await tab.type("one");
  await shows(tab, "1 of 1");
  await tab.run(({ editor }) => editor.getBuffer("other").kill());
  await bar(tab).waitFor({ state: "detached" });
  await tab.press("Control+f");
  await shows(tab, "2 matches");
  await tab.run(({ editor }) => editor.selectedWindow.delete());
  await bar(tab).waitFor({ state: "detached" });
  await tab.type("x");
  await tab.expect("x|one\ntwo\none");
  assert.equal(await tab.run(({ buffer }) => buffer.overlaysIn(0, buffer.length).length), 0);
});

test("the bar stands beside a window that is too low for it, and wraps tidily in a narrow one", async (t) => {
  const tab = await openEditor(t, "|one needle");
  const resize = (style) => tab.run(({ host, frames }, style) => (host.style.cssText = style, frames(3)), style);
  /** From the host's bottom to the bar's top, and whether every control can be clicked. */
  const seen = () => tab.run(({ host }) => {
    const group = host.querySelector("[role=group]");
    const isHit = (control) => {
      const { left, bottom } = control.getBoundingClientRect();
      return document.elementFromPoint(left + 8, bottom - 4) === control;
    };
    const gap = group.getBoundingClientRect().top - host.getBoundingClientRect().bottom;
    return [gap, [...group.querySelectorAll("input, button")].every(isHit)];
  });
  await resize("width: 400px; height: 20px; margin: 570px 0 900px; overflow: hidden");
  await tab.press("Control+h");
  await tab.type("needle");
  await shows(tab, "1 of 1");
  assert.deepEqual(await seen(), [-20 - 4 - 66, true]);
  await tab.run(({ frames }) => (scrollBy(0, 300), frames()));
  assert.deepEqual(await seen(), [4, true]);

  await resize("width: 300px; height: 200px");
  assert.equal((await seen())[1], true);
  const tops = ["Next match", "Close"].map(async (name) => (await button(tab, name).boundingBox()).y);
  assert.deepEqual(await Promise.all(tops), [37, 37]);
  await tab.press("Tab", "x", "Enter", "Escape", "!");
  await tab.expect("one x!|");
});
