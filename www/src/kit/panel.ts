// A panel lies over an edge of a window's text area. A blank block as tall as it, at that end of the text, lets the
// first or last line be scrolled clear of it.

import { wrongArgument } from "../base/check.js";
import { px, Styled } from "../base/styled.js";
import type { EditorWindow } from "../types/window.js";
import { check } from "./checks.js";
import { checkLifetime, type Lifetime } from "./lifetime.js";

export interface PanelOptions {
  /** Of the window's text. Default: "above". */
  side?: "above" | "below";
  /** One of the selected frame. Default: the selected window. */
  window?: EditorWindow;
}

/** The open panels of each window, from the edges inwards. */
const stacks = new WeakMap<EditorWindow, Set<{ side: string; height: number }>>();

/**
 * Shows `element` in a bar as wide as a window's text, in the colours of the face `headerLine`. The bar stays in place
 * as the text scrolls, and the caret is kept clear of it. It closes with the lifetime, when the window no longer shows
 * that buffer, or by the function returned. If it had the focus then, the editor gets that.
 */
export function showPanel(lifetime: Lifetime, element: HTMLElement, options: PanelOptions = {}): () => void {
  const { editor } = checkLifetime(lifetime);
  check("element", "element", element);
  const { side = "above", window = editor.selectedWindow } = check("object", "options", options);
  check({ oneOf: ["above", "below"] }, "options.side", side);
  if (!editor.selectedFrame.windows.includes(window)) {
    throw wrongArgument("options.window", "a window of the selected frame", window);
  }

  const shown = lifetime.child({ window });
  const { buffer } = shown;
  const isAbove = side === "above";
  const bar = new Styled(editor.inputElement.parentElement!, "div", {
    "box-sizing": "border-box", padding: "4px 8px", overflow: "auto", font: "13px/20px system-ui, sans-serif",
    [isAbove ? "border-bottom" : "border-top"]: "1px solid #8888", translate: isAbove ? "none" : "0 -100%",
  });
  bar.element.append(element);
  const own = { side, height: 0 };
  const stack = stacks.get(window) ?? new Set();
  stacks.set(window, stack.add(own));
  const addRoom = () => buffer.addBlock({ pos: isAbove ? 0 : buffer.length, side, height: own.height });
  let room = addRoom();

  function arrange(): void {
    const [{ left, right }, { top, bottom }] = [window.edges(), window.edges({ body: true })];
    const { scrollBars } = window;
    const outer = [...stack].slice(0, [...stack].indexOf(own)).filter((other) => other.side === side);
    const inset = outer.reduce((sum, { height }) => sum + height, 0);
    const { foreground, background } = buffer.mergedFace("headerLine");
    bar.set({
      left: px(left + scrollBars.left), width: px(right - left - scrollBars.left - scrollBars.right),
      top: px(isAbove ? top + inset : bottom - inset), "max-height": px((bottom - top) / 2),
      color: foreground!, background: background!,
    });
    if (room.pos !== null && buffer.lineAt(room.pos) === (isAbove ? 1 : buffer.lineCount)) return;
    room.delete();
    room = addRoom();
  }

  function uncoverCaret(): void {
    const [caret, box] = [window.coordsAtPos(window.point), bar.element.getBoundingClientRect()];
    if (caret && isAbove && caret.top < box.bottom) window.scrollBy(caret.top - box.bottom);
    if (caret && !isAbove && caret.bottom > box.top) window.scrollBy(caret.bottom - box.top);
  }

  function fit(): void {
    room.height = own.height = bar.element.offsetHeight;
    uncoverCaret();
  }

  const resizing = new ResizeObserver(() => shown.run(fit));
  resizing.observe(bar.element);
  shown.add(() => {
    const hadFocus = bar.element.matches(":focus-within");
    resizing.disconnect();
    stack.delete(own);
    bar.element.remove();
    if (hadFocus) editor.focus();
    room.delete();
  });
  shown.on("preRedisplay", (event) => event.window === window && arrange());
  shown.on("selectionChange", (event) => event.window === window && uncoverCaret());
  // The page listens for these on the editor's host, to hear of its text.
  for (const type of ["input", "change"] as const) shown.listen(bar.element, type, (event) => event.stopPropagation());
  arrange();
  fit();
  return shown.end;
}
