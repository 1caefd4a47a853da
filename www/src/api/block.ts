import { checkElement, checkNumbers, checkObject, checkOneOf, plainCopy } from "../base/check.js";
import { GlyphrowError } from "../base/error.js";
import type { Gate } from "../bridge/gate.js";
import type { BlockState, BufferState } from "../model/states.js";
import type { Updates } from "../model/updates.js";
import type { Workspace } from "../model/workspace.js";
import type { Block, BlockOptions } from "../types/blocks.js";

/** In pixels, for an element that has not been measured. */
const ESTIMATED_HEIGHT = 20;

export interface BlockParts {
  gate: Gate;
  updates: Updates;
  workspace: Workspace;
  /** Loads the part that keeps the elements of blocks and gutters in their places. */
  needLineElements: () => void;
}

export class BlockObject implements Block {
  readonly #side: Block["side"];
  readonly #parts: BlockParts;
  readonly #state: BlockState;
  #isDeleted = false;

  constructor(parts: BlockParts, buffer: BufferState, block: BlockOptions) {
    checkObject("block", block);
    const { pos, side, element, face = null, height = element ? ESTIMATED_HEIGHT : 0 } = block;
    checkOneOf("side", side, ["above", "below"]);
    if (element !== undefined) checkElement("element", element);
    checkNumbers({ pos, height });
    const copy = plainCopy("face", face);
    const id = parts.gate.call((core) => core.add_block(buffer.id, pos, side === "above", height, copy));
    buffer.blocks.set(id, this);
    this.#side = side;
    this.#parts = parts;
    this.#state = { buffer, id, element, height };
    if (element) {
      buffer.elementBlocks.set(id, this.#state);
      parts.needLineElements();
    }
    parts.updates.restyle(() => {});
  }

  get pos(): number | null {
    const { buffer, id } = this.#state;
    return this.#isLive ? this.#parts.gate.call((core) => core.marker_pos(buffer.id, id)) : null;
  }

  get side(): Block["side"] {
    return this.#side;
  }

  get element(): HTMLElement | null {
    return this.#state.element ?? null;
  }

  get height(): number {
    return this.#state.height;
  }

  set height(height: number) {
    checkNumbers({ height });
    const { buffer, id } = this.#liveState();
    this.#parts.updates.restyle((core) => core.resize_block(buffer.id, id, height));
    this.#state.height = height;
  }

  scrollIntoView(): void {
    const { workspace, updates } = this.#parts;
    const { buffer, id, height } = this.#liveState();
    const window = [workspace.selectedWindow, ...workspace.windows].find((each) => each.buffer === buffer);
    this.#state.soughtIn = window;
    if (window) updates.update(buffer, (core) => core.reveal_block(window.id, id, 0, height));
  }

  delete(): void {
    if (!this.#isLive) return;
    const { buffer, id, onDelete } = this.#state;
    this.#parts.updates.restyle((core) => core.delete_block(buffer.id, id));
    this.#isDeleted = true;
    buffer.blocks.delete(id);
    buffer.elementBlocks.delete(id);
    onDelete?.();
  }

  get #isLive(): boolean {
    return !this.#isDeleted && this.#state.buffer.api.isLive;
  }

  #liveState(): BlockState {
    if (!this.#isLive) throw new GlyphrowError("dead", "the block has been deleted");
    return this.#state;
  }
}
