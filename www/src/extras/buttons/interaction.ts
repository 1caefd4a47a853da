// How a person meets buttons: by pointer, by key and through a screen reader.

import type { Editor, EditorWindow, RichText } from "../../index.js";
import { plainText } from "../../kit/index.js";
import type { Button, ButtonProperties } from "./button.js";
import { buttonAt, buttonOfString } from "./finder.js";

export function helpOf(button: Button, window: EditorWindow): RichText | null {
  const help = button.get("helpEcho") as ButtonProperties["helpEcho"];
  return (typeof help === "function" ? help(window, window.point) : help) ?? null;
}

export function listenForButtons(editor: Editor): void {
  editor.defineCommand("pushButton", (window) => {
    const button = buttonAt(window.buffer, window.point, window);
    button?.activate();
    return button !== null;
  });

  editor.on("click", ({ window, area, pos, isOnText, stringProperties, event }) => {
    // An earlier listener may have closed the window, or shortened its text.
    const isOnBuffer = area === "text" && isOnText && window.isLive && pos < window.buffer.length;
    const button = buttonOfString(stringProperties) ?? (isOnBuffer ? buttonAt(window.buffer, pos, window) : null);
    const pushes = !event.shiftKey && (button?.get("followLink") || event.ctrlKey || event.metaKey);
    if (pushes) button?.activate({ mouse: true });
  });

  // A screen reader meets plain text, so it is told when the caret comes into a button.
  let lastEntered: Button | null = null;
  function speak({ window }: { window: EditorWindow }): void {
    if (window !== editor.selectedWindow || !editor.inputElement.matches(":focus")) return;
    const button = buttonAt(window.buffer, window.point, window);
    const isNew = button !== lastEntered;
    lastEntered = button;
    if (!button || !isNew) return;
    const parts = [button.label, button.get("roleDescription"), plainText(window.buffer, helpOf(button, window) ?? "")];
    editor.announce(parts.filter(Boolean).join(", "));
  }
  editor.on("selectionChange", speak);
  editor.on("focus", speak);
  editor.on("blur", () => void (lastEntered = null));
}
