// The faces of all that surrounds the code, from a VS Code theme's `colors`.

import type { FaceAttributes } from "../../../index.js";

/** The first that the theme has counts. A number is the colour of the text with that much opacity. */
type Sources = (string | number)[];

const WIDGET: Sources = ["editorWidget.background", "editorSuggestWidget.background", 0.06];
const TEXT: Sources = [1];
const LINK: Sources = ["textLink.foreground"];
const OTHER_MATCHES: Sources = ["editor.findMatchHighlightBackground", "#ea5c0055"];
const BORDER: Sources = ["editorGroup.border", 0.3];

/** A face for which the theme has no colour stays that of the built-in light or dark theme. */
const FACES: Record<string, { foreground?: Sources; background?: Sources; rest?: FaceAttributes }> = {
  region: { background: ["editor.selectionBackground", "#3d8bff55"], rest: { extend: true } },
  regionInactive: { background: ["editor.inactiveSelectionBackground", 0.14], rest: { extend: true } },
  cursor: { background: ["editorCursor.foreground", 1] },
  currentLine: { background: ["editor.lineHighlightBackground", 0.05], rest: { extend: true } },
  lineNumber: { foreground: ["editorLineNumber.foreground", 0.55] },
  lineNumberCurrentLine: { foreground: ["editorLineNumber.activeForeground", 1] },
  fringe: { foreground: ["editorGutter.foldingControlForeground", 0.6] },
  shadow: { foreground: [0.7] },
  scrollBar: { foreground: ["scrollbarSlider.background", 0.3], rest: { background: "#00000000" } },
  tooltip: { foreground: TEXT, background: WIDGET },
  headerLine: { foreground: TEXT, background: WIDGET },
  modeLine: { foreground: TEXT, background: [0.16] },
  modeLineInactive: { foreground: [0.7], background: [0.06] },
  verticalBorder: { foreground: BORDER },
  windowDivider: { foreground: BORDER },
  highlight: { background: ["editor.hoverHighlightBackground", 0.15] },
  match: { background: OTHER_MATCHES },
  lazyHighlight: { background: OTHER_MATCHES },
  isearch: { background: ["editor.findMatchBackground"] },
  matchingParen: { background: ["editorBracketMatch.background", 0.2] },
  selectionMatch: { background: ["editor.selectionHighlightBackground", 0.12] },
  indentGuide: { background: ["editorIndentGuide.background1", "editorIndentGuide.background", 0.15] },
  diffInserted: { background: ["diffEditor.insertedLineBackground"] },
  diffRemoved: { background: ["diffEditor.removedLineBackground"] },
  link: { foreground: LINK, rest: { underline: true } },
  error: { foreground: ["editorError.foreground"], rest: { weight: "bold" } },
  warning: { foreground: ["editorWarning.foreground"], rest: { weight: "bold" } },
};
/** These lie over text that must not show through. */
const OPAQUE = ["tooltip", "headerLine", "modeLine", "modeLineInactive"];

/** Red, green, blue and opacity, from 0 to 255. */
function channelsOf(hex: string): number[] {
  const digits = hex.length > 5 ? hex.slice(1) : hex.slice(1).replace(/./g, "$&$&");
  return digits.padEnd(8, "f").match(/../g)!.map((pair) => parseInt(pair, 16));
}

const hexOf = (channels: number[]) => `#${channels.map((it) => Math.round(it).toString(16).padStart(2, "0")).join("")}`;

function over(ground: string, colour: string): string {
  const [below, above] = [channelsOf(ground), channelsOf(colour)];
  return hexOf(below.slice(0, 3).map((channel, at) => channel + (above[at]! - channel) * above[3]! / 255));
}

function areAlike(first: string, second: string): boolean {
  const others = channelsOf(second);
  return channelsOf(first).every((channel, at) => Math.abs(channel - others[at]!) < 10);
}

export function isHex(colour: unknown): colour is string {
  return typeof colour === "string" && /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(colour);
}

export function workbenchFaces(colors: Record<string, unknown>, text: string, ground: string) {
  const resolve = (source: string | number) => {
    if (typeof source === "string") return isHex(source) ? source : colors[source];
    return hexOf([...channelsOf(text).slice(0, 3), source * 255]);
  };
  // Some themes make a colour clear because they draw a border in its place.
  const pick = (sources: Sources = []) => sources.map(resolve).filter(isHex).find((hex) => channelsOf(hex)[3]! > 0);
  const faces: Record<string, FaceAttributes> = { default: { foreground: text, background: ground } };
  for (const [name, sources] of Object.entries(FACES)) {
    const [foreground, background] = [pick(sources.foreground), pick(sources.background)];
    if (!foreground && !background) continue;
    faces[name] = {
      ...foreground && { foreground },
      ...background && { background: OPAQUE.includes(name) ? over(ground, background) : background },
      ...sources.rest,
    };
  }
  // The selection's colour also marks the chosen item of a list, and is sure to show only on the text's background.
  const list = faces.tooltip!.background!;
  if (areAlike(list, over(list, faces.region!.background!))) faces.tooltip!.background = ground;
  return faces;
}
