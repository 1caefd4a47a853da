// The removed lines of one hunk, as blocks in the modified text. Only the pieces near the screen have their rows.

import type { Block, TextBuffer } from "../../index.js";
import { type Lifetime, styledElement } from "../../kit/index.js";
import { changedLine } from "./changed-line.js";
import type { Comparison } from "./comparison.js";
import { type Hunk, linesIn, MODIFIED, ORIGINAL, type Pair, type Range, startOf } from "./hunks.js";
import type { Action } from "./marks.js";
import { buildRows, type Coloured, type Look } from "./removed-rows.js";
import { STRINGS } from "./strings.js";

const LINES_IN_PIECE = 50;
const MAX_PIECES = 2000;
/** In pixels, of all the pieces of a hunk while they are empty. */
const MAX_HEIGHT = 8_000_000;

export interface RemovedParts {
  lifetime: Lifetime;
  buffers: Pair<TextBuffer>;
  comparison: Comparison;
  /** Finds the syntax colours of some text. */
  colour: ((text: string) => Promise<Coloured[]>) | undefined;
  repaint: () => void;
  act: (action: Action, hunk: Hunk) => void;
}

export type Place = { pos: number; side: Block["side"] };

interface Piece {
  lines: Range;
  element: HTMLElement;
  colours?: Coloured[];
  /** What its rows were last built from. Missing while it has none. */
  built?: { hunk: Hunk; look: string; content: string };
}

/** Where the elements of the original's blocks were before they were borrowed. */
const homes = new WeakMap<Element, ParentNode | null>();

/** Shows the element of a block of the original in the modified text. */
export function borrow(modified: TextBuffer, { element, height }: Block, place: Place): Block {
  if (element && !homes.has(element)) homes.set(element, element.parentNode);
  return modified.addBlock({ ...place, height, ...element && { element } });
}

export function giveBack(borrowed: Block): void {
  const { element } = borrowed;
  borrowed.delete();
  if (!element) return;
  homes.get(element)?.append(element);
  homes.delete(element);
}

export class Removed {
  /** From top to bottom, with the piece that each holds. The others are borrowed from the original. */
  readonly blocks = new Map<Block, Piece | undefined>();
  readonly #parts: RemovedParts;
  #hunk: Hunk;

  /** `theirs` are the page's blocks on these lines. */
  constructor(parts: RemovedParts, hunk: Hunk, place: Place, theirs: Block[], rowHeight: number) {
    [this.#parts, this.#hunk] = [parts, hunk];
    const [[original, modified], count] = [parts.buffers, linesIn(hunk, ORIGINAL)];
    const size = Math.max(LINES_IN_PIECE, Math.ceil(count / MAX_PIECES));
    const breakOf = ({ pos, side }: Block) => original.lineAt(pos!) - Number(side === "above");
    const waiting = theirs.map((block) => ({ block, line: breakOf(block) })).sort((a, b) => a.line - b.line);
    for (let start = hunk.start[ORIGINAL]; ;) {
      while (waiting[0]?.line === start) this.blocks.set(borrow(modified, waiting.shift()!.block, place), undefined);
      const end = Math.min(start + size, waiting[0]?.line ?? Infinity, hunk.end[ORIGINAL]);
      if (end <= start) break;
      const height = Math.ceil((end - start) * Math.min(rowHeight, MAX_HEIGHT / count));
      const element = styledElement({ height: `${height}px`, outline: "revert", "outline-offset": "-1px" });
      Object.assign(element, { role: "group", ariaLabel: STRINGS.removedLines(start + 1, end), tabIndex: 0 });
      this.blocks.set(modified.addBlock({ ...place, element, height }), { lines: { start, end }, element });
      start = end;
    }
  }

  /** Those that have rows. */
  get elements(): HTMLElement[] {
    return [...this.blocks.values()].flatMap((piece) => piece?.built ? piece.element : []);
  }

  /** `near` is what is on screen or close to it, in pixels from the first block's top. Returns the colouring begun. */
  update(hunk: Hunk, look: Look, scroll: number, near: Range): Promise<void>[] {
    this.#hunk = hunk;
    const begun: Promise<void>[] = [];
    let top = 0;
    for (const [{ height }, piece] of this.blocks) {
      if (piece && top + height >= near.start && top <= near.end) {
        this.#fill(piece, look);
        if (!piece.colours) begun.push(this.#colour(piece));
        piece.element.style.setProperty("--glyphrow-scroll", `${scroll}px`);
      } else if (piece?.built && !isInUse(piece.element)) {
        setStyle(piece.element, "height", `${height}px`);
        piece.element.replaceChildren();
        delete piece.built;
      }
      top += height;
    }
    return begun;
  }

  delete(): void {
    for (const [block, piece] of this.blocks) if (piece) block.delete(); else giveBack(block);
  }

  #fill(piece: Piece, look: Look): void {
    const [hunk, { comparison, buffers: [buffer], act }] = [this.#hunk, this.#parts];
    const [{ lines: { start, end }, element, built }, lookKey] = [piece, JSON.stringify([look, piece.colours?.length])];
    if (built?.hunk === hunk && built.look === lookKey) return;
    const lines = Array.from({ length: end - start }, (_, index) => {
      return changedLine(comparison.comparer, comparison.now, hunk, ORIGINAL, start + index);
    });
    const hasButtons = linesIn(hunk, MODIFIED) === 0 && start === hunk.start[ORIGINAL];
    piece.built = { hunk, look: lookKey, content: JSON.stringify([lines, hasButtons]) };
    if (built?.look === lookKey && built.content === piece.built.content) return;
    setStyle(element, "height", "auto");
    setStyle(element, "font", look.font);
    element.replaceChildren(...buildRows({
      buffer, firstLine: start, lines, colours: piece.colours ?? [],
      act: hasButtons ? (action) => act(action, this.#hunk) : undefined,
    }, look));
  }

  async #colour(piece: Piece): Promise<void> {
    const { lifetime, colour, buffers: [buffer] } = this.#parts;
    piece.colours = [];
    const [start, end] = [startOf(buffer, piece.lines.start), startOf(buffer, piece.lines.end)];
    try {
      const found = await colour?.(buffer.slice(start, end)) ?? [];
      piece.colours = found.map((each) => ({ ...each, start: start + each.start, end: start + each.end }));
      if (found.length > 0) lifetime.run(this.#parts.repaint);
    } catch (error) {
      if (!lifetime.ended) lifetime.editor.reportError(error);
    }
  }
}

/** As important as the styles that a styled element starts with. */
const setStyle = (element: HTMLElement, name: string, value: string) => {
  element.style.setProperty(name, value, "important");
};

export function selectionAround(element: Element): Selection | null {
  // Only Chromium's shadow roots have a selection of their own.
  return (element.getRootNode() as Partial<Document>).getSelection?.() ?? element.ownerDocument.getSelection();
}

/** Whether it has the focus, or some of the selection. */
export function isInUse(element: Element): boolean {
  const selection = element.isConnected ? selectionAround(element) : null;
  return element.matches(":focus-within") || selection?.isCollapsed === false && selection.containsNode(element, true);
}
