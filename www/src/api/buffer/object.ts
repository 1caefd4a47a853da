import { wrongArgument } from "../../base/check.js";
import type { Lifetime } from "../../base/lifetime.js";
import type { Gate } from "../../bridge/gate.js";
import type { Marshaller } from "../../bridge/marshal.js";
import type { Edits } from "../../model/edits/edits.js";
import { RemappingLayers } from "../../model/remapping.js";
import type { BufferState } from "../../model/states.js";
import type { Tiling } from "../../model/tiling.js";
import type { Updates } from "../../model/updates.js";
import type { Workspace } from "../../model/workspace.js";
import type { TextBuffer } from "../../types/buffer.js";

export interface BufferParts {
  gate: Gate;
  lifetime: Lifetime;
  marshaller: Marshaller;
  workspace: Workspace;
  updates: Updates;
  edits: Edits;
  tiling: Tiling;
  needLineElements: () => void;
}

/** What the members of one buffer work with. */
interface Inside extends BufferParts {
  state: BufferState;
  /** The core's. */
  id: number;
  remapping: RemappingLayers;
}

/** The members of `TextBuffer` for one subject. */
export type BufferMembers = Partial<TextBuffer> & ThisType<TextBuffer>;

/** `TextBuffer` at run time. `index.ts` puts the members of every subject on its prototype. */
export class BufferObject {
  readonly #inside: Inside;

  constructor(parts: BufferParts, state: BufferState) {
    this.#inside = { ...parts, state, id: state.id, remapping: new RemappingLayers(state) };
  }

  static insideOf(this: void, buffer: object): Inside {
    return (buffer as BufferObject).#inside;
  }
}

export const inside = BufferObject.insideOf;

/** Checks an argument, which may be a buffer of any editor. */
export function stateOfBuffer(name: string, buffer: unknown): BufferState {
  if (!(buffer instanceof BufferObject)) throw wrongArgument(name, "a buffer", buffer);
  return inside(buffer).state;
}
