// Keeps the decorations of the text on screen in step with the text, the selections and the windows.

import type { Layer } from "../../../index.js";
import { clampPos, type Lifetime } from "../../../kit/index.js";
import type { MarkdownOptions } from "../options.js";
import { hull, type Range, rangeOf } from "../ranges.js";
import { MAX_INLINE } from "../syntax/inline.js";
import { type Line, readLine } from "../syntax/lines.js";
import type { Syntax } from "../syntax/syntax.js";
import { decorateLines } from "./blocks.js";
import { CodeColours } from "./code.js";
import { Embeds } from "./embeds.js";
import { Hold } from "./hold.js";
import { FACES } from "./looks.js";
import { paint, Sheet } from "./sheet.js";
import { Tables } from "./tables.js";

/** After so many decorations have been set, those far from every window are dropped, and their elements with them. */
const SWEEP_AFTER = 5000;
const NEAR = 2 * MAX_INLINE;
/** So many lines above a window are decorated ahead, or their heights would change as they scroll in. */
const LINES_ABOVE = 50;
const NOTHING = { start: Infinity, end: 0 };

export class Preview {
  readonly hold: Hold;
  readonly #lifetime: Lifetime;
  readonly #syntax: Syntax;
  readonly #layer: Layer;
  readonly #embeds: Embeds;
  readonly #tables: Tables;
  readonly #colours: CodeColours;
  #selections: Range[] = [];
  #sizes = { width: 0, digitWidth: 0 };
  /** What the decorations were last made for. */
  #madeFor = { text: "", look: "" };
  /** The stretch that was last decorated with no gap. */
  #covered: Range = NOTHING;
  #hasNews = false;
  #setCount = 0;

  constructor(lifetime: Lifetime, syntax: Syntax, options: MarkdownOptions, toggleTask: (pos: number) => void) {
    const { buffer } = lifetime;
    const onNews = syntax.onNews = () => {
      this.#hasNews = true;
      buffer.refontify();
    };
    this.#lifetime = lifetime;
    this.#syntax = syntax;
    this.#layer = lifetime.add(buffer.createLayer({ priority: -1 }));
    this.#colours = new CodeColours(lifetime, syntax, () => buffer.refontify());
    this.#embeds = new Embeds(lifetime, options, onNews, toggleTask);
    this.#tables = new Tables((line, sheet) => {
      paint(this.#layer, { start: line.start, end: line.next }, sheet.decorations);
      buffer.refontify(line.start, line.next);
    });
    this.hold = new Hold(lifetime, () => buffer.refontify(0, 0));
    lifetime.on("preRedisplay", ({ window }) => window.buffer === buffer && this.#prepare());
    lifetime.on("scroll", ({ window }) => window.buffer === buffer && this.#decorateAbove(window.start));

    const fontify = (_: unknown, start: number, end: number) => lifetime.run(() => this.#decorate({ start, end }));
    const others = () => buffer.get("fontificationFunctions").filter((each) => each !== fontify);
    const restore = buffer.override({ fontificationFunctions: [...others(), fontify] });
    lifetime.add(() => {
      restore();
      if (buffer.get("fontificationFunctions").includes(fontify)) buffer.set({ fontificationFunctions: others() });
    });
  }

  /** Has the screen decorated again if anything that it depends on has changed. */
  #prepare(): void {
    const { buffer } = this.#lifetime;
    this.#selections = (this.hold.selections ?? buffer.selections).map(rangeOf);
    const fonts = ["default", FACES.code, FACES.tableHeader].map((face) => buffer.faceFont(face));
    const width = Math.min(...buffer.windows.map((window) => {
      const { left, right } = window.edges({ body: true });
      return right - left - window.lineNumberDisplayWidth;
    }));
    this.#sizes = { width, digitWidth: fonts[0]!.columnWidth };
    const text = JSON.stringify([buffer.version, buffer.get("readOnly"), this.#selections]);
    const look = JSON.stringify([fonts, width, buffer.mergedFace("default").foreground]);
    const looksNew = this.#hasNews || look !== this.#madeFor.look;
    this.#tables.forget(looksNew);
    const sweeps = this.#setCount > SWEEP_AFTER;
    if (sweeps) this.#sweep();
    if (sweeps || looksNew || text !== this.#madeFor.text) {
      buffer.refontify();
      this.#covered = NOTHING;
    }
    [this.#madeFor, this.#hasNews] = [{ text, look }, false];
  }

  #sweep(): void {
    const { buffer } = this.#lifetime;
    const kept = buffer.windows.map(({ start }) => {
      return { start: clampPos(buffer, start - NEAR), end: clampPos(buffer, start + 2 * NEAR) };
    }).sort((a, b) => a.start - b.start);
    let start = 0;
    for (const range of [...kept, { start: buffer.length, end: buffer.length }]) {
      if (start < range.start) {
        for (const layer of [this.#layer, this.#colours.layer]) layer.set([], { start, end: range.start });
      }
      start = range.end;
    }
    this.#embeds.keepOnly(kept);
    this.#setCount = 0;
  }

  #decorateAbove(top: number): void {
    const { buffer } = this.#lifetime;
    const above = (share: number) => {
      const start = buffer.lineStart(Math.max(1, buffer.lineAt(top) - share * LINES_ABOVE));
      return clampPos(buffer, Math.max(start, top - share * MAX_INLINE));
    };
    const { start, end } = this.#covered;
    const missingTo = start <= top && top <= end ? start : top;
    // Twice as much is done, so that this is seldom needed.
    if (above(1) < missingTo && this.#sizes.width > 0) this.#decorate({ start: above(2), end: missingTo });
  }

  #decorate(asked: Range): void {
    const syntax = this.#syntax;
    // What was one block may be several now, and its stale decorations could keep those off the screen.
    const stale = this.#layer.get(asked).filter(({ start, end, props }) => {
      return start < asked.end && end > asked.start && (props.display ?? props.invisible) && end - start <= MAX_INLINE;
    });
    const wanted = hull([asked, ...stale]);
    if (!syntax.tryToReach(wanted.end)) return;
    const lines = this.#linesOf(wanted);
    const range = { start: lines[0]!.start, end: lines.at(-1)!.next };
    const sheet = new Sheet(this.#selections);
    decorateLines({ syntax, sheet, embeds: this.#embeds, ...this.#sizes }, this.#tables, lines);
    this.#setCount += paint(this.#layer, range, sheet.decorations);
    this.#colours.update(lines);
    const covered = this.#covered;
    this.#covered = range.start <= covered.end && range.end >= covered.start ? hull([range, covered]) : range;
  }

  /** With all lines of the blocks at its ends, where decorations can reach from one line into another. */
  #linesOf({ start, end }: Range): Line[] {
    const { buffer } = this.#lifetime;
    const units = this.#embeds.mayRender ? /Paragraph|Setext|Math|Fenced/ : /Paragraph|Setext/;
    const lineOfBlock = (pos: number, side: "from" | "to") => {
      const { leaf, number } = readLine(this.#syntax, buffer.lineAt(pos));
      return leaf && units.test(leaf.name) && leaf.to - leaf.from <= MAX_INLINE ? buffer.lineAt(leaf[side]) : number;
    };
    const [first, last] = [lineOfBlock(start, "from"), lineOfBlock(clampPos(buffer, Math.max(start, end - 1)), "to")];
    return Array.from({ length: last - first + 1 }, (_, index) => readLine(this.#syntax, first + index));
  }
}
