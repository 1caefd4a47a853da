// Vim's keys with real key, mouse and input method events, and beside the editor's other parts. What the commands do
// to a text is compared with Vim itself in vim-oracle.test.mjs.

import assert from "node:assert/strict";
import { test } from "node:test";
import { addToScene } from "./support/extras.mjs";
import { numberedLines, openEditor } from "./support/tab.mjs";
import { strokesOf } from "./vim/player.mjs";

const EXTRAS = ["vim", "folding", "completion"].map((name) => `export * from "./dist/${name}.js";`).join("");

async function openVim(t, options = {}, settings = {}) {
  const tab = await openEditor(t, "|", options, settings);
  await addToScene(tab, EXTRAS);
  await tab.run((scene) => {
    scene.catchErrors();
    scene.stop = scene.enableVimKeymap(scene.editor);
  });
  t.afterEach(async () => assert.deepEqual(await tab.run(({ errors }) => errors), []));
  tab.keys = async (keys) => {
    for (const { key, ctrlKey } of strokesOf(keys)) {
      if (key > "~") await tab.pressRaw({ key, text: key });
      else await tab.press(ctrlKey ? `Control+${key}` : key);
    }
  };
  tab.check = async (before, keys, after) => {
    await tab.set(before);
    await tab.keys(keys);
    await tab.expect(after, keys);
  };
  tab.echo = () => tab.run(({ editor }) => {
    const plain = (rich) => typeof rich === "string" ? rich : [rich.text].flat().map(plain).join("");
    return plain(editor.messages.current ?? "");
  });
  tab.rests = () => tab.until(({ editor }) => !String(editor.messages.current).startsWith("Working"));
  return tab;
}

test("modes, and what shows them", async (t) => {
  const tab = await openVim(t);
  const caret = () => tab.run(({ view }) => view.settings.cursorType);

  await t.test("the echo area and the caret follow the mode, and a screen reader hears it", async () => {
    await tab.set("|one two");
    await tab.run((scene) => {
      scene.heard = [];
      scene.editor.announce = (text) => scene.heard.push(text);
    });
    for (const [keys, echo, shape] of [
      ["", "-- NORMAL --", "box"], ["ia", "-- INSERT --", "bar"], ["<Esc>R", "-- REPLACE --", "hbar"],
      ["<Esc>V", "-- VISUAL LINE --", "bar"], ["<Esc>qa2d", "-- NORMAL --  recording @a  2d", "hbar"],
      ["<Esc>q:s", ":s ", "box"], ["z<CR>", "Not an editor command: sz", "box"], ["l", "-- NORMAL --", "box"],
    ]) {
      await tab.keys(keys);
      assert.deepEqual([await tab.echo(), await caret()], [echo, shape]);
    }
    const heard = await tab.run(({ heard }) => heard);
    assert.deepEqual(heard.slice(0, 3), ["insert mode", "normal mode", "replace mode"]);
  });

  await t.test("a selection takes in the cursor's character, and a block is one on each line", async () => {
    await tab.check("a|bc", "vl", "a^bc|");
    await tab.keys("<Esc>");
    await tab.set("a|bc\ndef");
    await tab.keys("<C-v>jl");
    assert.deepEqual(await tab.run(({ view }) => view.selections), [{ anchor: 5, head: 7 }, { anchor: 1, head: 3 }]);
    await tab.keys("<Esc>");
  });

  await t.test("a drag enters visual mode, and a click leaves it", async () => {
    await tab.set("|one two three");
    await tab.drag(await tab.pointAt(4), await tab.pointAt(7));
    await tab.mouse.up();
    assert.equal(await tab.echo(), "-- VISUAL --");
    await tab.keys("ld");
    await tab.expect("one |three");
    await tab.keys("v");
    await tab.mouse.click(300, (await tab.pointAt(0)).y);
    await tab.expect("one thre|e");
    assert.equal(await tab.echo(), "-- NORMAL --");
  });

  await t.test("commands go by the places of the keys under a Russian layout, and text is as typed", async () => {
    const press = (key, code, modifiers = 0) => tab.pressRaw({ key, code, modifiers, text: key });
    await tab.set("|раз два три");
    for (const key of [["в", "KeyD"], ["ц", "KeyW"], ["а", "KeyF"], ["т", "KeyN"], ["ш", "KeyI"], ["ш", "KeyI"]]) {
      await press(...key);
    }
    await tab.keys("<Esc>");
    await tab.expect("два |штри");
    await press(";", "Digit4", 8);
    await tab.expect("два штр|и");
  });

  await t.test("an input method is off in normal mode, and on for inserting and searching", async () => {
    await tab.set("|ab 日本");
    await tab.compose("に");
    await tab.commit("に");
    await tab.expect("|ab 日本");
    await tab.pressRaw({ key: "Process", code: "KeyA", windowsVirtualKeyCode: 229 });
    await tab.compose("ご");
    await tab.commit("語");
    await tab.keys("<Esc>.");
    await tab.expect("a語|語b 日本");
    await tab.keys("/");
    await tab.compose("にほん");
    assert.equal(await tab.value(), "a語語b 日本");
    await tab.commit("日本");
    await tab.keys("<CR>");
    await tab.expect("a語語b |日本");
  });

  await t.test("text that comes with no key, as from an on-screen keyboard, is read as keys", async () => {
    await tab.set("|one two");
    await tab.commit("dw");
    await tab.expect("|two");
  });

  await t.test("keys that Vim has no use for stay the page's", async () => {
    await tab.set("|a");
    await tab.run((scene) => void scene.editor.addKeymap({ "Ctrl+S": () => scene.saves = (scene.saves ?? 0) + 1 }));
    await tab.keys("<C-s>i<C-s><Esc>");
    assert.equal(await tab.run(({ saves }) => saves), 2);
  });

  await t.test("Escape and then Tab leave the editor", async () => {
    await tab.run(() => void document.body.append(document.createElement("button")));
    await tab.keys("i<Esc><Tab>");
    assert.equal(await tab.run(() => document.activeElement.tagName), "BUTTON");
    await tab.run(({ editor }) => editor.focus());
  });

  await t.test("it can be taken away in the middle of an insertion", async () => {
    await tab.check("|", "ia", "a|");
    await tab.run(({ stop }) => stop());
    await tab.keys("<Esc>dd");
    await tab.expect("add|");
    assert.deepEqual([await tab.echo(), await caret()], ["", undefined]);
    await tab.press("Control+z");
    await tab.expect("a|");
  });
});

test("beside the editor's other parts", async (t) => {
  const tab = await openVim(t);
  const withSettings = async (settings, work) => {
    await tab.run((scene, settings) => void (scene.restore = scene.buffer.override(settings)), settings);
    await work();
    await tab.run(({ restore }) => restore());
  };

  await t.test("a change with all that was typed is one step, for the editor's own undo too", async () => {
    await tab.check("|one two", "cwa<CR>b<BS>c<Esc>", "a\n|c two");
    await tab.press("Control+z");
    assert.equal(await tab.value(), "one two");
    await tab.check("|ab\ncd", "<C-v>jcx<Esc>", "|xb\nxd");
    await tab.check("a\n|b", "i<C-w><Esc>", "|ab");
  });

  await t.test("indentation and closing brackets are the editor's, in a repeat too", async () => {
    await withSettings({ mode: "javascript", closeBrackets: true }, async () => {
      await tab.check("|a\nb", "A {<CR>f(1<Esc>G.", "a {\n    f(1)\n}\nb {\n    f(|1)\n}");
      await tab.check("|if (a) {\n}", "ox<Esc>o<Esc>jOy<Esc>", "if (a) {\n    x\n\n    |y\n}");
      await tab.check("{\n    |a\n}", "ccb<Esc>", "{\n    |b\n}");
      await tab.check("|{\na\n}", "=Gjgcc", "{\n    |// a\n}");
    });
  });

  await t.test("one Escape closes suggestions and leaves insert mode, and a repeat has what was chosen", async () => {
    await tab.run((scene) => {
      scene.stopWords = scene.addCompletion(scene.editor, () => ({ items: [{ label: "glyph" }] }));
    });
    const opens = () => tab.until(({ editor }) => editor.inputElement.hasAttribute("aria-activedescendant"));
    await tab.check("|", "igl", "gl|");
    await opens();
    await tab.keys("<Esc>");
    assert.equal(await tab.echo(), "-- NORMAL --");
    await tab.check("|a\nb", "A gl", "a gl|\nb");
    await opens();
    await tab.keys("<CR>!<Esc>j.");
    await tab.expect("a glyph!\nb glyph|!");
    await tab.run(({ stopWords }) => stopWords());
  });

  await t.test("filters, read-only and atomic text have their say", async () => {
    await tab.run((scene) => void (scene.unfilter = scene.editor.addEditFilter(() => false)));
    await tab.check("|a b", "dw:s/a/c<CR>Jix<Esc>", "|a b");
    await tab.run(({ unfilter }) => unfilter());
    await withSettings({ readOnly: true }, async () => {
      await tab.check("|a b", "ywwxi", "a |b");
      assert.equal(await tab.echo(), "This text cannot be changed");
    });
    await tab.set("|a@chip b");
    await tab.run(({ buffer }) => buffer.putTextProperty(1, 6, "atomic", true));
    await tab.keys("ll");
    await tab.expect("a@chip| b");
    await tab.keys("hx");
    await tab.expect("a| b");
  });

  await t.test("CR LF stays whole, and new lines have it", async () => {
    await tab.check("|a\r\nb", "yypox<Esc>$vd:%s/a$/1\\r2<CR>", "1\r\n2\r\n1\r\n|2\r\n\r\nb");
    await tab.check("|a\r\nb\r\nc", "JGdd", "|a b");
  });

  await t.test("a closed fold is one line", async () => {
    await tab.run((scene) => void (scene.stopFolding = scene.enableFolding(scene.editor)));
    await tab.check("|a\n  b\n  c\nd", "zcj", "a\n  b\n  c\n|d");
    await tab.keys("kzoj");
    await tab.expect("a\n|  b\n  c\nd");
    await tab.keys("zcdd");
    await tab.expect("|d");
    await tab.run(({ stopFolding }) => stopFolding());
  });

  await t.test("a selection and marks follow another's edit", async () => {
    await tab.set("a\n|b\nc\nd");
    await tab.keys("GmaggjVj");
    await tab.run(({ buffer }) => void buffer.applyChanges([{ start: 0, end: 0, text: "0\n" }], { undoable: false }));
    await tab.keys("dgg'a");
    await tab.expect("0\na\n|d");
    await tab.keys("u");
    assert.equal(await tab.value(), "0\na\nb\nc\nd");
  });

  await t.test("windows are split, visited and closed", async () => {
    const state = () => tab.run(({ editor }) => [editor.windows.length, editor.selectedWindow.edges().left > 0]);
    await tab.set("|one");
    await tab.keys(":vsplit<CR>");
    assert.deepEqual(await state(), [2, false]);
    await tab.keys("<C-w>lx");
    assert.deepEqual([await state(), await tab.value()], [[2, true], "ne"]);
    await tab.keys("<C-w>h:q<CR>:q<CR>");
    assert.deepEqual([await state(), await tab.echo()], [[1, false], "The last window cannot be closed"]);
  });

  await t.test("the screen's lines and scrolling", async () => {
    const lines = () => tab.run(({ view, buffer }) => [view.start, view.point].map((pos) => buffer.lineAt(pos)));
    await tab.set(`|${numberedLines(100)}`);
    await tab.keys("50Gzt");
    assert.deepEqual(await lines(), [50, 50]);
    await tab.keys("<C-e>");
    assert.deepEqual(await lines(), [51, 51]);
    await tab.keys("L");
    const [top, bottom] = await lines();
    assert.ok(top === 51 && bottom > 55, `${top} ${bottom}`);
    await tab.keys("H<C-f>");
    assert.deepEqual(await lines(), [bottom - 1, bottom - 1]);
    await tab.check(`|${"word ".repeat(30)}\nend`, "gjg0gk", `|${"word ".repeat(30)}\nend`);
  });
});

test("what the editor has for a modal keymap", async (t) => {
  const tab = await openEditor(t, "|", { closeBrackets: true });
  const seen = await tab.run(({ editor, buffer, view }) => {
    const seen = [];
    const [outer, inner] = [buffer.groupUndo(), buffer.groupUndo()];
    view.type("(");
    inner();
    inner();
    buffer.insert(0, "f");
    outer();
    view.type("x");
    do seen.push(buffer.text);
    while (buffer.undo());
    editor.messages.showStatus("status");
    editor.message("news");
    return [...seen, editor.messages.current];
  });
  assert.deepEqual(seen, ["f(x)", "f()", "", "news"]);
  await tab.press("a");
  assert.equal(await tab.run(({ editor }) => editor.messages.current), "status");
});

test("the page's options, the clipboard, and several editors", async (t) => {
  const tab = await openVim(t, {}, { permissions: ["clipboard-read", "clipboard-write"] });
  await tab.run((scene) => {
    scene.calls = [];
    scene.enableVimKeymap(scene.editor, {
      vimrc: 'let mapleader = ","\ninoremap jk <Esc>\nnnoremap <leader>w :w<CR>\nset timeoutlen=999999',
      onWrite: ({ buffer, fileName }) => void scene.calls.push([buffer.text, fileName]),
      onQuit: () => scene.calls.push("quit"),
    });
  });
  await tab.check("|", "ijajk,w:q<CR>:wq b.txt<CR>", "j|a");
  assert.deepEqual(await tab.run(({ calls }) => calls), [["ja", null], ["ja", "b.txt"], "quit"]);
  await tab.keys(":set tm=1<CR>Aj");
  await tab.until(({ editor }) => editor.value === "jaj");

  await tab.keys('<Esc>"+yy');
  await tab.until(async () => await navigator.clipboard.readText() === "jaj\n");
  await tab.run(async ({ mount, enableVimKeymap }) => {
    const editor = await mount({ value: "other" });
    enableVimKeymap(editor);
    editor.focus();
  });
  await tab.keys('"+px');
  await tab.until(({ editor }) => editor.value === "other\naj");

  const failure = await tab.run(({ editor, enableVimKeymap, failureOf }) => {
    return failureOf(() => enableVimKeymap(editor, { vimrc: "set nu\n%d" }));
  });
  assert.match(failure.message, /^options\.vimrc /);
  const left = await tab.run(({ buffer }) => [buffer.text, buffer.get("displayLineNumbers")]);
  assert.deepEqual(left, ["other\naj", false]);
});

test("nothing hangs the page, and a key's cost does not grow with the text", async (t) => {
  const tab = await openVim(t);
  const ends = async (before, keys, message) => {
    await tab.set(before);
    await tab.keys(keys);
    await tab.rests();
    assert.match(await tab.echo(), message, keys);
  };
  await ends("|a", ":nmap x y<CR>:nmap y x<CR>x", /calls itself/);
  await ends("|a", ":mapclear<CR>qaqqa@alq@a", /calls itself/);
  await ends("|a", ":nnoremap Q :normal Q<lt>CR><CR>Q", /calls itself/);
  await ends("|a", "yl999999999p", /too long/);
  await ends("|a", "999999999ix<Esc>", /too long/);
  await ends("|a", "999999999>>999999999J999999999w999999999vis<Esc>V999999999>", /too long/);
  await ends(`|${numberedLines(100)}`, "VG1000000>", /too long/);
  await ends(`|${"a".repeat(40)}`, ":set nois<CR>/\\v(a*)*\\1b<CR>", /takes too long|not found/);

  await tab.set("|ab");
  await tab.keys("qaqqalh@aq@a");
  await tab.until(({ editor }) => String(editor.messages.current).startsWith("Working"));
  await tab.keys("<C-c>x");
  assert.equal((await tab.value()).length, 1);

  await tab.run((scene, text) => {
    const { buffer, view } = scene;
    buffer.setText(text);
    view.point = buffer.lineStart(50_000);
    const { slice, search } = buffer;
    scene.read = 0;
    buffer.slice = (start, end) => (scene.read += end - start, slice.call(buffer, start, end));
    buffer.search = (query, range) => (scene.read += range.end - range.start, search.call(buffer, query, range));
    Object.defineProperty(buffer, "text", { get: () => scene.read += buffer.length });
  }, numberedLines(100_000));
  await tab.keys("jwdwuciwx<Esc>.yyp>>0*nVjJGggo<Esc>:s/^/a<CR>");
  const read = await tab.run(({ read }) => read);
  assert.ok(read > 0 && read < 50_000, `${read} units were read`);
});
