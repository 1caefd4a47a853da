// The unified layout: removed lines, and the page's blocks in the original, stand as blocks in the modified text. They
// are there only near the screen.

import type { Block, EditorWindow, TextSnapshot } from "../../index.js";
import {
  counterpart, type Hunk, hunksNear, linesIn, MODIFIED, ORIGINAL, type Range, rangeOf, startOf,
} from "./hunks.js";
import { LINE, WORD } from "./looks.js";
import type { Columns } from "./marks.js";
import { heightOf, measureAround, firstShown, topLine } from "./pane.js";
import { type Look, selectedRange } from "./removed-rows.js";
import { borrow, giveBack, isInUse, type Place, Removed, type RemovedParts, selectionAround } from "./removed.js";

interface Shown {
  removed: Removed;
  /** The page's blocks among its lines. */
  theirs: Block[];
}

export class UnifiedLayout {
  readonly #parts: RemovedParts;
  /** By their lines in the original. */
  readonly #shown = new Map<string, Shown>();
  /** By the page's blocks on equal lines. */
  readonly #borrowed = new Map<Block, Block>();
  /** Fonts and colours on their way. */
  readonly #pending = new Set<Promise<unknown>>();
  #hasFonts = false;
  #original: TextSnapshot | undefined;

  constructor(parts: RemovedParts) {
    this.#parts = parts;
    parts.lifetime.on("beforeIdle", (idle) => this.#pending.forEach((work) => idle.waitUntil(work)));
  }

  has(block: Block): boolean {
    return [...this.#shown.values()].some(({ removed }) => removed.blocks.has(block))
      || [...this.#borrowed.values()].includes(block);
  }

  clear(): void {
    for (const { removed } of this.#shown.values()) removed.delete();
    this.#borrowed.forEach(giveBack);
    this.#shown.clear();
    this.#borrowed.clear();
  }

  update(window: EditorWindow, columns: Columns): void {
    const [{ buffers: [original], comparison: { now: { hunks } }, lifetime }, height] = [this.#parts, heightOf(window)];
    if (height <= 0) return;
    if (this.#original !== original.snapshot()) this.clear();
    this.#original = original.snapshot();
    if (!this.#hasFonts) this.#await(lifetime.editor.shareFonts());
    this.#hasFonts = true;

    const first = firstShown(window) ?? topLine(window);
    const { lines } = measureAround(window, first.line, 2 * height + Math.min(Math.max(0, -first.y), first.height));
    const band = { start: lines[0]!.line, end: lines.at(-1)!.line + 1 };
    const look = lookOf(window, columns, Math.min(...lines.map((line) => line.height)));
    // Where the blocks on each side of a line start, from the window's top.
    const tops = new Map<string, number>();
    let y = first.y - first.above;
    for (const each of lines) if (each.line < first.line) y -= each.above + each.height + each.below;
    for (const { line, above, height, below } of lines) {
      tops.set(`above${line}`, y).set(`below${line}`, y += above + height);
      y += below;
    }

    const near = new Map(hunksNear(hunks, MODIFIED, band).filter((hunk) => linesIn(hunk, ORIGINAL) > 0).map((hunk) => {
      return [`${hunk.start[ORIGINAL]} ${hunk.end[ORIGINAL]}`, hunk];
    }));
    this.#dropStale(near, hunks);
    this.#borrowOnEqualLines(hunks, band);
    for (const [key, hunk] of near) {
      const place = this.#placeOf(hunk);
      const removed = this.#shown.get(key)?.removed ?? this.#add(key, hunk, look.rowHeight);
      const top = tops.get(place.side + (window.buffer.lineAt(place.pos) - 1));
      if (top === undefined) continue;
      const reach = { start: -height - top, end: 2 * height - top };
      for (const work of removed.update(hunk, look, window.scrollPosition.x, reach)) this.#await(work);
    }
  }

  #await(work: Promise<unknown>): void {
    const settled = work.finally(() => this.#pending.delete(settled));
    this.#pending.add(settled);
  }

  #add(key: string, hunk: Hunk, rowHeight: number): Removed {
    const theirs = this.#theirsIn(hunk);
    const removed = new Removed(this.#parts, hunk, this.#placeOf(hunk), theirs, rowHeight);
    for (const piece of removed.blocks.values()) {
      if (!piece) continue;
      const { element } = piece;
      // These go with the element.
      element.addEventListener("copy", (event) => this.#parts.lifetime.run(() => this.#copy(event, element)));
      // There is no caret to select with, so the keyboard gets all of it.
      element.addEventListener("focus", () => {
        if (element.matches(":focus-visible")) selectionAround(element)?.selectAllChildren(element);
      });
    }
    this.#shown.set(key, { removed, theirs });
    return removed;
  }

  /** From the original itself, which has its line endings and no numbers. */
  #copy(event: ClipboardEvent, element: HTMLElement): void {
    const selection = selectionAround(element);
    const range = selection && selectedRange([...this.#shown.values()].flatMap((it) => it.removed.elements), selection);
    if (!range) return;
    event.clipboardData?.setData("text/plain", this.#parts.buffers[ORIGINAL].slice(range.start, range.end));
    event.preventDefault();
  }

  /** What is far from the screen goes, unless a person is using it. */
  #dropStale(near: Map<string, Hunk>, hunks: readonly Hunk[]): void {
    for (const [key, { removed, theirs }] of this.#shown) {
      const [start = 0, end = 0] = key.split(" ").map(Number);
      const hunk = hunksNear(hunks, ORIGINAL, { start, end }).find((it) => it.start[0] === start && it.end[0] === end);
      const blocks = [...removed.blocks.keys()];
      const isWanted = near.has(key) || blocks.some(({ element }) => element && isInUse(element));
      const now = hunk && this.#theirsIn(hunk);
      const isSame = now?.length === theirs.length && now.every((block, index) => block === theirs[index]);
      if (isWanted && isSame && this.#isAt(blocks[0]!, this.#placeOf(hunk!))) continue;
      removed.delete();
      this.#shown.delete(key);
    }
  }

  #borrowOnEqualLines(hunks: readonly Hunk[], band: Range): void {
    const [original, modified] = this.#parts.buffers;
    const placeOf = ({ pos, side }: Block): Place | undefined => {
      const line = pos === null ? undefined : counterpart(hunks, ORIGINAL, original.lineAt(pos) - 1);
      return line === undefined ? undefined : { pos: startOf(modified, line), side };
    };
    const posOf = (line: number, edge: "start" | "end") => startOf(original, counterpart(hunks, MODIFIED, line)
      ?? hunksNear(hunks, MODIFIED, { start: line + 1, end: line })[0]![edge][ORIGINAL]);
    const near = original.blocksIn(posOf(band.start, "start"), posOf(band.end, "end"));
    for (const [theirs, borrowed] of this.#borrowed) {
      const place = placeOf(theirs);
      const isWanted = near.includes(theirs) || theirs.element && isInUse(theirs.element);
      if (isWanted && place && this.#isAt(borrowed, place)) continue;
      giveBack(borrowed);
      this.#borrowed.delete(theirs);
    }
    for (const theirs of near) {
      const place = placeOf(theirs);
      if (place && !this.#borrowed.has(theirs)) this.#borrowed.set(theirs, borrow(modified, theirs, place));
    }
  }

  #theirsIn(hunk: Hunk): Block[] {
    const original = this.#parts.buffers[ORIGINAL];
    const { start, end } = rangeOf(original, hunk, ORIGINAL);
    return original.blocksIn(start, end).filter(({ pos }) => original.lineAt(pos!) <= hunk.end[ORIGINAL]);
  }

  /** Above the hunk's first line, or under the last of a text that ends before that. */
  #placeOf(hunk: Hunk): Place {
    const [modified, line] = [this.#parts.buffers[MODIFIED], hunk.start[MODIFIED]];
    return { pos: startOf(modified, line), side: line < modified.lineCount ? "above" : "below" };
  }

  #isAt(block: Block, { pos, side }: Place): boolean {
    const modified = this.#parts.buffers[MODIFIED];
    return block.side === side && block.pos !== null && modified.lineAt(block.pos) === modified.lineAt(pos);
  }
}

function lookOf(window: EditorWindow, columns: Columns, rowHeight: number): Look {
  const [{ buffer }, body] = [window, window.edges({ body: true })];
  const { family, size } = buffer.faceFont("default");
  const numbersLeft = body.left - window.edges().left - window.scrollBars.left;
  const numbers = window.lineNumberDisplayWidth;
  return {
    columns, rowHeight, numbersLeft, textLeft: numbersLeft + numbers, textWidth: body.right - body.left - numbers,
    font: `${size}px/${rowHeight}px ${/^[a-z-]+$/.test(family) ? family : JSON.stringify(family)}, monospace`,
    wraps: !buffer.get("truncateLines"), wordWrap: buffer.get("wordWrap"), tabWidth: buffer.get("tabWidth"),
    colours: [LINE[ORIGINAL], WORD[ORIGINAL], "keyword"].map((face) => buffer.mergedFace(face)),
  };
}
