// A buffer's marks, jumps and list of changes. As in Vim, they follow their lines, and keep their columns.

import { at, compare, type Pos, type Shape } from "./position.js";

const MAX_LISTED = 100;
/** A change this near to the last, on the same line, takes its place in the list. */
const NEAR = 79;

/** The `removed` lines after the line `after` have become `added` ones. */
export interface LineShift {
  after: number;
  removed: number;
  added: number;
  /** If the last of the removed lines lives on as part of another, where a column of it is now. */
  joined?: ((col: number) => Pos) | undefined;
}

export class Marks {
  readonly named = new Map<string, Pos>([["'", at(1)]]);
  lastVisual: { shape: Shape; anchor: Pos; cursor: Pos; want: number } | undefined;
  /** Told of each shift. */
  follower: ((shift: LineShift) => void) | undefined;
  #beforeJump: Pos | undefined;
  #jumps: Pos[] = [];
  #jumpIndex = 0;
  #changes: Pos[] = [];
  #changeIndex = 0;

  noteJump(from: Pos): void {
    this.#beforeJump = this.named.get("'");
    this.named.set("'", from);
    this.#jumps = [...this.#jumps, from].slice(-MAX_LISTED);
    this.#jumpIndex = this.#jumps.length;
  }

  /** After each command. A jump that led nowhere leaves the mark `'` as it was. */
  settle(cursor: Pos): void {
    const [mark, before] = [this.named.get("'"), this.#beforeJump];
    if (before && (!mark || compare(mark, cursor) === 0)) this.named.set("'", before);
    this.#beforeJump = undefined;
  }

  walkJumps(from: Pos, steps: number): Pos | undefined {
    // Only the latest jump from each line counts.
    const counts = this.#jumps.map(({ line }, index, all) => all.findLastIndex((it) => it.line === line) === index);
    this.#jumpIndex = counts.slice(0, this.#jumpIndex).filter(Boolean).length;
    this.#jumps = this.#jumps.filter((_, index) => counts[index]);
    if (!this.#jumps[this.#jumpIndex + steps]) return undefined;
    if (this.#jumpIndex === this.#jumps.length) {
      this.noteJump(from);
      this.#jumpIndex--;
    }
    const to = this.#jumps[this.#jumpIndex + steps];
    if (to) this.#jumpIndex += steps;
    return to;
  }

  noteChange(pos: Pos, isNewStep: boolean): void {
    this.named.set(".", pos);
    const last = this.#changes.at(-1);
    if (last && (!isNewStep || (last.line === pos.line && Math.abs(last.col - pos.col) <= NEAR))) this.#changes.pop();
    if (this.#changes.push(pos) > MAX_LISTED) this.#changes.shift();
    this.#changeIndex = this.#changes.length;
  }

  walkChanges(steps: number): Pos | undefined {
    const index = Math.max(0, Math.min(this.#changeIndex + steps, this.#changes.length - 1));
    if ((index - this.#changeIndex) * steps <= 0) return undefined;
    return this.#changes[this.#changeIndex = index];
  }

  /** Marks the first and the last character of what was changed or yanked. */
  bracket(first: Pos, last: Pos): void {
    this.named.set("[", first).set("]", last);
  }

  shift(shift: LineShift): void {
    const { after, removed, added, joined } = shift;
    if (removed === 0 && added === 0) return;
    const follow = (pos: Pos): Pos | undefined => {
      if (pos.line <= after) return pos;
      if (pos.line > after + removed) return at(pos.line + added - removed, pos.col);
      if (joined && pos.line === after + removed) return joined(pos.col);
      return pos.line <= after + added ? pos : undefined;
    };
    const keep = (pos: Pos) => follow(pos) ?? at(after + 1, pos.col);
    for (const [name, pos] of this.named) {
      const moved = follow(pos);
      if (moved) this.named.set(name, moved);
      else this.named.delete(name);
    }
    this.#beforeJump &&= follow(this.#beforeJump);
    this.#jumps = this.#jumps.map(keep);
    this.#changes = this.#changes.map(keep);
    const visual = this.lastVisual;
    if (visual) this.lastVisual = { ...visual, anchor: keep(visual.anchor), cursor: keep(visual.cursor) };
    this.follower?.(shift);
  }
}
