// The elements around a log. The page's style sheets cannot reach them, and their colours come from the editor's faces.

import type { Lifetime } from "../../../kit/index.js";

type Styles = Record<string, string>;

const CONTROL: Styles = {
  display: "block", "box-sizing": "border-box", height: "26px", "border-radius": "4px", outline: "revert",
  "outline-offset": "-1px",
};
export const BAR: Styles = {
  display: "flex", "flex-wrap": "wrap", "align-items": "center", flex: "none", background: "var(--log-bar)",
  color: "var(--log-label)", font: "13px/24px system-ui, sans-serif",
};
export const RULE = "1px solid #8885";

export function restyle(element: HTMLElement, styles: Styles): void {
  for (const [name, value] of Object.entries(styles)) {
    if (element.style.getPropertyValue(name) !== value) element.style.setProperty(name, value, "important");
  }
}

export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function setPressed(button: HTMLElement, isOn: boolean): void {
  if (button.ariaPressed === String(isOn)) return;
  button.ariaPressed = String(isOn);
  restyle(button, { background: isOn ? "#8884" : "none", "border-color": isOn ? "currentcolor" : "transparent" });
}

export function field(label: string, styles: Styles): HTMLInputElement {
  const input = control("input", {
    "min-width": "0", padding: "0 6px", border: "1px solid #888", cursor: "text", background: "var(--log-ground)",
    color: "var(--log-text)", "-webkit-user-select": "text", "user-select": "text",
    // iOS zooms in on a field with smaller text.
    "font-size": matchMedia("(pointer: coarse)").matches ? "16px" : "13px", ...styles,
  });
  // Belonging to no form, it is neither reset nor submitted with one.
  input.setAttribute("form", "");
  const typing = { autocomplete: "off", autocapitalize: "off", spellcheck: false };
  return Object.assign(input, { ...typing, ariaLabel: label, placeholder: label });
}

export function button(lifetime: Lifetime, text: string, label: string, action: () => void): HTMLButtonElement {
  const element = control("button", {
    flex: "none", "min-width": "26px", padding: "0 5px", border: "1px solid transparent", "text-align": "center",
    cursor: "pointer",
  });
  lifetime.listen(element, "click", action);
  // The focus stays in the field or the text.
  lifetime.listen(element, "mousedown", (event) => event.preventDefault());
  for (const [type, shade] of [["pointerenter", "inset 0 0 0 20px #8883"], ["pointerleave", "none"]] as const) {
    lifetime.listen(element, type, () => restyle(element, { "box-shadow": shade }));
  }
  if (text !== label) element.title = element.ariaLabel = label;
  return Object.assign(element, { type: "button", textContent: text });
}

/** Gives the elements within `root` the editor's colours. */
export function followTheme(lifetime: Lifetime, root: HTMLElement): void {
  const follow = () => {
    const [text, bar, error, link, thumb] = ["default", "headerLine", "error", "link", "scrollBar"]
      .map((face) => lifetime.buffer.mergedFace(face));
    restyle(root, {
      "--log-text": text!.foreground!, "--log-ground": text!.background!, "--log-bar": bar!.background!,
      "--log-label": bar!.foreground!, "--log-error": error!.foreground!, "--log-accent": link!.foreground!,
      "--log-thumb": thumb!.foreground!,
    });
  };
  lifetime.on("preRedisplay", follow);
  follow();
}

function control<Tag extends "input" | "button">(tag: Tag, styles: Styles): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.style.cssText = "all: unset !important";
  restyle(element, { ...CONTROL, ...styles });
  return element;
}
