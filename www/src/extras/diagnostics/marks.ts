// Diagnostics as decorations, which carry them through edits.

import type {
  Decoration, Editor, EditorWindow, FaceAttributes, Layer, RichText, TextBuffer, TooltipEvent,
} from "../../index.js";
import { clampPos, isApple, type Lifetime, lineEnd } from "../../kit/index.js";
import { STRINGS } from "./strings.js";
import type { ShownDiagnostic } from "./types.js";

/** Shapes differ as well as colours. The colours are for a light and a dark background. */
const LOOKS = {
  error: { name: "Error", priority: 3, bitmap: "largeCircle", colours: ["#d1242f", "#ff7b72"] },
  warning: { name: "Warning", priority: 2, bitmap: "exclamationMark", colours: ["#9a6700", "#e3b341"] },
  info: { name: "Info", priority: 1, bitmap: "hollowSquare", colours: ["#0969da", "#79c0ff"] },
} as const;

/** How far along a line a graver diagnostic is looked for. */
const ROW_REACH = 300;
const FRINGE_MARKS = { error: fringeMark("error"), warning: fringeMark("warning"), info: fringeMark("info") };

const layersOf = new WeakMap<TextBuffer, Set<Layer>>();
const listenersOf = new WeakMap<TextBuffer, Set<() => void>>();

/** Calls `listener` whenever the diagnostics of the lifetime's buffer have been set or removed. */
export function listen(lifetime: Lifetime, listener: () => unknown): void {
  const all = listenersOf.get(lifetime.buffer) ?? new Set();
  const call = () => lifetime.run(listener);
  listenersOf.set(lifetime.buffer, all.add(call));
  lifetime.add(() => all.delete(call));
}

function tellListeners(buffer: TextBuffer): void {
  for (const listener of [...listenersOf.get(buffer) ?? []]) listener();
}

/** Leaves alone those that the page or its theme has defined. */
export function defineFaces(editor: Editor): void {
  const define = (face: string, attributes: FaceAttributes) => {
    if (!editor.faceAttributes(face)) editor.defineFace(face, attributes);
  };
  define("diagnosticUnnecessary", { inherit: "shadow" });
  define("diagnosticDeprecated", { strikeThrough: true });
  for (const { name, colours: [light, dark] } of Object.values(LOOKS)) {
    const wave = (color: string) => ({ underline: { style: "wave", color } } as const);
    define(`diagnostic${name}`, { light: wave(light), dark: wave(dark), forcedColors: wave("CanvasText") });
    define(`diagnostic${name}Fringe`, { light: { foreground: light }, dark: { foreground: dark } });
  }
}

/** The diagnostics of one owner, in a layer for each severity. */
export class Marks {
  readonly #buffer: TextBuffer;
  readonly #layers: [severity: string, layer: Layer][];

  constructor(lifetime: Lifetime) {
    const buffer = this.#buffer = lifetime.buffer;
    const all = layersOf.get(buffer) ?? new Set();
    layersOf.set(buffer, all);
    lifetime.add(() => tellListeners(buffer));
    this.#layers = Object.entries(LOOKS).map(([severity, { priority }]) => {
      const layer = lifetime.add(buffer.createLayer({ priority }));
      all.add(layer);
      lifetime.add(() => all.delete(layer));
      return [severity, layer];
    });
  }

  set(diagnostics: ShownDiagnostic[]): void {
    for (const [severity, layer] of this.#layers) {
      const own = diagnostics.filter((each) => each.severity === severity);
      layer.set(own.map((each) => decorationFor(this.#buffer, each)));
    }
    tellListeners(this.#buffer);
  }
}

/** Those that touch a range, where they are now, in the order of the text, and at one place the gravest first. */
export function diagnosticsIn(buffer: TextBuffer, start = 0, end = buffer.length): ShownDiagnostic[] {
  return [...layersOf.get(buffer) ?? []].flatMap((layer) => layer.get({ start, end }))
    .map(({ start, end, props }) => ({ ...props["diagnostic"] as ShownDiagnostic, start, end }))
    .sort((a, b) => a.start - b.start || LOOKS[b.severity].priority - LOOKS[a.severity].priority);
}

export function describe(diagnostics: ShownDiagnostic[]): string {
  const lines = diagnostics.map(({ severity, message, source, code }) => {
    const origin = [source, code].filter((part) => part !== undefined && part !== "").join(" ");
    return `${STRINGS[severity]}: ${message}${origin && ` (${origin})`}`;
  });
  if (diagnostics.some(({ fixes }) => fixes?.length)) lines.push(STRINGS.hasFixes(isApple() ? "⌘." : "Ctrl+."));
  return lines.join("\n");
}

function helpEcho({ buffer }: EditorWindow, pos: number): string | null {
  const near = diagnosticsIn(buffer, pos, pos);
  const covering = near.filter(({ end }) => end > pos);
  return describe(covering.length > 0 ? covering : near.filter(({ start }) => start === pos)) || null;
}

/** A mark in the fringe stands for all the diagnostics that start in its row. */
export function fringeHelp({ window, buffer, area, pos }: TooltipEvent): string | null {
  if (area !== "leftFringe") return null;
  const rows = window.glyphRows().filter(({ kind }) => kind === "text");
  const row = rows.find(({ start }) => start === pos);
  if (!row) return null;
  const nextRowStart = rows[rows.indexOf(row) + 1]?.start ?? (row.end < buffer.length ? row.end : Infinity);
  const near = diagnosticsIn(buffer, row.start, row.end);
  return describe(near.filter(({ start, isHint }) => start >= row.start && start < nextRowStart && !isHint)) || null;
}

/** Of the marks in a row the last is shown, so one gives way to any graver before it. */
function fringeMark(severity: ShownDiagnostic["severity"]): RichText {
  const { name, priority, bitmap } = LOOKS[severity];
  const mark = { leftFringe: bitmap, face: `diagnostic${name}Fringe` };
  const when = ({ buffer, pos }: { buffer: TextBuffer; pos: number }) => {
    const from = Math.max(buffer.lineStart(buffer.lineAt(pos)), clampPos(buffer, pos - ROW_REACH));
    const earlier = diagnosticsIn(buffer, from, pos).filter(({ start, isHint }) => start >= from && !isHint);
    return earlier.every((other) => LOOKS[other.severity].priority <= priority);
  };
  return { text: " ", props: { display: severity === "error" ? mark : [{ when, spec: mark }, ""] } };
}

function decorationFor(buffer: TextBuffer, diagnostic: ShownDiagnostic): Decoration {
  const { severity, isHint, isUnnecessary, isDeprecated } = diagnostic;
  const faces = [!isHint && LOOKS[severity].name, isUnnecessary && "Unnecessary", isDeprecated && "Deprecated"]
    .flatMap((name) => name ? `diagnostic${name}` : []);
  const look = { face: faces.length === 1 ? faces[0]! : faces, helpEcho };
  const [start, end] = visibleRange(buffer, diagnostic);
  if (isHint) return { start, end, props: { diagnostic, ...look } };
  const blank = start === end && { afterString: { text: " ", props: look } };
  return { start, end, props: { diagnostic, beforeString: FRINGE_MARKS[severity], ...look, ...blank } };
}

/** An empty range takes in the next character. At the end of a line there is none, and a blank is shown for it. */
function visibleRange(buffer: TextBuffer, diagnostic: ShownDiagnostic): [start: number, end: number] {
  const [start, end] = [clampPos(buffer, diagnostic.start), clampPos(buffer, diagnostic.end)];
  const edge = lineEnd(buffer, buffer.lineAt(start));
  if (start >= edge && end <= edge + 2 && !buffer.slice(start, end).trim()) return [edge, edge];
  return [start, start < end ? end : start + (clampPos(buffer, start + 1) > start ? 1 : 2)];
}
