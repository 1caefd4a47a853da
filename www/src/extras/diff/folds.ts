// Folds the long stretches of equal lines, on both sides alike. What stays open follows the modified text.

import type { Block, Decoration, Layer, TextBuffer, TextSnapshot } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import { lineOf } from "./changed-line.js";
import type { Comparison, Differences } from "./comparison.js";
import {
  both, counterpart, countLines, countWhile, type Hunk, MODIFIED, type Pair, type Range, type Side, SIDES, startOf,
} from "./hunks.js";
import { FOLD } from "./looks.js";
import { remembered } from "./shown.js";
import { STRINGS } from "./strings.js";

/** A fold of fewer lines would save too little. */
const LEAST_FOLDED = 4;

const OPEN = {};
const ROW = {
  face: FOLD, lineNumberFace: [{ foreground: "transparent" }, FOLD], pointer: "pointer",
  keymap: { Enter: "showUnchanged" },
};
const labelProps = remembered((count: number) => {
  return { display: { text: `⋯ ${STRINGS.folded(count)}`, props: { face: FOLD } } };
});

export class Folds {
  /** The equal lines beside each change. Undefined folds nothing. */
  #context: number | undefined;
  readonly #buffers: Pair<TextBuffer>;
  readonly #comparison: Comparison;
  readonly #layers: Pair<Layer>;
  readonly #open: Layer;
  /** The blocks that have had their lines opened, or are none of the page's. */
  #seen = new WeakSet<Block>();
  readonly #isOwn: (block: Block) => boolean;
  /** With the equal lines that each hides, as a hunk has its changed ones. */
  #shown: { folds: Hunk[]; of?: Differences } = { folds: [] };
  #isBehind = false;

  constructor(lifetime: Lifetime, buffers: Pair<TextBuffer>, comparison: Comparison, isOwn: (block: Block) => boolean) {
    [this.#buffers, this.#comparison, this.#isOwn] = [buffers, comparison, isOwn];
    this.#layers = both((side) => lifetime.add(buffers[side].createLayer({ priority: 100 })));
    this.#open = lifetime.add(buffers[MODIFIED].createLayer());
  }

  /** Closes all that was opened. */
  reset(context: number | undefined): void {
    [this.#context, this.#seen, this.#isBehind] = [context, new WeakSet(), true];
    this.#open.set([]);
  }

  /** The fold that holds a line, as of the last update. */
  at(side: Side, line: number): Hunk | undefined {
    const { folds } = this.#shown;
    const fold = folds[countWhile(folds, ({ end }) => end[side] <= line)];
    return fold && fold.start[side] <= line ? fold : undefined;
  }

  /** Returns whether there was a fold at that position. */
  open(side: Side, pos: number): boolean {
    this.update();
    const fold = this.at(side, this.#buffers[side].lineAt(pos) - 1);
    if (fold) this.#keepOpen({ start: fold.start[MODIFIED], end: fold.end[MODIFIED] });
    return fold !== undefined;
  }

  /** No fold is to come near a range of the modified text, as a person is at work there. */
  keepOpenAround({ start, end }: Range): void {
    const [buffer, context] = [this.#buffers[MODIFIED], this.#context];
    if (context) this.#keepOpen({ start: buffer.lineAt(start) - 1 - context, end: buffer.lineAt(end) + context });
  }

  update(): void {
    if (this.#context === undefined && this.#shown.folds.length === 0) return;
    this.#show();
    for (const side of SIDES) {
      const buffer = this.#buffers[side];
      for (const block of buffer.blocksIn(0, buffer.length)) {
        if (!this.#seen.has(block) && !this.#isOwn(block)) this.#reveal(side, block.pos!);
        this.#seen.add(block);
      }
      for (const { point } of buffer.windows) {
        const fold = this.at(side, buffer.lineAt(point) - 1);
        const hidden = fold && hiddenBy(buffer, fold, side);
        if (hidden && hidden.start < point && point < hidden.end) this.#reveal(side, point);
      }
    }
    this.#show();
  }

  #reveal(side: Side, pos: number): void {
    const own = this.#buffers[side].lineAt(pos) - 1;
    const line = side === MODIFIED ? own : counterpart(this.#comparison.now.hunks, side, own);
    const context = this.#context;
    if (context && line !== undefined) this.#keepOpen({ start: line - context, end: line + 1 + context });
  }

  #keepOpen(lines: Range): void {
    const buffer = this.#buffers[MODIFIED];
    const range = { start: startOf(buffer, lines.start), end: startOf(buffer, lines.end) };
    this.#open.set([{ ...range, props: OPEN }], range);
    this.#isBehind = true;
  }

  #show(): void {
    const [{ now }, { folds: before, of }] = [this.#comparison, this.#shown];
    if (now === of && !this.#isBehind) return;
    const folds = this.#context === undefined ? [] : foldsOf(now, this.#context, this.#openLines());
    [this.#shown, this.#isBehind] = [{ folds, of: now }, false];
    for (const side of SIDES) this.#replace(side, before, folds, (of ?? now).texts[side] as TextSnapshot);
  }

  #openLines(): Range[] {
    const buffer = this.#buffers[MODIFIED];
    return this.#open.get().map(({ start, end }) => {
      const last = buffer.lineAt(end);
      return { start: buffer.lineAt(start) - 1, end: last - Number(buffer.lineStart(last) === end) };
    });
  }

  /** Those that are as they were, before or after all edits since `text`, keep their decorations. */
  #replace(side: Side, before: Hunk[], after: Hunk[], text: TextSnapshot): void {
    const buffer = this.#buffers[side];
    const { ranges } = buffer.changesSince(text);
    const firstEdited = ranges[0] ? text.lineAt(ranges[0].start) - 1 : Infinity;
    const lastEdited = ranges[0] ? text.lineAt(ranges.at(-1)!.end) - 1 : -1;
    const isSame = (old: Hunk, fold: Hunk, shift: number) => {
      return old.start[side] + shift === fold.start[side] && old.end[side] + shift === fold.end[side];
    };
    const [most, shift] = [Math.min(before.length, after.length), buffer.lineCount - text.lineCount];
    let [head, tail] = [0, 0];
    while (head < most && before[head]!.end[side] <= firstEdited && isSame(before[head]!, after[head]!, 0)) head++;
    for (; head + tail < most; tail++) {
      const old = before.at(-1 - tail)!;
      if (old.start[side] <= lastEdited || !isSame(old, after.at(-1 - tail)!, shift)) break;
    }
    if (head + tail === Math.max(before.length, after.length)) return;
    const decorations = after.slice(head, after.length - tail).flatMap((fold): Decoration[] => {
      const { start, end, next } = hiddenBy(buffer, fold, side);
      return [{ start, end: next, props: ROW }, { start, end, props: labelProps(fold.end[side] - fold.start[side]) }];
    });
    this.#layers[side].set(decorations, {
      start: startOf(buffer, after[head - 1]?.end[side] ?? 0),
      end: startOf(buffer, after[after.length - tail]?.start[side] ?? Infinity),
    });
  }
}

/** The last line's break stays, to end the fold's row. */
function hiddenBy(buffer: TextBuffer, fold: Hunk, side: Side): Range & { next: number } {
  return { ...lineOf(buffer, fold.end[side] - 1), start: startOf(buffer, fold.start[side]) };
}

/** `open` has lines of the modified text, by start. */
function foldsOf({ texts, hunks }: Differences, context: number, open: Range[]): Hunk[] {
  const folds: Hunk[] = [];
  let next = 0;
  for (let index = 0; index <= hunks.length; index++) {
    const [above, below] = [hunks[index - 1], hunks[index]];
    const skew = above ? above.end[0] - above.end[1] : 0;
    const end = below ? below.start[MODIFIED] - context : countLines(texts[MODIFIED]);
    for (let start = above ? above.end[MODIFIED] + context : 0; start < end;) {
      while (open[next] && open[next]!.end <= start) next++;
      const until = Math.min(end, open[next]?.start ?? end);
      if (until - start >= LEAST_FOLDED) folds.push({ start: [start + skew, start], end: [until + skew, until] });
      start = open[next]?.end ?? end;
    }
  }
  return folds;
}
