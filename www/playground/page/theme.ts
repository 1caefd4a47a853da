// The choice between light and dark, for the page and its editor alike.

import type { Editor } from "glyphrow";
import { byId } from "./dom.js";

const menu = byId("theme", HTMLSelectElement);

export function applyTheme(editor: Editor | undefined): void {
  const theme = menu.value as "auto" | "light" | "dark";
  document.documentElement.dataset.theme = theme;
  // A demonstration's own colours stay.
  if (typeof editor?.theme === "string") editor.theme = theme;
}

export function onThemeChosen(listener: () => void): void {
  menu.addEventListener("change", listener);
}
