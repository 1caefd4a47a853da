// Your file never leaves this page. Line endings, a byte order mark and a missing final newline are all saved as they
// came.

import { createEditor } from "glyphrow";

/** Throws a TypeError unless it is UTF-8. */
export function decode(bytes: ArrayBuffer) {
  return new TextDecoder("utf-8", {
    fatal: true, // Never replace a byte.
    ignoreBOM: true, // Keep it in the text.
  }).decode(bytes);
}

export function show(
  host: HTMLElement,
  name: string,
  value: string,
) {
  return createEditor(host, {
    value,
    label: name,
    displayLineNumbers: true,
  });
}

export function save(name: string, text: string) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text]));
  link.download = name;
  link.click();
  // The download may begin after click() returns.
  const release = () => URL.revokeObjectURL(link.href);
  setTimeout(release, 60_000);
}
