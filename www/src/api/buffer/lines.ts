// What stands around lines: blocks and gutters.

import { checkNumbers } from "../../base/check.js";
import type { Block, BlockOptions } from "../../types/blocks.js";
import type { Gutter, GutterOptions } from "../../types/gutters.js";
import { BlockObject } from "../block.js";
import { GutterObject } from "../gutter.js";
import { type BufferMembers, inside } from "./object.js";

export const linesMembers = {
  addBlock(block: BlockOptions): Block {
    return new BlockObject(inside(this), inside(this).state, block);
  },

  blocksIn(start: number, end: number): Block[] {
    checkNumbers({ start, end });
    const { gate, state } = inside(this);
    return Array.from(gate.call((core) => core.blocks_in(state.id, start, end)), (id) => state.blocks.get(id)!);
  },

  addGutter(options: GutterOptions): Gutter {
    return new GutterObject(inside(this), inside(this).state, options);
  },
} satisfies BufferMembers;
