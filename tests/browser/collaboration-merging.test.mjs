// glyphrow/yjs where edits meet: in listeners, in transactions, and over a network that delays and reorders.

import assert from "node:assert/strict";
import { test } from "node:test";
import { addToScene } from "./support/extras.mjs";
import { openEditor, openTab } from "./support/tab.mjs";

const MODULE = `
  export { bindText } from "glyphrow/yjs";
  export * as Y from "yjs";
  export { session } from "./tests/browser/support/shared-session.mjs";
`;

async function open(t, value) {
  const tab = await openEditor(t, "");
  await addToScene(tab, MODULE);
  await tab.run((scene, value) => {
    scene.catchErrors();
    scene.doc = new scene.Y.Doc();
    scene.text = scene.doc.getText();
    scene.text.insert(0, value);
    scene.bind = () => void scene.bindText(scene.editor, scene.text);
  }, value);
  tab.agreeOn = async (expected, message) => {
    const found = await tab.run(({ editor, text, errors }) => [editor.value, text.toString(), errors]);
    assert.deepEqual(found, [expected, expected, []], message);
  };
  return tab;
}

for (const isFirst of [true, false]) {
  const order = isFirst ? "before" : "after";

  test(`a change listener added ${order} the binding may edit the shared text`, async (t) => {
    const tab = await open(t, "abc");
    await tab.run(({ editor, buffer, text, bind }, isFirst) => {
      if (!isFirst) bind();
      editor.on("change", ({ origin }) => origin === "api" && text.insert(0, "Z"));
      if (isFirst) bind();
      buffer.replace(0, 1, "X");
    }, isFirst);
    await tab.agreeOn("ZXbc");
  });

  test(`what a listener added ${order} the binding makes of the shared text is shared`, async (t) => {
    const tab = await open(t, "a\tb\tc");
    await tab.run(({ editor, buffer, text, bind }, isFirst) => {
      if (!isFirst) bind();
      editor.on("change", () => buffer.setText(buffer.text.replaceAll("\t", "  ")));
      if (isFirst) bind();
      text.insert(text.length, "\td");
    }, isFirst);
    await tab.press("Control+End", "!");
    await tab.agreeOn("a  b  c  d!");
  });

  test(`an observer added ${order} the binding may edit either side`, async (t) => {
    const tab = await open(t, "one two three");
    await tab.run(({ buffer, text, bind }, isFirst) => {
      if (!isFirst) bind();
      text.observe(({ transaction: { origin } }) => {
        if (origin === "trim") text.delete(0, 4);
        if (origin === "sign") buffer.insert(buffer.length, ".");
      });
      if (isFirst) bind();
      text.doc.transact(() => text.insert(7, "!"), "trim");
      text.doc.transact(() => text.insert(0, "> "), "sign");
    }, isFirst);
    await tab.agreeOn("> two! three.");
  });
}

test("edits within either side's transaction are made once, and one that is rolled back spares a peer's", async (t) => {
  const tab = await open(t, "a\nb\nc");
  await tab.run(({ doc, text, bind }) => doc.transact(() => {
    text.insert(5, "\nd");
    bind();
  }));
  await tab.agreeOn("a\nb\nc\nd");
  await tab.run(({ doc, editor, view }) => {
    view.point = 0;
    doc.transact(() => editor.runCommand("moveLinesDown"));
  });
  await tab.agreeOn("b\na\nc\nd");
  await tab.run(({ doc, text, buffer }) => doc.transact(() => {
    text.insert(4, "kept");
    buffer.delete(2, 6);
    text.insert(0, "<");
  }));
  await tab.agreeOn("<b\nkeptd", "what is inserted within a deletion stays");
  await tab.run(({ buffer, text, failureOf }) => failureOf(() => buffer.transact(() => {
    text.insert(0, "peer");
    buffer.insert(0, "undone");
    throw new Error("rolled back");
  })));
  await tab.agreeOn("peer<b\nkeptd");
});

test("moving a line past one that a peer has just typed in leaves their caret and their undo alone", async (t) => {
  for (const [command, line, moved] of [["moveLinesDown", 1, "twoX\none\nend"], ["moveLinesUp", 3, "one\nend\ntwoX"]]) {
    const tab = await open(t, "one\ntwo\nend");
    await tab.run(async (scene) => {
      const { Y, doc, bindText, glyphrow, addHost, view } = scene;
      const other = new Y.Doc();
      Y.applyUpdate(other, Y.encodeStateAsUpdate(doc));
      for (const [from, to] of [[doc, other], [other, doc]]) from.on("update", (update) => Y.applyUpdate(to, update));
      bindText(scene.mover = await glyphrow.createEditor(addHost()), other.getText());
      scene.bind();
      view.point = 7;
    });
    await tab.type("X");
    await tab.run(({ mover }, [command, line]) => {
      mover.selectedWindow.point = mover.buffer.lineStart(line);
      mover.runCommand(command);
    }, [command, line]);
    await tab.expect(moved.replace("X", "X|"));
    await tab.press("Control+z");
    await tab.agreeOn(moved.replace("X", ""));
  }
});

test("typing, undo, filters, listeners, Lezer and three peers agree with plain models", async (t) => {
  const tab = await openTab(t);
  await addToScene(tab, MODULE);
  const total = {};
  for (let seed = 1; seed <= 12; seed++) {
    const { fault, counts } = await tab.run((scene, seed) => scene.session(scene, seed, 150), seed);
    assert.equal(fault, undefined, `seed ${seed}`);
    for (const [name, count] of Object.entries(counts)) total[name] = (total[name] ?? 0) + count;
  }
  const kinds = ["typed", "refused", "rewritten", "undone", "bufferListener", "sharedListener", "reordered", "trees"];
  for (const name of kinds) assert.ok(total[name] >= 20, `only ${total[name]} of ${name}`);
});
