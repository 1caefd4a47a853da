// Reads a VS Code theme's JSON, or a TextMate theme's. As in VS Code, what makes no sense in it is passed over.

import type { FaceAttributes } from "../../../index.js";
import { check, isKind } from "../../../kit/index.js";
import { Palette, type Rule } from "./palette.js";
import { SCOPES_OF_FACES } from "./standard.js";
import { isHex, workbenchFaces } from "./workbench.js";

interface TokenRule {
  scope?: string | string[];
  settings?: { foreground?: unknown; background?: unknown; fontStyle?: unknown };
}

interface ThemeJson {
  type?: string;
  colors?: Record<string, unknown>;
  tokenColors?: TokenRule[];
  settings?: TokenRule[];
  fg?: string;
  bg?: string;
}

/** Text and background where a theme names none, as in Shiki. */
const FALLBACKS = { light: ["#333333", "#fffffe"], dark: ["#bbbbbb", "#1e1e1e"] } as const;

export function isVsCodeTheme(theme: unknown): theme is object {
  return isKind("object", theme) && ["colors", "tokenColors", "settings"].some((key) => key in (theme as object));
}

/** Some themes name a colour, such as "white". */
function isColour(value: unknown): value is string {
  if (isHex(value)) return true;
  const isWord = typeof value === "string" && /^(?!inherit|initial|unset|revert|current)[a-z]+$/i.test(value);
  return isWord && CSS.supports("color", value);
}

function ruleOf({ scope, settings: { foreground, fontStyle } = {} }: TokenRule): Rule {
  return {
    scope: Array.isArray(scope) ? scope.filter((each) => typeof each === "string") : scope,
    face: isColour(foreground) ? { foreground } : undefined,
    fontStyle: typeof fontStyle === "string" ? fontStyle : undefined,
  };
}

/** `name` is what errors call it. */
export function readTheme(name: string, json: ThemeJson): { faces: Record<string, FaceAttributes>; palette: Palette } {
  const colors = check("object", `${name}.colors`, json.colors ?? {});
  const key = json.settings ? "settings" : "tokenColors";
  const rules = check("array", `${name}.${key}`, json[key] ?? []).filter((rule) => isKind("object", rule?.settings));
  const general = rules.find(({ scope }) => !scope)?.settings;
  const [fallbackText, fallbackGround] = FALLBACKS[/^(light|hcLight|vs)$/.test(String(json.type)) ? "light" : "dark"];
  const text = [general?.foreground, json.fg, colors["editor.foreground"]].find(isHex) ?? fallbackText;
  const ground = [colors["editor.background"], general?.background, json.bg].find(isHex) ?? fallbackGround;

  const palette = new Palette([{ settings: { foreground: text } }, ...rules].map(ruleOf), text);
  const faces = workbenchFaces(colors, text, ground);
  for (const [face, scopes] of Object.entries(SCOPES_OF_FACES)) {
    const weight = face === "heading" && { weight: "bold" as const };
    faces[face] = { foreground: text, ...weight, ...palette.faceOfScopes(`source ${scopes.split(",", 1)[0]}`) };
  }
  return { faces, palette };
}
