// Keeps the text from shifting under the pointer: from a press until no second click can follow, marks are shown for
// the selections as they were before it.

import type { EditorWindow } from "../../../index.js";
import type { Lifetime } from "../../../kit/index.js";

/** What systems allow between the presses of a double click, unless a person has chosen more. */
const DOUBLE_CLICK_MS = 500;
/** A pointer that has moved so many pixels since its release is not about to click again. */
const SLOP = 8;
const MODIFIERS = ["Shift", "Control", "Alt", "Meta"];

type Selections = EditorWindow["selections"];

export class Hold {
  /** Undefined while nothing is held. */
  selections: Selections | undefined;
  /** As they were at the last press. */
  beforePress: Selections = [];
  readonly #onRelease: () => void;
  #releasedAt: PointerEvent | undefined;
  #cancelTimer: (() => void) | undefined;

  constructor(lifetime: Lifetime, onRelease: () => void) {
    const { editor, buffer } = lifetime;
    const page = editor.inputElement.ownerDocument;
    const early = { capture: true };
    this.#onRelease = onRelease;
    lifetime.listen(page, "pointerdown", ({ clientX: x, clientY: y }) => {
      const pressed = buffer.windows.find((window) => window.posAtCoords({ x, y }) !== null);
      if (!pressed) return this.#release();
      this.#stopWaiting();
      this.selections ??= buffer.selections;
      this.beforePress = pressed.selections;
    }, early);
    const letGo = (event: PointerEvent) => {
      if (!this.selections || this.#releasedAt) return;
      this.#releasedAt = event;
      this.#cancelTimer = lifetime.setTimeout(() => this.#release(), DOUBLE_CLICK_MS);
    };
    for (const type of ["pointerup", "pointercancel"] as const) lifetime.listen(page, type, letGo, early);
    lifetime.listen(page, "pointermove", (event) => {
      const from = this.#releasedAt;
      if (from && Math.hypot(event.clientX - from.clientX, event.clientY - from.clientY) > SLOP) this.#release();
      else if (event.buttons === 0) letGo(event); // A context menu swallows the release.
    }, early);
    lifetime.listen(page, "keydown", ({ key }) => MODIFIERS.includes(key) || this.#release(), early);
    lifetime.onChange(({ changeSet, action }) => {
      const map = ({ anchor, head }: Selections[number]) => {
        return { anchor: changeSet.mapPos(anchor), head: changeSet.mapPos(head) };
      };
      if (action) this.#release();
      this.selections = this.selections?.map(map);
      this.beforePress = this.selections ? this.beforePress.map(map) : [];
    });
  }

  #stopWaiting(): void {
    this.#cancelTimer?.();
    this.#releasedAt = undefined;
  }

  #release(): void {
    if (!this.selections) return;
    this.#stopWaiting();
    this.selections = undefined;
    this.#onRelease();
  }
}
