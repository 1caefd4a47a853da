// Undo, and the versions of the text.

import type { TextBuffer } from "../../types/buffer.js";
import type { ChangeSet, TextSnapshot } from "../../types/changes.js";
import { type BufferMembers, inside } from "./object.js";

export const historyMembers = {
  get version(): number {
    return inside(this).state.versions.current;
  },

  snapshot(): TextSnapshot {
    return inside(this).state.versions.snapshot();
  },

  changesSince(snapshot: TextSnapshot): ChangeSet {
    return inside(this).state.versions.changesSince(snapshot);
  },

  undo(): boolean {
    return travel(this, "undo");
  },

  redo(): boolean {
    return travel(this, "redo");
  },

  get canUndo(): boolean {
    const { gate, id } = inside(this);
    return gate.call((core) => core.can_travel(id, false));
  },

  get canRedo(): boolean {
    const { gate, id } = inside(this);
    return gate.call((core) => core.can_travel(id, true));
  },

  groupUndo(): () => void {
    const { gate, id } = inside(this);
    let isHeld = false;
    const hold = (holds: boolean) => gate.call((core) => core.hold_undo_step(id, isHeld = holds));
    hold(true);
    return () => {
      if (isHeld && this.isLive) hold(false);
    };
  },

  clearHistory(): void {
    const { gate, id } = inside(this);
    gate.call((core) => core.clear_history(id));
  },

  get isModified(): boolean {
    const { gate, id } = inside(this);
    return gate.call((core) => core.is_modified(id));
  },

  markSaved(): void {
    const { gate, id } = inside(this);
    gate.call((core) => core.mark_saved(id));
  },
} satisfies BufferMembers;

function travel(buffer: TextBuffer, action: "undo" | "redo"): boolean {
  const { edits, state, id } = inside(buffer);
  return edits.edit(state, (core) => core.travel(id, action === "redo"), { action, origin: action });
}
