import { BLANK, charAt, kindOf, nextCol, previousCol, SIGN } from "./characters.js";
import type { Lines } from "./lines.js";
import { at, type Pos } from "./position.js";

/** Goes through a text by characters. The end of each line is a stop, where the character is empty. */
export class Walker {
  readonly #lines: Lines;
  readonly #count: number;
  readonly #joinsKinds: boolean;
  line = 0;
  col = 0;
  /** Of its line. */
  text = "";

  /** With `joinsKinds`, all that is not blank is of one kind, as for `W`. */
  constructor(lines: Lines, pos: Pos, joinsKinds = false) {
    [this.#lines, this.#count, this.#joinsKinds] = [lines, lines.count, joinsKinds];
    this.pos = pos;
  }

  get pos(): Pos {
    return at(this.line, this.col);
  }

  set pos({ line, col }: Pos) {
    if (line !== this.line) this.text = this.#lines.line(line);
    this.line = line;
    this.col = Math.min(col, this.text.length);
  }

  get char(): string {
    return charAt(this.text, this.col);
  }

  get kind(): number {
    const kind = kindOf(this.char);
    return this.#joinsKinds && kind !== BLANK ? SIGN : kind;
  }

  get isAtLineEnd(): boolean {
    return this.col === this.text.length;
  }

  get isOnLastLine(): boolean {
    return this.line === this.#count;
  }

  /** Like the other steps, it returns false at the end of the text. */
  forward(): boolean {
    if (!this.isAtLineEnd) this.col = nextCol(this.text, this.col);
    else if (this.isOnLastLine) return false;
    else this.pos = at(this.line + 1);
    return true;
  }

  back(): boolean {
    if (this.col > 0) this.col = previousCol(this.text, this.col);
    else if (this.line === 1) return false;
    else this.pos = at(this.line - 1, Infinity);
    return true;
  }

  /** Passes over the end of a line that is not empty. */
  nextChar(): boolean {
    return this.forward() && (!this.isAtLineEnd || this.col === 0 || this.forward());
  }

  previousChar(): boolean {
    return this.back() && (!this.isAtLineEnd || this.col === 0 || this.back());
  }

  /** Within the line. */
  left(): boolean {
    return this.col > 0 && this.back();
  }
}
