// glyphrow/lezer.

import assert from "node:assert/strict";
import { test } from "node:test";
import { addToScene } from "./support/extras.mjs";
import { openEditor } from "./support/tab.mjs";

const MODULE = `
  export { highlight } from "glyphrow/lezer";
  export { tags } from "@lezer/highlight";
  export { parser as javascript } from "@lezer/javascript";
  export { parser as markdown } from "@lezer/markdown";
  export { parser as python } from "@lezer/python";
  export { parser as rust } from "@lezer/rust";
  export * from "./tests/browser/support/random.mjs";
`;

const FUNCTION = "function add(a, b) {\n  // Sum 😀.\n  return a + b + 1 + \"s\";\n}\n";

async function open(t, marked) {
  const tab = await openEditor(t, marked);
  await addToScene(tab, MODULE);
  await tab.run((scene) => {
    scene.start = (parser, options) => void (scene.highlighter = scene.highlight(scene.editor, parser, options));
    scene.settle = async ({ editor, highlighter, view } = scene) => {
      editor.redisplay();
      await highlighter.syntaxTree(view.start + 3000);
      await editor.whenIdle();
    };
    scene.faceOf = (word) => scene.buffer.getTextProperty(scene.buffer.text.indexOf(word), "face");
  });
  return tab;
}

const facesOf = (tab, ...words) => tab.run(async ({ settle, faceOf }, words) => {
  await settle();
  return words.map(faceOf);
}, words);

test("four languages get the theme's faces, whose colours differ from the text's in both themes", async (t) => {
  const tab = await open(t, "");
  for (const [language, text, expected] of [
    ["javascript", FUNCTION, { function: "keyword", add: "functionName", Sum: "comment", '"s"': "string" }],
    ["rust", "fn go(x: u8) -> bool { true }", { fn: "keyword", u8: "typeName", true: "constant" }],
    ["python", "class Box:\n  n = 'a' # b\n", { class: "keyword", Box: "typeName", "'a'": "string", "# b": "comment" }],
    ["markdown", "# Title\n\n[here](there) `code`", { Title: "heading", here: "link", code: "string" }],
  ]) {
    await tab.set(text);
    await tab.run((scene, language) => scene.start(scene[language]), language);
    assert.deepEqual(await facesOf(tab, ...Object.keys(expected)), Object.values(expected), language);
    const [light, dark] = await tab.run(({ editor, view, buffer }, pos) => ["light", "dark"].map((theme) => {
      editor.theme = theme;
      const glyph = view.glyphRows().flatMap((row) => row.glyphs).find((each) => each.pos === pos);
      return [glyph.face.foreground, buffer.mergedFace("default").foreground];
    }), text.indexOf(Object.keys(expected).at(-1)));
    assert.equal(new Set([...light, ...dark]).size, 4, language);
  }

  await tab.run(({ start, markdown, tags }) => {
    start(markdown, { faces: [{ tag: tags.heading1, face: { height: 2 } }] });
  });
  assert.deepEqual(await facesOf(tab, "Title"), [{ height: 2 }]);
  assert.deepEqual(await tab.run(({ highlighter, buffer, editor }) => {
    highlighter.stop();
    editor.redisplay();
    return [buffer.nextSinglePropertyChange(0, "face"), buffer.get("fontificationFunctions").length, buffer.undo()];
  }), [null, 0, false]);
});

test("typing recolours the lines before and after it, and random edits leave what a fresh start gives", async (t) => {
  const tab = await open(t, "|let a = 1;\nlet b = 2; // */\ncall\n");
  await tab.run(({ start, javascript }) => start(javascript));
  assert.deepEqual(await facesOf(tab, "2", "call"), ["number", null]);
  await tab.type("/*");
  assert.deepEqual(await facesOf(tab, "2"), ["comment"]);
  await tab.press("Control+z");
  assert.deepEqual(await facesOf(tab, "2"), ["number"]);
  await tab.press("Control+End");
  await tab.type("()");
  assert.deepEqual(await facesOf(tab, "call"), ["functionName"]);

  const differences = await tab.run(async (scene, text) => {
    const { editor, buffer, view, seeded, randomRange, settle } = scene;
    const shown = () => view.glyphRows().flatMap((row) => row.glyphs.map(({ pos }) => {
      return `${pos} ${JSON.stringify(buffer.getTextProperty(pos, "face"))}`;
    })).join();
    const random = seeded(1);
    const found = [];
    editor.value = text;
    // Markdown has no syntax errors, whose repair would depend on the edits that led to them.
    scene.start(scene.markdown);
    for (let round = 0; round < 12; round++) {
      for (let step = 0; step < 4; step++) {
        const pieces = ["\n```\n", "*", "**", "\n# ", "\r\n", "\n\n", "😀", "`", "", "\n===\n", "> "];
        const from = random(4) === 0 ? 0 : view.start;
        const [start, end] = randomRange(random, buffer.text.slice(from, from + 250), 6);
        buffer.replace(from + start, from + end, pieces[random(pieces.length)]);
        if (random(5) === 0) view.start = buffer.lineStart(1 + random(buffer.lineCount - 30));
        await settle();
      }
      const incremental = shown();
      scene.start(scene.markdown);
      await settle();
      if (shown() !== incremental) found.push(round);
    }
    return found;
  }, "# Head\n\nSome *words* and `code`,\nand **more** [link](to).\n\n".repeat(200));
  assert.deepEqual(differences, []);
});

test("each buffer has its own language, an edit reaches every window, and a killed buffer is let go", async (t) => {
  const tab = await open(t, `|${"let a = 1;\n".repeat(400)}far; /* end */`);
  await tab.run((scene) => {
    const { editor, view, buffer, highlight } = scene;
    scene.catchErrors();
    scene.start(scene.javascript);
    view.split("right").scrollIntoView(buffer.length);
    scene.other = editor.createBuffer("other", "# note");
    scene.otherHighlighter = highlight(editor, scene.python, { buffer: scene.other });
    view.split("below").buffer = scene.other;
  });
  await tab.until(({ other, faceOf }) => other.getTextProperty(0, "face") === "comment" && faceOf("end") === "comment");
  await tab.type("/*");
  await tab.until(({ faceOf }) => faceOf("far") === "comment");
  assert.deepEqual(await tab.run(async ({ other, otherHighlighter, errors }) => {
    const tree = otherHighlighter.syntaxTree();
    other.kill();
    otherHighlighter.stop();
    return [await tree, errors];
  }), [null, []]);
});

test("in a large text, a key reads and restyles little, and a far jump is coloured at once", async (t) => {
  const tab = await open(t, "");
  await tab.run(async (scene, text) => {
    const { editor, buffer } = scene;
    editor.value = `${text.repeat(3000)}/*\n${"let x = 1;\n".repeat(100)}*/`;
    scene.work = { read: 0, put: 0 };
    const { slice } = buffer;
    const layers = Object.getPrototypeOf(buffer.createLayer());
    const { set } = layers;
    Object.defineProperty(buffer, "text", { get: () => buffer.slice(0, buffer.length) });
    buffer.slice = (start, end) => (scene.work.read += end - start, slice.call(buffer, start, end));
    layers.set = function (decorations, range) {
      scene.work.put += decorations.length;
      set.call(this, decorations, range);
    };
    scene.start(scene.javascript);
    await scene.settle();
  }, FUNCTION);
  assert.ok(await tab.run(({ work }) => work.read) < 20_000);

  const lastFace = ({ buffer }) => buffer.getTextProperty(buffer.length - 13, "face");
  assert.equal(await tab.run(({ editor, view, buffer }) => {
    view.scrollIntoView(buffer.length);
    editor.redisplay();
    return buffer.getTextProperty(buffer.length - 13, "face");
  }), "keyword", "the guess, which cannot know of the comment");
  await tab.until(({ buffer }) => buffer.getTextProperty(buffer.length - 13, "face") === "comment");

  await tab.run(async (scene, length) => {
    scene.view.start = 2000 * length;
    scene.view.point = 2001 * length + "function add".length;
    await scene.settle();
    Object.assign(scene.work, { read: 0, put: 0 });
  }, FUNCTION.length);
  await tab.type("x");
  const { read, put } = await tab.run(async ({ settle, work }) => (await settle(), work));
  assert.ok(read < 30_000 && put > 0 && put <= 12, `read ${read} units, and put ${put} faces`);
  assert.equal(await tab.run(lastFace), "comment");

  assert.equal(await tab.run(({ editor, highlighter }) => {
    const tree = highlighter.syntaxTree();
    editor.destroy();
    highlighter.stop();
    return tree;
  }), null);
});

test("a key makes the parser go over a few hundred characters again", async (t) => {
  const tab = await open(t, FUNCTION.repeat(40));
  const [whole, again] = await tab.run(async ({ start, settle, buffer, javascript }, length) => {
    let steps = 0;
    const wrap = (parse) => {
      const { advance } = parse;
      parse.advance = () => (steps++, advance.call(parse));
      return parse;
    };
    start(javascript.configure({ wrap }));
    await settle();
    const whole = steps;
    buffer.insert(20 * length + "function add".length, "x");
    await settle();
    return [whole, steps - whole];
  }, FUNCTION.length);
  assert.ok(again > 0 && again < whole / 4, `${again} steps, and ${whole} for the whole text`);
});

test("bad arguments are named, and a parser that throws is one error for each text", async (t) => {
  const tab = await open(t, "let |");
  const failures = await tab.run(({ highlight, editor, javascript, failureOf }) => Promise.all([
    () => highlight({}, javascript),
    () => highlight(editor, { parser: javascript }),
    () => highlight(editor, javascript, { faces: [{ tag: "keyword", face: "link" }] }),
  ].map(failureOf)));
  assert.deepEqual(failures.map(({ message }) => message.split(" ")[0]), ["editor", "parser", "options.faces[0].tag"]);

  await tab.run(({ start, javascript, catchErrors }) => {
    catchErrors();
    start(javascript.configure({ strict: true }));
  });
  await tab.type("= ");
  await facesOf(tab);
  const count = await tab.run(({ errors }) => errors.length);
  assert.deepEqual(await facesOf(tab, "let"), [null]);
  assert.ok(count > 0 && count === await tab.run(({ errors }) => errors.length));
  await tab.set("let a = 1;");
  assert.deepEqual(await facesOf(tab, "let"), ["keyword"]);
});
