// Runs in the page. An editor with the prose settings beside a real text area of the same size and font.

import { scene } from "/support/scene.mjs";

/** Makes the editor the scene's. `style` goes to both. */
export async function mountBesideTextArea(style, options = {}) {
  const form = document.body.appendChild(document.createElement("form"));
  form.style.display = "flex";
  const host = scene.addHost(style, form);
  const area = Object.assign(form.appendChild(document.createElement("textarea")), { name: "text", wrap: "hard" });
  area.style.cssText = `border: 0; margin: 0; overflow: hidden; resize: none; box-sizing: border-box; ${style}`;
  area.style.unicodeBidi = "plaintext";
  area.spellcheck = false;
  const editor = await scene.mount({ ...scene.glyphrow.proseSettings, verticalScrollBar: null, ...options }, host);

  return {
    area,
    /** The rows of each for a text, at a width. A form sends a text area's text with a line break wherever it wraps. */
    rowsOf(text, width) {
      if (width) host.style.width = area.style.width = `${width}px`;
      editor.value = area.value = text;
      const ours = editor.selectedWindow.glyphRows().map(({ start, end }) => text.slice(start, end).replace("\n", ""));
      return { ours, theirs: new FormData(form).get("text").split(/\r?\n/) };
    },
  };
}
