// Diagnostics as overlays, which carry them through edits.

import { check, checkNumbers, checkOneOf, wrongArgument } from "../../base/check.js";
import { floorPosition, lineEndAt } from "../../extension/positions.js";
import {
  type Editor, type EditorWindow, GlyphrowError, type NewOverlay, type Overlay, type RichText, type TextBuffer,
  type TooltipEvent,
} from "../../index.js";

/** A problem in a range of the text. */
export interface Diagnostic {
  start: number;
  end: number;
  /** Default: "error". */
  severity?: "error" | "warning" | "info";
  message: string;
}

export type Checked = Required<Diagnostic>;

/** The overlay property that holds an overlay's severity and message. */
const DIAGNOSTIC = "diagnostic";
/** The overlay property that tells whose it is. */
const OWNER = "diagnosticOwner";

/** Shapes differ as well as colours. The colours are for a light and a dark background. */
const LOOKS = {
  error: { name: "Error", priority: 3, bitmap: "largeCircle", colours: ["#d1242f", "#ff7b72"] },
  warning: { name: "Warning", priority: 2, bitmap: "exclamationMark", colours: ["#9a6700", "#e3b341"] },
  info: { name: "Info", priority: 1, bitmap: "hollowSquare", colours: ["#0969da", "#79c0ff"] },
} as const;

/** How far along a line a graver diagnostic is looked for. */
const ROW_REACH = 300;
const FRINGE_MARKS = { error: fringeMark("error"), warning: fringeMark("warning"), info: fringeMark("info") };

export function checkedDiagnostics(name: string, buffer: TextBuffer, diagnostics: Diagnostic[]): Checked[] {
  if (!Array.isArray(diagnostics)) throw wrongArgument(name, "an array", diagnostics);
  const { length } = buffer;
  return Array.from(diagnostics, (diagnostic, index) => {
    const path = `${name}[${index}]`;
    const { start, end, severity = "error", message } = diagnostic ?? {};
    checkNumbers({ [`${path}.start`]: start, [`${path}.end`]: end });
    checkOneOf(`${path}.severity`, severity, Object.keys(LOOKS));
    check("string", `${path}.message`, message);
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || start > end || end > length) {
      throw new GlyphrowError("range", `${path} must be a range from 0 to ${length}, but is ${start} to ${end}`);
    }
    return { start, end, severity, message };
  });
}

/** Leaves alone those that the page or its theme has defined. */
export function defineFaces(editor: Editor): void {
  for (const { name, colours: [light, dark] } of Object.values(LOOKS)) {
    const wave = (color: string) => ({ underline: { style: "wave", color } } as const);
    const faces = {
      [`diagnostic${name}`]: { light: wave(light), dark: wave(dark), forcedColors: wave("CanvasText") },
      [`diagnostic${name}Fringe`]: { light: { foreground: light }, dark: { foreground: dark } },
    };
    for (const [face, attributes] of Object.entries(faces)) {
      if (!editor.faceAttributes(face)) editor.defineFace(face, attributes);
    }
  }
}

export function replaceMarks(buffer: TextBuffer, owner: object, diagnostics: Checked[]): void {
  const overlays = diagnostics.map((diagnostic) => overlayFor(buffer, owner, diagnostic));
  buffer.removeOverlays(0, buffer.length, OWNER, owner);
  buffer.addOverlays(overlays);
}

/** Where they are now, in the order of the text, and at one place the gravest first. */
export function diagnosticsOf(overlays: Overlay[]): Checked[] {
  return overlays.flatMap((overlay) => {
    const diagnostic = overlay.get(DIAGNOSTIC) as Checked | null;
    return diagnostic ? [{ ...diagnostic, start: overlay.start!, end: overlay.end! }] : [];
  }).sort((a, b) => a.start - b.start || LOOKS[b.severity].priority - LOOKS[a.severity].priority);
}

export function describe(diagnostics: Checked[]): string {
  return diagnostics.map(({ severity, message }) => `${LOOKS[severity].name}: ${message}`).join("\n");
}

function helpEcho({ buffer }: EditorWindow, pos: number): string | null {
  const covering = diagnosticsOf(buffer.overlaysAt(pos));
  return describe(covering.length > 0 ? covering : diagnosticsOf(buffer.overlaysIn(pos, pos))) || null;
}

/** A mark in the fringe stands for all the diagnostics that start in its row. */
export function fringeHelp({ window, buffer, area, pos }: TooltipEvent): string | null {
  if (area !== "leftFringe") return null;
  const rows = window.glyphRows().filter(({ kind }) => kind === "text");
  const row = rows.find(({ start }) => start === pos);
  if (!row) return null;
  const nextRowStart = rows[rows.indexOf(row) + 1]?.start ?? (row.end < buffer.length ? row.end : Infinity);
  const near = diagnosticsOf(buffer.overlaysIn(row.start, row.end));
  return describe(near.filter(({ start }) => start >= row.start && start < nextRowStart)) || null;
}

/** Of the marks in a row the last is shown, so one gives way to any graver before it. */
function fringeMark(severity: Checked["severity"]): RichText {
  const { name, priority, bitmap } = LOOKS[severity];
  const mark = { leftFringe: bitmap, face: `diagnostic${name}Fringe` };
  const when = ({ buffer, pos }: { buffer: TextBuffer; pos: number }) => {
    const from = Math.max(buffer.lineStart(buffer.lineAt(pos)), floorPosition(buffer, pos - ROW_REACH));
    return !diagnosticsOf(buffer.overlaysIn(from, floorPosition(buffer, pos + 2))).some((other) => {
      return other.start >= from && other.start <= pos && LOOKS[other.severity].priority > priority;
    });
  };
  return { text: " ", props: { display: severity === "error" ? mark : [{ when, spec: mark }, ""] } };
}

function overlayFor(buffer: TextBuffer, owner: object, diagnostic: Checked): NewOverlay {
  const { name, priority } = LOOKS[diagnostic.severity];
  const face = `diagnostic${name}`;
  const [start, end] = visibleRange(buffer, diagnostic);
  const props = {
    [OWNER]: owner,
    [DIAGNOSTIC]: diagnostic,
    priority,
    face,
    helpEcho,
    beforeString: FRINGE_MARKS[diagnostic.severity],
    ...start < end ? { evaporate: true } : { afterString: { text: " ", props: { face, helpEcho } } },
  };
  return { start, end, props, frontAdvance: start < end };
}

/** An empty range takes in the next character. At the end of a line there is none, and a blank is shown for it. */
function visibleRange(buffer: TextBuffer, diagnostic: Checked): [start: number, end: number] {
  const [start, end] = [floorPosition(buffer, diagnostic.start), floorPosition(buffer, diagnostic.end)];
  const lineEnd = lineEndAt(buffer, start);
  if (start >= lineEnd && end <= lineEnd + 2 && !buffer.slice(start, end).trim()) return [lineEnd, lineEnd];
  return [start, start < end ? end : start + (floorPosition(buffer, start + 1) > start ? 1 : 2)];
}
