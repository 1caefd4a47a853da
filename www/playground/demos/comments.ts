// Comment threads. The button beside a line opens a thread under it, which stays with that line through edits. From the
// text, Alt+F10 goes to the button of the caret's line.

import { type Block, createEditor, type Editor, type TextBuffer } from "glyphrow";
import { element } from "../page/dom.js";
import value from "../samples/cart.txt";

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    value, label: "Code under review", mode: "javascript", displayLineNumbers: true,
  });
  enableThreads(editor, editor.buffer);
  return editor;
}

export function enableThreads(editor: Editor, buffer: TextBuffer, text = "+") {
  const threads = new Map<Block, HTMLInputElement>();

  function addThread(line: number, ...said: string[]) {
    const input = element("input", { ariaLabel: "Comment", placeholder: "Comment", required: true });
    const comments = element("div", { role: "log" }, ...said.map((text) => element("p", {}, text)));
    const resolve = element("button", { type: "button" }, "Resolve");
    const form = element("form", { className: "thread" },
      comments, input, element("button", {}, "Send"), resolve);
    const block = buffer.addBlock({ pos: buffer.lineStart(line), side: "below", element: form });
    threads.set(block, input);

    form.onsubmit = (event) => {
      event.preventDefault();
      comments.append(element("p", {}, input.value));
      form.reset();
    };
    resolve.onclick = () => {
      threads.delete(block);
      block.delete();
      editor.focus();
    };
    return block;
  }

  async function openThread(line: number) {
    const isHere = ({ pos }: Block) => pos !== null && buffer.lineAt(pos) === line;
    const block = [...threads.keys()].find(isHere) ?? addThread(line);
    block.scrollIntoView();
    await editor.whenIdle();
    threads.get(block)?.focus();
  }

  buffer.addGutter({
    width: 22,
    defaultMark: {
      text,
      face: "shadow",
      label: (line) => `Comment on line ${line}`,
      onClick: ({ line }) => void openThread(line),
    },
  });
  return addThread;
}
