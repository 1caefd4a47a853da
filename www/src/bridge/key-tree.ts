import { checkObject, wrongArgument } from "../base/check.js";
import { GlyphrowError } from "../base/error.js";
import { parseKeys } from "../base/keys.js";
import type { Keymap } from "../types/keymaps.js";

export type Binding = Keymap[string];

/** From a stroke to its binding, or to the strokes that may follow it. */
export type KeyTree = Map<string, Binding | KeyTree>;

export function compileKeymap(keymap: Keymap): KeyTree {
  checkObject("keymap", keymap);
  const root: KeyTree = new Map();
  for (const [keys, binding] of Object.entries(keymap)) {
    if (binding !== null && typeof binding !== "string" && typeof binding !== "function") {
      throw wrongArgument(`keymap["${keys}"]`, "a command's name, a function or null", binding);
    }
    bind(root, keys, binding);
  }
  return root;
}

function bind(root: KeyTree, keys: string, binding: Binding): void {
  const strokes = parseKeys(keys);
  let tree = root;
  for (const [index, stroke] of strokes.entries()) {
    const isLast = index === strokes.length - 1;
    if (tree.has(stroke) && (tree.get(stroke) instanceof Map) === isLast) {
      throw new GlyphrowError("argument", `keymap uses a key of "${keys}" both by itself and to start a chord`);
    }
    const next = isLast ? binding : tree.get(stroke) ?? new Map<string, Binding>();
    tree.set(stroke, next);
    if (next instanceof Map) tree = next;
  }
}

/** What the first of `strokes` that the tree knows leads to. */
export function lookUp(tree: KeyTree, strokes: string[]): Binding | KeyTree | undefined {
  const known = strokes.find((stroke) => tree.has(stroke));
  return known === undefined ? undefined : tree.get(known);
}

const compiled = new WeakMap<object, KeyTree>();

/** Throws unless `keymap` is one. It is compiled each time that it is set, and not again for each key. */
export function keyTreeOf(keymap: unknown, { afresh } = { afresh: false }): KeyTree {
  const tree = (!afresh && compiled.get(keymap as object)) || compileKeymap(keymap as Keymap);
  compiled.set(keymap as object, tree);
  return tree;
}
