// What stands between a person's edit and the text: filters, `singleLine`, and read-only and atomic text.

import assert from "node:assert/strict";
import test from "node:test";
import { coreWithMemoryOf, useCore } from "./support/patched-core.mjs";
import { openEditor, openTab } from "./support/tab.mjs";

const PICTURE = { image: { data: '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>' } };

const paste = (tab, text) => tab.run(({ editor }, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  editor.inputElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
}, text);

test("a filter sees each of a person's edits once, with what they did, and none of a program's", async (t) => {
  const tab = await openEditor(t, "|", { mode: "c", closeBrackets: true });
  await tab.run((scene) => {
    const { editor, buffer } = scene;
    [scene.filtered, scene.heard] = [[], []];
    editor.addEditFilter(({ action, changes }) => void scene.filtered.push(`${action} ${changes[0].text}`.trim()));
    editor.on("change", ({ action }) => scene.heard.push(action));
    buffer.insert(0, "x=1;");
  });
  await tab.press("End", "a", "(", "ArrowLeft", "Backspace", "Control+/", "Control+z");
  await tab.compose("k");
  await tab.commit("か");
  await paste(tab, "p");
  await tab.run(({ editor, view }) => {
    view.edit([{ start: 0, end: 0, text: "  " }], { action: "complete" });
    editor.runCommand("reindent");
  });
  assert.deepEqual(await tab.run(({ filtered, heard }) => [filtered, heard]), [
    ["type a", "type (", "delete", "command //", "compose k", "type か", "paste p", "complete", "command"],
    [null, "type", "type", "delete", "command", "undo", "compose", "compose", "compose", "paste", "complete", "command"],
  ]);
});

test("filters refuse or change an edit in turn, and typing goes on from what they made", async (t) => {
  const tab = await openEditor(t, "[|]");
  await tab.run((scene) => {
    scene.editor.addEditFilter(({ changes }) => !changes.some(({ text }) => /\d/.test(text)) && undefined);
    scene.stop = scene.editor.addEditFilter(({ changes }) => {
      return changes.map((change) => ({ ...change, text: change.text.replace("ß", "ss").replace("-", "") }));
    });
    scene.editor.addEditFilter(({ changes }) => changes.map((it) => ({ ...it, text: it.text.toUpperCase() })));
  });
  await tab.type("a1ß-b");
  await tab.expect("[ASSB|]");
  assert.equal(await tab.run(({ editor }) => editor.inputElement.value), "[ASSB]");
  await tab.press("Backspace");
  await tab.run(({ stop }) => stop());
  await tab.type("-");
  await tab.compose("x");
  await tab.type("y");
  await tab.expect("[ASS-XY|]");
});

test("a filter's further changes are part of the edit's undo step, and obey read-only text", async (t) => {
  const tab = await openEditor(t, "0: |");
  await tab.run(({ editor }) => {
    editor.addEditFilter(({ buffer, changes }) => [...changes, { start: 0, end: 1, text: `${buffer.length}0` }]);
  });
  await tab.type("a");
  await tab.expect("30: a|");
  await tab.press("Control+z");
  await tab.expect("0: |");
  await tab.run(({ buffer }) => buffer.putTextProperty(0, 1, "readOnly", true));
  await tab.type("b");
  await tab.expect("0: |");
});

test("a filter that throws, edits or answers with nonsense is reported, and the key is not lost", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run(({ editor, catchErrors }) => {
    catchErrors();
    editor.addEditFilter(({ buffer, changes: [{ text }] }) => {
      if (text === "a") buffer.insert(0, "!");
      if (text === "b") buffer.undo();
      if (text === "e") editor.destroy();
      return { c: true, d: [{ start: 0, end: 99, text: "" }] }[text];
    });
  });
  await tab.type("abcd");
  await tab.expect("abcd|");
  assert.deepEqual(await tab.run(({ errors }) => errors.map(({ code }) => code)), [
    "argument",
    "argument",
    "argument",
    "range",
  ]);
  await tab.type("e");
});

test("every command that edits is refused by read-only text, in the text or in a layer", async (t) => {
  const tab = await openEditor(t, "", { mode: "c" });
  const commands = [
    "deleteBackward", "deleteWordForward", "deleteLines", "newline", "indent", "outdent", "transposeChars", "reindent",
    "toggleComment", "moveLinesDown", "align",
  ];
  assert.deepEqual(await tab.run(({ editor, view }, commands) => {
    const text = "{\n  a = 1;\n      long = 2;\n}";
    return ["none", "text", "layer", "buffer"].map((kind) => commands.filter((command) => {
      const buffer = editor.createBuffer(kind + command, text);
      view.buffer = buffer;
      view.selections = [{ anchor: 6, head: 18 }];
      if (kind === "text") buffer.putTextProperty(0, text.length, "readOnly", true);
      if (kind === "layer") buffer.createLayer().set([{ start: 0, end: text.length, props: { readOnly: true } }]);
      buffer.set({
        readOnly: kind === "buffer",
        indentFunction: command === "reindent" && kind === "text" ? () => 1 : null,
      });
      return editor.runCommand(command) || buffer.text !== text;
    }));
  }, commands), [commands, [], [], []]);
});

test("window.edit follows the rules, and can leave out what they forbid", async (t) => {
  const tab = await openEditor(t, "one| two three");
  assert.deepEqual(await tab.run(({ buffer, view }) => {
    buffer.putTextProperty(4, 7, "readOnly", true);
    buffer.putTextProperty(8, 13, "atomic", true);
    const changes = [0, 5, 9].map((start) => ({ start, end: start + 1, text: "XX" }));
    const refused = view.edit(changes);
    const made = view.edit([...changes, { start: 3, end: 3, text: "!" }], { skipReadOnly: true });
    return [refused, made.ranges.length];
  }), [null, 2]);
  await tab.expect("XXne!| two three");
});

for (const kind of ["text", "overlay", "layer"]) {
  test(`atomic ${kind} is passed, selected and deleted whole`, async (t) => {
    const tab = await openEditor(t, "hi @grace@ada |!");
    await tab.run(({ buffer }, kind) => {
      const props = { atomic: true, face: "bold" };
      const chips = [{ start: 3, end: 9, props }, { start: 9, end: 13, props }];
      if (kind === "layer") buffer.createLayer().set(chips);
      else if (kind === "overlay") buffer.addOverlays(chips.map((chip) => ({ ...chip, frontAdvance: true })));
      else for (const { start, end } of chips) buffer.addTextProperties(start, end, props);
    }, kind);
    await tab.press("ArrowLeft", "ArrowLeft");
    await tab.expect("hi @grace|@ada !");
    await tab.type("x");
    assert.equal(await tab.run(({ buffer }) => buffer.getCharProperty(9, "face")), null);
    await tab.press("Backspace", "Shift+ArrowLeft");
    await tab.expect("hi |@grace^@ada !");
    await tab.clickAt(8);
    await tab.expect("hi @grace|@ada !");
    await tab.run(({ view }) => view.selections = [{ anchor: 1, head: 4 }]);
    await tab.expect("h^i @grace|@ada !");
    await tab.run(({ view }) => view.selections = [{ anchor: 9, head: 13 }]);
    await tab.type("yz");
    await tab.press("ArrowLeft");
    await tab.expect("hi @gracey|z !");
    await tab.press("Backspace", "Backspace");
    await tab.expect("hi |z !");
  });
}

test("a caret leaves text that becomes atomic, and undo brings a deleted chip back", async (t) => {
  const tab = await openEditor(t, "@gra|ce");
  await tab.run(({ buffer }) => buffer.addTextProperties(0, 6, { atomic: true, display: "Grace" }));
  await tab.expect("@grace|");
  await tab.press("Backspace");
  await tab.expect("|");
  await tab.press("Control+z", "Home", "Delete");
  await tab.expect("|");
});

test("a picture that stands on a space is no blank", async (t) => {
  const tab = await openEditor(t, "", { mode: "c" });
  const after = (marked, command) => tab.run(({ editor, buffer, view }, { marked, command, display }) => {
    const pieces = [...marked.replace("|", "")].map((it) =>
      it === "#" ? { text: " ", props: { display: { ...display } } } : it,
    );
    buffer.replace(0, buffer.length, { text: pieces });
    view.point = marked.indexOf("|");
    editor.runCommand(command);
    return [...buffer.text].map((it, pos) => it === " " && buffer.getTextProperty(pos, "display") ? "#" : it).join("");
  }, { marked, command, display: PICTURE });
  assert.equal(await after("word ##|", "deleteWordBackward"), "word #");
  assert.equal(await after("word# |", "deleteWordBackward"), "word");
  assert.equal(await after("| #word", "deleteWordForward"), "word");
  assert.equal(await after(" ##a|", "outdent"), "##a");
  assert.equal(await after("####|", "deleteBackward"), "###");
  assert.equal(await after("a;|##b", "newline"), "a;\n##b");
  assert.equal(await after("{\n##a;|", "reindent"), "{\n    ##a;");
  assert.equal(await after("#a|", "toggleComment"), "// #a");
  assert.equal(await after("a###= 1;|\nb = 2;", "align"), "a###= 1;\nb = 2;");
});

test("nothing that a person does parts CR from LF", async (t) => {
  const tab = await openEditor(t, "ab\r\ncd");
  await tab.run(({ view }) => view.point = 3);
  await tab.type("x");
  await tab.expect("abx|\r\ncd");
  assert.deepEqual(await tab.run(({ buffer, view }) => {
    const empty = buffer.search(/y*/).map(({ start }) => start);
    view.edit([{ start: 4, end: 4, text: "!" }]);
    const inserted = buffer.text;
    view.edit([{ start: 5, end: 6, text: " " }]);
    return [empty, inserted, buffer.text];
  }), [[0, 1, 2, 3, 5, 6, 7], "abx!\r\ncd", "abx! cd"]);
});

test("with singleLine, keys and pasting do what they do in an input", async (t) => {
  const tab = await openTab(t);
  await tab.run(async (scene) => {
    document.body.innerHTML = "<form><input id=peer><div style='height: 30px'></div><button>Send</button></form>";
    scene.sent = 0;
    document.forms[0].onsubmit = () => (scene.sent++, false);
    await scene.mount({ singleLine: true, mode: "c" }, document.querySelector("div"));
  });
  await tab.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await tab.run(() => navigator.clipboard.writeText("one\r\ntwo\nthree\n"));
  const results = [];
  for (const field of ["#peer", "textarea"]) {
    await tab.page.focus(field);
    await tab.press("a", "Enter", "Control+v", "Shift+Enter", "Alt+Shift+ArrowDown", "b", "Tab");
    results.push(await tab.run((scene, field) => {
      const sent = scene.sent;
      scene.sent = 0;
      return [
        field === "#peer" ? document.querySelector(field).value : scene.editor.value,
        sent,
        document.activeElement.matches(field),
      ];
    }, field));
  }
  assert.deepEqual(results[1], results[0]);
  assert.deepEqual(results[1], ["aone two threeb", 2, false]);
  assert.deepEqual(await tab.run(({ editor, buffer, view }) => {
    editor.addEditFilter(({ changes }) => [{ ...changes[0], text: "\n!" }]);
    view.replaceSelections("?");
    buffer.insert(0, "\n");
    return [editor.value, editor.runCommand("newline"), editor.inputElement.ariaMultiLine];
  }), ["\naone two threeb !", false, "false"]);
});

test("a moved line takes its markers and decorations along and back, and leaves its neighbour alone", async (t) => {
  const tab = await openEditor(t, "one\ntw|o\nthree\nfour");
  await tab.run((scene) => {
    const { editor, buffer } = scene;
    const [layer, words] = [buffer.createLayer(), buffer.search(/\w+/)];
    const [markers, overlays] = [words.map(({ start }) => buffer.makeMarker(start)), buffer.addOverlays(words)];
    layer.set(words.map(({ start, end }) => ({ start, end, props: { word: buffer.slice(start, end) } })));
    scene.touched = new Set();
    editor.on("change", ({ changeSet }) => changeSet.changes.forEach(({ text }) => scene.touched.add(text.trim())));
    scene.report = () => [
      markers.map(({ pos }) => buffer.text.slice(pos).split("\n")[0]).join(),
      overlays.map(({ start, end }) => buffer.slice(start, end)).join(),
      layer.get().filter(({ start, end, props }) => buffer.slice(start, end) === props.word).length,
    ];
  });
  for (const key of [..."DDUUU"]
    .map((way) => (way === "D" ? "Alt+ArrowDown" : "Alt+ArrowUp"))
    .concat(Array(5).fill("Control+z"))) {
    await tab.press(key);
    assert.deepEqual(await tab.run(({ report }) => report()), ["one,two,three,four", "one,two,three,four", 4], key);
  }
  await tab.expect("one\ntw|o\nthree\nfour");
  assert.deepEqual(await tab.run(({ touched }) => [...touched].sort()), ["", "two"]);
});

test("a command too large for memory is refused, and the editor goes on", { timeout: 600_000 }, async (t) => {
  const tab = await openTab(t);
  await useCore(tab, coreWithMemoryOf(24));
  const commands = ["indent", "outdent", "toggleComment", "reindent", "copyLinesDown", "undo", "deleteLines"];
  const outcomes = new Set();
  for (const lines of [10_000, 30_000, 100_000, 1_000_000]) {
    for (const outcome of await tab.run(async ({ mountAfresh }, { lines, commands }) => {
      const { editor, errors } = await mountAfresh({ value: `{\n${" a;\n".repeat(lines)}}`, mode: "c" });
      const outcomes = [];
      editor.on("change", () => {});
      for (const command of commands) {
        const before = editor.value;
        editor.runCommand("selectAll");
        try {
          editor.runCommand(command);
          outcomes.push("done");
        } catch ({ code }) {
          outcomes.push(`${code} ${editor.value === before}`);
        }
      }
      await editor.whenIdle();
      return [...outcomes, ...errors];
    }, { lines, commands })) outcomes.add(outcome);
  }
  assert.deepEqual([...outcomes].sort(), ["done", "limit true"]);
});

test("history drops old steps when there are many carets, too", { timeout: 600_000 }, async (t) => {
  const tab = await openEditor(t, "");
  const [bytes, undone] = await tab.run(({ editor, buffer, view, wasm }) => {
    editor.value = "\n".repeat(9999);
    view.selections = Array.from({ length: 10_000 }, (_, pos) => ({ anchor: pos, head: pos }));
    for (let step = 0; step < 400; step++) step % 2 ? editor.runCommand("deleteBackward") : view.replaceSelections("x");
    let undone = 0;
    const bytes = wasm.memory.buffer.byteLength;
    while (undone < 400 && buffer.undo()) undone++;
    return [bytes, undone];
  });
  assert.ok(bytes < 280 * 2 ** 20 && undone > 100 && undone < 400, `${bytes} bytes, ${undone} steps`);
});
