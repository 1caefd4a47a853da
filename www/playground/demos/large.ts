// A hundred megabytes, generated just now. Drag the scroll bar anywhere and type: only rows near the screen are
// laid out.

import { createEditor } from "glyphrow";
import { makeLog } from "../samples/generated.js";

export function show(host: HTMLElement) {
  return createEditor(host, {
    value: makeLog(100_000_000),
    label: "Server log",
    fontSize: 13,
    displayLineNumbers: true,
    truncateLines: true,
  });
}
