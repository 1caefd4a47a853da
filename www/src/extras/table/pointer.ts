// Cells open and close as the caret moves, and that moves text. It must not happen under a pointer that is at work.

import type { EditorWindow } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";

/** Long enough for the second press of a double click. */
const SETTLING_MS = 500;
const MAX_CARETS = 200;

/** Says which cells of each window are open, by a position in each. */
export class OpenCells {
  readonly #last = new WeakMap<EditorWindow, number[]>();
  readonly #hasLines: (pos: number) => boolean;
  #pointer: "pressed" | "settling" | "idle" = "idle";

  /** `hasLines` tells a cell that takes more rows when it is open. `onSettled` asks for a redisplay. */
  constructor(lifetime: Lifetime, hasLines: (pos: number) => boolean, onSettled: () => void) {
    this.#hasLines = hasLines;
    const { ownerDocument: page } = lifetime.editor.inputElement;
    let cancel = () => {};
    const enter = (state: "pressed" | "settling" | "idle") => {
      cancel();
      const wasHeld = this.#pointer !== "idle";
      this.#pointer = state;
      if (state === "settling") cancel = lifetime.setTimeout(() => enter("idle"), SETTLING_MS);
      if (wasHeld && state !== "pressed") onSettled();
    };
    const capture = { capture: true };
    lifetime.listen(page, "pointerdown", () => enter("pressed"), capture);
    for (const type of ["pointerup", "pointercancel"] as const) {
      lifetime.listen(page, type, () => this.#pointer === "pressed" && enter("settling"), capture);
    }
    lifetime.listen(page, "keydown", ({ key }) => /^(Shift|Control|Alt|Meta)$/.test(key) || enter("idle"), capture);
    lifetime.onChange(({ changeSet, action }) => {
      if (action !== null) return enter("idle");
      for (const window of lifetime.buffer.windows) {
        this.#last.set(window, (this.#last.get(window) ?? []).map((pos) => {
          return changeSet.mapPos(Math.min(pos, changeSet.before.length));
        }));
      }
    });
  }

  in(window: EditorWindow): number[] {
    const last = (this.#last.get(window) ?? []).filter((pos) => pos <= window.buffer.length);
    if (this.#pointer === "pressed") return last;
    const carets = window.selections.slice(0, MAX_CARETS).map(({ head }) => head);
    // A cell that opens on its one row moves nothing before its ellipsis, so that need not wait.
    const open = this.#pointer === "idle"
      ? carets
      : [...new Set([...last, ...carets.slice(0, 1).filter((pos) => !this.#hasLines(pos))])];
    this.#last.set(window, open);
    return open;
  }
}
