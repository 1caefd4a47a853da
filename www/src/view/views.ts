import type { Palette } from "#core";
import type { WindowState } from "../model/states.js";
import type { Workspace } from "../model/workspace.js";
import type { Scheduler } from "./scheduler.js";
import { type PaintedWindow, WindowView, type WindowViewParts } from "./window-view.js";

interface ViewsParts extends WindowViewParts {
  workspace: Workspace;
  scheduler: Scheduler;
}

/** Has the core paint, and arranges the elements around what it painted. */
export class Views {
  /** By the core's id. */
  readonly windows = new Map<number, WindowView>();
  readonly #parts: ViewsParts;
  readonly #setUps: ((view: WindowView) => void)[] = [];
  /** The first paint brings it. */
  #palette: Palette | undefined;
  #echoArea: WindowState | undefined;

  constructor(parts: ViewsParts) {
    this.#parts = parts;
    for (const window of parts.workspace.windows) this.#add(window);
    parts.tiling.onWindow = (window) => {
      const view = this.#add(window);
      for (const setUp of this.#setUps) setUp(view);
    };
  }

  /** That of the selected window. */
  get selected(): WindowView {
    return this.windows.get(this.#parts.workspace.selectedWindow.id)!;
  }

  /** The colour of plain text, as last painted. */
  get foreground(): string {
    return this.#palette?.foreground ?? "";
  }

  addEchoArea(window: WindowState): WindowView {
    return this.#add(this.#echoArea = window);
  }

  #add(window: WindowState): WindowView {
    const view = new WindowView(this.#parts, window);
    this.windows.set(window.id, view);
    window.lifetime.onEnd(() => this.windows.delete(window.id));
    return view;
  }

  /** Calls `setUp` for each window, now and whenever one is made. The echo area is not among them. */
  eachWindow(setUp: (view: WindowView) => void): void {
    this.#setUps.push(setUp);
    for (const { id } of this.#parts.workspace.windows) setUp(this.windows.get(id)!);
  }

  /** Those that the next paint is for. An edit leaves the windows of other buffers alone. */
  staleWindows(): WindowState[] {
    const { workspace: { windows }, scheduler: { scope } } = this.#parts;
    return scope ? windows.filter((window) => scope.has(window.buffer)) : windows;
  }

  /** Brings the size, the layout and the screen up to date. */
  redisplay(): void {
    const { gate, frameViews, scheduler } = this.#parts;
    gate.checkOpen();
    frameViews.measure();
    scheduler.paintNow();
  }

  /** Returns the selected window, if that was painted. */
  paint(): PaintedWindow | undefined {
    const { gate, workspace, scheduler, frameViews } = this.#parts;
    const frames = frameViews.live;
    for (const { box } of frames) box.checkPixelRatio();
    // The echo area may have a caret, which blinks with the selected window's.
    const echo = this.#echoArea ? [this.#echoArea] : [];
    const only = scheduler.scope && Uint32Array.from([...this.staleWindows(), ...echo], ({ id }) => id);
    scheduler.scope = new Set();
    const { palette = this.#palette!, windows } = gate.call((core) => core.redisplay(only));
    this.#palette = palette;
    for (const news of windows) this.windows.get(news.window)?.arrange(news, palette);
    for (const { box, panel } of frames) {
      box.frame.set({ "background-color": palette.background });
      panel?.colour(palette);
      panel?.arrange();
    }
    const { id } = workspace.selectedWindow;
    return windows.some(({ window }) => window === id) ? this.windows.get(id)?.painted : undefined;
  }
}
