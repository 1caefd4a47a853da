// Folding, completion, Markdown and the keys of pictures, on text as people have it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { addToScene } from "./support/extras.mjs";
import { png } from "./support/image-files.mjs";
import { numberedLines, openEditor } from "./support/tab.mjs";

const MODULE = `
  export * from "glyphrow/completion";
  export * from "glyphrow/current-line";
  export * from "glyphrow/folding";
  export * from "glyphrow/images";
  export * from "glyphrow/lezer";
  export * from "glyphrow/parens";
  export { parser as markdown } from "@lezer/markdown";
`;

async function open(t, marked) {
  const tab = await openEditor(t, marked);
  await addToScene(tab, MODULE);
  return tab;
}

test("comments and strings do not end a fold, and a comment after a block stays out of it", async (t) => {
  const tab = await open(t, "");
  await tab.run(({ enableFolding, editor }) => void enableFolding(editor));
  for (const [mode, text, expected] of [
    ["javascript", "function f() {\n  a();\n// b();\n  c();\n}", "function f() { … }"],
    ["javascript", "f(() => {\r\n// b();\r\n  c();\r\n/* d\r\ne */\r\n});\r\ng();", "f(() => { … });/g();"],
    ["javascript", "if (a) {\n  b = `\n}\n`;\n}\nc();", "if (a) { … }/c();"],
    ["javascript", `f() {\n  a();\n${"// b();\n".repeat(300)}  c();\n}`, "f() { … }"],
    ["javascript", "if (a)\n  b();\n/* c */ d();\n  e();", "if (a) … //* c */ d();/  e();"],
    ["javascript", "/* a\n * b\n */\nf();", "/* a … /f();"],
    ["python", 'def f():\n  return """\ntext\n"""\n# g\ndef g():\n  pass', "def f(): … /# g/def g():/  pass"],
    ["text", "a\n  b\n# c\n  d", "a … /# c/  d"],
  ]) {
    await tab.set("");
    await tab.set(text);
    assert.equal(await tab.run(({ editor, buffer, view }, mode) => {
      buffer.set({ mode });
      editor.runCommand("fold");
      return view.glyphRows().map(({ glyphs }) => glyphs.map(({ text }) => text).join("")).join("/");
    }, mode), expected);
  }
  await tab.set("f() {\n  a('b');\n// c\n  d();\n}");
  assert.deepEqual(await tab.run(({ buffer, view }) => {
    buffer.set({ mode: "javascript" });
    return [view.glyphRows().map(({ leftFringe }) => leftFringe), buffer.commentsAndStrings(6, 17)];
  }), [
    ["foldOpen", null, null, null, null],
    [{ start: 10, end: 13, kind: "string" }, { start: 16, end: 20, kind: "comment" }],
  ]);
});

test("a listener may destroy an editor that has extras on", async (t) => {
  for (const event of ["scroll", "selectionChange", "change", "preRedisplay", "click"]) {
    const tab = await open(t, `|a\n  b\n${numberedLines(50)}`);
    await tab.run(({ editor, markdown, ...extras }, event) => {
      editor.on(event, () => editor.destroy());
      for (const name of ["enableFolding", "enableParens", "highlightCurrentLine"]) extras[name](editor);
      extras.highlight(editor, markdown);
      extras.addCompletion(editor, () => ({ items: ["xyz"] }));
    }, event);
    await tab.press("PageDown", "x");
    await tab.mouse.click(4, 10);
    await tab.frames();
    assert.deepEqual([await tab.run(({ editor }) => editor.signal.aborted), tab.uncaught], [true, []], event);
  }
});

test("completion puts an exact item first, replaces the word at the caret, and overlooks accents", async (t) => {
  const tab = await open(t, "");
  await tab.run(({ addCompletion, editor }) => {
    const items = "items item urls URL shipment shipping José Zoe\u0308 Łódź ΟΔΌΣ किताब".split(" ");
    addCompletion(editor, () => ({ items }));
  });
  for (const [start, typed, expected] of [
    ["|", "item", "item|"], ["|", "url", "URL|"],
    ["ship|ing x", "", "shipment| x"], ["ship|ing x", "p", "shipping| x"], ["|ing", "shipp", "shipping|"],
    ["|other", "shipm", "shipment|other"],
    ["|", "jose", "José|"], ["|", "Jose\u0301", "José|"], ["|", "zoë", "Zoe\u0308|"], ["|", "lodz", "Łódź|"],
    ["|", "οδος", "ΟΔΌΣ|"], ["|", "कु", "कु\n|"],
  ]) {
    await tab.set(start);
    await (typed ? tab.type(typed) : tab.press("Control+Space"));
    await tab.press("Enter");
    await tab.expect(expected);
  }
});

test("Markdown's tree is that of the plain string, with long lines and with CR LF", async (t) => {
  const tab = await open(t, "");
  const blocks = "<p>\n\n# a\n\nb \nc  \nd\\\ne\\\\\nf\n===\n\n- g\n-\n\n" +
    "---\n\n```js\nh\n```\n\n> i\n>\n\n    j\n\n*k*\n";
  const long = [2040, 2048, 4090, 4096, 70_000].map((length) => `\`\`\`\n${"x".repeat(length)}\n\`\`\`\n# a\n`);
  for (const text of [blocks, blocks.repeat(60), ...long]) {
    for (const ending of ["\n", "\r\n"]) {
      const [found, expected] = await tab.run(async ({ editor, buffer, highlight, markdown }, [text, ending]) => {
        editor.value = text.replaceAll("\n", ending);
        const lineOf = (whole, pos) => whole.slice(0, pos).split("\n").length;
        const nodesOf = (tree, whole) => {
          const nodes = [];
          const enter = ({ name, from, to }) => void nodes.push(`${name} ${lineOf(whole, from)} ${lineOf(whole, to)}`);
          tree.iterate({ enter });
          return nodes;
        };
        const tree = await highlight(editor, markdown).syntaxTree();
        return [nodesOf(tree, buffer.text), nodesOf(markdown.parse(text), text)];
      }, [text, ending]);
      assert.deepEqual(found, expected);
    }
  }
});

test("a picture's keys change the one that was clicked, past its limits, unless it is read-only", async (t) => {
  const tab = await open(t, "");
  await tab.run(({ insertImage, buffer }, bytes) => {
    const data = Uint8Array.from(bytes);
    insertImage(buffer, 0, { data });
    insertImage(buffer, 1, { data, maxWidth: 50 });
  }, [...png(100, 40)]);
  const widths = () => tab.run(async ({ editor, view }) => {
    await editor.whenIdle();
    return view.glyphRows()[0].glyphs.map(({ width }) => width);
  });
  assert.deepEqual(await widths(), [100, 50]);
  for (const [x, key, expected] of [[100, "+", [120, 50]], [172, "+", [120, 60]], [135, "-", [120, 50]]]) {
    await tab.mouse.click(x, 25);
    await tab.press("Control+i", key);
    assert.deepEqual(await widths(), expected);
  }
  await tab.press("Control+z");
  assert.deepEqual(await widths(), [120, 60]);
  await tab.run(({ buffer }) => buffer.putTextProperty(1, 2, "readOnly", true));
  await tab.press("Control+i", "r", "Home");
  await tab.run(({ buffer }) => buffer.set({ readOnly: true }));
  await tab.press("Control+i", "+");
  assert.deepEqual([await widths(), await tab.value()], [[120, 60], "  "]);
});
