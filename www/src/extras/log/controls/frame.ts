// What fills the host: the editor, with the controls around it.

import { styledElement } from "../../../kit/index.js";
import type { Log } from "../log.js";
import { followTheme } from "./elements.js";
import { SCROLL_BAR_WIDTH, scrollBar } from "./scroll-bar.js";
import { StatusBar } from "./status-bar.js";
import { Toolbar } from "./toolbar.js";

export class Frame {
  /** The editor's host. */
  readonly surface = styledElement({ position: "absolute", inset: `0 ${SCROLL_BAR_WIDTH} 0 0` });
  readonly #middle = styledElement({ position: "relative", flex: "1", background: "var(--log-ground)" }, this.surface);
  readonly #column = styledElement({
    position: "absolute", inset: "0", display: "flex", "flex-direction": "column", overflow: "clip", direction: "ltr",
  }, this.#middle);
  /** As tall as the host, or if that has no height, 300 pixels. A flex box would not share those out. */
  readonly #root = styledElement({
    position: "relative", height: "100%", contain: "size", "contain-intrinsic-size": "480px 300px",
  }, this.#column);

  constructor(host: HTMLElement) {
    host.append(this.#root);
  }

  remove(): void {
    this.#root.remove();
  }

  addControls(log: Log): Toolbar {
    const [{ lifetime }, column] = [log, this.#column];
    const [toolbar, status, bar] = [new Toolbar(log), new StatusBar(log), scrollBar(log)];
    column.prepend(toolbar.element);
    this.#middle.append(bar.element);
    column.append(status.element);
    followTheme(lifetime, column);
    for (const type of ["keydown", "pointerdown"] as const) {
      lifetime.listen(column, type, () => log.notice && log.tell(undefined), { capture: true });
    }
    lifetime.on("preRedisplay", () => [toolbar, bar].forEach((control) => control.update()));
    log.onUpdate = () => {
      for (const control of [toolbar, status, bar]) control.update();
      log.viewport.sheet.showNewNumbers();
    };
    toolbar.update();
    return toolbar;
  }
}
