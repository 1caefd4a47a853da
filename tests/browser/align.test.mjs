// What aligning needs of the page. tests/editor and tests/conformance cover the rules.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openPlayground } from "./support/playground.mjs";
import { openEditor } from "./support/tab.mjs";

test("the calls align, ask separator functions, highlight rules and refuse bad arguments", async (t) => {
  const tab = await openEditor(t, "", { mode: "python" });

  await t.test("a pattern aligns its first match on each line, and with repeat all of them", async () => {
    const texts = await tab.run(({ editor, buffer }) => [undefined, { repeat: true }].map((options) => {
      editor.value = "a & bb & c\nddd & e & f\n";
      buffer.alignRegexp(0, buffer.length, "&", options);
      return editor.value;
    }));
    assert.deepEqual(texts, ["a   & bb & c\nddd & e & f\n", "a   & bb & c\nddd & e  & f\n"]);
  });

  await t.test("one call is one change event and one undo step, and calls hooks", async () => {
    const result = await tab.run(({ editor, buffer }) => {
      editor.value = "a=1\nbb = 2\nlonger = 3\n";
      const [origins, hooks] = [[], []];
      const overlay = buffer.makeOverlay(0, 3, { modificationHooks: [({ after }) => hooks.push(after)] });
      const stop = editor.on("change", ({ origin }) => origins.push(origin));
      buffer.align(0, buffer.length);
      buffer.align(0, buffer.length);
      const aligned = editor.value;
      stop();
      overlay.delete();
      buffer.undo();
      return [aligned, origins, hooks, editor.value];
    });
    const aligned = "a      = 1\nbb     = 2\nlonger = 3\n";
    assert.deepEqual(result, [aligned, ["api"], [false, false, true, true], "a=1\nbb = 2\nlonger = 3\n"]);
  });

  await t.test("the built-in rules can be read, extended and overridden", async () => {
    const texts = await tab.run(({ editor, buffer }) => {
      const alignRulesList = [...buffer.get("alignRulesList"), { title: "arrow", regexp: /TO/i }];
      const own = { alignModeRulesList: [{ title: "hash", regexp: "#" }], alignModeExcludeRulesList: [] };
      return [{ alignRulesList }, own, { alignModeRulesList: null, alignModeExcludeRulesList: null }].map((each) => {
        editor.value = "a = 1 to '#'\nbbb = 22 to #\n";
        buffer.set(each);
        buffer.alignEntire(0, buffer.length);
        return editor.value;
      });
    });
    const extended = "a   = 1  to '#'\nbbb = 22 to #\n";
    assert.deepEqual(texts, [extended, "a = 1 to '  #'\nbbb = 22 to #\n", extended]);
  });

  await t.test("a function separates sections, and sees the text as it was", async () => {
    const result = await tab.run(async ({ editor, buffer, failureOf }) => {
      const text = editor.value = "a = 1\nbbb = 2\n---\nlonger = 3\n\nc = 4\n";
      const asked = [];
      const attempt = (alignRegionSeparate) => failureOf(() => {
        buffer.set({ alignRegionSeparate });
        buffer.align(0, buffer.length);
      });
      const thrown = await attempt(() => JSON.parse(""));
      const isUntouched = editor.value === text;
      await attempt((start, end) => asked.push(buffer.slice(start, end)) && asked.at(-1).includes("---"));
      const aligned = editor.value;
      editor.value = text;
      buffer.alignCurrent(text.indexOf("c ="));
      const current = editor.value;
      const editing = await attempt(() => buffer.insert(0, "x"));
      buffer.set({ alignRegionSeparate: "group" });
      return { thrown: !!thrown, isUntouched, asked: asked.slice(0, 3), aligned, current, editing: editing.code };
    });
    assert.deepEqual(result, {
      thrown: true,
      isUntouched: true,
      asked: ["\nbbb = 2", "\n---\nlonger = 3", "\n\nc = 4"],
      aligned: "a   = 1\nbbb = 2\n---\nlonger = 3\n\nc      = 4\n",
      current: "a = 1\nbbb = 2\n---\nlonger = 3\n\nc      = 4\n",
      editing: "argument",
    });
  });

  await t.test("indenting first is part of the same undo step", async () => {
    const texts = await tab.run(({ editor, buffer }) => {
      editor.value = "a = 1\n      bb = 2\nccc = 3\n";
      buffer.set({ alignIndentBeforeAligning: true, indentFunction: () => 2 });
      return [() => buffer.align(0, 19), () => buffer.alignCurrent(10)].flatMap((align) => {
        align();
        const aligned = editor.value;
        buffer.undo();
        return [aligned, editor.value];
      });
    });
    const before = "a = 1\n      bb = 2\nccc = 3\n";
    assert.deepEqual(texts, ["  a  = 1\n  bb = 2\nccc = 3\n", before, "  a   = 1\n  bb  = 2\n  ccc = 3\n", before]);
  });

  await t.test("highlighting shows a rule's gaps, or what an exclusion rule protects", async () => {
    const marks = await tab.run(({ editor, buffer }) => {
      editor.value = "😀  = 'b = c'\n";
      buffer.makeOverlay(0, 2, { face: "match" });
      const marks = () => buffer.overlaysIn(0, buffer.length).map((it) => `${it.start}-${it.end} ${it.get("face")}`);
      const shown = ["assignment", "strings"].map((title) => {
        buffer.alignHighlightRule(0, buffer.length, title);
        return marks().sort();
      });
      buffer.alignUnhighlightRule();
      return [...shown, marks()];
    });
    assert.deepEqual(marks, [
      ["0-2 match", "2-4 alignChange", "5-6 alignChange"], ["0-2 match", "6-13 alignNoChange"], ["0-2 match"],
    ]);
  });

  await t.test("a bad argument is named, and changes nothing", async () => {
    const [text, ...failures] = await tab.run(async ({ editor, buffer, failureOf }) => {
      editor.value = "a=1\nbb=2";
      const withRule = (rule) => () => buffer.set({ alignRulesList: [{ title: "t", regexp: "( *)=", ...rule }] });
      const failures = await Promise.all([
        () => buffer.align(0, 99),
        () => buffer.align(0, 8, { prefix: 1 }),
        () => buffer.alignCurrent("1"),
        () => buffer.alignRegexp(0, 8),
        () => buffer.alignRegexp(0, 8, "(?<=a="),
        () => buffer.alignRegexp(0, 8, "=", { group: 2 }),
        () => buffer.alignRegexp(0, 8, "=", { repaet: true }),
        () => buffer.alignHighlightRule(0, 8, "none"),
        () => buffer.set({ alignRegionSeparate: new Date() }),
        withRule({ spacing: [1e9] }),
        withRule({ regexp: "(" }),
      ].map(failureOf));
      return [editor.value, ...failures.map(({ code, message }) => `${code} ${message.split(" ")[0]}`)];
    });
    assert.equal(text, "a=1\nbb=2");
    assert.deepEqual(failures, [
      "range end", "argument options.prefix", "argument pos", "argument pattern", "pattern pattern",
      "argument options.group", "argument options.repaet", "argument title", "argument alignRegionSeparate",
      "argument alignRulesList[0].spacing[0]", "pattern alignRulesList[0].regexp",
    ]);
  });
});

test("a person aligns with a key, or with a pattern typed into a prompt", async (t) => {
  const tab = await openEditor(t, "", { mode: "python" });
  const show = (text, anchor, head = anchor) => tab.run(({ editor, view }, [text, selection]) => {
    editor.value = text;
    view.selections = [selection];
  }, [text, { anchor, head }]);
  const text = "a = 1\nbbb = 2\n\nc = 3\ndd = 4\n";
  await show(text, 1);
  await tab.press("Control+Alt+a");
  assert.equal(await tab.value(), "a   = 1\nbbb = 2\n\nc = 3\ndd = 4\n");
  await show(text, text.length, 6);
  await tab.press("Control+Alt+a");
  assert.equal(await tab.value(), "a = 1\nbbb = 2\n\nc  = 3\ndd = 4\n");

  // What is typed before the prompt has loaded reaches it all the same.
  let load;
  const loading = new Promise((resolve) => load = resolve);
  await tab.page.route("**/align-prompt.js", (route) => loading.then(() => route.continue()));
  await show("a:b:c\nddd:ee:f\n", 0);
  await tab.press("Control+Alt+Shift+a");
  await tab.type("(:");
  await tab.press("Enter");
  load();
  const prompt = tab.page.getByRole("group", { name: "Align by a pattern" });
  await prompt.getByText("not a usable pattern").waitFor();
  assert.equal(await tab.value(), "a:b:c\nddd:ee:f\n");
  await prompt.getByLabel("Spacing").fill("2");
  await prompt.getByLabel("Pattern to align").fill(":");
  await tab.press("Enter");
  await prompt.waitFor({ state: "detached" });
  await tab.type("!");
  assert.equal(await tab.value(), "!a    :b   :c\nddd  :ee  :f\n");

  await show("a,b\nccc,d\n", 0);
  const results = await tab.run(({ editor, buffer }) => {
    const run = () => [editor.runCommand("alignWithPrefix"), editor.value];
    buffer.set({ readOnly: true });
    const whole = run();
    buffer.set({ readOnly: false });
    buffer.putTextProperty(0, 3, "readOnly", true);
    const part = run();
    buffer.putTextProperty(0, 3, "readOnly", null);
    return [whole, part, run()];
  });
  assert.deepEqual(results, [[false, "a,b\nccc,d\n"], [false, "a,b\nccc,d\n"], [true, "a,   b\nccc, d\n"]]);
});

test("the playground lines up a proportional font while a person types, and leaves the text alone", async (t) => {
  const page = await openPlayground(t, "#/align");
  const read = () => page.evaluate(async () => {
    const { editor } = window;
    await editor.whenIdle();
    const signs = [...editor.value.matchAll(/=/g)].slice(0, 3);
    return { text: editor.value, xs: signs.map(({ index }) => editor.selectedWindow.coordsAtPos(index).left) };
  });
  const before = await read();
  await page.evaluate(() => {
    window.editor.selectedWindow.point = "const width".length;
    window.editor.focus();
  });
  await page.keyboard.type("OfTheWholePage");
  const after = await read();
  assert.deepEqual([new Set(before.xs).size, new Set(after.xs).size], [1, 1]);
  assert.ok(after.xs[0] > before.xs[0]);
  assert.equal(after.text, before.text.replace("width", "widthOfTheWholePage"));
  await page.keyboard.press("F2");
  assert.equal(new Set((await read()).xs).size, 3);
});
