// What the escape "select graphic rendition" of ECMA-48 does to text.

import type { Editor, Face, FaceAttributes } from "../../../index.js";

/** A number is one of the sixteen named colours, and a string is CSS. */
type Colour = number | string;

export interface Style {
  foreground?: Colour;
  background?: Colour;
  isBold?: boolean;
  isFaint?: boolean;
  isItalic?: boolean;
  isInverse?: boolean;
  isStruck?: boolean;
  isOverlined?: boolean;
  underline?: "line" | "wave";
}

/** As text on a light ground, as text on a dark one, and as a background. */
const PALETTE = [
  ["Black", "#1f2328", "#8b94a3", "#24292f"],
  ["Red", "#c0261c", "#ff8078", "#c0261c"],
  ["Green", "#17722f", "#5fcb7f", "#1a7f37"],
  ["Yellow", "#856000", "#e3b341", "#e3b341"],
  ["Blue", "#0b57d0", "#6fabff", "#0b57d0"],
  ["Magenta", "#9b2fae", "#dc9bf5", "#9b2fae"],
  ["Cyan", "#08707d", "#4fcfdc", "#3cc0ce"],
  ["White", "#636b77", "#c9d0db", "#d5dae2"],
  ["BrightBlack", "#59616d", "#939cab", "#59616d"],
  ["BrightRed", "#d1242f", "#ffa198", "#ff8078"],
  ["BrightGreen", "#1a7f37", "#7ee29a", "#7ee29a"],
  ["BrightYellow", "#8f6a00", "#f2d06b", "#f7e08a"],
  ["BrightBlue", "#1a6ae0", "#9cc7ff", "#9cc7ff"],
  ["BrightMagenta", "#b0379e", "#f0b6ff", "#f0b6ff"],
  ["BrightCyan", "#0a7c8a", "#86e5ee", "#a5eef4"],
  ["BrightWhite", "#3d444d", "#ffffff", "#ffffff"],
] as const;

const SWITCHES: Record<number, Style> = {
  1: { isBold: true }, 2: { isFaint: true }, 22: { isBold: undefined, isFaint: undefined },
  3: { isItalic: true }, 23: { isItalic: undefined },
  4: { underline: "line" }, 21: { underline: "line" }, 24: { underline: undefined },
  7: { isInverse: true }, 27: { isInverse: undefined },
  9: { isStruck: true }, 29: { isStruck: undefined },
  53: { isOverlined: true }, 55: { isOverlined: undefined },
  39: { foreground: undefined }, 49: { background: undefined },
};

export const PLAIN: Style = {};

/** Defines `ansiRed` and its kin, but for those that the theme has. */
export function defineColours(editor: Editor): void {
  for (const [name, light, dark] of PALETTE) {
    const face = `ansi${name}`;
    if (!editor.faceAttributes(face)) editor.defineFace(face, { foreground: light, dark: { foreground: dark } });
  }
}

/** `parameters` is what stands between `ESC [` and `m`. */
export function restyled(before: Style, parameters: string): Style {
  let style = { ...before };
  // Reversed, so that taking the next is cheap.
  for (const codes = parameters.split(";").reverse(); codes.length > 0; ) {
    const [code, ...parts] = codes.pop()!.split(":").map(Number) as [number, ...number[]];
    const [tens, unit] = [Math.floor(code / 10), code % 10];
    const part = tens === 3 || tens === 9 ? "foreground" : "background";
    if (code === 0) {
      style = {};
    } else if (code === 38 || code === 48 || code === 58) {
      const colour = colourOf(parts.length > 0 ? parts : takeColour(codes));
      if (code !== 58 && colour !== undefined) style[part] = colour;
    } else if (unit < 8 && [3, 4, 9, 10].includes(tens)) {
      style[part] = unit + (tens > 4 ? 8 : 0);
    } else if (code === 4 && parts.length > 0) {
      style.underline = parts[0] === 0 ? undefined : parts[0] === 3 ? "wave" : "line";
    } else {
      Object.assign(style, SWITCHES[code]);
    }
  }
  return Object.values(style).some((value) => value !== undefined) ? style : PLAIN;
}

export function faceOf(style: Style): Face {
  const { foreground, background, underline } = style;
  const face: FaceAttributes = {};
  if (style.isBold) face.weight = "bold";
  if (style.isItalic) face.slant = "italic";
  if (style.isInverse) face.inverseVideo = true;
  if (style.isStruck) face.strikeThrough = true;
  if (style.isOverlined) face.overline = true;
  if (underline) face.underline = { style: underline };
  if (background !== undefined) {
    // On a ground of its own, text looks the same in every theme. Where it could not be read, it is black or white.
    const ground = face.background = exactly(background);
    const ink = face.distantForeground = isLight(ground) ? "#000000" : "#ffffff";
    face.foreground = foreground === undefined ? ink : exactly(foreground);
  } else if (typeof foreground === "number") {
    face.inherit = `ansi${PALETTE[foreground]![0]}`;
  } else if (foreground) {
    face.foreground = foreground;
    // Most were chosen for a dark terminal. One that could not be read keeps its hue.
    face.light = { distantForeground: hex(channelsOf(foreground).map((value) => Math.round(value * 0.48))) };
    face.dark = { distantForeground: hex(channelsOf(foreground).map((value) => 128 + (value >> 1))) };
  } else if (style.isFaint) {
    face.inherit = "shadow";
  }
  return face;
}

function takeColour(codes: string[]): number[] {
  return codes.splice(Number(codes.at(-1)) === 5 ? -2 : -4).reverse().map(Number);
}

/** One of xterm's 256, or red, green and blue. With colons, the name of a colour space may come before those. */
function colourOf([kind, ...values]: number[]): Colour | undefined {
  if (!values.every((value) => value <= 255)) return undefined;
  if (kind === 2 && values.length >= 3) return hex(values.slice(0, 4).slice(-3));
  const [index] = values;
  if (kind !== 5 || index === undefined) return undefined;
  if (index < 16) return index;
  if (index >= 232) return hex(Array<number>(3).fill(8 + 10 * (index - 232)));
  return hex([36, 6, 1].map((unit) => Math.floor((index - 16) / unit) % 6).map((level) => level && 55 + 40 * level));
}

function hex(channels: number[]): string {
  return `#${channels.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

function exactly(colour: Colour): string {
  return typeof colour === "number" ? PALETTE[colour]![3] : colour;
}

function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

function isLight(colour: string): boolean {
  const [red, green, blue] = channelsOf(colour).map((value) => (value / 255) ** 2.2);
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue! > 0.22;
}
