import type { Lifetime } from "../base/lifetime.js";
import { whenLoaded } from "../base/loading.js";
import { Styled } from "../base/styled.js";
import type { Editor } from "../types/editor.js";

interface Wait<Part> {
  frame: HTMLElement;
  label: string;
  loading: Promise<Part>;
  /** Returns whether it has kept the key for later. */
  keep?: (event: KeyboardEvent, field: HTMLTextAreaElement) => boolean;
  /** It is not called if the person has left by then. */
  use: (part: Part, typed: string) => void;
}

/**
 * Takes the focus while a part with a field of its own loads, and so keeps what is typed out of the text. If loading
 * fails it stays, as the person may still be typing. Escape gives the focus back.
 */
export function waitWithStandIn<Part>(editor: Editor, parent: Lifetime, wait: Wait<Part>): void {
  const { frame, label, loading, use } = wait;
  const { element } = new Styled(frame, "textarea", { opacity: "0", "font-size": "16px" });
  const lifetime = parent.child();
  let { keep } = wait;
  element.ariaLabel = label;
  element.focus({ preventScroll: true });
  lifetime.onEnd(() => element.remove());
  // A field keeps its place when the whole page loses the focus.
  lifetime.listen(element, "blur", () => queueMicrotask(() => {
    if ((element.getRootNode() as Document).activeElement !== element) lifetime.end();
  }));
  lifetime.listen(element, "keydown", (event) => {
    if (event.isComposing) return;
    if (!keep?.(event, element)) {
      if (event.key !== "Escape") return;
      editor.focus();
    }
    event.preventDefault();
  });
  loading.catch(() => lifetime.run(() => {
    keep = undefined;
    editor.message(`${label} could not be loaded. Escape goes back to the text`);
  }));
  void whenLoaded(parent, loading, (part) => {
    if (!lifetime.ended) use(part, element.value);
    lifetime.end();
  });
}
