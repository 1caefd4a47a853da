// From what a program wrote for a terminal to the text that is shown.

/* eslint-disable no-control-regex -- Control characters are the subject here. */

import { LF, type Piece } from "./pieces.js";
import { PLAIN, restyled, type Style } from "./styles.js";

/** No escape reaches over a line break, so one that never ends costs only the rest of its line. */
const CONTROL = new RegExp([
  /(?:\x1b\[|\x9b)([0-?]*)([ -/]*[@-~]?)/, // A control sequence: its parameters, and what it does.
  /\x1b[\]PX^_][^\x07\x1b\n]*(?:\x07|\x1b\\)?/, // A string, such as a window's title or a link's address.
  /\x1b[ -/]*[0-~]?/,
  /[\x07\b\r\x0e\x0f]/,
].map(({ source }) => source).join("|"), "g");
const ANY_CONTROL = /[\x07\b\r\x0e\x0f\x1b\x9b]/;
/** Most logs have no others. */
const USUAL_CONTROL = /\x1b\[[0-9;]*m|\r(?=\n)/g;
/** A match that a cut divides is found if no more than so many bytes of it come before the cut. */
const LONGEST_LEAD = 1024;

export interface Span {
  start: number;
  end: number;
  style: Style;
}

/** The text of a page, with a line break after each line, and the ranges that have a style. */
export function styledText(piece: Piece): { text: string; spans: Span[] } {
  const { text, spans } = interpret(decode(piece), styleAfter(piece.before));
  return { text: text + missingBreak(piece), spans };
}

/** The same text, for less. */
export function plainText(piece: Piece): string {
  return withoutControls(decode(piece)) + missingBreak(piece);
}

/** The end of the page before, if that has the start of this page's first line. */
export function leadOf({ before, continues }: Piece): string {
  return continues ? withoutControls(new TextDecoder().decode(before.subarray(-LONGEST_LEAD))) : "";
}

function decode({ bytes, partialAt }: Piece): string {
  return new TextDecoder().decode(bytes, { stream: partialAt !== undefined });
}

function missingBreak({ bytes }: Piece): string {
  return bytes.length > 0 && bytes.at(-1) !== LF ? "\n" : "";
}

function withoutControls(written: string): string {
  if (!ANY_CONTROL.test(written)) return written;
  const text = written.replace(USUAL_CONTROL, "");
  return ANY_CONTROL.test(text) ? interpret(written).text : text;
}

function styleAfter(bytes: Uint8Array): Style {
  const written = new TextDecoder().decode(bytes);
  return interpret(written.slice(Math.max(0, written.lastIndexOf("\x1b[0m"))), PLAIN).style;
}

/** Text that is written after a step back takes the place of the rest of its line. With no `style`, none are read. */
function interpret(written: string, style?: Style): { text: string; spans: Span[]; style: Style } {
  const spans: Span[] = [];
  let [done, line, column, at] = ["", "", 0, 0];

  function erase(): void {
    if (column === line.length) return;
    line = line.slice(0, column);
    const end = done.length + column;
    while (spans.length > 0 && spans.at(-1)!.start >= end) spans.pop();
    if (spans.length > 0) spans.at(-1)!.end = Math.min(spans.at(-1)!.end, end);
  }

  function write(text: string): void {
    if (!text) return;
    if (text[0] !== "\n") erase();
    const start = done.length + line.length;
    if (style && style !== PLAIN) spans.push({ start, end: start + text.length, style });
    const lastLine = text.lastIndexOf("\n") + 1;
    if (lastLine > 0) [done, line] = [done + line + text.slice(0, lastLine), ""];
    line += text.slice(lastLine);
    column = line.length;
  }

  for (const { 0: control, 1: parameters, 2: action, index } of written.matchAll(CONTROL)) {
    write(written.slice(at, index));
    at = index + control.length;
    if (action === "m" && style && !/[<-?]/.test(parameters!)) style = restyled(style, parameters!);
    else if (action === "K") erase();
    else if (control === "\r" || (action === "G" && Number(parameters) <= 1)) column = 0;
    else if (control === "\b" && column > 0) column -= (line.codePointAt(column - 2) ?? 0) > 0xffff ? 2 : 1;
  }
  write(written.slice(at));
  return { text: done + line, spans, style: style ?? PLAIN };
}
