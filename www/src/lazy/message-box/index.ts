// A message in a modal dialog.

import type { Lifetime } from "../../base/lifetime.js";
import { Styled, type Styles } from "../../base/styled.js";
import { fillPanel, panelStyles } from "../../features/tooltips/markup.js";
import { plainText } from "../../types/plain-text.js";
import type { RichText } from "../../types/properties.js";
import type { Views } from "../../view/views.js";

const MAX_LABEL_LENGTH = 200;

/** Unlike `Styled`, this leaves an element what the browser gives it: its place, and its focus ring. */
function restyle({ style }: HTMLElement, styles: Styles): void {
  for (const [name, value] of Object.entries(styles)) style.setProperty(name, value, "important");
}

/** Resolves once the dialog is closed, or the editor has ended. */
export function showBox(lifetime: Lifetime, views: Views, text: RichText): Promise<void> {
  if (lifetime.ended) return Promise.resolve();
  const { window, box: { page: { document } } } = views.selected;
  const buffer = window.buffer.api;
  // In the editor, a dialog would be hidden with its host while it made the whole page inert.
  const dialog = document.body.appendChild(document.createElement("dialog"));
  dialog.setAttribute("role", "alertdialog");
  dialog.setAttribute("aria-label", plainText(text).slice(0, MAX_LABEL_LENGTH));
  const styles = {
    ...panelStyles(buffer), padding: "20px", border: "1px solid #8888", "border-radius": "8px",
    "min-width": "200px", "max-width": "min(480px, 80vw)", "box-shadow": "0 8px 32px #0005",
  };
  restyle(dialog, styles);
  fillPanel(new Styled(dialog, "div", { position: "static" }), buffer, text);

  const row = new Styled(dialog, "div", { position: "static", "margin-top": "16px", "text-align": "end" });
  const button = row.element.appendChild(document.createElement("button"));
  button.append("OK");
  restyle(button, {
    font: "inherit", color: "inherit", background: "#8882", border: "1px solid", "border-radius": "4px",
    padding: "4px 20px",
  });
  button.onclick = () => dialog.close();

  return new Promise((resolve) => {
    dialog.onclose = lifetime.onEnd(() => {
      dialog.remove();
      resolve();
    });
    dialog.showModal();
  });
}
