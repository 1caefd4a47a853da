// Makes the first frame as tall as its text.

import type { EditorCore } from "#core";
import { checkNumbers, checkObject, wrongArgument } from "../base/check.js";
import { clamp } from "../base/geometry.js";
import type { Gate } from "../bridge/gate.js";
import type { RedisplayCallbacks } from "../model/redisplay.js";
import type { WindowState } from "../model/states.js";
import type { Workspace } from "../model/workspace.js";
import type { HeightLimits } from "../types/options.js";
import type { FrameBox } from "./frame-box.js";
import type { Scheduler } from "./scheduler.js";

/** All of the editor is painted, in view or not. */
const MOST_HEIGHT = 10_000;

type Limits = Required<HeightLimits>;

interface AutoHeightParts {
  gate: Gate;
  workspace: Workspace;
  callbacks: RedisplayCallbacks;
  scheduler: Scheduler;
  box: FrameBox;
}

export class AutoHeight {
  readonly #parts: AutoHeightParts;
  #limits: Limits | null = null;
  #offered: number | undefined;
  /** That of the last fitting. */
  #width = 0;

  constructor(parts: AutoHeightParts) {
    this.#parts = parts;
    parts.callbacks.afterwards.push(() => {
      if (!this.#limits) return;
      // A new width comes from a ResizeObserver, which would report a new height as a loop.
      if (parts.box.size.width === this.#width) this.#fit();
      else parts.scheduler.request(this.#fit);
    });
  }

  get(): Limits | null {
    return this.#limits && { ...this.#limits };
  }

  set(limits: HeightLimits | null): void {
    const { gate, box } = this.#parts;
    gate.checkOpen();
    this.#limits = limits === null ? null : checked(limits);
    if (!limits && this.#offered !== undefined) box.offerHeight(this.#offered = undefined);
    this.#fit();
  }

  readonly #fit = (): void => {
    const { box, gate, scheduler, workspace } = this.#parts;
    this.#width = box.size.width;
    if (!this.#limits || this.#width === 0) return;
    const { minHeight, maxHeight } = this.#limits;
    const [window, other] = workspace.windows.filter(({ frame }) => frame === workspace.frames[0]);
    const needed = other ? Infinity : gate.call((core) => this.#neededBy(core, window!, maxHeight));
    const height = clamp(Math.ceil(needed), minHeight, maxHeight);
    if (height === this.#offered) return;
    box.offerHeight(this.#offered = height);
    // Rows that have come into view may be fontified to another height.
    scheduler.request(this.#fit);
  };

  /** Measuring stops at `maxHeight`. */
  #neededBy(core: EditorCore, { id, buffer }: WindowState, maxHeight: number): number {
    const end = core.length(buffer.id);
    const heightFrom = (start: number) => core.text_pixel_size(id, start, end, { maxHeight })[1]!;
    // A range that ends with a line break leaves out the empty line after it.
    const endsEmpty = end > 0 && core.line_start(buffer.id, core.line_count(buffer.id)) === end;
    const { top, bottom } = core.edges(id, true);
    return heightFrom(0) + (endsEmpty ? heightFrom(end) : 0) + this.#parts.box.size.height - (bottom - top);
  }
}

function checked(limits: HeightLimits): Limits {
  checkObject("autoHeight", limits);
  const { minHeight = 0, maxHeight } = limits;
  checkNumbers({ minHeight, maxHeight });
  if (maxHeight < 1 || maxHeight > MOST_HEIGHT) throw wrongArgument("maxHeight", `from 1 to ${MOST_HEIGHT}`, maxHeight);
  if (minHeight < 0 || minHeight > maxHeight) throw wrongArgument("minHeight", "from 0 to maxHeight", minHeight);
  return { minHeight, maxHeight };
}
