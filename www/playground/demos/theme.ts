// A theme is a plain object of named faces. There is no style sheet to load and none to override.

import { createEditor } from "glyphrow";
import value from "../samples/code.txt";

export function show(host: HTMLElement) {
  const background = "#1d1408";
  host.style.background = background;
  return createEditor(host, {
    value,
    label: "Rust source in amber",
    displayLineNumbers: true,
    truncateLines: true,
    cursorType: "box",
    theme: {
      default: { foreground: "#ffc46b", background },
      cursor: { background: "#ffe3b3" },
      region: { background: "#5c3d0e" },
      regionInactive: { background: "#3a2a10" },
      lineNumber: { foreground: "#a87f3f" },
      lineNumberCurrentLine: {
        foreground: "#ffe3b3",
        weight: "bold",
      },
      scrollBar: { foreground: "#7a5a26" },
    },
  });
}
