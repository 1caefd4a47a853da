import type { Settings } from "./settings.js";

/** For a buffer that is there to be read, whatever the editor's defaults are for the text that it edits. */
export const OUTPUT_SETTINGS: Partial<Settings> = {
  readOnly: true,
  displayLineNumbers: false,
  fontificationFunctions: [],
  keymap: { Q: "quitWindow", Escape: "quitWindow" },
};
