import type { ClientPoint } from "../../base/geometry.js";
import { scrollsItself } from "../../view/widgets/layer.js";
import type { WindowView } from "../../view/window-view.js";
import { Pan } from "../touch/pan.js";
import type { LineElementParts } from "./parts.js";

/** A finger that has strayed no further than this, in pixels, is still at rest. */
const SLOP = 8;

/** A finger that moves up or down in `box` scrolls the text, unless what it is on can scroll that way itself. */
export function panByTouch({ updates, scheduler }: LineElementParts, view: WindowView, box: HTMLElement): void {
  const { lifetime } = view;
  let start: { at: ClientPoint; time: number } | undefined;
  let pan: Pan | undefined;
  lifetime.listen(box.ownerDocument, "pointerdown", () => {
    pan?.stop();
    pan = undefined;
  }, { capture: true });
  lifetime.listen(box, "touchstart", ({ touches, timeStamp: time }) => {
    const { clientX, clientY } = touches[0]!;
    start = touches.length === 1 ? { at: { clientX, clientY }, time } : undefined;
  }, { passive: true });
  lifetime.listen(box, "touchmove", (event) => {
    if (!start || event.defaultPrevented || !event.cancelable) return;
    const [finger, isNew] = [event.touches[0]!, !pan];
    if (!pan) {
      const [deltaX, deltaY] = [start.at.clientX - finger.clientX, start.at.clientY - finger.clientY];
      if (Math.hypot(deltaX, deltaY) <= SLOP) return;
      const isForText = Math.abs(deltaY) > Math.abs(deltaX) && !scrollsItself(event, box, 0, deltaY);
      if (isForText) pan = new Pan({ updates, scheduler, view }, "y", start.at, start.time);
    }
    if (pan?.moveTo(finger, event.timeStamp, { textOnly: isNew }) || !isNew) event.preventDefault();
    else start = undefined;
  }, { passive: false });
  lifetime.listen(box, "touchend", ({ timeStamp }) => start && pan?.release(timeStamp));
}
