// Makes the first frame as tall as its text.

import type { EditorCore } from "#core";
import { checkNumbers, checkObject, checkOneOf, wrongArgument } from "../base/check.js";
import { clamp } from "../base/geometry.js";
import type { Gate } from "../bridge/gate.js";
import type { RedisplayCallbacks } from "../model/redisplay.js";
import type { Workspace } from "../model/workspace.js";
import type { HeightLimits } from "../types/options.js";
import type { FrameBox } from "./frame-box.js";
import type { Scheduler } from "./scheduler.js";

/** In pixels. The core fills no more. */
const MOST_HEIGHT = 1_000_000;

type Limits = HeightLimits & { minHeight: number };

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
    const { box, gate, scheduler } = this.#parts;
    this.#width = box.size.width;
    if (!this.#limits || this.#width === 0) return;
    const limits = this.#limits;
    const height = gate.call((core) => this.#heightWithin(core, limits));
    if (height === this.#offered) return;
    box.offerHeight(this.#offered = height);
    // Rows that have come into view may be fontified to another height.
    scheduler.request(this.#fit);
  };

  #heightWithin(core: EditorCore, { minHeight, maxHeight, unit }: Limits): number {
    const { box, workspace } = this.#parts;
    const [window, other] = workspace.windows.filter(({ frame }) => frame === workspace.frames[0]);
    const { top, bottom } = core.edges(window!.id, true);
    const around = other ? 0 : box.size.height - (bottom - top);
    const inPixels = (limit: number) => {
      const height = unit === "rows" ? Math.ceil(limit * core.plain_row_height(window!.id) + around) : limit;
      return Math.min(height, MOST_HEIGHT);
    };
    const [least, most] = [inPixels(minHeight), inPixels(maxHeight)];
    // Several windows take all the room that they may. With no limit, they share what there is.
    const shared = maxHeight === Infinity ? box.size.height : most;
    return clamp(Math.ceil(other ? shared : core.content_height(window!.id, most) + around), least, most);
  }
}

function checked(limits: HeightLimits): Limits {
  checkObject("autoHeight", limits);
  const { minHeight = 0, maxHeight, unit } = limits;
  checkNumbers(maxHeight === Infinity ? { minHeight } : { minHeight, maxHeight });
  if (maxHeight < 1 || maxHeight > MOST_HEIGHT && maxHeight < Infinity) {
    throw wrongArgument("maxHeight", `from 1 to ${MOST_HEIGHT}, or Infinity`, maxHeight);
  }
  if (minHeight < 0 || minHeight > maxHeight) throw wrongArgument("minHeight", "from 0 to maxHeight", minHeight);
  if (unit === undefined) return { minHeight, maxHeight };
  checkOneOf("unit", unit, ["px", "rows"]);
  return { minHeight, maxHeight, unit };
}
