// React holds the text in its state, under StrictMode. The button changes that state, and the caret and the undo
// history stay. The component is www/examples/react/text-editor.tsx.

import type { Editor } from "glyphrow";
import {
  createElement as h, StrictMode, useState,
} from "react";
import { createRoot } from "react-dom/client";
import { TextEditor }
  from "../../examples/react/text-editor.js";

type Props = { onReady: (editor: Editor) => void };

function List({ onReady }: Props) {
  const [value, onChange] =
    useState("pears\nfigs\nquinces");
  const onClick = () => onChange(`apples\n${value}`);
  const count = value.split("\n").length;
  const options = { label: "Shopping list" };
  return h("div", { className: "sheet" },
    h("p", null,
      h("button", { onClick }, "Add apples"),
      h("output", null, `${count} in React's state`)),
    h(TextEditor, {
      value, onChange, onReady, options,
      className: "field",
    }));
}

export function show(
  host: HTMLElement,
  signal: AbortSignal,
) {
  const root = createRoot(host);
  signal.onabort = () => root.unmount();
  return new Promise<Editor>((onReady) => root.render(
    h(StrictMode, null, h(List, { onReady })),
  ));
}
