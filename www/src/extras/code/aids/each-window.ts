import type { EditorWindow } from "../../../index.js";
import type { Lifetime } from "../../../kit/index.js";

/**
 * Calls `start` for each window, and again when it shows another buffer, with a lifetime for that long. What `start`
 * returns is called before each of its redisplays.
 */
export function forEachWindow(lifetime: Lifetime, start: (shown: Lifetime, window: EditorWindow) => () => void): void {
  const known = new WeakMap<EditorWindow, { shown: Lifetime; update: () => void }>();
  lifetime.on("preRedisplay", ({ window }) => {
    const old = known.get(window)?.shown;
    if (old?.buffer !== window.buffer || old.ended) {
      old?.end();
      const shown = lifetime.child({ window });
      known.set(window, { shown, update: start(shown, window) });
    }
    known.get(window)!.update();
  });
}
