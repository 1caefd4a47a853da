// Each look is a named face over its defaults, so a theme or a page changes it by defining that name.

import type { Face, FaceAttributes } from "../../index.js";
import type { Pair } from "./hunks.js";

const ground = (light: string, dark: string): FaceAttributes => {
  return { light: { background: light }, dark: { background: dark } };
};
const ink = (light: string, dark: string): FaceAttributes => {
  return { light: { foreground: light }, dark: { foreground: dark }, forcedColors: { foreground: "CanvasText" } };
};

/** It reaches to the edge of the window. */
const wholeRow = (inherit: string, ...defaults: FaceAttributes[]): Face => {
  return [{ inherit }, ...defaults].map((face) => ({ ...face, extend: true }));
};

export const LINE: Pair<Face> = [
  wholeRow("diffRemoved", ground("#ff40401c", "#f8514926")),
  wholeRow("diffInserted", ground("#20c05020", "#2ea04326")),
];
export const WORD: Pair<Face> = [
  ["diffRemovedText", { strikeThrough: true, ...ground("#ff404040", "#f8514950") }],
  ["diffInsertedText", { underline: true, ...ground("#20c05048", "#2ea04350") }],
];
/** Of a changed line's number and sign. */
export const BESIDE: Pair<Face> = [[ink("#a01d15", "#ffa198"), LINE[0]], [ink("#12602a", "#7ee29a"), LINE[1]]];
/** For text on a ground that is painted already, and may be translucent. */
export const CLEAR: Face = { background: "transparent" };
export const SIGNS: Pair<string> = ["−", "+"];
export const BUTTONS = { revert: "↩", accept: "✓" };
export const NOTE: Face = ["diffNote", { slant: "italic", strikeThrough: false, underline: false }, "shadow"];
export const FILLER: Face = ["diffFiller", ground("#8090a014", "#8090a010")];
export const FOLD: Face = wholeRow("diffFold", ink("#3f5878", "#9db8dc"), ground("#3080ff18", "#4090ff20"));

/** For the fringe and the scroll bars. */
export const EDGE = {
  removed: ["diffRemovedMark", ink("#cf222e", "#ff7b72")] satisfies Face,
  inserted: ["diffInsertedMark", ink("#1a7f37", "#3fb950")] satisfies Face,
  changed: ["diffChangedMark", ink("#0969da", "#58a6ff")] satisfies Face,
};
