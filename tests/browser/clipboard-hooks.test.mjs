import assert from "node:assert/strict";
import test from "node:test";
import { openEditor } from "./support/tab.mjs";

const ALLOWED = { permissions: ["clipboard-read", "clipboard-write"] };
const readClipboard = (tab) => tab.run(() => navigator.clipboard.readText());
const writeClipboard = (tab, text) => tab.run((_, text) => navigator.clipboard.writeText(text), text);

/** The two ways to the clipboard. Each resolves once it has had its effect. */
const WAYS = {
  keys: (tab, action) => tab.press(`Control+${{ copy: "c", cut: "x", paste: "v" }[action]}`),
  commands: (tab, action) => tab.run(async ({ editor, frames }, action) => {
    const calls = [];
    for (const name of ["read", "readText", "write", "writeText"]) {
      navigator.clipboard[name] = (...args) => {
        calls.push(Clipboard.prototype[name].apply(navigator.clipboard, args));
        return calls.at(-1);
      };
    }
    const { getType } = ClipboardItem.prototype;
    const { text } = Blob.prototype;
    for (const [owner, read] of [[ClipboardItem, getType], [Blob, text]]) {
      owner.prototype[read.name] = function (...args) {
        calls.push(read.apply(this, args));
        return calls.at(-1);
      };
    }
    editor.runCommand(action);
    for (const call of calls) await call.then(() => frames(1));
    [ClipboardItem.prototype.getType, Blob.prototype.text] = [getType, text];
  }, action),
};

/** The rows, with "#" for a picture. */
const shown = (tab) => tab.run(async ({ editor, view }) => {
  await editor.whenIdle();
  const rows = view.glyphRows().map(({ glyphs }) => glyphs.map(({ kind, text }) => kind === "char" ? text : "#"));
  return rows.map((row) => row.join("").trimEnd()).join("\n");
});

/** "a @grace _", in which the name is a chip of two runs and the last character a picture. */
async function openWithChips(t) {
  const tab = await openEditor(t, "^a @grace _|", {}, ALLOWED);
  await tab.run((scene) => {
    const image = { data: '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>' };
    scene.user = { id: 7 };
    scene.buffer.addTextProperties(0, 3, { face: "error" });
    scene.buffer.addTextProperties(2, 8, { display: "[G]", atomic: true, user: scene.user });
    scene.buffer.putTextProperty(9, 10, "display", { image });
  });
  return tab;
}

const select = (tab, ...ranges) => tab.run(({ view }, ranges) => {
  view.selections = ranges.map(([anchor, head = anchor]) => ({ anchor, head }));
}, ranges);

for (const [way, act] of Object.entries(WAYS)) {
  test(`copy hooks see, change and refuse what goes out by ${way}`, async (t) => {
    const tab = await openEditor(t, "^one| two", {}, ALLOWED);
    await tab.run((scene) => {
      scene.seen = [];
      scene.remove = [
        ({ text }) => text !== "two" && text.toUpperCase(),
        ({ window, action, text, data }) => {
          scene.seen.push([window === scene.view, action, text]);
          data.setData("text/html", `<b>${text}</b>`);
        },
      ].map((hook) => scene.editor.addCopyHook(hook));
    });
    await act(tab, "copy");
    await act(tab, "cut");
    await tab.expect("| two");
    await tab.set("^two|");
    await act(tab, "cut");
    await tab.expect("^two|");
    assert.equal(await readClipboard(tab), "ONE");
    const html = await tab.run(async () => (await (await navigator.clipboard.read())[0].getType("text/html")).text());
    assert.match(html, /<b>ONE<\/b>/);
    assert.deepEqual(await tab.run(({ seen }) => seen), [[true, "copy", "ONE"], [true, "cut", "ONE"]]);
    await tab.run(({ remove }) => remove.forEach((each) => each()));
    await act(tab, "copy");
    assert.equal(await readClipboard(tab), "two");
  });

  test(`paste hooks change and take over what comes in by ${way}, files too`, async (t) => {
    const tab = await openEditor(t, "a^b|", {}, ALLOWED);
    await tab.run((scene) => {
      scene.seen = [];
      scene.editor.addPasteHook(({ text }) => text !== "refused" && text.trim());
      scene.editor.addPasteHook(({ action, pos, text, files: [file] }) => {
        scene.seen.push([action, pos, text, file?.type]);
        if (file) return { text: "_", props: { display: { image: { data: file } } } };
      });
    });
    for (const text of [" x ", "refused"]) {
      await writeClipboard(tab, text);
      await act(tab, "paste");
    }
    await tab.run(async () => {
      const canvas = new OffscreenCanvas(8, 8);
      canvas.getContext("2d");
      await navigator.clipboard.write([new ClipboardItem({ "image/png": await canvas.convertToBlob() })]);
    });
    await act(tab, "paste");
    assert.equal(await shown(tab), "ax#");
    await tab.run(({ buffer }) => buffer.set({ readOnly: true }));
    await act(tab, "paste");
    assert.deepEqual(await tab.run(({ seen }) => seen), [["paste", 1, "x", undefined], ["paste", 2, "", "image/png"]]);
  });

  for (const [pasteWay, paste] of Object.entries(WAYS)) {
    test(`chips and pictures that are cut by ${way} come back when pasted by ${pasteWay}`, async (t) => {
      const tab = await openWithChips(t);
      await act(tab, "cut");
      assert.equal(await readClipboard(tab), "a @grace _");
      await paste(tab, "paste");
      assert.equal(await shown(tab), "a [G] #");
      assert.deepEqual(await tab.run(({ buffer, user }) => {
        const faces = [0, 2, 3].map((pos) => buffer.getTextProperty(pos, "face"));
        return [buffer.getTextProperty(7, "user") === user, ...faces];
      }), [true, null, "error", null]);
      await select(tab, [8]);
      await tab.press("Backspace");
      await tab.expect("a | _");
    });

    test(`the same text from elsewhere is plain after a copy by ${way}, pasted by ${pasteWay}`, async (t) => {
      const tab = await openWithChips(t);
      await act(tab, "cut");
      await tab.run(() => {
        document.body.appendChild(Object.assign(document.createElement("input"), { value: "a @grace _" })).select();
      });
      await tab.press("Control+c");
      await tab.run(({ editor }) => editor.focus());
      await paste(tab, "paste");
      assert.equal(await shown(tab), "a @grace _");
    });
  }
}

test("the same text from another program is plain", async (t) => {
  const tab = await openWithChips(t);
  await tab.press("Control+x");
  await writeClipboard(tab, "a @grace _");
  await tab.press("Control+v");
  assert.equal(await shown(tab), "a @grace _");
});

test("copies side by side stay apart, from one another and from the original", async (t) => {
  const tab = await openWithChips(t);
  await select(tab, [9, 10]);
  await tab.press("Control+c", "End", "Control+v", "Control+v");
  assert.equal(await shown(tab), "a [G] ###");
  await select(tab, [9, 10], [10, 11], [11, 12]);
  const count = await tab.run(({ view }) => view.selections.length);
  await tab.press("Control+v");
  assert.equal(await shown(tab), `a [G] ${"#".repeat(count)}`);
  await tab.run(({ buffer }) => buffer.delete(8, buffer.length));
  await select(tab, [2, 8]);
  await tab.press("Control+c", "End", "Control+v", "Control+v", "Backspace");
  assert.equal(await shown(tab), "a [G][G]");
});

test("what several selections held is dealt out to as many carets, with its chips", async (t) => {
  const tab = await openWithChips(t);
  await select(tab, [2, 8], [9, 10]);
  await tab.press("Control+c");
  await select(tab, [0], [1]);
  await tab.press("Control+v");
  assert.equal(await shown(tab), "[G]a# [G] #");
});

test("a widget that is cut comes back with its element, in another buffer too", async (t) => {
  const tab = await openEditor(t, "^_|");
  await tab.run((scene) => {
    scene.element = Object.assign(document.createElement("input"), { value: "kept" });
    scene.buffer.putTextProperty(0, 1, "display", { widget: { element: scene.element } });
    return scene.editor.whenIdle();
  });
  await tab.press("Control+x");
  await tab.run(({ editor, buffer }) => [buffer.clearHistory(), editor.redisplay()]);
  await tab.until(({ element }) => !element.isConnected);
  await tab.run(({ editor, view }) => void (view.buffer = editor.createBuffer("other")));
  await tab.press("Control+v");
  assert.equal(await shown(tab), "#");
  assert.ok(await tab.run(({ element }) => element.isConnected && element.checkVisibility({ opacityProperty: true })));
});

test("another editor gets plain text, and so does this one once the buffer is killed", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run(({ editor, view }) => {
    view.buffer = editor.createBuffer("other", { text: "@grace", props: { display: "[G]" } });
  });
  await tab.press("Control+a", "Control+c");
  await tab.run(async (scene) => {
    scene.second = await scene.glyphrow.createEditor(scene.addHost());
    scene.second.focus();
  });
  await tab.press("Control+v");
  assert.deepEqual(await tab.run(({ second }) => [second.value, second.buffer.textPropertiesAt(0)]), ["@grace", {}]);
  await tab.run(({ editor, view }) => [view.buffer.kill(), editor.focus()]);
  await tab.press("Control+v");
  assert.equal(await shown(tab), "@grace");
});

test("chips outlive a copy hook and a paste hook that changes nothing, but not one that does", async (t) => {
  const tab = await openWithChips(t);
  await tab.run(({ editor }) => {
    editor.addCopyHook(({ text }) => text.replace("@grace", "<@7>"));
    editor.addPasteHook(({ text }) => text.trim());
  });
  await tab.press("Control+x", "Control+v");
  assert.equal(await shown(tab), "a [G] #");
  await tab.run(({ editor }) => void editor.addPasteHook(({ text }) => `${text}!`));
  await tab.press("Control+a", "Control+v");
  assert.equal(await shown(tab), "a <@7> _!");
});

test("thousands of chips are kept, at many carets too", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run(({ buffer }) => {
    buffer.insert(0, { text: Array.from({ length: 5000 }, () => ({ text: "ab", props: { atomic: true } })) });
  });
  await tab.press("Control+a", "Control+x", "Control+v", "Backspace");
  assert.equal(await tab.run(({ buffer }) => buffer.length), 9998);
  await tab.set("x".repeat(100));
  await select(tab, ...Array.from({ length: 100 }, (_, pos) => [pos]));
  await tab.press("Control+v");
  assert.equal(await tab.run(({ buffer }) => buffer.length), 1_000_100);
});

test("more chips than one edit can take are pasted as plain text", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run(({ buffer }) => {
    const text = Array.from({ length: 50_000 }, () => ({ text: "ab", props: { atomic: true } }));
    for (let round = 0; round < 4; round++) buffer.insert(buffer.length, { text });
  });
  await tab.press("Control+a", "Control+x", "Control+v");
  assert.deepEqual(await tab.run(({ buffer }) => [buffer.length, buffer.nextPropertyChange(0)]), [400_000, null]);
});

test("a hook that fails is an error event, and one that changes the selection cuts nothing", async (t) => {
  const tab = await openEditor(t, "^one| two", {}, ALLOWED);
  await tab.run(({ editor, view, catchErrors }) => {
    catchErrors();
    editor.addCopyHook(() => 1);
    editor.addCopyHook(() => void (view.selections = [{ anchor: 4, head: 7 }]));
    editor.addPasteHook(() => ({ text: 1 }));
    editor.addPasteHook(() => JSON.parse("{"));
  });
  await tab.press("Control+x");
  await tab.expect("one ^two|");
  await tab.press("Control+v");
  await tab.expect("one one|");
  assert.equal(await tab.run(({ errors }) => errors.length), 3);
  await tab.run(({ editor }) => void editor.addPasteHook(() => editor.destroy()));
  await tab.press("Control+v");
});

test("files can be dropped while there is a hook, and land where the text has gone meanwhile", async (t) => {
  const tab = await openEditor(t, "one two");
  const drop = () => tab.run(({ view }) => {
    const { left: clientX, top } = view.coordsAtPos(4);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["content"], "a.txt"));
    const init = { clientX, clientY: top + 4, dataTransfer, bubbles: true, cancelable: true };
    const target = document.elementFromPoint(clientX + 1, top + 4);
    return ["dragover", "drop"].map((type) => !target.dispatchEvent(new DragEvent(type, init)));
  });
  assert.deepEqual(await drop(), [false, false]);
  await tab.run((scene) => {
    scene.editor.on("change", ({ action }) => scene.action = action);
    scene.remove = scene.editor.addPasteHook(({ action, pos, files }) => {
      scene.buffer.insert(0, "> ");
      return `${action} ${files[0].name} at ${pos} `;
    });
  });
  assert.deepEqual(await drop(), [true, true]);
  await tab.expect("> one ^drop a.txt at 4 |two");
  assert.equal(await tab.run(({ action, remove }) => remove() ?? action), "drop");
  assert.deepEqual(await drop(), [false, false]);
});
