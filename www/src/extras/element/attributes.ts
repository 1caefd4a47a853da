// The attributes that stand for options of the editor.

import type { Editor, EditorOptions, Settings } from "../../index.js";

/** `text` is null once the attribute has been removed. `options` are what holds without it. */
type Apply = (editor: Editor, text: string | null, options: EditorOptions) => void;

function setting<K extends keyof Settings>(name: K, builtIn: Settings[K], read: (text: string) => unknown): Apply {
  return (editor, text, options) => {
    const given: Partial<Settings> = options;
    editor.setDefaults({ [name]: text === null ? given[name] ?? builtIn : read(text) });
  };
}

export const OPTION_ATTRIBUTES: Record<string, Apply> = {
  mode: setting("mode", "text", String),
  placeholder: setting("placeholder", null, String),
  "tab-width": setting("tabWidth", 4, Number),
  "truncate-lines": setting("truncateLines", false, () => true),
  "line-numbers": setting("displayLineNumbers", false, (text) => /^(relative|visual)$/.test(text) ? text : true),
  theme(editor, text, { theme = "auto" }) {
    editor.theme = text as "auto" | null ?? theme;
  },
  "max-height"(editor, text, { autoHeight = null }) {
    const inPixels = autoHeight?.unit === "rows" ? {} : autoHeight;
    editor.autoHeight = text === null ? autoHeight : { ...inPixels, maxHeight: Number(text) };
  },
  "font-size"(editor, text, { fontSize = 14 }) {
    editor.fontSize = text === null ? fontSize : Number(text);
  },
};
