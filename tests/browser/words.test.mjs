import assert from "node:assert/strict";
import test from "node:test";
import { openEditor, openTab } from "./support/tab.mjs";

/** Each case is the text before, the keys, and the text after. */
async function checkKeys(tab, cases) {
  for (const [before, keys, after] of cases) {
    await tab.set(before);
    await tab.press(...keys.split(" "));
    await tab.expect(after, `${keys} on ${JSON.stringify(before)}`);
  }
}

/** The pieces that a command selects from the start of the text on, with "/" between them. */
function piecesOf(tab, text, command = "selectWordRight") {
  return tab.run(({ editor, view }, { text, command }) => {
    editor.value = text;
    view.selections = [{ anchor: 0, head: 0 }];
    const pieces = [];
    for (let start = 0; editor.runCommand(command), view.selections[0].head > start; start = view.selections[0].head) {
      pieces.push(text.slice(start, view.selections[0].head));
    }
    return pieces.join("/");
  }, { text, command });
}

const UNSPACED = [
  "我们/明天/学习/中文", "私/は/学生/です", "ภาษา/ไทย/ง่าย", "ພາສາ/ລາວ/ເປັນ", "ខ្ញុំ/ទៅ/ផ្សារ", "လူ/တိုင်း/သည်",
];

test("in scripts without spaces, keys, double clicks and searches go by the browser's words", async (t) => {
  const tab = await openEditor(t, "");
  for (const mode of ["text", "javascript"]) {
    await tab.run(({ buffer }, mode) => buffer.set({ mode }), mode);
    for (const words of UNSPACED.map((parted) => parted.split("/"))) {
      const [text, [first, second], rest] = [words.join(""), words, words.slice(2).join("")];
      await checkKeys(tab, [
        [`|${text}`, "Control+ArrowRight", `${first}|${second}${rest}`],
        [`${first}${second}|${rest}`, "Control+ArrowLeft", `${first}|${second}${rest}`],
        [`${text}|`, "Control+Backspace", `${words.slice(0, -1).join("")}|`],
        [`${first}|${second}${rest}`, "Control+Delete", `${first}|${rest}`],
        [`${first}|${second}${rest}`, "Control+d", `${first}^${second}|${rest}`],
      ]);
      await tab.set(`|${text}`);
      const { x, y } = await tab.pointAt(first.length);
      await tab.mouse.dblclick(x + 3, y);
      await tab.expect(`${first}^${second}|${rest}`);
      const counts = await tab.run(({ buffer }, queries) => {
        return queries.map((query) => buffer.search(query, { wholeWord: true }).length);
      }, [second, text.slice(0, -1)]);
      assert.deepEqual(counts, [1, 0], text);
    }
  }
});

test("a drag after a double click adds whole words", async (t) => {
  const tab = await openEditor(t, "|我们明天学习中文");
  const [from, to] = [await tab.pointAt(3), await tab.pointAt(5)];
  await tab.mouse.click(from.x, from.y);
  await tab.mouse.down({ clickCount: 2 });
  await tab.mouse.move(to.x, to.y);
  await tab.mouse.up();
  await tab.expect("我们^明天学习|中文");
});

test("a click with Shift goes on by the words or lines that the selection began with", async (t) => {
  const tab = await openEditor(t, "|one two three four\nfive six\nseven");
  const extendTo = async (pos) => {
    await tab.page.keyboard.down("Shift");
    await tab.clickAt(pos);
    await tab.page.keyboard.up("Shift");
  };
  await tab.clickAt(5, { clickCount: 2 });
  await extendTo(15);
  await tab.expect("one ^two three four|\nfive six\nseven");
  await extendTo(1);
  await tab.expect("|one two^ three four\nfive six\nseven");
  await tab.clickAt(21, { clickCount: 3 });
  await extendTo(5);
  await tab.expect("|one two three four\nfive six\n^seven");
  await tab.press("ArrowLeft");
  await extendTo(10);
  await tab.expect("^one two th|ree four\nfive six\nseven");
});

test("a sign within a word is part of it in prose, and in code only beyond ASCII", async (t) => {
  const tab = await openEditor(t, "");
  const text = "foo.bar foo_bar don't f(1,2) 3.14 a\u00adb צה\"ל м'яч 제1조 a\u200bb";
  const prose = "foo/./bar/ foo_bar/ don't/ f/(/1,2/)/ 3.14/ a\u00adb/ צה\"ל/ м'яч/ 제/1/조/ a/\u200bb";
  assert.equal(await piecesOf(tab, text), prose);
  const found = await tab.run(({ buffer }) =>
    ["don", "צה", "foo"].map((word) => buffer.search(word, { wholeWord: true })),
  );
  assert.deepEqual(found.map((matches) => matches.length), [1, 0, 1]);
  await checkKeys(tab, [["|צה\"ל אב", "Control+ArrowLeft", "צה\"ל| אב"], ["אב צה\"ל|", "Control+Backspace", "אב |"]]);
  await tab.set("|צה\"ל אב");
  await tab.clickAt(1, { clickCount: 2 });
  await tab.expect("^צה\"ל| אב");

  await tab.run(({ buffer }) => buffer.set({ mode: "javascript" }));
  const code = "foo/./bar/ foo_bar/ don/'/t/ f/(/1/,/2/)/ 3/./14/ a\u00adb/ צה\"ל/ м'яч/ 제1조/ a/\u200bb";
  assert.equal(await piecesOf(tab, text), code);
});

test("in a huge run of letters the words are the same, and the browser is shown only a little", async (t) => {
  const tab = await openEditor(t, "");
  assert.equal(await piecesOf(tab, "我们明天学习中文".repeat(200)), Array(200).fill(UNSPACED[0]).join("/"));
  await tab.run(({ editor, view }) => {
    editor.value = "我们明天学习中文".repeat(250_000);
    view.selections = [{ anchor: 1_000_000, head: 1_000_000 }];
    return editor.whenIdle();
  });
  const [selection, units] = await tab.run(({ editor, view }) => {
    const { prototype, prototype: { segment } } = Intl.Segmenter;
    let units = 0;
    prototype.segment = function (text) {
      units += text.length;
      return segment.call(this, text);
    };
    for (let word = 0; word < 10; word++) editor.runCommand("selectWordRight");
    return [view.selections[0], units];
  });
  assert.deepEqual([selection.anchor, selection.head], [1_000_000, 1_000_020]);
  assert.ok(units > 0 && units < 1000, `${units} units`);
});

test("without Intl.Segmenter, a change of script ends a word", async (t) => {
  const tab = await openTab(t);
  await tab.run(async ({ mount }) => {
    delete Intl.Segmenter;
    await mount();
  });
  assert.equal(await piecesOf(tab, "明天学习ですabc don't"), "明天学习/です/abc/ don/'/t");
});

test("Backspace takes one sign of a cluster in every script, and an emoji whole", async (t) => {
  const tab = await openEditor(t, "");
  const peeled = ["ខ្ញុំ", "မြို့", "क्षि", "න්\u200d", "𑄇𑄨", "\u1112\u1161\u11ab", "か\u3099", "ꦏꦸ"];
  await checkKeys(tab, peeled.map((text) => [`a${text}|`, "Backspace", `a${[...text].slice(0, -1).join("")}|`]));
  const whole = ["👩‍👩‍👧", "🇫🇷", "👍🏽", "1️⃣", "❤️", "葛\u{e0100}", "e\u0301", "\r\n"];
  await checkKeys(tab, whole.map((text) => [`a${text}|`, "Backspace", "a|"]));
  await checkKeys(tab, [["|क्षिa", "Delete", "|a"]]);
});

test("Shift with an arrow grows the selection by one, whatever directions meet", async (t) => {
  const tab = await openEditor(t, "");
  for (const [text, command] of [["ab אבג דה cd", "selectRight"], ["אב 250 cd גד", "selectLeft"]]) {
    assert.equal(await piecesOf(tab, text, command), [...text].join("/"));
  }
  assert.equal(await piecesOf(tab, "ab\n\nאב\n\ncd", "selectRight"), [..."ab\n\nאב\n\ncd"].join("/"));
  await checkKeys(tab, [
    ["ab |אבג cd", "Shift+ArrowRight Shift+ArrowRight Shift+ArrowLeft", "ab ^א|בג cd"],
    ["אב 250| גד", "Shift+ArrowRight Shift+ArrowRight", "אב 2|50^ גד"],
    ["ab| אבג דה cd", "Control+Shift+ArrowRight", "ab^ אבג| דה cd"],
  ]);
});

test("within an Arabic word in the browser's font, the caret stands where the page's would", async (t) => {
  const tab = await openTab(t);
  const offsets = await tab.run(async ({ mount, addHost, glyphrow }, value) => {
    const style = "width: 400px; height: 50px; box-sizing: border-box; font: 16px Noto Sans, Noto Sans Arabic";
    const { selectedWindow: view } = await mount({ ...glyphrow.proseSettings, value }, addHost(style));
    const line = Object.assign(addHost(style), { dir: "rtl", textContent: value });
    return [...value].map((_, pos) => {
      const range = new Range();
      range.setStart(line.firstChild, 0);
      range.setEnd(line.firstChild, pos);
      return view.coordsAtPos(0).left - view.coordsAtPos(pos).left - range.getBoundingClientRect().width;
    });
  }, "الناس متساوين في الحقوق");
  assert.ok(offsets.every((offset) => Math.abs(offset) < 1), String(offsets));
});

test("editingStyle follows the text area where code editors differ from it", async (t) => {
  const tab = await openEditor(t, "", { editingStyle: "textarea" });
  await checkKeys(tab, [
    ["ab |אבג cd", "ArrowRight", "ab א|בג cd"],
    ["  ab|c", "Home", "|  abc"],
    ["abc\nd^e\nfg|h", "ArrowUp", "abc\nde|\nfgh"],
    [`ab|c${" word".repeat(30)}\ndef`, "Control+ArrowDown", `abc${" word".repeat(30)}\nde|f`],
    ["ab|\n  cd", "Control+ArrowRight", "ab\n  cd|"],
    ["e\u0301|", "Backspace", "e|"],
    ["|नमस्ते, जी", "Control+ArrowRight", "नमस्ते,| जी"],
    ["ab|c\ndef\nghi", "ArrowDown Backspace ArrowDown", "abc\ndf\ngh|i"],
    ["ab|c\ndef\nghi", "ArrowDown x ArrowDown", "abc\ndexf\nghi|"],
  ]);
  await tab.set("|a...b");
  await tab.clickAt(2, { clickCount: 2 });
  await tab.expect("a.^.|.b");
  await tab.run(({ host }) => host.after(document.createElement("input")));
  await tab.press("Tab");
  assert.deepEqual(await tab.run(({ editor }) => [document.activeElement.tagName, editor.value]), ["INPUT", "a...b"]);
});
