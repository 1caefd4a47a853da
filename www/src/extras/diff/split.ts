// Keeps two windows level. One leads, and is never scrolled from here: the lines around its top are measured on both
// sides, they get blank room where the other side is taller, and the other window is put at the same place.

import type { Block, EditorWindow, TextBuffer } from "../../index.js";
import { clampPos } from "../../kit/index.js";
import { type Band, layOutBand } from "./band.js";
import { both, type Hunk, MODIFIED, opposite, type Pair, type Side, SIDES, startOf } from "./hunks.js";
import { firstShown, heightOf, isTall, measureAround, scrollTo, topIn, topLine } from "./pane.js";
import { Rows } from "./rows.js";
import { Spacers } from "./spacers.js";

/** How a window was left. */
interface Left {
  version: number;
  scroll: string;
}

const leftAs = (window: EditorWindow): Left => {
  return { version: window.buffer.version, scroll: JSON.stringify(window.scrollPosition) };
};

export class SplitLayout {
  readonly #spacers: Pair<Spacers>;
  #rows = new Rows([]);
  #leader: Side = MODIFIED;
  #last: { band: Band; left: Pair<Left> } | undefined;

  constructor(buffers: Pair<TextBuffer>) {
    this.#spacers = both((side) => new Spacers(buffers[side]));
  }

  has(block: Block): boolean {
    return this.#spacers.some((spacers) => spacers.has(block));
  }

  clear(): void {
    for (const spacers of this.#spacers) spacers.clear();
    [this.#last, this.#leader] = [undefined, MODIFIED];
  }

  update(windows: Pair<EditorWindow>, hunks: readonly Hunk[], selected: EditorWindow): void {
    if (windows.some((window) => heightOf(window) <= 0)) return;
    if (this.#rows.hunks !== hunks) this.#rows = new Rows(hunks);
    const hasMoved = this.#chooseLeader(windows, selected);
    const [side, other, rows] = [this.#leader, opposite(this.#leader), this.#rows];
    const shown = firstShown(windows[side]) ?? topLine(windows[side]);
    const row = rows.rowOf(side, shown.line);
    const below = 2 * heightOf(windows[side]) + Math.min(Math.max(0, -shown.y), shown.height);
    const band = layOutBand(rows, both((each) => {
      const { lines, isCut } = measureAround(windows[each], rows.lineAt(each, row), below);
      return { lines: this.#spacers[each].without(lines), isCut };
    }));
    for (const each of SIDES) this.#spacers[each].set(band.lines[each]);

    const facing = band.lines[other].find(({ line }) => rows.rowOf(other, line) === row);
    if (facing && isTall(facing) && isTall(shown) && shown.y < 0) {
      if (hasMoved) followByCharacters(windows[side], shown.line, windows[other], facing.line);
    } else {
      // The new room may have made the leader scroll, to keep its caret in view. If that is far, another pass follows.
      follow(band, windows, side);
    }
    this.#last = { band, left: both((each) => leftAs(windows[each])) };
  }

  /** The side that was scrolled leads, or else the one that was edited. Returns whether there was such a side. */
  #chooseLeader(windows: Pair<EditorWindow>, selected: EditorWindow): boolean {
    const [last, now] = [this.#last, both((side) => leftAs(windows[side]))];
    if (!last) return true;
    const edited = SIDES.filter((side) => now[side].version !== last.left[side].version);
    const scrolled = SIDES.filter((side) => !edited.includes(side) && now[side].scroll !== last.left[side].scroll);
    const moved = scrolled.length > 0 ? scrolled : edited;
    this.#leader = moved.find((side) => windows[side] === selected) ?? moved.at(-1) ?? this.#leader;

    // Blank room says too little of where it is, so the side that has text there takes over.
    const [side, window] = [this.#leader, windows[this.#leader]];
    if (!firstShown(window) && this.#spacers[side].areAt(topLine(window).line)) {
      if (edited.length === 0) follow(last.band, windows, side);
      this.#leader = opposite(side);
    }
    return moved.length > 0;
  }
}

function follow(band: Band, windows: Pair<EditorWindow>, leader: Side): void {
  const [top, other] = [topIn(band, leader, windows[leader]), opposite(leader)];
  if (top !== undefined) scrollTo(band, other, windows[other], top, windows[leader].scrollPosition.x);
}

/** Within two lines that are too tall to measure. */
function followByCharacters(leader: EditorWindow, line: number, follower: EditorWindow, facing: number): void {
  const [{ pos, x, y }, { buffer }] = [leader.scrollPosition, follower];
  const same = startOf(buffer, facing) + pos - startOf(leader.buffer, line);
  follower.scrollPosition = { pos: clampPos(buffer, Math.min(same, startOf(buffer, facing + 1) - 1)), x, y };
}
