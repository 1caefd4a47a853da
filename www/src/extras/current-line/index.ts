import { wrongArgument } from "../../base/check.js";
import { Editor, type EditorWindow, type Overlay, type TextBuffer } from "../../index.js";

/** Under the page's own overlays. */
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
  if (!(editor instanceof Editor)) throw wrongArgument("editor", "an editor", editor);
  const overlays = new Map<EditorWindow, { overlay: Overlay; buffer: TextBuffer }>();
  const remove = (window: EditorWindow) => {
    const shown = overlays.get(window);
    if (shown?.buffer.isLive) shown.overlay.delete();
    overlays.delete(window);
  };
  const stop = editor.on("preRedisplay", ({ window }) => {
    for (const [other, { buffer }] of overlays) if (!other.isLive || other.buffer !== buffer) remove(other);
    const { buffer, selections: [main] } = window;
    if (main!.anchor !== main!.head) return remove(window);
    const { start, end, hasBreak } = shownLine(buffer, main!.head);
    const props = { face: "currentLine", priority: PRIORITY, window };
    const overlay = overlays.get(window)?.overlay ?? buffer.makeOverlay(start, end, props, { rearAdvance: true });
    overlays.set(window, { overlay, buffer });
    if (overlay.start !== start || overlay.end !== end) overlay.move(start, end);
    const filler = hasBreak || buffer.length === 0 ? null : FILLER;
    if (overlay.get("afterString") !== filler) overlay.put("afterString", filler);
  });
  editor.selectedWindow.forceUpdate();
  return () => {
    stop();
    for (const window of [...overlays.keys()]) remove(window);
  };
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
