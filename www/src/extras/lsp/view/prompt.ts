// A field that floats at a position, and has the focus until it is answered or left.

import type { EditorWindow } from "../../../index.js";
import { type Lifetime, showPopup } from "../../../kit/index.js";
import { codeFont, element } from "./elements.js";

export interface FieldOptions {
  window: EditorWindow;
  pos: number;
  label: string;
}

/** It goes with `lifetime`, which Escape and leaving it end. */
export function showField(lifetime: Lifetime, { window, pos, label }: FieldOptions, onEnter: () => void) {
  const { editor, buffer } = lifetime;
  if (!window.coordsAtPos(pos)) window.scrollIntoView(pos);
  const { element: box } = showPopup(lifetime, { window, pos, offsetX: -7, maxHeight: 340 });
  const outline = `1px solid ${buffer.mergedFace("link").foreground}`;
  const field = element("input", {
    ...codeFont(buffer), display: "block", "box-sizing": "border-box", width: "100%", "min-width": "16em",
    padding: "0.3em 6px", cursor: "text", outline, "outline-offset": "-1px", "border-radius": "3px",
  });
  Object.assign(field, { ariaLabel: label, placeholder: label, spellcheck: false, autocomplete: "off" });
  field.setAttribute("autocapitalize", "off");
  box.append(field);
  field.focus({ preventScroll: true });
  // Before the popup goes, which would drop the focus on the page.
  lifetime.add(() => field.matches(":focus") && editor.focus());
  lifetime.listen(field, "blur", () => field.ownerDocument.hasFocus() && !field.matches(":focus") && lifetime.end());
  lifetime.listen(field, "keydown", (event) => {
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === "Enter") onEnter();
    else lifetime.end();
  });
  return { box, field };
}

/** Resolves with what was entered, or with null. */
export function prompt(owner: Lifetime, options: FieldOptions & { value: string }): Promise<string | null> {
  const lifetime = owner.child({ window: options.window });
  return new Promise((resolve) => {
    lifetime.add(() => resolve(null));
    const { field } = showField(lifetime, options, () => {
      resolve(field.value.trim());
      lifetime.end();
    });
    field.value = options.value;
    field.select();
  });
}
