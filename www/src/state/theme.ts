import type { Theme } from "../api/types.js";
import { checkObject, checkOneOf, plainCopy } from "../check.js";
import type { Context } from "./context.js";
import { followForcedColors } from "./forced-colors.js";

/** Gives the core its theme, and keeps "auto" in step with the system. */
export class ThemeChoice {
  readonly #context: Context;
  readonly #prefersDark: MediaQueryList;
  #theme: Theme = "auto";

  constructor(context: Context) {
    this.#context = context;
    this.#prefersDark = context.box.page.matchMedia("(prefers-color-scheme: dark)");
    context.lifetime.listen(this.#prefersDark, "change", () => {
      if (this.#theme === "auto") this.set("auto");
    });
    followForcedColors(context);
  }

  get(): Theme {
    return this.#theme;
  }

  set(theme: Theme): void {
    if (typeof theme === "string") checkOneOf("theme", theme, ["auto", "light", "dark"]);
    else checkObject("theme", theme);
    const system = this.#prefersDark.matches ? "dark" : "light";
    const resolved = theme === "auto" ? system : plainCopy("theme", theme);
    this.#context.restyle((core) => core.set_theme(resolved));
    this.#theme = theme;
  }
}
