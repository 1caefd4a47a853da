// What stands around lines: blocks and gutters.

import type { Block, BlockOptions } from "../../types/blocks.js";
import type { Gutter, GutterOptions } from "../../types/gutters.js";
import { BlockObject } from "../block.js";
import { GutterObject } from "../gutter.js";
import { type BufferMembers, inside } from "./object.js";

export const linesMembers = {
  addBlock(block: BlockOptions): Block {
    return new BlockObject(inside(this), inside(this).state, block);
  },

  addGutter(options: GutterOptions): Gutter {
    return new GutterObject(inside(this), inside(this).state, options);
  },
} satisfies BufferMembers;
