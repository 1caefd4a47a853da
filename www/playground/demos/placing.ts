// Build an action alist, and see where displayBuffer puts a new buffer. Each buffer shows the call that placed it.

import { createEditor } from "glyphrow";
import type { DisplayAction } from "glyphrow";
import { addForm } from "../page/form.js";

const CHOICES = {
  actions: [
    "inSideWindow", "belowSelected", "atBottom", "inDirection", "inAtomWindow", "popUpWindow", "sameWindow",
    "reuseWindow", "reuseModeWindow", "inPreviousWindow", "useSomeWindow", "useLeastRecentWindow", "popUpFrame",
    "inChildFrame", "useSomeFrame", "noWindow",
  ].map((name) => [name]),
  side: [undefined, "left", "right", "top", "bottom"],
  slot: [undefined, -1, 1],
  direction: [undefined, "left", "right", "above", "below", "leftmost", "rightmost"],
  windowHeight: [undefined, 6, { fraction: 0.5 }, "fitToBuffer"],
  windowWidth: [undefined, 30, { fraction: 0.5 }],
  dedicated: [undefined, true],
  allowNoWindow: [undefined, true],
};

export async function show(host: HTMLElement) {
  const form = addForm(host, CHOICES, { "Display a buffer": display, "Start again": reset });
  const editor = await createEditor(form.rest, {
    value: "The selected window has the darker mode line.",
    label: "Placed buffers",
    splitWidthThreshold: 70,
    modeLineFormat: (window) => ` ${window.buffer.name}`,
  });

  function display() {
    const action = form.values() as DisplayAction;
    const buffer = editor.createBuffer(
      `buffer ${editor.buffers.length}`,
      `displayBuffer(buffer, ${JSON.stringify(action)})`,
    );
    if (!editor.displayBuffer(buffer, action)) editor.message("No window shows it.");
  }

  function reset() {
    for (const buffer of editor.buffers.slice(1)) buffer.kill();
    for (const frame of editor.frames.slice(1)) frame.delete();
    editor.windows.find((window) => !window.getParameter("windowSide"))?.deleteOthers();
  }
  return editor;
}
