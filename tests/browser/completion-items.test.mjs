// What an item of glyphrow/completion can have beyond its label, and the list to pick from.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openCompletion } from "./support/completion.mjs";

test("items have their own order, text to match, range and first choice", async (t) => {
  const tab = await openCompletion(t, "|");
  await tab.run((scene) => {
    scene.addCompletion(scene.editor, (request) => scene.answer(request), { triggerCharacters: ["."] });
    scene.answer = () => ({ items: [
      { label: "apple", sortText: "2" }, { label: "avocado", sortText: "3", isPreselected: true },
      { label: "axe", sortText: "1" }, { label: "🍌", filterText: "a banana", sortText: "4" }, "pear",
    ] });
  });
  await tab.type("a");
  assert.deepEqual([await tab.options(), await tab.chosen()], [["axe", "apple", "avocado", "🍌"], "avocado"]);

  await tab.set("|");
  await tab.run((scene) => void (scene.answer = () => ({ items: ["zebra", "apple"], filter: false })));
  await tab.type("app");
  assert.deepEqual(await tab.options(), ["zebra", "apple"]);

  await tab.set("x|old + 1");
  await tab.run((scene) => void (scene.answer = ({ pos, triggerCharacter }) => {
    scene.triggers = [...scene.triggers ?? [], triggerCharacter ?? null];
    return { items: [{ label: "a b", filterText: ".a b", text: '["a b"]', start: 1, end: pos + 3 }] };
  }));
  await tab.type(".a");
  await tab.press("Enter");
  await tab.expect('x["a b"]| + 1');
  assert.deepEqual(await tab.run(({ triggers }) => triggers), [".", null]);
});

test("a complete answer is not asked for again, and a fallback shows only alone", async (t) => {
  const tab = await openCompletion(t, "|");
  await tab.run((scene) => {
    scene.asked = [];
    scene.addCompletion(scene.editor, () => ({ items: ["table", "tank", "tap"] }), { isFallback: true });
    scene.addCompletion(scene.editor, ({ word }) => {
      scene.asked.push(word);
      return { items: ["tabulate"], isComplete: true };
    });
  });
  await tab.type("ta");
  assert.deepEqual(await tab.options(), ["tabulate"]);
  await tab.type("n");
  assert.deepEqual(await tab.options(), ["tank"]);
  await tab.type(" x");
  assert.deepEqual(await tab.run(({ asked }) => asked), ["t", "x"]);
});

test("an item applies itself, with other changes, in one undo step", async (t) => {
  const tab = await openCompletion(t, "|");
  await tab.run((scene) => scene.addCompletion(scene.editor, () => ({ items: [
    { label: "join", snippet: "join(${1:path})", data: "path", apply: ({ item, insert }) => {
      insert([{ start: 0, end: 0, text: `import "${item.data}";\n` }]);
    } },
    { label: "jump", apply: ({ window, start, end }) => window.edit([{ start, end, text: "⤴" }]) },
  ] })) && undefined);
  await tab.type("j");
  await tab.press("Enter");
  await tab.expect('import "path";\njoin(^path|)');
  await tab.press("Control+z");
  await tab.expect("j|");
  await tab.type("u\n");
  await tab.expect("⤴|");
});

test("kinds, documentation and a page's own rows are shown, clear of each other and accessible", async (t) => {
  const tab = await openCompletion(t, "|");
  await tab.run((scene) => {
    const late = () => new Promise((resolve) => scene.resolve = resolve);
    scene.addCompletion(scene.editor, () => ({ items: [
      { label: "map", kind: "method", documentation: "<b>Maps</b>" },
      { label: "max", kind: "constant", documentation: late, isDeprecated: true },
      { label: "me", data: { name: "Myself" } },
      // As a page may pass on a server's item.
      { label: "mix", kind: 3, documentation: { kind: "markdown", value: "Mixes" }, sortText: null },
    ] }), { render: ({ data }) => data ? `@${data.name}` : null });
  });
  await tab.type("m");
  assert.deepEqual(await tab.options(), ["map", "max", "@Myself", "mix"]);
  const [note, list] = [tab.page.getByRole("note"), tab.page.getByRole("listbox")];
  assert.equal(await note.textContent(), "<b>Maps</b>");
  assert.equal(await list.locator("svg path:not([d=''])").count(), 2);
  await tab.frames();
  const [beside, box] = [await note.boundingBox(), await list.boundingBox()];
  assert.ok(beside.x >= box.x + box.width - 1 && beside.y === box.y);
  assert.deepEqual(await tab.violations(), []);

  await tab.press("ArrowDown", "ArrowDown");
  await tab.run(({ resolve }) => resolve("Too late"));
  await tab.frames(3);
  assert.equal(await note.count(), 0);
  await tab.press("ArrowUp");
  await tab.run(({ resolve }) => resolve(Object.assign(document.createElement("p"), { textContent: "In time" })));
  assert.equal(await note.textContent(), "In time");
  await tab.press("ArrowDown", "ArrowDown", "Enter");
  await tab.expect("mix|");
  assert.equal(await note.count(), 0);
});

test("typing in a comment or a string can be kept from opening the list", async (t) => {
  const tab = await openCompletion(t, "|");
  await tab.run((scene) => {
    scene.buffer.set({ mode: "javascript" });
    scene.addCompletion(scene.editor, () => ({ items: ["apple"] }), { triggerCharacters: ["/"] });
    scene.stop = scene.keepQuietInLiterals(scene.editor);
  });
  const cases = [['"|"', "a", 0], ['"|"', "/", 1], ["// |", "a", 0], ["// |", "/", 0], ['"" + |', "a", 1]];
  for (const [marked, typed, count] of cases) {
    await tab.press("Escape");
    await tab.set(marked);
    await tab.type(typed);
    assert.equal((await tab.options()).length, count, marked + typed);
  }
  await tab.set("// a|");
  await tab.press("Control+Space");
  assert.deepEqual(await tab.options(), ["apple"]);
  await tab.press("Escape");
  await tab.run(({ stop }) => stop());
  await tab.type("p");
  assert.deepEqual(await tab.options(), ["apple"]);
});

test("a list of choices gives the one that is taken, or null once the person has left it", async (t) => {
  const tab = await openCompletion(t, "ab|c");
  for (const [keys, expected = null] of [[["ArrowUp", "Enter"], 2], [["Escape"]], [["ArrowLeft"]], [["x"]]]) {
    await tab.run((scene) => {
      scene.picked = scene.showChoices(scene.editor, ["a", "b", "c"].map((label) => ({ label })));
      scene.buffer.insert(0, "peer ");
    });
    assert.deepEqual(await tab.options(), ["a", "b", "c"]);
    await tab.press(...keys);
    assert.deepEqual([await tab.run(({ picked }) => picked), await tab.options()], [expected, []]);
  }
});
