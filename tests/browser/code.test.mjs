// `glyphrow/code`: languages, themes, the cost of colours, and what can go wrong.

import assert from "node:assert/strict";
import test from "node:test";
import { openCodeTab } from "./support/code.mjs";

const NORD = { text: "#d8dee9", keyword: "#81a1c1", string: "#a3be8c", comment: "#616e88", ground: "#2e3440" };

async function start(t, settings) {
  const tab = await openCodeTab(t, settings);
  tab.open = (options) => tab.run(async ({ open }, options) => {
    const editor = await open(options);
    editor.focus();
    await editor.whenIdle();
  }, options);
  tab.idle = () => tab.run(({ editor }) => editor.whenIdle());
  tab.colours = (...positions) => tab.run(({ colourAt }, all) => all.map((pos) => colourAt(pos)), positions);
  tab.regions = () => tab.run(({ buffer }) => {
    return buffer.commentsAndStrings(0, buffer.length).map(({ start, end, kind }) => [kind, buffer.slice(start, end)]);
  });
  return tab;
}

test("languages and themes", async (t) => {
  const tab = await start(t);

  await t.test("are found by name, alias and file name", async () => {
    const names = { "C++": "cpp", ts: "typescript", Bash: "shellscript", txt: "text", constructor: null };
    const files = {
      "src/a.d.ts": "typescript", "C:\\A.PY": "python", "a.h": "c", Makefile: "make", "Dockerfile.dev": "docker",
      ".bashrc": "shellscript", "CMakeLists.txt": "cmake", "a.txt": "text", "a.unknown": "text", "a.c/b": "text",
    };
    const found = await tab.run(({ code }, [names, files]) => {
      return [names.map((name) => code.findLanguage(name)), files.map((name) => code.languageOfFile(name))];
    }, [names, files].map(Object.keys));
    assert.deepEqual(found, [names, files].map(Object.values));
  });

  await t.test("are fetched on first use, and plain text needs none", async () => {
    const fetched = () => tab.requests.filter((path) => /code\/(languages|themes)/.test(path)).sort();
    await tab.open({ value: "a", fileName: "a.unknown" });
    assert.deepEqual([fetched(), tab.page.workers().length], [[], 0]);
    await tab.open({ value: "def a(): pass", language: "py", fileName: "a.rs", theme: "nord" });
    assert.deepEqual(fetched(), ["/dist/code/languages/python.js", "/dist/code/themes/nord.js"]);
  });

  await t.test("that are unknown are refused by name, and nothing changes", async () => {
    const failures = await tab.run(({ code, editor, failureOf, addHost }) => Promise.all([
      () => code.setLanguage(editor, "pithon"),
      () => code.setLanguage(editor, { patterns: [] }),
      () => code.setTheme(editor, "sud"),
      () => code.setTheme(editor, { tokenColors: "file.json" }),
      () => code.createCodeEditor(addHost(), { language: "pithon" }),
      () => code.createCodeEditor(addHost(), { theme: "sud" }),
    ].map(failureOf)));
    const names = ["language", "language.scopeName", "theme", "theme.tokenColors", "options.language", "options.theme"];
    const found = failures.map(({ code, message }) => [code, message.split(" ")[0]]);
    assert.deepEqual(found, names.map((name) => ["argument", name]));
    assert.deepEqual(await tab.colours(0), [NORD.keyword]);
  });

  await t.test("a theme colours what is around the code, and can be left by editor.theme", async () => {
    const backgrounds = () => tab.run(({ buffer }) => {
      return ["default", "region", "cursor", "tooltip"].map((face) => buffer.mergedFace(face).background);
    });
    assert.deepEqual(await backgrounds(), [NORD.ground, "#434c5ecc", NORD.text, NORD.ground]);
    await tab.run(({ editor }) => void (editor.theme = "auto"));
    for (const [colorScheme, keyword] of [["dark", "#c3a6ff"], ["light", "#6d35d0"]]) {
      await tab.page.emulateMedia({ colorScheme });
      await tab.frames();
      await tab.idle();
      assert.deepEqual(await tab.colours(0), [keyword]);
    }
  });

  await t.test("any buffer of any editor can have one, the last call counts, and text takes it away", async () => {
    const found = await tab.run(async ({ code, glyphrow, addHost, colourAt }) => {
      const editor = await glyphrow.createEditor(addHost(), { value: "1" });
      const buffer = editor.createBuffer("other", "fn a() {}");
      await Promise.all(["cpp", "rust"].map((name) => code.setLanguage(editor, name, { buffer })));
      await Promise.all(["monokai", "nord"].map((name) => code.setTheme(editor, name)));
      const set = [code.getLanguage(editor), code.getLanguage(editor, { buffer }), colourAt(0, buffer)];
      await code.setLanguage(editor, "text", { buffer });
      const unset = [code.getLanguage(editor, { buffer }), buffer.textPropertiesAt(0)];
      editor.destroy();
      return [set, unset];
    });
    assert.deepEqual(found, [["text", "rust", NORD.keyword], ["text", {}]]);
    assert.equal(tab.page.workers().length, 1);
  });

  await t.test("loose code and scopes get faces that follow the theme", async () => {
    const found = await tab.run(async ({ code, editor, buffer }) => {
      const text = `${"\r\n".repeat(49)}"""a\n😀"""`;
      const last = (await code.highlightCode(editor, text, "Python")).at(-2);
      const faces = [last.face, code.scopeFace(editor, "keyword.control")];
      const colours = () => faces.map((face) => buffer.mergedFace(face).foreground);
      const before = colours();
      await code.setTheme(editor, "dark-plus");
      return [text.slice(last.start, last.end), before, colours(), await code.highlightCode(editor, "a", "unknown")];
    });
    assert.deepEqual(found, ["😀", ["#5b636f", "#6d35d0"], ["#ce9178", "#c586c0"], []]);
  });

  await t.test("the worker ends with the last editor", async () => {
    const closed = tab.page.workers()[0].waitForEvent("close");
    await tab.run(({ editor }) => editor.destroy());
    await closed;
  });
});

test("the grammar decides what is a string or a comment", async (t) => {
  const tab = await start(t);

  await t.test("in languages within others", async () => {
    const value = `<p a="b">it's</p><!-- c -->\n`
      + `<script>\n  // d\r\n  f(\`e\n\n\${g}\`)\n</script><style>/* h */</style>`;
    await tab.open({ value, language: "html" });
    assert.deepEqual(await tab.regions(), [
      ["string", '"b"'], ["comment", "<!-- c -->"], ["comment", "// d"], ["string", "`e\n\n"], ["string", "`"],
      ["comment", "/* h */"],
    ]);
    const languages = await tab.run(({ code, editor }, positions) => {
      return positions.map((pos) => code.getLanguage(editor, { pos }));
    }, ["it's", "f(", "h */"].map((text) => value.indexOf(text)));
    assert.deepEqual(languages, ["html", "javascript", "css"]);
  });

  await t.test("bare words are neither, and a comment has no blanks before it", async () => {
    await tab.open({ value: "a: it's # b\nc: 'd'\n", language: "yaml" });
    assert.deepEqual(await tab.regions(), [["comment", "# b"], ["string", "'d'"]]);
    await tab.open({ value: "let a = 1;  // b\n    // c\n", language: "rust" });
    assert.deepEqual(await tab.regions(), [["comment", "// b"], ["comment", "// c"]]);
  });

  await t.test("for brackets, also out of view", async () => {
    const value = `f(${"\n".repeat(500)}%q[)], <<~A\n)\nA\n)`;
    await tab.open({ value, language: "ruby" });
    assert.equal(await tab.run(({ buffer }) => buffer.matchBracket(1).partner), value.length - 1);
  });

  await t.test("for aligning", async () => {
    await tab.open({ value: "a = [=[\n  b = 1\nccc = 2\n]=]\n\nd = 1\neee = 2\n", language: "lua" });
    await tab.run(({ buffer }) => {
      buffer.set({ mode: "python" });
      buffer.align(buffer.lineStart(2), buffer.length);
    });
    assert.equal(await tab.value(), "a = [=[\n  b = 1\nccc = 2\n]=]\n\nd   = 1\neee = 2\n");
  });

  await t.test("until it has read an edit, the mode does", async () => {
    await tab.open({ value: "a = 1\n", language: "python" });
    const regions = await tab.run(({ buffer }) => {
      buffer.set({ mode: "python" });
      buffer.insert(5, " # b");
      return buffer.commentsAndStrings(0, 9);
    });
    assert.deepEqual(regions, [{ start: 6, end: 9, kind: "comment" }]);
  });
});

test("cost follows the screen", async (t) => {
  const tab = await start(t);
  const LINE = '{ "name": "some text", "size": 12 },\n';
  await tab.open({ value: `[\n${LINE.repeat(60_000)}]`, language: "jsonc", theme: "nord" });
  /** What the worker is sent for an edit, once the text around the view has been read. */
  const costOf = (pos, text) => tab.run(async ({ editor, buffer, sent, colourAt }, [pos, text]) => {
    const before = sent.characters;
    buffer.insert(pos, text);
    const atOnce = [colourAt(pos), colourAt(buffer.lineStart(5) + 12)];
    await editor.whenIdle();
    return { atOnce, characters: sent.characters - before };
  }, [pos, text]);
  await tab.until(({ buffer, view }) => buffer.getTextProperty(view.visibleRanges()[0].end + 99_999, "syntaxClass"));

  await t.test("a key reads its own line, and has its neighbour's colour before that", async () => {
    await costOf(16, "a");
    const { atOnce, characters } = await costOf(17, "b");
    assert.equal(atOnce[0], NORD.string);
    assert.ok(characters < 2000, `${characters} characters`);
  });

  await t.test("opening a comment reads what is in view, and old colours stay until then", async () => {
    const { atOnce, characters } = await costOf(1, "/*");
    assert.deepEqual([atOnce[1], ...await tab.colours(200)], [NORD.string, NORD.comment]);
    assert.ok(characters < 30_000, `${characters} characters`);
  });

  await t.test("text far away is coloured at once, rightly later, and only near the view", async () => {
    const guess = await tab.run(async ({ editor, buffer, view, colourAt }) => {
      view.scrollIntoView(buffer.length);
      await editor.whenIdle();
      return colourAt(buffer.length - 22);
    });
    assert.equal(guess, NORD.string);
    await tab.until(({ buffer, colourAt }) => colourAt(buffer.length - 22) === "#616e88");
    const faces = await tab.run(({ buffer }) => [200, 1_000_000].map((pos) => buffer.getTextProperty(pos, "face")));
    assert.deepEqual(faces, [null, null]);
  });
});

test("what goes wrong leaves a working editor", async (t) => {
  const tab = await start(t);
  const own = (match) => ({ scopeName: "source.own", patterns: [{ match: "go", name: "keyword" }, { match }] });
  const errors = () => tab.run(({ errors }) => errors.splice(0).map(({ code }) => code));

  await t.test("a line that is too long, or nests too deeply, is plain", async () => {
    const lines = ["1", `1${" ".repeat(10_000)}`, `1${"(".repeat(5000)}`, "1"];
    await tab.open({ value: lines.join("\r\n"), language: "js" });
    const faces = await tab.run(({ buffer }) => {
      return [1, 2, 3, 4].map((line) => buffer.getTextProperty(buffer.lineStart(line), "face") !== null);
    });
    assert.deepEqual(faces, [true, false, false, true]);
    await tab.open({ value: `"a"${" ".repeat(20_000)}`, language: "js", mode: "javascript" });
    assert.deepEqual(await tab.regions(), [["string", '"a"']], "the mode still knows its strings");
  });

  await t.test("a line on which a pattern runs away is plain, and the others are coloured", async () => {
    const value = `go\ngo ${`${"a".repeat(21)} `.repeat(400)}\ngo`;
    const language = own("(?<!a)(a+)+(?<!a)\\1");
    await tab.run(async ({ open }, options) => (await open(options)).focus(), { value, language, theme: "nord" });
    await tab.type(" ");
    await tab.idle();
    assert.deepEqual(await tab.colours(1, 4, value.length), [NORD.keyword, NORD.text, NORD.keyword]);
    assert.deepEqual(await errors(), []);
  });

  await t.test("a grammar that makes no sense is an error", async () => {
    await tab.open({ value: "go", language: { scopeName: "source.own", patterns: [null] } });
    assert.deepEqual(await errors(), ["pattern"]);
  });

  await t.test("files that cannot be fetched are reported, and can be tried again", async () => {
    await tab.page.route(/\/(go|zig|vesper)\.js/, (route) => route.abort());
    await tab.open({ value: "func", language: "go", theme: "vesper" });
    await tab.until(({ errors }) => errors.length === 2);
    assert.deepEqual(await errors(), ["load", "load"]);
    assert.match(await tab.run(({ editor }) => editor.messages.current), /could not be/);
    const refused = await tab.run(async ({ code, editor, failureOf }) => {
      return [(await failureOf(() => code.setLanguage(editor, "zig"))).code, code.getLanguage(editor)];
    });
    assert.deepEqual(refused, ["load", "go"]);

    await tab.page.unrouteAll();
    await tab.run(({ code, editor }) => Promise.all([code.setLanguage(editor, "go"), code.setTheme(editor, "vesper")]));
    assert.deepEqual(await tab.colours(0), ["#a0a0a0"]);
  });

  await t.test("an editor that is destroyed meanwhile leaves nothing waiting", async () => {
    await tab.run(async ({ code, open }) => {
      const editor = await open({ value: "a", language: "haskell" });
      const waiting = [editor.whenIdle(), code.setLanguage(editor, "elm"), code.setTheme(editor, "red")];
      editor.destroy();
      await Promise.all(waiting);
    });
  });
});
