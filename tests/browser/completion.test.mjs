// glyphrow/completion.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openCompletion as open } from "./support/completion.mjs";

test("typing opens a list that narrows, and keys or a click take a suggestion", async (t) => {
  const tab = await open(t, "|");
  await tab.run((scene) => {
    const items = ["getSet", "Setting", "reset", "set", { label: "settle", detail: "<b>", text: "settle()" }, "sweet"];
    scene.remove = scene.addCompletion(scene.editor, () => ({ items }), { triggerCharacters: ["."] });
  });
  await tab.type("set");
  assert.deepEqual(await tab.options(), ["set", "settle<b>", "Setting", "getSet", "sweet"]);
  assert.equal(await tab.spoken(), "5 suggestions");
  await tab.press("ArrowUp");
  assert.equal(await tab.chosen(), "sweet");
  await tab.press("ArrowDown", "ArrowDown", "Enter");
  await tab.expect("settle()|");
  assert.deepEqual([await tab.options(), await tab.chosen()], [[], null]);
  await tab.press("Control+z");
  await tab.expect("set|");
  assert.deepEqual(await tab.options(), []);

  await tab.type(".");
  assert.equal((await tab.options()).length, 6);
  await tab.page.getByRole("option", { name: "reset" }).click();
  await tab.type(" sweet\n");
  await tab.expect("set.reset sweet\n|", "a word that is typed in full leaves Enter alone");

  for (const leave of ["Escape", "ArrowLeft", "Backspace", "Space"]) {
    await tab.type(" s");
    assert.notEqual(await tab.chosen(), null);
    await tab.press(leave);
    assert.deepEqual(await tab.options(), [], leave);
  }
  await tab.set("zz|");
  await tab.press("Control+Space");
  assert.equal(await tab.spoken(), "No suggestions");

  await tab.set("sw\nsw\nx");
  await tab.run(({ view }) => void (view.selections = [2, 5, 7].map((pos) => ({ anchor: pos, head: pos }))));
  await tab.press("Control+Space", "Tab");
  assert.deepEqual(await tab.run(({ editor, view }) => [editor.value, view.selections.map(({ head }) => head)]), [
    "sweet\nsweet\nx", [5, 11, 13],
  ]);

  await tab.set("sw|");
  await tab.run(({ buffer }) => buffer.putTextProperty(1, 2, "readOnly", true));
  await tab.press("Control+Space", "Enter");
  await tab.expect("sw|");

  await tab.set("|");
  await tab.type("s");
  await tab.run(({ view }) => view.split("right").select());
  assert.deepEqual(await tab.options(), [], "another window is selected");
  await tab.type("e");
  assert.equal(await tab.chosen(), "set");
  await tab.run(({ remove }) => remove());
  await tab.type("t");
  assert.deepEqual(await tab.options(), []);
});

test("stale answers are dropped, failures are reported, and an edit elsewhere leaves the list open", async (t) => {
  const tab = await open(t, "top |");
  await tab.run((scene) => {
    scene.catchErrors();
    scene.asked = [];
    scene.addCompletion(scene.editor, (request) => new Promise((resolve, reject) => {
      scene.asked.push({ ...request, resolve, reject });
    }));
  });
  const answer = (...args) => tab.run(({ asked }, [index, items]) => asked.at(index).resolve({ items }), args);
  await tab.type("abc");
  assert.deepEqual(await tab.run(({ asked }) => asked.map(({ word, signal }) => [word, signal.aborted])), [
    ["a", true], ["ab", true], ["abc", false],
  ]);
  await answer(2, ["abc new", "abcd new"]);
  await answer(0, ["abc old"]);
  await tab.run(({ asked }) => asked[1].reject(new Error("aborted")));
  assert.deepEqual(await tab.options(), ["abc new", "abcd new"]);

  await tab.run(({ buffer }) => buffer.insert(0, "😀 "));
  await tab.type("d");
  assert.deepEqual(await tab.options(), ["abcd new"], "the last answer stands in");
  await tab.press("Enter");
  await answer(-1, ["abcd new late"]);
  await tab.expect("😀 top abcd new|");
  assert.deepEqual(await tab.options(), []);

  await tab.type(" x");
  await tab.press("Escape");
  await answer(-1, ["xylophone"]);
  assert.deepEqual(await tab.options(), []);
  await tab.type("y");
  await answer(-1, [{ name: "xylophone" }]);
  assert.deepEqual(await tab.run(({ errors }) => errors), [
    { code: "argument", message: "source().items[0].label must be a string, not undefined" },
  ]);
});

test("the list stays in the viewport and off its word, follows scrolling, and goes with the editor", async (t) => {
  const tab = await open(t, "|");
  await tab.run(({ addCompletion, editor, host }) => {
    const items = Array.from({ length: 5000 }, (_, index) => `item ${index} with a long label`);
    addCompletion(editor, () => ({ items }));
    host.style.cssText = "width: 100px; height: 40px; margin: 560px 0 400px 690px; overflow: hidden; translate: 0";
  });
  const boxes = () => tab.run(({ view }) => [
    document.querySelector("[role=listbox]").getBoundingClientRect().toJSON(), view.coordsAtPos(0),
    document.querySelector("[aria-selected=true]").getBoundingClientRect().toJSON(),
  ]);
  await tab.type("it");
  await tab.press("PageDown", "PageDown");
  assert.match(await tab.chosen(), /^item 18 /);
  const [list, word, chosen] = await boxes();
  assert.ok(list.right <= 800 && list.top >= 0 && Math.abs(list.bottom - word.top) <= 1, JSON.stringify([list, word]));
  assert.ok(chosen.top >= list.top && chosen.bottom <= list.bottom);

  assert.deepEqual(await tab.violations(), []);

  await tab.run(({ frames }) => (scrollBy(0, 300), frames()));
  const [moved, movedWord] = await boxes();
  assert.ok(Math.abs(moved.top - movedWord.bottom) <= 1);
  await tab.run(({ editor }) => editor.destroy());
  assert.deepEqual(await tab.options(), []);
});

test("the list stays clear of an on-screen keyboard", async (t) => {
  const tab = await open(t, `${"\n".repeat(8)}|`);
  await tab.run(({ addCompletion, editor }) => {
    addCompletion(editor, () => ({ items: Array.from({ length: 20 }, (_, index) => `item${index}`) }));
  });
  const reach = async () => {
    const { y, height } = await tab.page.getByRole("listbox").boundingBox();
    return [y, y + height];
  };
  await tab.type("i");
  assert.deepEqual(await reach(), [180, 402]);
  // As a keyboard does, this leaves the page's layout as it is and shows less of it.
  await tab.cdp.send("Emulation.setPageScaleFactor", { pageScaleFactor: 3 });
  await tab.until(() => visualViewport.height === 200);
  await tab.frames();
  assert.deepEqual(await reach(), [0, 160]);
});
