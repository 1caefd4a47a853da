import type { Task } from "../task.js";
import type { Vim } from "../vim.js";
import type { Range, Source } from "./range.js";

export interface ExArgs extends Range {
  /** In full. */
  name: string;
  hasBang: boolean;
  /** What follows the name. The command takes its own part, and what is left after a `|` is the next command. */
  source: Source;
}

export type ExCommand = (vim: Vim, args: ExArgs) => void | Task;
