// Marks the changed lines of one side that are on screen: their ground, words, signs and buttons.

import type { Decoration, GutterMark, MarkedLine, TextBuffer } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import { changedLine } from "./changed-line.js";
import type { Comparison } from "./comparison.js";
import { counterpart, countLines, hunksNear, linesIn, MODIFIED, ORIGINAL, type Side } from "./hunks.js";
import { BESIDE, BUTTONS, CLEAR, LINE, NOTE, SIGNS, WORD } from "./looks.js";
import { linesOnScreen, remembered, ShownDecorations, ShownGutter } from "./shown.js";
import { STRINGS } from "./strings.js";

export type Action = keyof typeof BUTTONS;
export const ACTIONS = ["revert", "accept"] as const;

/** The widths in pixels of the columns left of the text. */
export interface Columns {
  button: number;
  /** For the original's numbers in the unified layout, with a blank on each side. */
  numbers: number;
  digits: number;
  sign: number;
}

const LINE_PROPS = [ORIGINAL, MODIFIED].map((side) => ({ face: LINE[side]!, lineNumberFace: BESIDE[side]! }));
const WORD_PROPS = WORD.map((face) => ({ face, priority: 1 }));
const SIGN_MARKS = [ORIGINAL, MODIFIED].map((side) => ({ text: SIGNS[side]!, face: [CLEAR, BESIDE[side]!] }));
const noteProps = LINE.map((face) => remembered((note: string) => {
  return { afterString: { text: `  ${note}`, props: { face: [NOTE, face] } } };
}));
const numberMark = remembered((text: string): GutterMark => ({ text }));

export class Marks {
  readonly #side: Side;
  readonly #buffer: TextBuffer;
  readonly #comparison: Comparison;
  readonly #decorations: ShownDecorations;
  readonly #buttons: { gutter: ShownGutter; mark: GutterMark }[];
  readonly #numbers: ShownGutter;
  readonly #signs: ShownGutter;

  constructor(
    lifetime: Lifetime,
    buffer: TextBuffer,
    side: Side,
    comparison: Comparison,
    act: (action: Action, line: number) => void,
  ) {
    [this.#side, this.#buffer, this.#comparison] = [side, buffer, comparison];
    // Leftmost, so that the rows of removed text know where they are.
    const column = () => new ShownGutter(lifetime, buffer, { width: 0, order: -1000 });
    this.#decorations = new ShownDecorations(lifetime, buffer);
    this.#buttons = ACTIONS.map((action) => ({
      gutter: column(),
      mark: { text: BUTTONS[action], label: STRINGS[action], onClick: ({ line }) => act(action, line - 1) },
    }));
    this.#numbers = column();
    this.#signs = new ShownGutter(lifetime, buffer, { width: 0, order: 1000, afterNumbers: true });
  }

  update(columns: Columns, isFolded: (line: number) => boolean): void {
    const [side, { now, comparer }] = [this.#side, this.#comparison];
    const [decorations, signs, numbers]: [Decoration[], MarkedLine[], MarkedLine[]] = [[], [], []];
    const firsts: number[] = [];
    const originalLines = columns.numbers > 0 ? countLines(now.texts[ORIGINAL]) : 0;
    for (const line of linesOnScreen(this.#buffer)) {
      const equal = counterpart(now.hunks, side, line);
      if (equal !== undefined) {
        if (equal >= originalLines || isFolded(line)) continue;
        numbers.push({ line: line + 1, mark: numberMark(String(equal + 1).padStart(columns.digits)) });
        continue;
      }
      const hunk = hunksNear(now.hunks, side, { start: line + 1, end: line })[0]!;
      const { start, end, next, words, note } = changedLine(comparer, now, hunk, side, line);
      decorations.push({ start, end: next, props: LINE_PROPS[side]! });
      for (const word of words) decorations.push({ ...word, props: WORD_PROPS[side]! });
      if (note) decorations.push({ start: end, end, props: noteProps[side]!(note) });
      signs.push({ line: line + 1, mark: SIGN_MARKS[side]! });
      if (line === hunk.start[side] && (side === MODIFIED || linesIn(hunk, MODIFIED) === 0)) firsts.push(line + 1);
    }
    this.#decorations.set(decorations);
    this.#signs.set(columns.sign, signs);
    this.#numbers.set(columns.numbers, numbers);
    for (const { gutter, mark } of this.#buttons) {
      gutter.set(columns.button, columns.button > 0 ? firsts.map((line) => ({ line, mark })) : []);
    }
  }
}
