// Brings the folds, the layout and the marks in line with the hunks before each paint, and does what a person asks.

import type { EditorWindow, TextBuffer } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import { takeOver } from "./chunks.js";
import { defineCommands, hunkAt } from "./commands.js";
import type { Comparison } from "./comparison.js";
import { Folds } from "./folds.js";
import {
  both, type Hunk, linesIn, MODIFIED, opposite, ORIGINAL, type Pair, type Range, rangeOf, type Side, SIDES, startOf,
} from "./hunks.js";
import { type Action, type Columns, Marks } from "./marks.js";
import { showOverview } from "./overview.js";
import type { RemovedParts } from "./removed.js";
import { describeLines } from "./speech.js";
import { SplitLayout } from "./split.js";
import { STRINGS } from "./strings.js";
import { UnifiedLayout } from "./unified.js";

/** Of the places of one edit. */
const MAX_KEPT_OPEN = 100;

export class Review {
  hasButtons = true;
  readonly folds: Folds;
  readonly #lifetime: Lifetime;
  readonly #buffers: Pair<TextBuffer>;
  readonly #comparison: Comparison;
  readonly #marks: Pair<Marks>;
  readonly #split: SplitLayout;
  readonly #unified: UnifiedLayout;
  /** The versions of both texts after each chunk that a person has accepted, which Undo takes back. */
  #accepted: Pair<number>[] = [];

  constructor(lifetime: Lifetime, buffers: Pair<TextBuffer>, comparison: Comparison, colour: RemovedParts["colour"]) {
    [this.#lifetime, this.#buffers, this.#comparison] = [lifetime, buffers, comparison];
    const { editor } = lifetime;
    const act = (action: Action, hunk: Hunk | undefined) => hunk !== undefined && this.#act(action, hunk);
    this.#split = new SplitLayout(buffers);
    this.#unified = new UnifiedLayout({ lifetime, buffers, comparison, colour, act, repaint: () => this.repaint() });
    this.folds = new Folds(lifetime, buffers, comparison, (block) => {
      return this.#split.has(block) || this.#unified.has(block);
    });
    this.#marks = both((side) => new Marks(lifetime, buffers[side], side, comparison, (action, line) => {
      act(action, hunkAt(comparison.now.hunks, side, line));
    }));
    for (const side of SIDES) lifetime.on("prePaint", showOverview(lifetime, buffers[side], side, comparison));
    comparison.onRefined = () => this.repaint();
    lifetime.on("prePaint", () => this.#update());
    lifetime.add(() => [this.#split, this.#unified].forEach((layout) => layout.clear()));
    describeLines(lifetime, buffers, comparison, this.folds);
    lifetime.on("click", ({ window, pos, area }) => ["text", "lineNumber"].includes(area) && this.#open(window, pos));
    lifetime.on("change", ({ buffer, changeSet: { ranges, after }, action }) => {
      if (buffer !== buffers[MODIFIED] || action === null || after !== buffer.snapshot()) return;
      for (const { newStart: start, newEnd: end } of ranges.slice(0, MAX_KEPT_OPEN)) {
        this.folds.keepOpenAround({ start, end });
      }
    });

    defineCommands(lifetime, {
      comparison,
      sideOf: (window) => this.#sideOf(window),
      show: (hunk, window) => this.#show(hunk, window),
      actions: { revert: (hunk) => act("revert", hunk), accept: (hunk) => act("accept", hunk) },
    });
    lifetime.add(editor.defineCommand("showUnchanged", (window) => this.#open(window, window.point)));
    lifetime.add(editor.wrapCommand("undo", (window, next) => {
      return this.#sideOf(window) !== undefined && this.#unaccept() || next();
    }));
  }

  /** For a change that the editor cannot see. */
  repaint(): void {
    this.#buffers[MODIFIED].windows[0]?.forceUpdate();
  }

  /** Gives one side the lines of the other, as the page's edit or as a person's. Returns false if that is refused. */
  take(side: Side, at: Pair<Range>, window?: EditorWindow): boolean {
    const [buffer, from] = [this.#buffers[side], this.#buffers[opposite(side)]];
    const change = takeOver(buffer, side, from, at, this.#comparison.now.options);
    if (!window) buffer.applyChanges([change]);
    else if (!window.edit([change], { action: "replace" })) return false;
    return true;
  }

  #sideOf(window: EditorWindow): Side | undefined {
    return SIDES.find((side) => this.#buffers[side] === window.buffer);
  }

  /** The selected window if it shows that side, or else the first that does. */
  #windowOf(side: Side): EditorWindow | undefined {
    const [{ selectedWindow }, buffer] = [this.#lifetime.editor, this.#buffers[side]];
    return selectedWindow.buffer === buffer ? selectedWindow : buffer.windows[0];
  }

  #update(): void {
    const [[left, right], modified] = [both((side) => this.#windowOf(side)), this.#buffers[MODIFIED]];
    const [{ columnWidth }, { selectedWindow }] = [modified.faceFont("default"), this.#lifetime.editor];
    const digits = String(this.#buffers[ORIGINAL].lineCount).length;
    const columns: Columns = {
      button: this.hasButtons && !modified.get("readOnly") ? Math.ceil(2.2 * columnWidth) : 0,
      numbers: left || !modified.get("displayLineNumbers") ? 0 : Math.ceil((digits + 1) * columnWidth),
      sign: Math.ceil(2 * columnWidth),
      digits,
    };
    this.folds.update();
    if (left || !right) this.#unified.clear();
    if (!left || !right) this.#split.clear();
    if (left && right) this.#split.update([left, right], this.#comparison.now.hunks, selectedWindow);
    else if (right) this.#unified.update(right, columns);
    for (const side of SIDES) this.#marks[side].update(columns, (line) => this.folds.at(side, line) !== undefined);
  }

  #act(action: Action, hunk: Hunk): boolean {
    const [[original, modified], { editor }] = [this.#buffers, this.#lifetime];
    const [at, window] = [both((side) => rangeOf(this.#buffers[side], hunk, side)), this.#windowOf(MODIFIED)];
    if (modified.get("readOnly") || !window) return false;
    if (action === "revert" && !this.take(MODIFIED, at, window)) return false;
    if (action === "accept") {
      const isNext = String(this.#accepted.at(-1)) === String([original.version, modified.version]);
      this.folds.keepOpenAround(at[MODIFIED]);
      this.take(ORIGINAL, at);
      this.#accepted = [...isNext ? this.#accepted : [], [original.version, modified.version]];
    }
    editor.announce(action === "revert" ? STRINGS.reverted : STRINGS.accepted);
    return true;
  }

  /** Returns whether the last that happened to either text was a person's accepting. */
  #unaccept(): boolean {
    const [original, modified] = this.#buffers;
    if (String(this.#accepted.pop()) !== String([original.version, modified.version])) return false;
    original.undo();
    if (this.#accepted.pop()) this.#accepted.push([original.version, modified.version]);
    return true;
  }

  #open(window: EditorWindow, pos: number): boolean {
    const side = this.#sideOf(window);
    return side !== undefined && this.folds.open(side, pos);
  }

  #show(hunk: Hunk, window: EditorWindow): void {
    const own = this.#sideOf(window)!;
    const facing = linesIn(hunk, own) === 0 ? this.#windowOf(opposite(own)) : undefined;
    const [shown, side] = facing ? [facing, opposite(own)] : [window, own];
    shown.scrollIntoView(startOf(shown.buffer, hunk.start[side]), { align: "center" });
  }
}
