import { floatingPanel } from "../base/floating.js";
import { px } from "../base/styled.js";
import type { EditorWindow } from "../types/window.js";
import { check } from "./checks.js";
import { checkLifetime, type Lifetime } from "./lifetime.js";
import { placeBeside } from "./placement.js";

export interface PopupOptions {
  /** The position that it is shown at, which follows edits. */
  pos: number;
  /** Default: the selected one. */
  window?: EditorWindow;
  /** It goes to the other side of the row if only that has room. Default: "below". */
  side?: "above" | "below";
  /** How far right of the position its left edge is. Default: 0. */
  offsetX?: number;
  /** What is taller scrolls, as does what has no room. Default: 300. */
  maxHeight?: number;
  /** Called when the position goes out of sight. The popup is hidden until that is back. */
  onHide?: () => void;
}

/** Made by {@link showPopup}. */
export interface Popup {
  /** Empty at first, in the colours of the face `tooltip`. */
  readonly element: HTMLElement;
  /** Assign to move it. */
  pos: number;
  close(): void;
}

/**
 * Floats a box at a position, where nothing clips it and it stays in the viewport. It follows scrolling, edits and its
 * own content. Pressing in it leaves the focus in the editor, except on a form's field. It closes with the lifetime, or
 * when its window no longer shows that buffer.
 */
export function showPopup(lifetime: Lifetime, options: PopupOptions): Popup {
  const { editor } = checkLifetime(lifetime);
  const { pos, window = editor.selectedWindow } = check("object", "options", options);
  const { side = "below", offsetX = 0, maxHeight = 300, onHide = () => {} } = options;
  check({ oneOf: ["above", "below"] }, "options.side", side);
  check("number", "options.offsetX", offsetX);
  check("amount", "options.maxHeight", maxHeight);
  check("function", "options.onHide", onHide);
  check("window", "options.window", window).buffer.lineAt(pos); // Throws for a bad position.

  const shown = lifetime.child({ window });
  const marker = shown.add(window.buffer.makeMarker(pos, { advance: true }));
  const panel = floatingPanel(editor.inputElement.parentElement!, {
    font: `${px(editor.fontSize)}/1.5 system-ui, sans-serif`, width: "max-content", "max-width": "min(40em, 100vw)",
    overflow: "hidden auto", "overscroll-behavior": "contain", "scrollbar-width": "thin", border: "1px solid #8888",
    "border-radius": "4px", "box-shadow": "0 4px 12px #0003", cursor: "default",
  });
  const { element } = panel;
  const page = element.ownerDocument.defaultView!;
  shown.add(() => element.remove());
  shown.listen(element, "mousedown", (event) => {
    if (!(event.target as Element).closest("input, textarea, select, [contenteditable]")) event.preventDefault();
  });

  let wasInSight = true;
  async function place(): Promise<void> {
    const { foreground, background } = window.buffer.mergedFace("tooltip");
    const row = window.coordsAtPos(marker.pos);
    const isInSight = row !== null && row.bottom >= 0 && row.top <= page.innerHeight;
    panel.set({ color: foreground!, "background-color": background!, visibility: isInSight ? "visible" : "hidden" });
    if (wasInSight && !isInSight) shown.run(onHide);
    wasInSight = isInSight;
    if (!isInSight) return;
    const anchor = { ...row, left: row.left + offsetX, right: row.left + offsetX };
    await placeBeside(panel, anchor, side === "above" ? "top-start" : "bottom-start", maxHeight);
  }

  // Placing takes some microtasks, so each waits for the last, and requests that come together make one.
  let [placing, isQueued] = [Promise.resolve(), false];
  function update(): void {
    if (isQueued) return;
    isQueued = true;
    placing = placing.then(() => {
      isQueued = false;
      return shown.ended ? undefined : place();
    }).catch((error: unknown) => shown.run(() => editor.reportError(error)));
  }

  for (const event of ["change", "scroll", "layoutChange", "selectionChange"] as const) shown.on(event, update);
  for (const type of ["scroll", "resize"] as const) {
    shown.listen(page, type, ({ target }) => target !== element && update(), { capture: true });
    shown.listen(page.visualViewport!, type, update);
  }
  shown.listen(element, "load", update, { capture: true });
  const content = new MutationObserver(update);
  content.observe(element, { childList: true, characterData: true, subtree: true });
  shown.add(() => content.disconnect());
  update();

  return {
    element,
    get pos() {
      return marker.pos;
    },
    set pos(pos) {
      marker.pos = pos;
      update();
    },
    close: shown.end,
  };
}
