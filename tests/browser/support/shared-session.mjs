// Runs in the page. Three editors share a text over a network that delays and reorders, while people type and undo,
// and filters, listeners and a highlighter take part. After each step the editor is compared with plain models.

import { parser } from "@lezer/markdown";
import { highlight } from "glyphrow/lezer";
import { bindText } from "glyphrow/yjs";
import * as Y from "yjs";
import { randomRange, seeded } from "./random.mjs";

const START = "# Title\n\nSome *words* and `code`,\nand **more** 😀.\n\n- one\n- two\n\n".repeat(6);
/** The filter refuses "!" and turns "q" into "Q". One listener turns a tab into spaces, and another answers "?". */
const PIECES = ["a", "word ", "*", "**", "`", "\n", "\n\n# ", "\n```\n", "😀", "", "!", "q", "\t", "?"];
const COMMANDS = [
  "deleteBackward", "deleteWordForward", "moveLinesUp", "moveLinesDown", "copyLinesDown", "indentLines",
];

const splice = (text, change) => text.slice(0, change.start) + change.text + text.slice(change.end);

function nodesOf(tree) {
  const nodes = [];
  tree.iterate({ enter: ({ name, from, to }) => void nodes.push(`${name} ${from} ${to}`) });
  return nodes.join();
}

function expect(what, found, expected) {
  if (found !== expected) throw new Error(`${what} is ${JSON.stringify(found)}, not ${JSON.stringify(expected)}`);
}

class Peer {
  /** Updates that are on their way to it, each with the order in which it was sent. */
  inbox = [];
  /** The text, by the "change" events alone. */
  heard = "";
  errors = [];

  constructor(editor, index, count) {
    const { buffer, selectedWindow: view } = editor;
    const doc = Object.assign(new Y.Doc(), { clientID: index + 1 });
    const text = doc.getText();
    Object.assign(this, { editor, buffer, view, doc, text });
    editor.on("error", ({ error }) => this.errors.push(error.stack));
    editor.on("change", ({ changes }) => this.heard = changes.reduce(splice, this.heard));
    editor.addEditFilter(({ changes }) => {
      if (changes.some((change) => change.text === "!")) return count("refused"), false;
      if (!changes.some((change) => change.text === "q")) return;
      count("rewritten");
      return changes.map((change) => ({ ...change, text: change.text.toUpperCase() }));
    });
    const listen = () => editor.on("change", ({ changes, action }) => {
      const tab = buffer.text.indexOf("\t");
      if (tab >= 0) count("bufferListener", buffer.replace(tab, tab + 1, "  "));
      if (action === "type" && changes[0].text === "?") count("sharedListener", text.insert(0, "Z"));
    });
    // Listeners come before the binding in some peers, and after it in others.
    if (index !== 1) listen();
    bindText(editor, text);
    if (index === 1) listen();
    this.highlighter = highlight(editor, parser);
  }

  check() {
    expect("the errors", this.errors.join(), "");
    expect("the shared text", this.text.toString(), this.buffer.text);
    expect("the text by its events", this.heard, this.buffer.text);
  }

  /** Markdown has no syntax errors, whose repair would depend on the edits that led to them. */
  async checkTree() {
    expect("the tree", nodesOf(await this.highlighter.syntaxTree()), nodesOf(parser.parse(this.buffer.text)));
  }

  async faces() {
    await this.highlighter.syntaxTree();
    await this.editor.whenIdle();
    const glyphs = this.view.glyphRows().flatMap((row) => row.glyphs);
    return JSON.stringify(glyphs.map(({ pos }) => this.buffer.getTextProperty(pos, "face")));
  }
}

/** Returns the first fault, if there is one, and how often each thing happened. */
export async function session(scene, seed, steps) {
  const [random, counts, peers] = [seeded(seed), {}, []];
  const count = (name) => counts[name] = (counts[name] ?? 0) + 1;
  const pick = (list) => list[random(list.length)];
  let [sent, step] = [0, 0];
  document.body.replaceChildren();
  for (let index = 0; index < 3; index++) peers.push(new Peer(await scene.mount({}), index, count));
  for (const from of peers) {
    from.doc.on("update", (update, origin) => {
      if (origin !== "network") for (const to of peers) if (to !== from) to.inbox.push({ update, order: sent++ });
    });
  }

  function deliver({ inbox, doc }) {
    const [{ update, order } = {}] = inbox.splice(random(Math.min(inbox.length, 4)), 1);
    if (inbox.some((other) => other.order < order)) count("reordered");
    if (update) Y.applyUpdate(doc, update, "network");
  }

  function deliverAll() {
    while (peers.some(({ inbox }) => inbox.length > 0)) peers.forEach(deliver);
  }

  function select({ view, buffer }) {
    const [anchor, head] = randomRange(random, buffer.text, 12);
    view.selections = [{ anchor, head }];
    return { start: anchor, end: head };
  }

  function type(peer) {
    const change = { ...select(peer), text: pick(PIECES) };
    peer.view.edit([change], { action: "type" });
    return change;
  }

  /** With nothing else going on, the result follows from the rules, and undo takes a plain edit back. */
  function typeAlone(peer) {
    const { buffer } = peer;
    const before = buffer.text;
    const change = type(peer);
    const text = { "q": "Q", "\t": "  " }[change.text] ?? change.text;
    const expected = text === "!" ? before : splice(before, { ...change, text });
    expect(`the text after ${JSON.stringify(change)}`, buffer.text.replaceAll("Z", ""), expected.replaceAll("Z", ""));
    count("typed");
  }

  function editAndUndo(peer) {
    const before = peer.buffer.text;
    peer.buffer.applyChanges([{ ...select(peer), text: "undo me" }]);
    peer.editor.runCommand("undo");
    expect("the text after undo", peer.buffer.text, before);
    count("undone");
  }

  const actions = [
    typeAlone, typeAlone, typeAlone, editAndUndo, deliver, deliver, deliver, deliver, deliver, deliver,
    (peer) => (select(peer), peer.editor.runCommand(pick(COMMANDS))),
    (peer) => peer.editor.runCommand(pick(["undo", "undo", "redo"])),
    (peer) => peer.doc.transact(() => [type(peer), peer.text.insert(0, "y"), type(peer)]),
    (peer) => peer.buffer.transact(() => [type(peer), deliver(peer), deliver(peer), type(peer)]),
    (peer) => peer.editor.redisplay(),
  ];
  try {
    peers[0].text.insert(0, START);
    deliverAll();
    for (; step < steps; step++) {
      const peer = pick(peers);
      pick(actions)(peer);
      await null; // A transaction that changes nothing leaves what came meanwhile to a microtask.
      peer.check();
      if (random(8) === 0) count("trees", await peer.checkTree());
    }
    deliverAll();
    for (const peer of peers) {
      peer.check();
      expect("a peer's text", peer.buffer.text, peers[0].buffer.text);
      await peer.checkTree();
      const incremental = await peer.faces();
      peer.highlighter = highlight(peer.editor, parser);
      expect("the faces", incremental, await peer.faces());
    }
    return { counts };
  } catch (error) {
    return { counts, fault: `step ${step}: ${error.stack}` };
  } finally {
    for (const { editor } of peers) editor.destroy();
  }
}
