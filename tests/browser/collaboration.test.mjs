// glyphrow/yjs.

import assert from "node:assert/strict";
import { test } from "node:test";
import { addToScene } from "./support/extras.mjs";
import { openTab } from "./support/tab.mjs";

const MODULE = `
  export { bindText } from "glyphrow/yjs";
  export * as Y from "yjs";
  export * as protocol from "y-protocols/awareness";
  export * from "./tests/browser/support/random.mjs";
`;

/** Editors with a document each, and `send`, which brings one up to date with another. The last is the scene's. */
async function open(t, count, value) {
  const tab = await openTab(t);
  await addToScene(tab, MODULE);
  await tab.run(async (scene, [count, value]) => {
    const { Y, protocol, bindText } = scene;
    scene.peers = [];
    scene.send = (from, to) => {
      Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc, Y.encodeStateVector(to.doc)));
      protocol.applyAwarenessUpdate(to.awareness, protocol.encodeAwarenessUpdate(from.awareness, [from.doc.clientID]));
    };
    scene.exchange = () => {
      for (const from of scene.peers) for (const to of scene.peers) if (from !== to) scene.send(from, to);
    };
    for (let index = 0; index < count; index++) {
      const editor = await scene.mount({ value: "replaced" });
      const doc = Object.assign(new Y.Doc(), { clientID: index + 1 });
      const [text, awareness] = [doc.getText(), new protocol.Awareness(doc)];
      if (index === 0) text.insert(0, value);
      scene.peers.push({ editor, doc, text, awareness, binding: bindText(editor, text, { awareness }) });
    }
    scene.exchange();
  }, [count, value]);
  tab.exchange = () => tab.run(({ exchange, peers }) => (exchange(), peers.map(({ editor }) => editor.value)));
  tab.focus = (index, anchor, head = anchor) => tab.run(({ peers }, [index, anchor, head]) => {
    peers[index].editor.focus();
    if (anchor !== undefined) peers[index].editor.selectedWindow.selections = [{ anchor, head }];
  }, [index, anchor, head]);
  return tab;
}

test("edits are shared, carets stay on their text, and undo takes back one's own edits only", async (t) => {
  const tab = await open(t, 2, "start\r\n");
  await tab.focus(0, 7);
  await tab.type("mine");
  await tab.exchange();
  await tab.focus(1, 9);
  await tab.type("YOURS");
  await tab.focus(0);
  await tab.type("!");
  assert.deepEqual(await tab.exchange(), Array(2).fill("start\r\nmiYOURSne!"));
  await tab.press("Control+z", "Control+z", "Control+z");
  assert.deepEqual(await tab.exchange(), Array(2).fill("start\r\nYOURS"));
  await tab.expect("start\r\nYOURS|");

  await tab.focus(1);
  await tab.compose("に");
  await tab.run(({ peers }) => peers[0].editor.buffer.insert(0, "😀"));
  await tab.exchange();
  await tab.compose("にほ");
  await tab.commit("日本");
  assert.deepEqual(await tab.exchange(), Array(2).fill("😀start\r\nYOURS日本"), "a composition goes on");

  await tab.run(({ peers: [, { text }] }) => text.insert(1, "-"));
  assert.equal(await tab.value(), "\ufffd-\ufffdstart\r\nYOURS日本", "Yjs replaces the halves of a split pair");
  await tab.run(({ buffer, peers: [, { text }] }) => buffer.transact(() => {
    buffer.delete(0, 3);
    text.insert(text.length, "?");
  }));
  assert.deepEqual(await tab.exchange(), Array(2).fill("start\r\nYOURS日本?"), "news may come during a transaction");

  assert.deepEqual(await tab.run(({ peers: [first, second], exchange }) => {
    first.binding.stop();
    second.editor.destroy();
    first.text.insert(0, "later ");
    first.editor.buffer.insert(0, "apart ");
    exchange();
    return [first.editor.buffer.slice(0, 11), second.text.toString().slice(0, 11)];
  }), ["apart start", "later start"]);
});

test("a peer's caret, selection and name are shown, whatever it sends, until it leaves", async (t) => {
  const tab = await open(t, 2, "one two\r\nthree");
  const firstRow = async () => {
    await tab.exchange();
    return tab.run(({ view }) => view.glyphRows()[0].glyphs.map(({ kind, text, face }) => {
      if (kind === "stretch") return face.background === "#ff00ff" ? "|" : "";
      return face.background === "#ffffff" ? text : text.toUpperCase();
    }).join("").trimEnd());
  };
  const setField = (...field) => tab.run(({ peers }, field) => peers[0].awareness.setLocalStateField(...field), field);
  await setField("user", { name: "a\n<b>", color: "magenta" });
  await tab.focus(0, 4);
  await tab.press("Shift+ArrowRight", "Shift+ArrowRight");
  assert.equal(await firstRow(), "one TW|o  A <B>");
  await tab.focus(1, 0);
  await tab.type("x");
  assert.equal(await firstRow(), "xone TW|o  A <B>");

  await setField("user", { name: 7, color: "no colour" });
  assert.equal(await firstRow(), "xone TWo  ANONYMOUS");
  for (const cursor of [7, { anchor: {}, head: {} }, { anchor: { item: { client: 1, clock: -1 } }, head: "x" }]) {
    await setField("cursor", cursor);
    assert.equal(await firstRow(), "xone two");
  }
  await tab.focus(0, 0);
  assert.notEqual(await firstRow(), "xone two");
  await tab.run(({ peers }) => peers[0].editor.destroy());
  await tab.run(({ peers, send }) => send(...peers));
  assert.equal(await tab.run(({ buffer }) => buffer.overlaysIn(0, buffer.length).length), 0);
});

test("concurrent random edits and undos converge", async (t) => {
  const tab = await open(t, 3, "a😀b\r\nc\r\n𝒳");
  const { failures, longest } = await tab.run(({ peers, seeded, randomRange, send, exchange }) => {
    const pieces = ["", "x", "yz", "😀", "𝒳😀", "\r\n", "\r", "\n", "é\r\n👩‍👩‍👧"];
    const failures = [];
    let longest = 0;
    for (let seed = 1; seed <= 20; seed++) {
      const random = seeded(seed);
      for (let step = 0; step < 100; step++) {
        const peer = peers[random(3)];
        const { buffer } = peer.editor;
        const edit = () => buffer.replace(...randomRange(random, buffer.text, 20), pieces[random(pieces.length)]);
        const actions = [
          edit, edit, edit, () => buffer.transact(() => [edit(), edit(), edit()]), () => buffer.undo(),
          () => buffer.redo(), () => send(peers[(peers.indexOf(peer) + 1 + random(2)) % 3], peer),
        ];
        actions[random(actions.length)]();
        if (buffer.text !== peer.text.toString()) failures.push(`seed ${seed}, step ${step}`);
      }
      exchange();
      const texts = new Set(peers.flatMap(({ editor, text }) => [editor.value, text.toString()]));
      if (texts.size > 1 || [...texts][0].includes("\ufffd")) failures.push({ seed, texts: [...texts] });
      longest = Math.max(longest, peers[0].text.length);
    }
    return { failures, longest };
  });
  assert.deepEqual(failures.slice(0, 3), []);
  assert.ok(longest > 50);
});
