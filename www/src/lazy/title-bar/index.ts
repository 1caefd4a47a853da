// What lets a person move, resize, iconify and close a floating frame, by pointer and by keyboard.

import { px, Styled } from "../../base/styled.js";
import type { FrameState } from "../../model/states.js";
import type { FramePanel } from "../../view/frame-panel.js";

const LEAST_SIZE = { width: 120, height: 40 };
const GRIP_SIZE = 14;
/** How far an arrow key moves or resizes, in pixels. */
const KEY_STEP = 16;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1],
};

/** Notes how the frame is now, and returns what changes it by a distance from there. */
type Adjustment = () => (right: number, down: number) => void;

export function addTitleBar(frame: FrameState, view: FramePanel, height: number): void {
  const { element: panel } = view.panel;
  const move: Adjustment = () => {
    const { left, top } = panel.getBoundingClientRect();
    const origin = view.origin;
    return (right, down) => frame.api.set({
      left: left - origin.left + right, top: top - origin.top + down, anchor: null,
    });
  };
  const resize: Adjustment = () => {
    const { offsetWidth, offsetHeight } = view.body;
    return (right, down) => frame.api.set({
      width: { px: Math.max(LEAST_SIZE.width, offsetWidth + right) },
      height: { px: Math.max(LEAST_SIZE.height, offsetHeight + down) },
    });
  };

  const bar = new Styled(panel, "div", {
    "left": "0", "right": "0", "top": "0", "height": px(height), "font": `13px/${px(height)} system-ui, sans-serif`,
    "background-color": "color-mix(in srgb, currentColor 9%, transparent)",
  });
  const title = control(frame, bar, { flex: "1", padding: "0 10px", cursor: "move", "text-overflow": "ellipsis" });
  title.ariaDescription = "Arrow keys move the frame, and with Shift resize it";
  followDrags(frame, title, move);
  frame.lifetime.listen(title, "keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    (event.shiftKey ? resize : move)()(arrow[0] * KEY_STEP, arrow[1] * KEY_STEP);
  });
  onActivate(frame, title, () => frame.api.focus());

  const [iconify, close] = [0, 1].map(() => control(frame, bar, { "width": px(height), "text-align": "center" })) as
    [HTMLElement, HTMLElement];
  const isIconified = () => frame.parameters.visibility === "iconified";
  onActivate(frame, iconify, () => isIconified() ? frame.api.focus() : frame.api.set({ visibility: "iconified" }));
  Object.assign(close, { textContent: "×", ariaLabel: "Close" });
  onActivate(frame, close, () => {
    frame.api.focus();
    frame.api.delete();
  });

  const grip = new Styled(panel, "div", {
    "right": "0", "bottom": "0", "width": px(GRIP_SIZE), "height": px(GRIP_SIZE), "z-index": "2", "opacity": "0.5",
    "cursor": "nwse-resize", "clip-path": "polygon(100% 0, 100% 100%, 0 100%)", "touch-action": "none",
    "background-image": "repeating-linear-gradient(135deg, currentColor 0 1px, transparent 1px 4px)",
  });
  followDrags(frame, grip.element, resize);

  view.onArrange = () => {
    const isDecorated = !(frame.parameters.undecorated ?? frame.parent);
    bar.set({ display: isDecorated ? "flex" : "none" });
    grip.set({ display: isDecorated && !isIconified() ? "block" : "none" });
    if (title.textContent !== view.title) title.textContent = view.title;
    iconify.ariaLabel = isIconified() ? "Restore" : "Minimize";
    const sign = isIconified() ? "+" : "–";
    if (iconify.textContent !== sign) iconify.textContent = sign;
  };
  view.onArrange();
}

function control(frame: FrameState, bar: Styled, styles: Record<string, string>): HTMLElement {
  const styled = new Styled(bar.element, "div", {
    "position": "static", "cursor": "pointer", "overflow": "hidden", "white-space": "nowrap", "touch-action": "none",
    "outline-offset": "-2px", ...styles,
  });
  const element = Object.assign(styled.element, { role: "button", tabIndex: 0 });
  const showFocus = () => styled.set({ outline: element.matches(":focus-visible") ? "2px solid" : "none" });
  for (const type of ["focus", "blur"] as const) frame.lifetime.listen(element, type, showFocus);
  // The keyboard stays with the text.
  frame.lifetime.listen(element, "mousedown", (event) => event.preventDefault());
  return element;
}

function onActivate({ lifetime }: FrameState, element: HTMLElement, action: () => void): void {
  lifetime.listen(element, "click", action);
  lifetime.listen(element, "keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    action();
  });
}

function followDrags({ lifetime }: FrameState, element: HTMLElement, begin: Adjustment): void {
  let drag: ((event: PointerEvent) => void) | undefined;
  lifetime.listen(element, "pointerdown", (down) => {
    if (down.button !== 0) return;
    const adjust = begin();
    drag = (event) => adjust(event.clientX - down.clientX, event.clientY - down.clientY);
    element.setPointerCapture(down.pointerId);
  });
  lifetime.listen(element, "mousedown", (event) => event.preventDefault());
  lifetime.listen(element, "pointermove", (event) => drag?.(event));
  lifetime.listen(element, "lostpointercapture", () => drag = undefined);
}
