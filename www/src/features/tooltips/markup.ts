// Rich text as elements, for the panels that the browser draws. Text only ever becomes text nodes.

import { px, Styled, type Styles } from "../../base/styled.js";
import type { TextBuffer } from "../../types/buffer.js";
import type { Face, FaceAttributes } from "../../types/faces.js";
import type { RichText } from "../../types/properties.js";

const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+)$/;

/** What the face `tooltip` leaves out. */
const PANEL_FACE: FaceAttributes = { family: "system-ui", height: 0.93 };

/** Fills a panel with text, in the face `tooltip` under the text's own faces. */
export function fillPanel(panel: Styled, buffer: TextBuffer, text: RichText): void {
  const add = (rich: RichText, face: Face): void => {
    if (typeof rich === "string") {
      const styles = { position: "static", display: "inline", direction: "inherit", ...stylesOf(buffer, face) };
      return new Styled(panel.element, "div", styles).element.append(rich);
    }
    if (rich.props?.invisible === true) return;
    for (const part of [rich.text].flat()) add(part, rich.props?.face ?? face);
  };
  const { color, "background-color": background } = panelStyles(buffer);
  panel.set({
    ...panelStyles(buffer), "line-height": "1.4", "white-space": "pre-wrap", "overflow-wrap": "anywhere",
    "unicode-bidi": "plaintext", "border-color": `color-mix(in srgb, ${color} 30%, ${background})`,
  });
  add(text, []);
}

export function panelStyles(buffer: TextBuffer): Styles {
  return stylesOf(buffer, []);
}

function stylesOf(buffer: TextBuffer, face: Face): Styles {
  const merged = buffer.mergedFace([face, "tooltip", PANEL_FACE]);
  const { family = "", height, underline, overline, strikeThrough, inverseVideo } = merged;
  const colours = [merged.foreground!, merged.background!];
  if (inverseVideo) colours.reverse();
  const lines = [underline && "underline", overline && "overline", strikeThrough && "line-through"].filter(Boolean);
  const isWavy = typeof underline === "object" && underline.style === "wave";
  // The page may not know a font that the editor was given, and those are mostly for code.
  const fallback = family === "system-ui" ? "sans-serif" : "monospace";
  return {
    color: colours[0]!,
    "background-color": colours[1]!,
    "font-family": `${GENERIC_FAMILY.test(family) ? family : JSON.stringify(family)}, ${fallback}`,
    "font-size": typeof height === "object" ? px(height.px) : "inherit",
    "font-weight": String(merged.weight),
    "font-style": String(merged.slant),
    "text-decoration": lines.length > 0 ? `${lines.join(" ")} ${isWavy ? "wavy" : "solid"}` : "none",
  };
}
