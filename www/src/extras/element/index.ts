/**
 * Importing this defines `<glyphrow-editor>`, an editor that takes part in forms as a `<textarea>` does.
 *
 * @module
 */

import { GlyphrowEditorElement } from "./element.js";

export { GlyphrowEditorElement };

declare global {
  interface HTMLElementTagNameMap {
    "glyphrow-editor": GlyphrowEditorElement;
  }
}

// A server has no registry, and a page may hold two copies of the package.
if (typeof customElements !== "undefined" && !customElements.get("glyphrow-editor")) {
  customElements.define("glyphrow-editor", GlyphrowEditorElement);
}
