import type { Task } from "../task.js";
import type { Pos, Shape } from "../text/position.js";
import type { Prefix, Vim } from "../vim.js";

/** Whether an operator takes the character at a motion's far end, or whole lines. "exact" is never adjusted. */
export type Reach = "exclusive" | "inclusive" | "line" | "exact";

export interface MotionArgs extends Prefix {
  /** The keys of the motion. */
  name: string;
  /** Those of the operator that waits for it. */
  operator?: string | undefined;
}

/** Moves the cursor, or fails. */
export type Motion = (vim: Vim, args: MotionArgs) => Reach | Task<Reach>;

/** In visual mode, `start` becomes the anchor and `end` the cursor, and the selection takes the `shape`. */
export interface TextObject {
  start: Pos;
  end: Pos;
  reach: Reach;
  shape: Shape;
}
