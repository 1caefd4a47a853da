// Lines of the original as an element, which looks like rows of the editor. The browser selects in it and reads it out.

import type { Face, FaceAttributes, TextBuffer } from "../../index.js";
import { clampPos, styledElement } from "../../kit/index.js";
import type { ChangedLine } from "./changed-line.js";
import { ORIGINAL, type Range } from "./hunks.js";
import { BESIDE, BUTTONS, LINE, NOTE, SIGNS, WORD } from "./looks.js";
import { type Action, ACTIONS, type Columns } from "./marks.js";
import { remembered } from "./shown.js";
import { STRINGS } from "./strings.js";

/** In UTF-16 units. The browser is slow to lay out more in one line. A selection of all of it still copies all. */
const MAX_SHOWN = 10_000;
/** They would be unseen, or could reorder the text around them. */
const HIDDEN = /(?!\t)[\p{Cc}\p{Bidi_Control}]/gu;
const UNSELECTABLE = { "user-select": "none", "-webkit-user-select": "none" };

/** All that the rows' look follows from, besides their text. Lengths are pixels. */
export interface Look {
  columns: Columns;
  font: string;
  rowHeight: number;
  numbersLeft: number;
  textLeft: number;
  textWidth: number;
  wraps: boolean;
  wordWrap: boolean;
  tabWidth: number;
  /** They tell when the theme has changed. */
  colours: unknown[];
}

export interface Coloured extends Range {
  face: Face;
}

export interface RowsContent {
  buffer: TextBuffer;
  /** From 0. */
  firstLine: number;
  lines: ChangedLine[];
  /** In order. */
  colours: Coloured[];
  act: ((action: Action) => void) | undefined;
}

/** What each row stands for, by the element of its text. */
const linesOf = new WeakMap<Element, ChangedLine>();

type Styles = Record<string, string>;
type StyleOf = (face: Face) => Styles;

const span = (styles: Styles, text: string) => styledElement({ display: "inline", ...styles }, text);
const cellAt = (left: number, width: number): Styles => ({
  position: "absolute", top: "0", bottom: "0", left: `${left}px`, width: `${width}px`, "text-align": "center",
  "white-space": "pre", ...UNSELECTABLE,
});
const cell = (left: number, width: number, styles: Styles, text: string) => {
  return styledElement({ ...cellAt(left, width), ...styles }, text);
};

export function buildRows({ buffer, firstLine, lines, colours, act }: RowsContent, look: Look): HTMLElement[] {
  const { columns: { button, numbers, digits, sign }, numbersLeft, textLeft } = look;
  const { background } = buffer.mergedFace("default");
  const stylesOf = remembered((key: string) => cssOf(buffer.mergedFace(JSON.parse(key) as Face), background));
  const styleOf: StyleOf = (face) => stylesOf(JSON.stringify(face));
  const beside = styleOf(BESIDE[ORIGINAL]);
  const ink = { color: beside.color! };

  return lines.map((line, index) => {
    const text = styledElement({
      "min-height": `${look.rowHeight}px`, "tab-size": String(look.tabWidth), cursor: "text",
      "white-space": look.wraps ? "pre-wrap" : "pre", "overflow-wrap": "anywhere",
      "word-break": look.wordWrap ? "normal" : "break-all", "text-indent": "var(--glyphrow-scroll, 0)",
      "margin-left": `${textLeft}px`, width: `${look.textWidth}px`, "overflow-x": "clip", ...styleOf(LINE[ORIGINAL]),
    }, ...spansOf(buffer, line, colours, styleOf));
    linesOf.set(text, line);
    const cut = line.end - line.start - MAX_SHOWN;
    for (const note of [cut > 0 && `… ${STRINGS.cutShort(cut)}`, line.note]) {
      if (note) text.append(span({ ...styleOf(NOTE), ...UNSELECTABLE }, `  ${note}`));
    }
    const cells = [
      cell(2 * button, numbers, ink, numbers > 0 ? String(firstLine + index + 1).padStart(digits) : ""),
      cell(numbersLeft, textLeft - numbersLeft, beside, ""),
      cell(textLeft - sign, sign, ink, SIGNS[ORIGINAL]),
    ];
    for (const each of cells) each.ariaHidden = "true";
    const buttons = !act || index > 0 || button === 0 ? [] : ACTIONS.map((action, place) => {
      const styles = { ...cellAt(place * button, button), ...styleOf("lineNumber"), height: `${look.rowHeight}px` };
      return buttonFor(action, firstLine + 1, styles, act);
    });
    return styledElement({ position: "relative" }, ...buttons, ...cells, text);
  });
}

function buttonFor(action: Action, line: number, styles: Styles, act: (action: Action) => void): HTMLElement {
  const label = STRINGS[action](line);
  const button = Object.assign(document.createElement("button"), { type: "button", title: label, ariaLabel: label });
  button.style.cssText = "all: unset !important";
  for (const [name, value] of Object.entries({ ...styles, cursor: "pointer", outline: "revert" })) {
    button.style.setProperty(name, value, "important");
  }
  button.append(BUTTONS[action]);
  button.addEventListener("click", () => act(action));
  return button;
}

function cssOf(face: FaceAttributes, ground: string | undefined): Styles {
  const { foreground = "inherit", background, weight, slant = "normal", underline, strikeThrough } = face;
  return {
    color: foreground, "font-weight": String(weight), "font-style": slant,
    "background-color": background && background !== ground ? background : "transparent",
    "text-decoration": [underline && "underline", strikeThrough && "line-through"].filter(Boolean).join(" ") || "none",
  };
}

function spansOf(buffer: TextBuffer, line: ChangedLine, colours: Coloured[], styleOf: StyleOf): HTMLElement[] {
  const [start, end] = [line.start, clampPos(buffer, Math.min(line.end, line.start + MAX_SHOWN))];
  const text = buffer.slice(start, end);
  const own = colours.filter((each) => each.start < end && start < each.end);
  const hidden = [...text.matchAll(HIDDEN)].map(({ index }) => ({ start: start + index, end: start + index + 1 }));
  const edges = [...own, ...line.words, ...hidden].flatMap((range) => [range.start, range.end]);
  const cuts = [...new Set([start, end, ...edges.filter((pos) => start < pos && pos < end)])].sort((a, b) => a - b);
  return cuts.slice(1).map((to, index) => {
    const from = cuts[index]!;
    const holds = (range: Range) => range.start <= from && from < range.end;
    if (hidden.some(holds)) return span(styleOf("glyphlessChar"), "\ufffd");
    const faces = [line.words.some(holds) ? WORD[ORIGINAL] : [], own.find(holds)?.face ?? []];
    return span(styleOf(faces), text.slice(from - start, to - start));
  });
}

/** The part of the original that is selected in some rows. Undefined if none is. */
export function selectedRange(holders: Iterable<HTMLElement>, selection: Selection): Range | undefined {
  if (selection.isCollapsed) return undefined;
  const selected = selection.getRangeAt(0);
  let found: Range | undefined;
  for (const holder of holders) {
    for (const text of holder.querySelectorAll("div")) {
      const line = linesOf.get(text);
      if (!line || !selected.intersectsNode(text)) continue;
      const posOf = (node: Node, offset: number, outside: number) => {
        if (!text.contains(node)) return outside;
        const before = new globalThis.Range();
        before.setStart(text, 0);
        before.setEnd(node, offset);
        const { length } = before.toString();
        return length >= MAX_SHOWN - 1 ? line.end : Math.min(line.end, line.start + length);
      };
      found = {
        start: Math.min(found?.start ?? Infinity, posOf(selected.startContainer, selected.startOffset, line.start)),
        end: Math.max(found?.end ?? 0, posOf(selected.endContainer, selected.endOffset, line.next)),
      };
    }
  }
  return found;
}
