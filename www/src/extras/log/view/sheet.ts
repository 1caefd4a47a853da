// The pages that the editor's buffer holds. When they change, the text on screen and the selection stay where they are.

import type { EditorWindow, Layer, OverlayProperties, TextBuffer } from "../../../index.js";
import { clampPos, type Lifetime } from "../../../kit/index.js";
import { clamp, countWhile } from "../sorted.js";
import type { LineIndex } from "../text/line-index.js";
import type { Page } from "../text/page.js";
import { type Place, START } from "../text/pieces.js";
import { faceOf } from "../text/styles.js";

/** A page that has rows, with where it starts in the buffer. Rows count from 0. */
interface Placed {
  page: Page;
  pos: number;
  row: number;
}

export class Sheet {
  /** Neighbours in the listing, in order. */
  pages: Page[] = [];
  /** Whether the buffer is being changed, so that an event is not the reader's doing. */
  isChanging = false;
  readonly window: EditorWindow;
  readonly buffer: TextBuffer;
  readonly #index: LineIndex;
  readonly #styles: Layer;
  #placed: Placed[] = [];
  /** The window's selection is the part of this that the buffer has. */
  #selection = { anchor: START, head: START };

  constructor(lifetime: Lifetime, index: LineIndex) {
    this.window = lifetime.editor.selectedWindow;
    this.buffer = lifetime.buffer;
    this.#index = index;
    this.#styles = this.buffer.createLayer({ priority: -1 });
    this.buffer.set({ lineNumberFunction: (line) => this.#shownNumber(line - 1) });
  }

  get rowCount(): number {
    return this.#placed.length > 0 ? this.buffer.lineCount : 0;
  }

  get selection(): { anchor: Place; head: Place } {
    return this.#selection;
  }

  select(anchor: Place, head = anchor): void {
    this.#selection = { anchor, head };
    this.#change(() => this.#showSelection());
  }

  /** Takes over what the reader has selected. An end that is not in the buffer stays, if they have not moved it. */
  noteSelection({ keepsAnchor }: { keepsAnchor: boolean }): void {
    const [{ anchor, head }, old] = [this.window.selections[0]!, this.#selection];
    const isStill = { anchor: anchor === this.posOf(old.anchor), head: head === this.posOf(old.head) };
    if (this.isChanging || (isStill.anchor && isStill.head)) return;
    const stays = (end: "anchor" | "head") => isStill[end] && anchor !== head && !this.has(old[end]);
    this.#selection = {
      anchor: keepsAnchor || stays("anchor") ? old.anchor : this.placeAt(anchor),
      head: stays("head") ? old.head : this.placeAt(head),
    };
  }

  /** `scroll` then sets the view. Without it, the view stays on its text. */
  show(pages: Page[], scroll?: () => void): void {
    const { window } = this;
    const { pos, x, y } = window.scrollPosition;
    const top = this.placeAt(pos);
    this.#change(() => {
      this.#replace(pages);
      this.#showSelection();
      if (scroll) scroll();
      else if (window.scrollPosition.pos !== this.posOf(top)) window.scrollPosition = { pos: this.posOf(top), x, y };
    });
  }

  /** Unlike `forceUpdate`, it keeps the rows that are laid out, and the width of the line numbers. */
  repaint(): void {
    this.window.scrollBy(0);
  }

  /** For when the count has gone on. */
  showNewNumbers(): void {
    const isNew = ({ index, firstLine }: Page) => firstLine === undefined && this.#index.firstLineOf(index);
    if (!this.pages.some(isNew)) return;
    for (const page of this.pages) page.firstLine ??= this.#index.firstLineOf(page.index);
    this.repaint();
  }

  /** So that the text does not shift as the numbers get longer, or come late. */
  makeRoomForNumbers(greatest: number): void {
    const digits = String(Math.ceil(greatest)).length;
    if (digits > this.buffer.get("displayLineNumbersWidth")) this.buffer.set({ displayLineNumbersWidth: digits });
  }

  has({ page }: Place): boolean {
    return this.pages.length > 0 && this.pages[0]!.index <= page && page <= this.pages.at(-1)!.index;
  }

  placeAt(pos: number): Place {
    const placed = this.#placed[countWhile(this.#placed, (each) => each.pos <= pos) - 1];
    return placed?.page.placeAt(pos - placed.pos) ?? START;
  }

  /** The nearest position that the buffer has. */
  posOf(place: Place): number {
    const placed = this.#placed[countWhile(this.#placed, ({ page }) => page.index < place.page)];
    return clampPos(this.buffer, placed ? placed.pos + placed.page.offsetOf(place) : this.buffer.length);
  }

  /** The page of one of the buffer's rows, and which of that page's rows it is. */
  locate(row: number): { page: Page; row: number } | undefined {
    const placed = this.#placed[countWhile(this.#placed, (each) => each.row <= row) - 1];
    return placed && { page: placed.page, row: clamp(row - placed.row, 0, placed.page.rowCount - 1) };
  }

  /** Undefined until the count has come so far. */
  numberOf(row: number): number | undefined {
    const found = this.locate(row);
    const first = found && (found.page.firstLine ??= this.#index.firstLineOf(found.page.index));
    return first && first + found.page.lineOf(found.row);
  }

  /** The further pieces of a long line have none. */
  #shownNumber(row: number): number | null {
    const number = this.numberOf(row);
    return number === undefined || number === this.numberOf(row - 1) ? null : number;
  }

  #change(work: () => void): void {
    const wasChanging = this.isChanging;
    this.isChanging = true;
    try {
      work();
    } finally {
      this.isChanging = wasChanging;
    }
  }

  #showSelection(): void {
    const [anchor, head] = [this.posOf(this.#selection.anchor), this.posOf(this.#selection.head)];
    const shown = this.window.selections[0]!;
    if (shown.anchor !== anchor || shown.head !== head) this.window.selections = [{ anchor, head }];
  }

  /** Changes only what lies before and after the pages that stay. The last row has no line break. */
  #replace(pages: Page[]): void {
    const { buffer } = this;
    const [old, placed] = [this.#placed, [] as Placed[]];
    let [pos, row] = [0, 0];
    for (const page of pages.filter(({ rowCount }) => rowCount > 0)) {
      page.firstLine ??= this.#index.firstLineOf(page.index); // A stream's index forgets it.
      placed.push({ page, pos, row });
      [pos, row] = [pos + page.text.length, row + page.rowCount];
    }
    const from = placed.findIndex(({ page }) => old.some((each) => each.page === page));
    const oldFrom = old.findIndex(({ page }) => page === placed[from]?.page);
    let kept = 0;
    while (placed[from + kept] && placed[from + kept]!.page === old[oldFrom + kept]?.page) kept++;
    const [before, after] = kept > 0 ? [placed.slice(0, from), placed.slice(from + kept)] : [[], placed];
    const textOf = (list: Placed[]) => list.map(({ page }) => page.text).join("");
    const last = old[oldFrom + kept - 1];
    const changes = kept === 0 ? [{ start: 0, end: buffer.length, text: textOf(after).slice(0, -1) }] : [
      { start: 0, end: old[oldFrom]!.pos, text: textOf(before) },
      { start: last!.pos + last!.page.text.length - 1, end: buffer.length, text: `\n${textOf(after)}`.slice(0, -1) },
    ];
    [this.pages, this.#placed] = [pages, placed];
    buffer.applyChanges(changes.filter(({ start, end, text }) => start < end || text), { undoable: false });
    this.#addStyles([...before, ...after]);
  }

  #addStyles(placed: Placed[]): void {
    const shared = new Map<string, OverlayProperties>();
    const { length } = this.buffer;
    this.#styles.add(placed.flatMap(({ page, pos }) => page.spans.map(({ start, end, style }) => {
      const key = JSON.stringify(style);
      if (!shared.has(key)) shared.set(key, { face: faceOf(style) });
      return { start: pos + start, end: Math.min(pos + end, length), props: shared.get(key)! };
    })).filter(({ start, end }) => start < end));
  }
}
