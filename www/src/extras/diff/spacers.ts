// The blank blocks of one side.

import type { Block, MeasuredLine, TextBuffer } from "../../index.js";
import { type PlacedLine, TINY } from "./band.js";
import { FILLER } from "./looks.js";

const BLOCK_SIDES = ["above", "below"] as const;

export class Spacers {
  readonly #buffer: TextBuffer;
  /** Each with the height of the page's blocks on its side when it was made. It has to come after any newer ones. */
  readonly #blocks = new Map<Block, number>();

  constructor(buffer: TextBuffer) {
    this.#buffer = buffer;
  }

  has(block: Block): boolean {
    return this.#blocks.has(block);
  }

  /** Whether a line, from 0, has any. */
  areAt(line: number): boolean {
    const places = this.#byPlace();
    return BLOCK_SIDES.some((side) => places.has(side + line));
  }

  /** The lines as they would be with no spacers. */
  without(lines: MeasuredLine[]): MeasuredLine[] {
    const places = this.#byPlace();
    return lines.map((line) => {
      const own = (side: Block["side"]) => places.get(side + line.line)?.reduce((sum, it) => sum + it.height, 0) ?? 0;
      return { ...line, above: Math.max(0, line.above - own("above")), below: Math.max(0, line.below - own("below")) };
    });
  }

  set(lines: PlacedLine[]): void {
    const [places, spare] = [this.#byPlace(), new Set(this.#blocks.keys())];
    for (const line of lines) {
      for (const side of BLOCK_SIDES) {
        const height = line.room[side];
        if (height < TINY) continue;
        const known = places.get(side + line.line)?.[0];
        if (known && (side === "above" || line.below < this.#blocks.get(known)! + TINY)) {
          spare.delete(known);
          if (Math.abs(known.height - height) >= TINY) known.height = height;
        } else {
          const pos = this.#buffer.lineStart(line.line + 1);
          this.#blocks.set(this.#buffer.addBlock({ pos, side, height, face: FILLER }), line[side]);
        }
      }
    }
    this.#delete(spare);
  }

  clear(): void {
    this.#delete(this.#blocks.keys());
  }

  #delete(blocks: Iterable<Block>): void {
    for (const block of blocks) {
      block.delete();
      this.#blocks.delete(block);
    }
  }

  #byPlace(): Map<string, Block[]> {
    const places = new Map<string, Block[]>();
    for (const block of this.#blocks.keys()) {
      const { pos, side } = block;
      if (pos === null) continue; // The page can list and delete them too.
      const place = side + (this.#buffer.lineAt(pos) - 1);
      places.set(place, [...places.get(place) ?? [], block]);
    }
    return places;
  }
}
