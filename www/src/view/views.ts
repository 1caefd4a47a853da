import type { ChromeNews, Palette, WindowChrome } from "../bridge/chrome.js";
import type { Context, WindowState } from "../model/context.js";
import { WindowView } from "./window-view.js";

/** Has the core paint, and arranges the elements around what it painted. */
export class Views {
  /** By the core's id. */
  readonly windows = new Map<number, WindowView>();
  readonly #context: Context;
  readonly #setUps: ((view: WindowView) => void)[] = [];
  /** The first paint brings it. */
  #palette!: Palette;

  constructor(context: Context) {
    this.#context = context;
    for (const window of context.windows) this.add(window);
    context.layout.onWindow = (window) => {
      const view = this.add(window);
      for (const setUp of this.#setUps) setUp(view);
    };
  }

  add(window: WindowState): WindowView {
    const view = new WindowView(this.#context, window);
    this.windows.set(window.id, view);
    window.lifetime.onEnd(() => this.windows.delete(window.id));
    return view;
  }

  /** Calls `setUp` for each window, now and whenever one is made. The echo area is not among them. */
  eachWindow(setUp: (view: WindowView) => void): void {
    this.#setUps.push(setUp);
    for (const { id } of this.#context.windows) setUp(this.windows.get(id)!);
  }

  /** Returns the selected window's chrome, if that window was painted. */
  paint(): WindowChrome | undefined {
    const context = this.#context;
    for (const { box } of context.frames) box.checkPixelRatio();
    // The echo area may have a caret, which blinks with the selected window's.
    const echo = context.echoArea.window ? [context.echoArea.window] : [];
    const only = context.scheduler.scope && Uint32Array.from([...context.staleWindows(), ...echo], ({ id }) => id);
    context.scheduler.scope = new Set();
    const { palette = this.#palette, windows } = context.gate.call((core) => core.redisplay(only) as ChromeNews);
    this.#palette = palette;
    for (const news of windows) this.windows.get(news.window)?.arrange(news, palette);
    for (const { box, panel } of context.frames) {
      box.frame.set({ "background-color": palette.background });
      panel?.colour(palette);
      panel?.arrange();
    }
    const { id } = context.selectedWindow;
    return windows.some(({ window }) => window === id) ? this.windows.get(id)?.chrome : undefined;
  }
}
