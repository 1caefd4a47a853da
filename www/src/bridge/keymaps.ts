// Keymaps that are the value of a property or a setting.

import type { Keymap } from "../types/settings.js";
import { valueOf } from "./handles.js";
import { compileKeymap, type KeyTree } from "./key-tree.js";
import type { Context, WindowState } from "../model/context.js";

const compiled = new WeakMap<object, KeyTree>();

/** Throws unless `keymap` is one. It is compiled each time that it is set, and not again for each key. */
export function keyTreeOf(keymap: unknown, { afresh } = { afresh: false }): KeyTree {
  const tree = (!afresh && compiled.get(keymap as object)) || compileKeymap(keymap as Keymap);
  compiled.set(keymap as object, tree);
  return tree;
}

export function keymapAtCaret({ gate }: Context, window: WindowState): Keymap | null {
  return valueOf(gate.call((core) => core.keymap_at_caret(window.id))) as Keymap | null;
}
