import type { Decoration, Layer } from "../types/properties.js";
import type { EditorWindow } from "../types/window.js";
import { check } from "./checks.js";
import { checkLifetime, type Lifetime } from "./lifetime.js";

/**
 * Asks `decorate` before each redisplay of a window, and shows its answer in that window alone. It suits what follows
 * the caret or the text on screen. While the ranges and the property values (`===`) stay the same, nothing is laid out
 * again.
 */
export function decorateWindows(lifetime: Lifetime, decorate: (window: EditorWindow) => Decoration[]): void {
  const { editor } = checkLifetime(lifetime);
  check("function", "decorate", decorate);
  const layers = new Map<EditorWindow, { layer: Layer; shown: Lifetime }>();

  function layerIn(window: EditorWindow): Layer {
    const known = layers.get(window);
    if (known?.shown.buffer === window.buffer) return known.layer;
    known?.shown.end();
    const shown = lifetime.child({ window });
    const layer = shown.add(window.buffer.createLayer());
    layers.set(window, { layer, shown });
    shown.add(() => layers.delete(window));
    return layer;
  }

  lifetime.on("preRedisplay", ({ window }) => {
    const wanted = check("array", "decorate()", decorate(window))
      .map((decoration) => ({ ...decoration, props: { ...decoration.props, window } }))
      .sort((a, b) => a.start - b.start);
    if (lifetime.ended) return;
    if (wanted.length === 0) return layers.get(window)?.shown.end();
    const layer = layerIn(window);
    const shown = layer.get();
    if (shown.length !== wanted.length || shown.some((each, at) => differs(each, wanted[at]!))) layer.set(wanted);
  });
  for (const window of editor.windows) window.forceUpdate();
}

function differs(a: Decoration, b: Decoration): boolean {
  const names = Object.keys({ ...a.props, ...b.props });
  if (a.start !== b.start || a.end !== b.end) return true;
  return names.some((name) => (a.props[name] ?? null) !== (b.props[name] ?? null));
}
