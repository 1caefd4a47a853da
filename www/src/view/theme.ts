import type { EditorCore } from "#core";
import { checkObject, checkOneOf, plainCopy } from "../base/check.js";
import type { Updates } from "../model/updates.js";
import type { FaceAttributes } from "../types/faces.js";
import type { Theme } from "../types/options.js";
import { type CssColorParts, type CssColors, watchCssColors } from "./css-colors.js";
import { followForcedColors } from "./forced-colors.js";
import type { Scheduler } from "./scheduler.js";

interface ThemeParts extends CssColorParts {
  updates: Updates;
  scheduler: Scheduler;
}

/** Gives the core its theme with the style sheets' colours over it, and keeps "auto" in step with the page. */
export class ThemeChoice {
  readonly #parts: ThemeParts;
  readonly #prefersDark: MediaQueryList;
  readonly #readColors: () => CssColors;
  #theme: Theme = "auto";
  /** The theme as it was when it was set. */
  #copy: Theme = "auto";
  #colors: CssColors = { faces: {} };

  constructor(parts: ThemeParts) {
    this.#parts = parts;
    this.#prefersDark = parts.box.page.matchMedia("(prefers-color-scheme: dark)");
    const update = () => this.refresh();
    parts.lifetime.listen(this.#prefersDark, "change", update);
    const forced = followForcedColors(parts.box.page, parts.lifetime, parts.updates);
    parts.lifetime.listen(forced, "change", update);
    const readColors = watchCssColors(parts, () => {
      if (JSON.stringify(this.#readColors()) === JSON.stringify(this.#colors)) return;
      update();
      parts.scheduler.paintNow();
    });
    this.#readColors = () => forced.matches ? { faces: {} } : readColors();
  }

  get(): Theme {
    return this.#theme;
  }

  set(theme: Theme): void {
    if (typeof theme === "string") checkOneOf("theme", theme, ["auto", "light", "dark"]);
    else checkObject("theme", theme);
    this.#apply(plainCopy("theme", theme));
    this.#theme = theme;
  }

  /** With colours from style sheets, the core's theme holds copies of the page's faces, which can go stale. */
  refresh(): void {
    this.#apply(this.#copy);
  }

  #apply(theme: Theme): void {
    const read = this.#readColors();
    const { faces: colors, scheme = this.#prefersDark.matches ? "dark" : "light" } = read;
    this.#parts.updates.restyle((core) => {
      core.set_theme(theme === "auto" ? groundOf(core, colors.default?.background) ?? scheme : theme);
      if (Object.keys(colors).length === 0) return;
      const names = core.face_names();
      core.set_theme(Object.fromEntries(names.map((name) => [name, { ...faceOf(core, name), ...colors[name] }])));
    });
    this.#copy = theme;
    this.#colors = read;
  }
}

function faceOf(core: EditorCore, name: string): FaceAttributes | null {
  return core.face_attributes(name, false);
}

/** The built-in theme that suits a background, if that is opaque. Asking the core costs it its theme. */
function groundOf(core: EditorCore, background: string | null | undefined): "light" | "dark" | undefined {
  if (!background) return undefined;
  core.set_theme({ default: { background }, onDark: { dark: { extend: true } } });
  if (faceOf(core, "default")?.background?.length !== "#rrggbb".length) return undefined;
  return faceOf(core, "onDark")?.extend ? "dark" : "light";
}
