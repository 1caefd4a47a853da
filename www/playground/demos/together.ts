// Two people in one text, through Yjs. Each sees the other's caret, and undo takes back only one's own edits. Cut the
// connection, edit both, and connect again.

import { createEditor } from "glyphrow";
import { bindText } from "glyphrow/yjs";
import * as protocol from "y-protocols/awareness";
import * as Y from "yjs";
import { element } from "../page/dom.js";
import { followKeys } from "../page/keys.js";
import notes from "../samples/notes.txt";
import { addPane, labelled } from "./panes.js";

async function join(
  host: HTMLElement,
  user: { name: string; color: string },
) {
  const editor = await createEditor(host, {
    label: `${user.name}'s copy`,
  });
  const doc = new Y.Doc();
  const awareness = new protocol.Awareness(doc);
  awareness.setLocalStateField("user", user);
  bindText(editor, doc.getText(), { awareness });
  editor.signal.addEventListener("abort", () =>
    doc.destroy());
  return { editor, doc, awareness };
}

type Peer = Awaited<ReturnType<typeof join>>;

/** On a real site, a provider does this. */
function send(from: Peer, to: Peer) {
  const known = Y.encodeStateVector(to.doc);
  const news = Y.encodeStateAsUpdate(from.doc, known);
  Y.applyUpdate(to.doc, news);
  const state = protocol.encodeAwarenessUpdate(
    from.awareness, [from.doc.clientID]);
  protocol.applyAwarenessUpdate(to.awareness, state, null);
}

export async function show(
  host: HTMLElement,
  signal: AbortSignal,
) {
  const link = element("input", {
    type: "checkbox",
    checked: true,
  });
  const controls = ["Blue", labelled("Connected", link)];
  const [blue, green] = await Promise.all([
    join(addPane(host, controls, 3),
      { name: "Blue", color: "#0969da" }),
    join(addPane(host, ["Green"], 2),
      { name: "Green", color: "#1a7f37" }),
  ]);

  function exchange() {
    if (!link.checked) return;
    send(blue, green);
    send(green, blue);
  }
  const soon = () => queueMicrotask(exchange);
  link.addEventListener("change", exchange);
  for (const { doc, awareness } of [blue, green]) {
    doc.on("update", soon);
    awareness.on("update", soon);
  }
  blue.doc.getText().insert(0, notes);

  await followKeys(green.editor);
  const { editor } = blue;
  editor.on("preRedisplay", () => {
    if (green.editor.theme === editor.theme) return;
    green.editor.theme = editor.theme;
  });
  signal.addEventListener("abort", () =>
    green.editor.destroy());
  return editor;
}
