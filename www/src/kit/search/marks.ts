// Shows a search in a window: the matches on screen, and the current one even if it was hidden.

import type { TextBuffer } from "../../types/buffer.js";
import type { SearchMatch } from "../../types/editing.js";
import type { Editor } from "../../types/editor.js";
import type { Overlay } from "../../types/overlay.js";
import type { OverlayProperties } from "../../types/properties.js";
import type { EditorWindow } from "../../types/window.js";
import type { Query } from "./slices.js";

/** Above what pages are likely to give their own overlays. */
const PRIORITY = 1e6;
/** So much hidden text between two visible ranges costs less to search than to pass over. */
const MAX_GAP = 4096;
const MAX_MARKS = 2000;
const REPLACING_SPECS = ["text", "image", "widget", "space"];

type Range = Pick<SearchMatch, "start" | "end">;

export class Marks {
  readonly #view: EditorWindow;
  readonly #buffer: TextBuffer;
  #others: Overlay[] = [];
  #current: Overlay | undefined;
  /** They lie over hidden text, and show it. */
  #openings: Overlay[] = [];
  /** What `#others` were made for. */
  #marked: { query: Query | undefined; stretches: string } | undefined;

  constructor(view: EditorWindow) {
    this.#view = view;
    this.#buffer = view.buffer;
  }

  /** Call it before each redisplay. It searches only if the query or the text on screen is another than last time. */
  markVisible(query: Query | undefined): void {
    const stretches = query ? this.#visibleStretches() : [];
    const marked = { query, stretches: JSON.stringify(stretches) };
    if (this.#marked && query === this.#marked.query && marked.stretches === this.#marked.stretches) return;
    this.#marked = marked;
    this.#delete(this.#others);
    if (!query) return;
    const { text, ...options } = query;
    const props = { face: "match", priority: PRIORITY, window: this.#view };
    const matches = stretches.flatMap((range) => this.#buffer.search(text, { ...options, ...range, limit: MAX_MARKS }));
    this.#others = this.#buffer.addOverlays(matches.map(({ start, end }) => ({ start, end, props })));
  }

  /** Has the next `markVisible` search again. */
  noteEdit(): void {
    this.#marked = undefined;
  }

  /** Text that was opened for the last match is hidden again. */
  markCurrent(match: Range | undefined): void {
    this.unmarkCurrent();
    this.#delete(this.#openings);
    if (!match) return;
    this.open(match);
    // The selection's colour covers a background, but not an outline.
    const box = { lineWidth: [-2, -2] as [number, number], color: this.#buffer.mergedFace("currentMatch").background! };
    this.#current = this.#overlay(match, { face: ["currentMatch", { box }], priority: PRIORITY + 1 });
  }

  unmarkCurrent(): void {
    if (this.#buffer.isLive) this.#current?.delete();
    this.#current = undefined;
  }

  /** Hides opened text again unless the caret is in it. */
  closeBehindCaret(): void {
    const isShown = this.#view.isLive && this.#view.buffer === this.#buffer;
    const point = isShown ? this.#view.point : -1;
    const holdsCaret = ({ start, end }: Overlay) => start !== null && start <= point && point <= end!;
    if (!isShown || !this.#openings.some(holdsCaret)) this.#delete(this.#openings);
  }

  /** For when the search is over: opened text stays open for as long as the caret is in it. */
  closeWhenLeft(editor: Editor): void {
    const check = () => {
      this.closeBehindCaret();
      if (this.#openings.length === 0) stop();
    };
    const stop = editor.on("selectionChange", check);
    check();
  }

  /** Shows the hidden text in a range. */
  open({ start, end }: Range): void {
    const buffer = this.#buffer;
    for (const overlay of buffer.overlaysIn(start, end)) {
      const open = overlay.get("isearchOpenInvisible") as OverlayProperties["isearchOpenInvisible"];
      if (typeof open === "function") open(overlay);
    }
    for (const [name, shown] of [["invisible", false], ["display", []]] as const) {
      for (let pos = start; pos < end;) {
        const next = buffer.nextSingleCharPropertyChange(pos, name) ?? buffer.length;
        if (name === "invisible" ? buffer.isInvisible(pos) : replacesText(buffer.getCharProperty(pos, name))) {
          const run = { start: buffer.previousSingleCharPropertyChange(next, name) ?? 0, end: next };
          this.#openings.push(this.#overlay(run, { [name]: shown, priority: PRIORITY }));
        }
        pos = next;
      }
    }
  }

  #visibleStretches(): Range[] {
    const stretches: Range[] = [];
    for (const range of this.#view.visibleRanges()) {
      const last = stretches.at(-1);
      if (last && range.start - last.end < MAX_GAP) last.end = range.end;
      else stretches.push(range);
    }
    return stretches;
  }

  #overlay({ start, end }: Range, props: OverlayProperties): Overlay {
    return this.#buffer.makeOverlay(start, end, { ...props, window: this.#view });
  }

  #delete(overlays: Overlay[]): void {
    for (const overlay of overlays.splice(0)) if (this.#buffer.isLive) overlay.delete();
  }
}

function replacesText(spec: unknown): boolean {
  if (Array.isArray(spec)) return spec.some(replacesText);
  return typeof spec === "string" || (spec instanceof Object && REPLACING_SPECS.some((key) => key in spec));
}
