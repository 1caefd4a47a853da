import type { Chrome } from "../core/chrome.js";
import type { Context } from "../state/context.js";
import { WindowView } from "./window-view.js";

/** Has the core paint, and arranges the elements around what it painted. */
export class FrameView {
  /** By the core's id. */
  readonly windows = new Map<number, WindowView>();
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
    for (const window of context.windows) this.windows.set(window.id, new WindowView(context, window));
    context.lifetime.listen(context.box.frame.element, "contextrestored", () => {
      context.restyle((core) => core.repaint_all());
    }, { capture: true });
  }

  paint(): Chrome {
    this.#context.box.checkPixelRatio();
    const chrome = this.#context.gate.call((core) => core.redisplay() as Chrome);
    this.#context.box.frame.set({ "background-color": chrome.background });
    for (const window of chrome.windows) this.windows.get(window.window)?.arrange(window, chrome);
    return chrome;
  }
}
