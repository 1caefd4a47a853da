// A scroll bar for the whole log. The editor's own would stand for what its buffer has.

import { styledElement } from "../../../kit/index.js";
import type { Log } from "../log.js";
import { clamp } from "../sorted.js";
import { restyle } from "./elements.js";

export const SCROLL_BAR_WIDTH = "12px";
const MIN_THUMB_PX = 24;
/** Firefox may give a wheel's way in lines. */
const LINE_PX = 19;

export function scrollBar({ lifetime, viewport, jobs, report }: Log): { element: HTMLElement; update(): void } {
  const thumb = styledElement({
    position: "absolute", left: "2px", right: "2px", "border-radius": "99px", background: "var(--log-thumb)",
    "forced-color-adjust": "none",
  });
  const track = styledElement({
    position: "absolute", inset: "0 0 0 auto", width: SCROLL_BAR_WIDTH, "touch-action": "none",
  }, thumb);
  track.ariaHidden = "true";
  /** During a drag: where along the thumb it is held, and where that puts the thumb. */
  let drag: { grip: number; startY: number; position?: number } | undefined;
  /** Where to go next. While one place is being read, only the latest of the others counts. */
  let wanted: number | undefined;
  let isGoing = false;

  function arrange(): void {
    const { position, size } = viewport.thumb;
    const along = (100 * (drag?.position ?? position)).toFixed(2);
    restyle(thumb, {
      display: size < 1 ? "block" : "none", height: `max(${MIN_THUMB_PX}px, ${(100 * size).toFixed(1)}%)`,
      top: `${along}%`, translate: `0 -${along}%`,
    });
  }

  async function go(): Promise<void> {
    isGoing = true;
    jobs.get("seek")?.cancel();
    for (let position; (position = wanted) !== undefined && !lifetime.ended; ) {
      wanted = undefined;
      await viewport.goToShare(position).catch(report);
    }
    isGoing = false;
  }

  lifetime.listen(track, "pointerdown", (event) => {
    const { top, bottom, height } = thumb.getBoundingClientRect();
    if (event.button !== 0 || height === 0) return;
    const isOnThumb = top <= event.clientY && event.clientY <= bottom;
    if (!isOnThumb) return void lifetime.editor.runCommand(event.clientY < top ? "scrollPageUp" : "scrollPageDown");
    drag = { grip: event.clientY - top, startY: event.clientY };
    track.setPointerCapture(event.pointerId);
  });
  lifetime.listen(track, "pointermove", ({ clientY }) => {
    // One pixel may be a million lines, so a hand that trembles as it presses moves nothing.
    if (!drag || (drag.position === undefined && Math.abs(clientY - drag.startY) < 3)) return;
    const [{ top, height }, length] = [track.getBoundingClientRect(), thumb.getBoundingClientRect().height];
    const position = clamp((clientY - drag.grip - top) / (height - length || 1), 0, 1);
    if (position === drag.position) return;
    wanted = drag.position = position;
    arrange();
    if (!isGoing) void go();
  });
  lifetime.listen(track, "lostpointercapture", () => drag = undefined);
  lifetime.listen(track, "mousedown", (event) => event.preventDefault());
  lifetime.listen(track, "wheel", (event) => {
    if (event.ctrlKey) return;
    event.preventDefault();
    viewport.sheet.window.scrollBy(event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : LINE_PX));
  });
  return { element: track, update: arrange };
}
