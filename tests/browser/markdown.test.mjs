// How Markdown looks, and what the pointer does in it.

import assert from "node:assert/strict";
import test from "node:test";
import axe from "axe-core";
import { openMarkdown } from "./support/markdown.mjs";
import { assertNear } from "./support/picture.mjs";

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="2000" height="400"/>';

/** For a text with bars in it. The caret goes to its end. */
function setText(tab, text) {
  return tab.run(({ editor, view }, text) => {
    editor.value = text;
    view.point = text.length;
  }, text);
}

test("marks show only where the selection touches them, and blocks look as they should", async (t) => {
  const tab = await openMarkdown(t, "# One\n**a|** *b* [c](d) [e] ~f~ <b>g</b>\n```\n# no\n```\n");
  assert.deepEqual(await tab.rows(), ["One", "**a** b c [e] f <b>g</b>", "", "# no", "", ""]);
  const [one, a, b, no] = await tab.glyphsOf("One", "a**", "b*", "no");
  assert.ok(one.face.fontSize > 1.5 * a.face.fontSize && no.face.fontSize < a.face.fontSize);
  assert.deepEqual([a.face.weight, b.face.slant], [700, "italic"]);
  await tab.run(({ view, buffer }) => {
    buffer.insert(buffer.length, "\n[E]: /e\n\n");
    view.selections = [{ anchor: 3, head: 12 }];
  });
  assert.deepEqual((await tab.rows()).slice(0, 2), ["# One", "**a** *b* c e f <b>g</b>"]);

  await tab.set(`---\na: b\n---\n1. x\n1. ${"long ".repeat(30)}\n   - in\n\n> q\nlazy\n\n|`);
  const rows = await tab.run(({ view }) => view.glyphRows());
  const letterX = (row) => rows[row].glyphs.find(({ text }) => /[a-z]/.test(text)).x;
  assert.deepEqual((await tab.rows()).map((row) => row.slice(0, 4)).slice(0, 7),
    ["", "a: b", "", "1.x", "2.lo", "long", "long"]);
  assert.deepEqual([letterX(4), letterX(5)], [letterX(3), letterX(3)]);
  const [inner, quoted, lazy] = await tab.glyphsOf("in\n", "q", "lazy");
  assert.ok(inner.x > letterX(3) && quoted.x > 10 && quoted.x === lazy.x);

  await tab.set("- |a");
  assert.deepEqual(await tab.rows(), ["•a"]);
  await tab.press("ArrowLeft");
  await tab.expect("-| a");
  assert.deepEqual(await tab.rows(), ["- a"]);
  await tab.set("words\n-|");
  assert.equal((await tab.glyphsOf("words"))[0].face.weight, 400, "a list that is being begun makes no heading");
});

test("fenced code and front matter get their colours, which are loaded only then", async (t) => {
  const tab = await openMarkdown(t, "```\nconst a\n```\n|");
  const loaded = () => tab.run(async ({ editor }) => {
    await editor.whenIdle();
    return performance.getEntriesByType("resource").some(({ name }) => name.endsWith("/code.js"));
  });
  const isColoured = async (...words) => {
    await loaded();
    const [plain, ...glyphs] = await tab.glyphsOf("plain", ...words);
    return glyphs.map(({ face }) => face.foreground !== plain.face.foreground);
  };
  assert.equal(await loaded(), false);
  await tab.set("---\nk: 12\n---\nplain\n\n> ```js\n> |const b = '😀'\n> ```\n\n```nonesuch\nlet c\n```");
  assert.deepEqual(await isColoured("12", "const", "'", "let"), [true, true, true, false]);
  assert.equal(await loaded(), true);
  await tab.type("// ");
  await loaded();
  const [keyword, string] = await tab.glyphsOf("const", "'");
  assert.equal(keyword.face.foreground, string.face.foreground);
  await tab.run(({ editor }) => editor.value = editor.value.replace("```js", "no js"));
  assert.deepEqual(await isColoured("'"), [false]);
});

test("a table's columns line up to the pixel, as it is edited and when it is too wide", async (t) => {
  const tab = await openMarkdown(t);
  const long = "wide ".repeat(30);
  for (const ending of ["\n", "\r\n"]) {
    const lines = ["| iii | A | x1 |", "|-|--:|:-:| ", "| **WWW** `c` | B | mmx2mm |", "|שלום|1,000 C|x3|", "", ""];
    await setText(tab, lines.join(ending));
    const [a, b, c, i, w, x1, x3] = await tab.glyphsOf("A", "B", "C", "iii", "WWW", "x1", "x3");
    for (const each of [b, c]) assertNear(each.x + each.width, a.x + a.width);
    assertNear(i.x, w.x);
    assert.ok(Math.abs(x1.x - x3.x) < 1.5);
  }
  await setText(tab, `| a | b | c |\n|-|-|-|\n| ${long} | d | e ${long}Z |\n| f | g | h |\n\n`);
  const [b, d, g, c, e, h] = await tab.glyphsOf("b", "d |", "g", "c", "e wide wide", "h");
  assert.deepEqual([d.x, g.x, h.x], [b.x, b.x, c.x]);
  assert.ok(e && (await tab.rows()).join("").includes("Z"));

  await setText(tab, "|a|b|\n|-|-|\n|c|d|\n\n");
  await tab.run(({ view }) => view.point = 14);
  const caretX = async () => (await tab.pointAt(await tab.run(({ view }) => view.point))).x;
  const before = await caretX();
  await tab.type(" ");
  const step = await caretX() - before;
  assert.ok(step > 2 && step < 8, `a space moves the caret by ${step}`);
  await tab.type("much more text");
  const [top, bottom] = await tab.glyphsOf("b", "d");
  assert.ok(top.x === bottom.x && top.x > 120);
  const [head, room] = [await tab.pointAt(1), await tab.pointAt(3)];
  await tab.mouse.click(room.x - 20, head.y);
  await tab.type("!");
  assert.match(await tab.value(), /^\|a!\|b/);
});

test("the text stays put under a click, a double click and a drag", async (t) => {
  const text = "**first** [a link](https://example.com/long/address) and _more words_ here\n\n# Title\n\nend";
  const tab = await openMarkdown(t, `${text}|`);
  await tab.page.clock.install({ time: 0 });
  await tab.page.clock.pauseAt(3_600_000);
  const closed = await tab.rows();
  const { x, y } = await tab.pointAt(text.indexOf("ink"));
  const press = async (clickCount) => {
    await tab.mouse.down({ clickCount });
    await tab.rows();
    await tab.mouse.move(x + clickCount % 2, y + 1);
    assert.deepEqual(await tab.rows(), closed);
    await tab.mouse.up({ clickCount });
  };
  await tab.mouse.move(x, y);
  await press(1);
  await tab.expect(text.replace("ink", "|ink"));
  await tab.page.clock.runFor(300);
  await press(2);
  await tab.expect(text.replace("link", "^link|"));
  await tab.page.clock.runFor(600);
  assert.match((await tab.rows())[0], /\[a link\]\(https/);

  const open = await tab.rows();
  await tab.drag(await tab.pointAt(text.indexOf("itle")), await tab.pointAt(text.indexOf("words")));
  await tab.page.clock.runFor(5000);
  await tab.run(({ buffer }) => buffer.insert(buffer.length, "!"));
  assert.deepEqual((await tab.rows()).slice(0, -1), open.slice(0, -1));
  await tab.mouse.up();
  await tab.expect(`${text.replace("itle", "^itle").replace("words", "|words")}!`);
  await tab.press("Shift+ArrowLeft");
  assert.ok((await tab.rows()).includes("# Title"), "a key shows the marks at once");
});

test("a check box toggles its task and leaves the caret, unless the text is read-only", async (t) => {
  const tab = await openMarkdown(t, "- [ ] milk\n- [X] tea\n\nend|");
  const box = (name) => tab.page.getByRole("checkbox", { name });
  await box("milk").click();
  await tab.type("!");
  await tab.run(({ buffer }) => buffer.insert(0, "- [ ] new\n"));
  await box("tea").click();
  await tab.expect("- [ ] new\n- [x] milk\n- [ ] tea\n\nend!|");
  await tab.page.evaluate(axe.source);
  assert.deepEqual(await tab.run(async ({ host }) => (await window.axe.run(host)).violations.map(({ id }) => id)), []);
  await tab.press("Control+z");
  await tab.rows();
  assert.equal(await box("tea").isChecked(), true);
  await tab.run(({ editor }) => void editor.addEditFilter(() => false));
  await box("new").click();
  await tab.rows();
  assert.equal(await box("new").isChecked(), false);
  await tab.run(({ buffer, rows }) => [buffer.set({ readOnly: true }), rows()]);
  assert.equal(await box("new").isDisabled(), true);
});

test("only http, https, mailto and relative links open", async (t) => {
  const tab = await openMarkdown(t);
  const opened = await tab.run(({ editor, view, enableMarkdown }) => {
    const opened = [];
    enableMarkdown(editor, { openLink: (address) => opened.push(address) });
    for (const text of [
      "[a](https://a.example/?b&amp;c)", "[a](<../b c.md>)", "me@a.example", "www.a.example", "[a]\n\n[A]: mailto:b",
      "[a](javascript:alert(1))", "[a](JaVa&#9;script:1)", "[a](< javascript:1>)", "<data:text/html,x>",
      "[a](file:///b)", "[a]\n\n[a]: vbscript:x", "[a](blob:https://a.example/1)",
    ]) {
      editor.value = text;
      view.point = 2;
      editor.runCommand("openLink");
    }
    return opened;
  });
  assert.deepEqual(opened,
    ["https://a.example/?b&c", "../b c.md", "mailto:me@a.example", "http://www.a.example", "mailto:b"]);

  await tab.run(({ editor, enableMarkdown }) => void enableMarkdown(editor));
  await tab.set("[page](/other) [down](#two-wörds-1)\n# Two wörds\n# *Two* wörds!\n|");
  await tab.page.context().route("**/other", (route) => route.fulfill({ contentType: "text/html", body: "Other" }));
  await tab.page.keyboard.down("Control");
  const [popup] = await Promise.all([tab.page.context().waitForEvent("page"), tab.clickAt(2)]);
  await popup.waitForURL(`${tab.origin}/other`);
  assert.equal(await popup.evaluate(() => window.opener), null);
  await popup.close();
  assert.deepEqual(await tab.run(({ view, buffer }) => view.selections.map(({ head }) => buffer.length - head)), [0]);
  await tab.clickAt(18);
  assert.equal(await tab.run(({ view, buffer }) => buffer.lineAt(view.point)), 3);
});

test("no image is fetched unless the page allows it, and the page renders maths and diagrams", async (t) => {
  const tab = await openMarkdown(t);
  const fetched = [];
  await tab.page.route("**/*.svg", (route) => {
    fetched.push(route.request().url().split("/").at(-1));
    return route.fulfill({ contentType: "image/svg+xml", body: PICTURE });
  });
  await tab.set("![yes](a.svg) ![no](b.svg) <img src=c.svg>\n\n$x$ $x$ $5 or $6\n\n"
    + "$$\n- y\n$$\n\n> ```dot\n> z\n> ```\n\n|");
  await tab.run(({ editor }) => editor.whenIdle());
  assert.deepEqual([(await tab.rows())[0], fetched], ["yes no <img src=c.svg>", []]);
  await tab.run((scene) => {
    scene.asked = [];
    scene.enableMarkdown(scene.editor, {
      resolveImage: async (address) => address === "a.svg" ? "/own/a.svg" : null,
      render(source) {
        scene.asked.push(Object.values(source).join());
        const element = Object.assign(document.createElement("span"), { textContent: source.text });
        return source.isBlock ? Promise.resolve(element) : element;
      },
    });
    scene.kinds = (wanted) => scene.view.glyphRows().flatMap((row) => row.glyphs).filter(({ kind }) => kind === wanted);
  });
  await tab.until(({ kinds }) => kinds("image").length === 1 && kinds("widget").length === 4);
  await tab.type("typing asks no more");
  const [{ width }] = await tab.run(({ kinds }) => kinds("image"));
  assert.ok(width > 500 && width < 560, `${width}`);
  assert.deepEqual([...new Set(fetched)], ["a.svg"]);
  assert.deepEqual(await tab.run(({ asked }) => asked),
    ["math,x,false", "math,x,false", "math,- y,true", "dot,z,true"]);
  await tab.press("Home", "ArrowUp", "ArrowUp");
  assert.ok((await tab.rows()).includes("z"));

  await tab.run(({ editor, enableMarkdown }) => {
    editor.value = "![gone](missing.png)\n";
    editor.selectedWindow.point = editor.value.length;
    enableMarkdown(editor, { resolveImage: (address) => address });
    return editor.whenIdle();
  });
  assert.deepEqual(await tab.rows(), ["gone", ""]);
});

test("stopping gives the editor back as it was, and other buffers are left alone", async (t) => {
  const tab = await openMarkdown(t, "# a\n\n- [ ] **b**|");
  const [before, during, after, other] = await tab.run(({ editor, buffer, view, stop, enableMarkdown, host, rows }) => {
    stop();
    const names = ["mode", "padding", "lineBreaking", "faceRemapping", "linePrefix", "fontificationFunctions"];
    const state = () => JSON.stringify([view.glyphRows(), names.map((name) => buffer.get(name)), editor.faceList()]);
    const before = state();
    const again = enableMarkdown(editor);
    const during = state();
    view.buffer = editor.createBuffer("other", "- **c**");
    view.point = 7;
    const other = [editor.runCommand("toggleBold"), editor.runCommand("newline"), ...rows()];
    view.buffer = buffer;
    again();
    const after = state();
    editor.setDefaults({ padding: 3 });
    return [before, during, after, [...other, buffer.get("padding"), host.querySelectorAll("input").length]];
  });
  assert.notEqual(during, before);
  assert.equal(after, before);
  assert.deepEqual(other, [false, true, "- **c**", "", 3, 0]);
  await tab.press("Enter", "Control+b");
  await tab.expect("# a\n\n- [ ] **b**\n|");
});
