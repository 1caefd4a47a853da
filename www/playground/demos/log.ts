// A hundred megabytes, generated just now. Drag the scroll bar anywhere and type: only the rows on screen are ever
// laid out.

import { createEditor } from "glyphrow";
import { makeLog } from "../samples/generated.js";

export async function show(host: HTMLElement) {
  return createEditor(host, {
    value: await makeLog(100_000_000),
    label: "Server log",
    fontSize: 13,
    displayLineNumbers: true,
    truncateLines: true,
  });
}
