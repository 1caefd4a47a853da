// What fills the host: the editor, with the controls around it.

import { styledElement } from "../../../kit/index.js";
import type { Log } from "../log.js";
import { followTheme } from "./elements.js";
import { scrollBar } from "./scroll-bar.js";
import { StatusBar } from "./status-bar.js";
import { Toolbar } from "./toolbar.js";

export class Frame {
  /** The editor's host. */
  readonly surface = styledElement({ flex: "1 1 0", "min-width": "0" });
  readonly #middle = styledElement(
    { display: "flex", flex: "1 1 0", "min-height": "0", background: "var(--log-ground)" }, this.surface,
  );
  readonly #root = styledElement({
    display: "flex", "flex-direction": "column", height: "100%", overflow: "clip", direction: "ltr",
    contain: "size", "contain-intrinsic-size": "480px 300px",
  }, this.#middle);

  constructor(host: HTMLElement) {
    host.append(this.#root);
  }

  remove(): void {
    this.#root.remove();
  }

  addControls(log: Log): Toolbar {
    const [{ lifetime }, root] = [log, this.#root];
    const [toolbar, status, bar] = [new Toolbar(log), new StatusBar(log), scrollBar(log)];
    root.prepend(toolbar.element);
    this.#middle.append(bar.element);
    root.append(status.element);
    followTheme(lifetime, root);
    for (const type of ["keydown", "pointerdown"] as const) {
      lifetime.listen(root, type, () => log.notice && log.tell(undefined), { capture: true });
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
