import type { Editor, EditorWindow, Overlay, TextBuffer } from "../../index.js";
import { Lifetime } from "../../kit/index.js";

/** Under the page's own overlays, yet over the text's properties, where no layer can lie. */
const PRIORITY = -50;
/** The most folds that one line on screen is followed across. */
const MAX_JOINS = 64;
/** A background goes on to the window's edge from a line break. The last line has none, and gets this. */
const FILLER = { text: " ", props: { face: "currentLine", display: { space: { alignTo: "right" } } } } as const;

/**
 * Shows the line of the main caret in the face `currentLine`, in each window where that caret selects nothing.
 * Returns the function that turns it off.
 */
export function highlightCurrentLine(editor: Editor): () => void {
  const lifetime = new Lifetime(editor);
  const overlays = new Map<EditorWindow, Overlay>();

  function addOverlay(window: EditorWindow): Overlay {
    const shown = lifetime.child({ window });
    const props = { face: "currentLine", priority: PRIORITY, window };
    overlays.set(window, shown.add(window.buffer.makeOverlay(0, 0, props, { rearAdvance: true })));
    shown.add(() => overlays.delete(window));
    return overlays.get(window)!;
  }

  lifetime.on("preRedisplay", ({ window }) => {
    const { buffer, selections: [main] } = window;
    if (main!.anchor !== main!.head) return overlays.get(window)?.delete();
    const { start, end, hasBreak } = shownLine(buffer, main!.head);
    const overlay = overlays.get(window) ?? addOverlay(window);
    if (overlay.start !== start || overlay.end !== end) overlay.move(start, end, buffer);
    const filler = hasBreak || buffer.length === 0 ? null : FILLER;
    if (overlay.get("afterString") !== filler) overlay.put("afterString", filler);
  });
  editor.selectedWindow.forceUpdate();
  return lifetime.end;
}

/** With the lines that hidden line breaks join to it. */
function shownLine(buffer: TextBuffer, pos: number): { start: number; end: number; hasBreak: boolean } {
  const hider = (at: number) => {
    return buffer.isInvisible(at) ? "invisible" : buffer.getCharProperty(at, "display") ? "display" : undefined;
  };
  let [first, last] = [buffer.lineAt(pos), buffer.lineAt(pos)];
  for (let joins = 0; joins < MAX_JOINS && first > 1; joins++) {
    const name = hider(buffer.lineStart(first) - 1);
    if (!name) break;
    first = buffer.lineAt(buffer.previousSingleCharPropertyChange(buffer.lineStart(first), name) ?? 0);
  }
  for (let joins = 0; joins < MAX_JOINS && last < buffer.lineCount; joins++) {
    const lineBreak = buffer.lineStart(last + 1) - 1;
    const name = hider(lineBreak);
    if (!name) break;
    last = buffer.lineAt(buffer.nextSingleCharPropertyChange(lineBreak, name) ?? buffer.length);
  }
  const hasBreak = last < buffer.lineCount;
  return { start: buffer.lineStart(first), end: hasBreak ? buffer.lineStart(last + 1) : buffer.length, hasBreak };
}
