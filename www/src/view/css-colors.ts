// The colours that the page's style sheets give to faces, through custom properties.
//
// Nothing announces that a custom property has changed, but a transition of a value made from it does.

import type { Lifetime } from "../base/lifetime.js";
import { plainBox, Styled, type Styles } from "../base/styled.js";
import type { Gate } from "../bridge/gate.js";
import type { FaceAttributes } from "../types/faces.js";
import type { FrameBox } from "./frame-box.js";
import { onTransition } from "./transitions.js";

export type FaceColors = Record<string, Pick<FaceAttributes, "foreground" | "background">>;

interface Property {
  face: string;
  part: "foreground" | "background";
  name: string;
}

/** The values of all the properties, one after another. It is empty on most pages. */
const ALL = "--glyphrow-all";

/** Those of the built-in faces, which are the same in every editor. */
let builtIn: Property[] | undefined;

export interface CssColorParts {
  gate: Gate;
  lifetime: Lifetime;
  box: FrameBox;
}

export interface CssColors {
  faces: FaceColors;
  /** The host's colour scheme, unless the page says nothing of that. */
  scheme?: "light" | "dark";
}

/** Returns the function that reads them. `onChange` is called whenever they may have changed. */
export function watchCssColors(parts: CssColorParts, onChange: () => void): () => CssColors {
  const { gate, lifetime, box: { page, frame } } = parts;
  const properties = builtIn ??= gate.call((core) => core.face_names()).flatMap(propertiesOf);
  // The first property to be set voids the opacity. Only then are the colours watched, which costs far more.
  const probe = plainBox(frame.element, {
    width: "1px", height: "1px", visibility: "hidden", transition: "opacity 1ms", opacity: `var(${ALL}) 0.5`,
    "background-color": "CanvasText",
    [ALL]: properties.map(({ name }) => `var(${name},)`).join(" "),
  }).element;
  // This one watches the colour scheme. It cannot be asked for that, as a transition starts with the old value.
  plainBox(probe, {
    color: "CanvasText", transition: "color 1ms, color-scheme 1ms", "transition-behavior": "allow-discrete",
  });
  onTransition(lifetime, probe, onChange);
  // There are no transitions while the editor is hidden.
  const observer = new page.ResizeObserver(() => lifetime.run(onChange));
  observer.observe(probe);
  lifetime.onEnd(() => observer.disconnect());

  let read: (() => FaceColors) | undefined;
  return () => {
    const style = page.getComputedStyle(probe);
    const faces = style.getPropertyValue(ALL).trim() ? (read ??= watchEach(page, probe, properties))() : {};
    // Only the colour tells of a scheme from a <meta> element, or of the user's choice among several.
    if (parseInt(style.backgroundColor.slice("rgb(".length)) > 127) return { faces, scheme: "dark" };
    return style.colorScheme.includes("light") ? { faces, scheme: "light" } : { faces };
  };
}

function propertiesOf(face: string): Property[] {
  const stem = face === "default" ? "" : `${face.replace(/[A-Z]/g, "-$&").toLowerCase()}-`;
  return (["foreground", "background"] as const).map((part) => ({ face, part, name: `--glyphrow-${stem}${part}` }));
}

/** A change of any colour starts a transition inside `parent`. Returns the function that reads them. */
function watchEach(page: typeof window, parent: Element, properties: Property[]): () => FaceColors {
  const together = new Set(properties.map(({ name }) => name));
  const shadows = makeShadows(parent, together);
  const swatch = new Styled(shadows.element, "div", {});
  return () => {
    const style = page.getComputedStyle(swatch.element);
    const colors: FaceColors = {};
    for (const { face, part, name } of properties) {
      const value = style.getPropertyValue(name);
      if (!value) continue;
      if (page.CSS.supports("color", value)) {
        // Only an element can resolve `light-dark()` and `currentcolor`.
        swatch.set({ "background-color": value });
        (colors[face] ??= {})[part] = style.backgroundColor;
      } else if (together.delete(name)) {
        // A value that is no colour voids the whole shadow, so it gets one of its own.
        shadows.set(shadowOf(together));
        makeShadows(parent, [name]);
      }
    }
    return colors;
  };
}

function makeShadows(parent: Element, names: Iterable<string>): Styled {
  return new Styled(parent, "div", { transition: "text-shadow 1ms", ...shadowOf(names) });
}

/** A property that is not set has a colour that no page would choose. */
function shadowOf(names: Iterable<string>): Styles {
  return { "text-shadow": Array.from(names, (name) => `0 0 var(${name},#01020303)`).join() };
}
