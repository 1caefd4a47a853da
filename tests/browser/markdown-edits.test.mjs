// Markdown under random edits, and at great sizes.

import assert from "node:assert/strict";
import test from "node:test";
import { openMarkdown } from "./support/markdown.mjs";

const PIECES = [
  "\n", "\n", "\n\n", "\r\n", "word ", "😀", "שלום ", "# ", "- ", "1. ", "> ", "  ", "\t", "**", "*", "`",
  "\n```\n", "~~", "[ ] ", "[a]", "\n[a]: b\n", "[c](d)", "![", "\n---\n", "k: v\n", "===", "|", "\\",
  "\n| a | b |\n|-|-:|\n| c | d |\n", "&amp;", "<b>", "$", "\n$$\n", "\n- x\n- y\n",
];
const COMMANDS = [
  "newline", "indent", "outdent", "deleteBackward", "toggleBold", "toggleItalic", "toggleCode", "insertLink",
  "toggleTask", "undo", "moveLeft", "moveDown", "selectUp", "selectRight", "addCaretAbove",
];

test("after any edits and commands, the screen equals that of a fresh start", async (t) => {
  const tab = await openMarkdown(t);
  const difference = await tab.run(async (scene, { pieces, commands, seed, steps }) => {
    const { editor, buffer, view, enableMarkdown } = scene;
    const { randomRange, seeded } = await import("/support/random.mjs");
    const random = seeded(seed);
    const pick = (items) => items[random(items.length)];
    const options = { render: ({ text }) => text.length % 2 ? document.createElement("span") : null };
    const screen = () => JSON.stringify(view.glyphRows().map(({ y, glyphs }) => {
      return [y, ...glyphs.map(({ text, x, face }) => `${text} ${x} ${face.weight} ${face.background}`)];
    }));
    for (let step = 0; step < steps; step++) {
      if (step % 10 === 0) {
        editor.value = (step % 30 ? "" : "---\nk: v\n") + Array.from({ length: 25 }, () => pick(pieces)).join("");
        enableMarkdown(editor, options);
      }
      const [before, done] = [buffer.text, []];
      for (let count = 0; count < 6; count++) {
        const [anchor, head] = randomRange(random, buffer.text, 20);
        if (random(2)) view.selections = [{ anchor, head }];
        const action = random(2) ? pick(commands) : [pick(pieces)];
        done.push(view.selections, action);
        try {
          if (Array.isArray(action)) view.replaceSelections(action[0]);
          else editor.runCommand(action);
        } catch (error) {
          return { before, done, error: error.stack };
        }
        view.start = 0;
        screen();
      }
      const followed = screen();
      enableMarkdown(editor, options);
      view.start = 0;
      if (screen() !== followed) return { before, done, text: buffer.text, followed, fresh: screen() };
    }
    return null;
  }, { pieces: PIECES, commands: COMMANDS, seed: 1, steps: 30 });
  assert.equal(difference && JSON.stringify(difference), null);
});

test("in 5 MB, a key reads and lays out about as little as in a page, and far definitions count", async (t) => {
  const tab = await openMarkdown(t);
  await tab.run(({ editor, buffer, view }) => {
    const part = "## Head\n\nSome **bold** text and a [far] link.\n\n- one\n- two\n\n| a | b |\n|-|-|\n| c | d |\n\n";
    editor.value = `${part.repeat(5e6 / part.length)}[far]: /there\n\nThe *end*.`;
    view.point = buffer.lineStart(3) + 2;
    view.start = 0;
  });
  await tab.run(({ editor }) => editor.whenIdle());
  assert.equal((await tab.rows())[2], "Some bold text and a far link.");
  await tab.press("Control+End");
  await tab.run(({ editor }) => editor.whenIdle());
  assert.equal((await tab.rows()).at(-1), "The end.");
  const read = await tab.run(({ buffer, view, rows }) => {
    view.start = view.point = buffer.lineStart(11 * 30_000 + 3);
    rows();
    const prototype = Object.getPrototypeOf(buffer);
    const { slice } = prototype;
    let read = 0;
    prototype.slice = function (start, end) {
      read += end - start;
      return slice.call(this, start, end);
    };
    for (const letter of "typed") {
      view.replaceSelections(letter);
      rows();
    }
    prototype.slice = slice;
    return read / 5;
  });
  assert.ok(read < 30_000, `a key reads ${read} characters`);
  await tab.until(({ rows }) => rows().some((row) => row.includes("typed")));
  await tab.type("x");
  const work = await tab.workOf(() => tab.type("y"));
  assert.ok(work.rowsLaidOut <= 4, `${work.rowsLaidOut} rows are laid out`);
});

test("scrolling back moves the text by just as much, and a caret that jumps is in view", async (t) => {
  const tab = await openMarkdown(t);
  const { steps, lost } = await tab.run(async ({ editor, buffer, view, frames }) => {
    editor.value = "# One\n## Two\n\n[a]: b\n[c]: d\n\n| e | f |\n|-|-|\n| g | h |\n\n".repeat(1000);
    view.start = view.point = buffer.lineStart(5001);
    await frames();
    const [steps, lost] = [new Set(), []];
    for (let count = 0; count < 30; count++) {
      const pos = view.glyphRows()[2].start;
      const { top } = view.coordsAtPos(pos);
      view.scrollBy(-150);
      await frames();
      steps.add(view.coordsAtPos(pos).top - top);
    }
    for (const line of [7001, 8002, 1001, 9009]) {
      view.point = buffer.lineStart(line);
      view.scrollIntoView(view.point);
      await frames();
      if (!(view.coordsAtPos(view.point)?.bottom <= 580)) lost.push(line);
    }
    return { steps: [...steps], lost };
  });
  assert.deepEqual({ steps, lost }, { steps: [150], lost: [] });
  await tab.press("End", "Enter", "Enter", "#", "Space", "a");
  assert.ok(await tab.run(({ view }) => view.coordsAtPos(view.point).bottom <= 580), "a row that grows stays in view");
});

test("texts made to stall a parser are shown, and take keys", async (t) => {
  const tab = await openMarkdown(t);
  for (const [start, piece] of [
    ["", "["], ["", "*a "], ["", ">"], ["", "- "], ["", "[a]("], ["[a]: b '", "c\n"], ["a|b\n-|-\n", "c|d\n"],
    ["", "|"], ["", "<a "], ["```\n", "x\n"], ["", "1. a\n"], ["", "`a``"],
    ["", `${"*".repeat(4000)}a${"*".repeat(4000)}\n\n`],
    ["", `${"[](".repeat(3000)}\n\n`], ["", `${"![".repeat(1500)}a${"](b)".repeat(1500)}\n\n`], ["", "a\n"],
  ]) {
    const length = await tab.run(({ editor, view, rows }, [start, piece]) => {
      editor.value = "";
      editor.value = start + piece.repeat(50_000 / piece.length);
      view.start = view.point = 0;
      rows();
      return editor.value.length;
    }, [start, piece]);
    await tab.press("Control+End", "Enter", "x");
    assert.ok((await tab.value()).length > length);
    assert.match((await tab.rows()).at(-1), /x$/, piece.slice(0, 10));
  }
});
