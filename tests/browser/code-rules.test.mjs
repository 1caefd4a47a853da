// What a language decides about editing: indentation, comment marks and pairs.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { openCodeEditor } from "./support/code-editor.mjs";

/** By language. Each `‹` is a Backspace that a person has to press to leave a block. */
const SAMPLES = readFileSync(new URL("support/indented.txt", import.meta.url), "utf8").split(/^=== /m).slice(1)
  .map((sample) => /^(.*)\n([^]*)\n$/.exec(sample).slice(1));
const OFFSIDE = ["python", "yaml", "make"];

test("typing code with no indentation indents it, in each language, and so does reindenting", async (t) => {
  const tab = await openCodeEditor(t, { closeBrackets: false, wordCompletion: false, tabWidth: 2 });
  assert.ok(SAMPLES.length >= 25);
  for (const [language, sample] of SAMPLES) await t.test(language, async () => {
    const wanted = sample.replace(/^( *)(‹+)/gm, (_, blanks) => blanks).replace(/^ +$/gm, "");
    const keys = sample.replace(/^[ \t]+(\* |\*(?=\/))?/gm, "");
    await tab.use(language, "|");
    await tab.typeAtOnce(keys);
    assert.equal(await tab.value(), wanted);
    const flat = OFFSIDE.includes(language) ? wanted : wanted.replace(/^[ \t]+/gm, "");
    assert.equal(await tab.run(async ({ editor, buffer }, flat) => {
      editor.value = flat;
      await editor.whenIdle();
      buffer.indentRegion(0, buffer.length);
      return editor.value;
    }, flat), wanted);
  });
});

test("a keyword dedents at every caret, in one undo step with its key, and only while autoIndent is on", async (t) => {
  const tab = await openCodeEditor(t, {});
  await tab.use("ruby", "if a\r\n  b\r\n  en|\r\nif c\r\n  d\r\n  en");
  await tab.run(({ view, buffer }) => {
    view.selections = [...view.selections, { anchor: buffer.length, head: buffer.length }];
  });
  await tab.type("d");
  await tab.expect("if a\r\n  b\r\nend|\r\nif c\r\n  d\r\nend");
  await tab.press("Control+z");
  await tab.expect("if a\r\n  b\r\n  en|\r\nif c\r\n  d\r\n  en");
  await tab.run(({ buffer }) => buffer.set({ autoIndent: false }));
  await tab.type("d");
  await tab.expect("if a\r\n  b\r\n  end|\r\nif c\r\n  d\r\n  end");
});

test("Enter and other keys do what a language calls for, and leave strings alone", async (t) => {
  const tab = await openCodeEditor(t, { tabWidth: 2, wordCompletion: false });
  for (const [language, before, keys, after] of [
    ["python", "if a:\n  b\n|def c():", "\n", "if a:\n  b\n\n|def c():"],
    ["python", "if a:|b", "\n", "if a:\n  |b"],
    ["python", 'if a:\n  """\n  |\n  """', "else:", 'if a:\n  """\n  else:|\n  """'],
    ["python", "a(|)", "\n", "a(\n  |\n)"],
    ["html", "|", "<ul>\n<li>a", "<ul>\n  <li>a|</li>\n</ul>"],
    ["html", "|", "<ul>\n<li>a</li>\n</ul>", "<ul>\n  <li>a</li>\n</ul>|"],
    ["html", "|", "<br><a/>", "<br><a/>|"],
    ["html", "a\r\n<p>|</p>", "\n", "a\r\n<p>\r\n  |\r\n</p>"],
    ["html", "<script>\n  a|\n</script>", "\nif (b)\nc", "<script>\n  a\n  if (b)\n    c|\n</script>"],
    ["tsx", "a = |", "<A b={() => c}>", "a = <A b={() => c}>|</A>"],
    ["tsx", "let a: |", "Array<B>", "let a: Array<B>|"],
    ["javascript", 'a = "|"', "<b>", 'a = "<b>|"'],
    ["c", "#if A\nvoid b() {\n#endif|", "\n", "#if A\nvoid b() {\n#endif\n  |"],
    ["c", "switch (a) {\ncase 1:\n  b;\n  |", "case 2", "switch (a) {\ncase 1:\n  b;\ncase 2|"],
    ["rust", "|", "&'a \"", "&'a \"|\""],
    ["haskell", "|", "f '", "f '|"],
    ["php", "|", "'", "'|'"],
    ["css", "a {\n  b: c\n  * d|", "\n", "a {\n  b: c\n  * d\n  |"],
  ]) {
    await tab.use(language, before);
    await tab.typeAtOnce(keys);
    await tab.expect(after, `${language}: ${JSON.stringify([await tab.value(), after])}`);
  }
});

test("keys do the same when the grammar has read each before the next", async (t) => {
  const tab = await openCodeEditor(t, { tabWidth: 2, wordCompletion: false });
  for (const [language, before, keys, after = before.replace("|", `${keys}|`)] of [
    ["python", "|", 'p(f"{a}: {b}", c)'],
    ["python", "|", "# a b' r'"],
    ["python", "|", "r'", "r'|'"],
    ["typescript", "|", "p(`${a} b`)"],
    ["ruby", "|", '"#{a}"'],
    ["shellscript", "case a in\n  b) c;;\n  |", "esac", "case a in\n  b) c;;\nesac|"],
    ["yaml", "a:\n  |", "- b:\nc: d\n", "a:\n  - b:\n      c: d\n      |"],
    ["tsx", "<a>\n  It's|\n</a>", "\n<b\nc\n/>", "<a>\n  It's\n  <b\n    c\n  />|\n</a>"],
  ]) {
    await tab.use(language, before);
    await tab.typeAtOnce(keys, { waits: true });
    await tab.expect(after);
  }
});

test("odd text neither holds up a key nor raises an error", async (t) => {
  const tab = await openCodeEditor(t, { wordCompletion: false });
  for (const [language, text] of [
    ["shellscript", `${"a|".repeat(200)}a`], ["html", '<a "'.repeat(20_000)], ["html", "<script>\n😀"],
    ["python", `"""\n${" ".repeat(5000)}a`], ["ruby", "end\n".repeat(3000)],
  ]) {
    await tab.use(language, "");
    await tab.run(({ editor, view }, text) => {
      editor.value = text;
      view.point = text.length;
      return editor.whenIdle();
    }, text);
    await tab.typeAtOnce("\n</a>\nend");
    assert.deepEqual(await tab.run(({ errors, editor, buffer }) => {
      buffer.indentRegion(buffer.length - 8, buffer.length);
      return [errors, editor.value.slice(-3)];
    }), [[], "end"], language);
  }
});

test("comments have the marks of the language at the selection", async (t) => {
  const tab = await openCodeEditor(t, {});
  const page = (lines) => `<p>\n${lines[0]}\n<script>\n${lines[1]}\n</script>\n<style>\n${lines[2]}\n</style>`;
  const plain = ["a", "b()", "c {}"];
  for (const [language, before, after] of [
    ...Object.entries({
      "# a": "python ruby shellscript yaml r perl powershell elixir julia toml make docker",
      "// a": "javascript typescript java c cpp csharp go rust swift kotlin dart scala scss php",
      "-- a": "sql lua haskell", "/* a */": "css", "<!-- a -->": "html xml markdown vue",
      "% a": "matlab latex", "' a": "vb",
    }).flatMap(([after, languages]) => languages.split(" ").map((language) => [language, "|a", after])),
    ["html", page(plain.with(1, "|b()")), page(plain.with(1, "// b()"))],
    ["html", page(plain.with(2, "c {|}")), page(plain.with(2, "/* c {} */"))],
    ["html", "<p>\n|<script>a</script>", "<p>\n<!-- <script>a</script> -->"],
    ["markdown", "```python\n|a\n```", "```python\n# a\n```"],
    ["tsx", "<a>\n  <b/>\n  |<c/>\n</a>", "<a>\n  <b/>\n  {/* <c/> */}\n</a>"],
  ]) {
    await tab.use(language, before);
    await tab.press("Control+/");
    assert.equal(await tab.value(), after, language);
    await tab.run(({ editor }) => editor.whenIdle());
    await tab.press("Control+/");
    assert.equal(await tab.value(), before.replace("|", ""), language);
  }
  await tab.use("html", page(plain));
  await tab.run(({ view, buffer }) => {
    view.selections = [2, 4, 7].map((line) => ({ anchor: buffer.lineStart(line), head: buffer.lineStart(line) }));
  });
  await tab.press("Control+/");
  assert.equal(await tab.value(), page(["<!-- a -->", "// b()", "/* c {} */"]));
  await tab.press("Control+z");
  assert.equal(await tab.value(), page(plain));
  assert.equal(await tab.run(({ view }) => view.selections.length), 3);
});

test("indentation is told from the text, unless the page sets it", async (t) => {
  const tab = await openCodeEditor(t, { value: "a\n   b\n      c\n   d" });
  const style = () => tab.run(({ view: { buffer } }) => `${buffer.get("tabWidth")} ${buffer.get("indentTabsMode")}`);
  assert.equal(await style(), "3 false");
  for (const [language, text, wanted] of [
    ["c", "/*\n * a\n * b\n */\nf(a,\n  b,\n  c) {\n      d;\n}", "4 false"],
    ["c", "x {\r\n\ty {\r\n\t\tz\r\n  w", "4 true"],
    ["python", "class Q:\n  pass", "2 false"],
    ["go", "", "4 true"],
    ["yaml", "", "2 false"],
  ]) {
    await tab.use(language, text);
    assert.equal(await style(), wanted, text);
  }
  await tab.run(({ editor }) => editor.setDefaults({ tabWidth: 8 }));
  await tab.use("c", "a\n  b");
  assert.equal(await style(), "8 false");
  await tab.run(({ editor, view }) => void (view.buffer = editor.createBuffer("other", "a\n\tb")));
  assert.equal(await style(), "4 true");
  await tab.run(async ({ open }) => void await open({ value: "a\n  b", tabWidth: 5 }));
  assert.equal(await style(), "5 false");
});

test("a language's rules go with it, and leave the page's own settings", async (t) => {
  const tab = await openCodeEditor(t, {});
  const settings = () => tab.run(({ buffer }) => {
    return [buffer.get("mode"), buffer.get("commentDelimiters"), typeof buffer.get("indentFunction")];
  });
  await tab.use("shellscript", "|");
  assert.deepEqual(await settings(), ["shell", "#", "function"]);
  await tab.use("text", "|");
  assert.deepEqual(await settings(), ["text", null, "object"]);
  await tab.run(({ buffer }) => buffer.set({ commentDelimiters: "!", indentFunction: () => 1 }));
  await tab.use("ruby", "if a|");
  await tab.typeAtOnce("\nend");
  await tab.press("Control+/");
  await tab.expect("if a\n ! end|");
});
