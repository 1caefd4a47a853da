import type { EditorWindow } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import type { Span } from "./protocol/lines.js";

export function selectionOf(window: EditorWindow): Span {
  const { anchor, head } = window.selections[0]!;
  return { start: Math.min(anchor, head), end: Math.max(anchor, head) };
}

/** Tells when the person edits the lifetime's buffer or moves in it, but not as other edits push the caret. */
export function onPersonMove(lifetime: Lifetime, listener: (move: { hasEdited: boolean }) => void): void {
  const { editor, buffer } = lifetime;
  const now = () => ({ window: editor.selectedWindow, ...selectionOf(editor.selectedWindow) });
  let last = now();
  lifetime.onChange(({ action }) => {
    last = now();
    if (action !== null) listener({ hasEdited: true });
  });
  lifetime.on("selectionChange", () => {
    if (editor.selectedWindow.buffer !== buffer) return;
    const before = last;
    const { window, start, end } = last = now();
    if (window !== before.window || start !== before.start || end !== before.end) listener({ hasEdited: false });
  });
}
