// Gives the core the font of the editor's host, once a buffer has `inheritFont`.
//
// Nothing announces that a font has changed, but a box whose size is given in the font's units is resized. A change
// that leaves those alone, as one of a later family does, starts a transition where the browser has discrete ones.

import { clamp } from "../../base/geometry.js";
import type { Lifetime } from "../../base/lifetime.js";
import { plainBox } from "../../base/styled.js";
import type { RedisplayCallbacks } from "../../model/redisplay.js";
import type { Updates } from "../../model/updates.js";
import type { Workspace } from "../../model/workspace.js";
import type { FrameBox } from "../frame-box.js";
import { onTransition } from "../transitions.js";

interface HostFontParts {
  lifetime: Lifetime;
  workspace: Workspace;
  updates: Updates;
  callbacks: RedisplayCallbacks;
  box: FrameBox;
}

export class HostFont {
  readonly #parts: HostFontParts;
  /** What the editor was given, and so does not take from the host. */
  readonly #own = new Set<"family" | "height">();
  #probe: HTMLElement | undefined;
  /** What the core was last told. */
  #told = "";

  constructor(parts: HostFontParts) {
    this.#parts = parts;
    parts.callbacks.afterwards.push(() => this.startIfNeeded());
  }

  leaveOut(attribute: "family" | "height"): void {
    this.#own.add(attribute);
    this.#read();
  }

  startIfNeeded(): void {
    const { lifetime, workspace, box } = this.#parts;
    if (this.#probe || !workspace.windows.some(({ buffer }) => buffer.givenSetting("inheritFont"))) return;
    this.#probe = plainBox(box.frame.element, {
      font: "inherit", width: "100ch", height: "1lh", visibility: "hidden",
    }).element;
    plainBox(this.#probe, { font: "inherit", transition: "font 1ms", "transition-behavior": "allow-discrete" });
    onTransition(lifetime, this.#probe, () => this.#read());
    const observer = new box.page.ResizeObserver(() => lifetime.run(() => this.#read()));
    observer.observe(this.#probe);
    lifetime.onEnd(() => observer.disconnect());
    this.#read();
  }

  #read(): void {
    const style = this.#probe && this.#parts.box.page.getComputedStyle(this.#probe);
    const size = parseFloat(style?.fontSize ?? "");
    // Outside the page, there are no styles.
    if (!style || !size) return;
    const font = {
      // The semicolon tells a list for the browser from one family's name.
      family: this.#own.has("family") ? null : `${style.fontFamily};`,
      height: this.#own.has("height") ? null : { px: clamp(size, 1, 1000) },
      weight: Number(style.fontWeight),
      slant: style.fontStyle === "normal" ? "normal" : "italic",
      // What is normal for the host's font may not be so for another.
      lineHeight: this.#own.has("family") && style.lineHeight === "normal" ? 0 : parseFloat(style.height) / size || 0,
    };
    if (this.#told === JSON.stringify(font)) return;
    this.#told = JSON.stringify(font);
    this.#parts.updates.restyle((core) => core.set_host_font(font));
  }
}
