// The list of demonstrations. Each is one file in demos/: its opening comment is shown above the editor, and the rest
// of it beside the editor.

import type { Editor } from "glyphrow";

export interface Demo {
  /** Of its file, and in the page's address. */
  name: string;
  title: string;
  load(): Promise<{ show(host: HTMLElement): Promise<Editor> }>;
}

export const DEMOS: [Demo, ...Demo[]] = [
  { name: "code", title: "Code", load: () => import("./demos/code.js") },
  { name: "markdown", title: "Markdown", load: () => import("./demos/markdown.js") },
  { name: "folding", title: "Folding", load: () => import("./demos/folding.js") },
  { name: "hints", title: "Hints", load: () => import("./demos/hints.js") },
  { name: "blame", title: "Blame", load: () => import("./demos/blame.js") },
  { name: "table", title: "Table", load: () => import("./demos/table.js") },
  { name: "slider", title: "Slider", load: () => import("./demos/slider.js") },
  { name: "scripts", title: "Every script", load: () => import("./demos/scripts.js") },
  { name: "prose", title: "Prose", load: () => import("./demos/prose.js") },
  { name: "ligatures", title: "Ligatures", load: () => import("./demos/ligatures.js") },
  { name: "theme", title: "Your colours", load: () => import("./demos/theme.js") },
  { name: "log", title: "100 MB log", load: () => import("./demos/log.js") },
  { name: "line", title: "5 MB line", load: () => import("./demos/line.js") },
];
