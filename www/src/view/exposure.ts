// Tells the core which part of a very tall first frame is near the page's viewport. It paints no other.

import type { Lifetime } from "../base/lifetime.js";
import { plainBox, px } from "../base/styled.js";
import type { RedisplayCallbacks } from "../model/redisplay.js";
import type { Updates } from "../model/updates.js";
import type { FrameBox } from "./frame-box.js";

/** In pixels. The core paints all of a frame up to this height. */
const MOST_PAINTED = 16_000;
/** What is painted beyond each edge of the viewport, since the browser scrolls before it tells anyone. */
const MARGIN = 800;

interface ExposureParts {
  lifetime: Lifetime;
  updates: Updates;
  callbacks: RedisplayCallbacks;
  box: FrameBox;
}

/** Does nothing until the frame is that tall. */
export function followExposure(parts: ExposureParts): void {
  const { callbacks, box } = parts;
  let isFollowed = false;
  callbacks.afterwards.push(() => {
    if (isFollowed || box.size.height <= MOST_PAINTED) return;
    isFollowed = true;
    follow(parts);
  });
}

function follow({ lifetime, updates, box }: ExposureParts): void {
  const { page, frame } = box;
  const inFrame = (clientY: number) => box.fromClient({ clientX: 0, clientY }).y;
  let [top, bottom] = [NaN, NaN];

  // Two guards cover the rest of the frame, and half of each margin. Their observer knows of every scroller and every
  // shift of the page, but a frame later than the scroll event.
  const observer = new page.IntersectionObserver((entries) => {
    if (entries.some(({ isIntersecting }) => isIntersecting)) lifetime.run(expose);
  });
  const guardFrom = (side: string) => {
    return plainBox(frame.element, { [side]: "-1px", left: "0", width: "100%", visibility: "hidden" });
  };
  const [above, below] = [guardFrom("top"), guardFrom("bottom")];
  lifetime.onEnd(() => observer.disconnect());
  lifetime.listen(page.document, "scroll", () => {
    if (box.size.height > MOST_PAINTED && Math.abs(inFrame(0) - top) > MARGIN / 4) expose();
  }, { capture: true });
  expose();

  function expose(): void {
    if (top === inFrame(0) && bottom === inFrame(page.innerHeight)) return;
    [top, bottom] = [inFrame(0), inFrame(page.innerHeight)];
    updates.restyle((core) => core.expose(top - MARGIN, bottom + MARGIN));
    above.set({ bottom: `calc(100% - ${px(top - MARGIN / 2)})` });
    below.set({ top: px(bottom + MARGIN / 2) });
    // Observed anew, a guard is reported even if it shows again before the observer has seen it go.
    observer.disconnect();
    for (const { element } of [above, below]) observer.observe(element);
  }
}
