// The buffer among the others: its name, its windows and its end.

import type { EditorWindow } from "../../types/window.js";
import { type BufferMembers, inside } from "./object.js";

export const lifeMembers = {
  get name(): string {
    const { state } = inside(this);
    return state.name;
  },

  set name(name: string) {
    const { tiling, state } = inside(this);
    tiling.renameBuffer(state, name);
  },

  get selections(): EditorWindow["selections"] {
    const { gate, id } = inside(this);
    return gate.call((core) => core.buffer_selections(id));
  },

  get isLive(): boolean {
    const { lifetime, workspace, state } = inside(this);
    return !lifetime.ended && workspace.buffers.includes(state);
  },

  get windows(): EditorWindow[] {
    const { workspace, state } = inside(this);
    return workspace.windows.filter(({ buffer }) => buffer === state).map(({ api }) => api);
  },

  kill(): void {
    const { tiling, state } = inside(this);
    if (this.isLive) tiling.killBuffer(state);
  },
} satisfies BufferMembers;
