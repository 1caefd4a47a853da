// The choice of keys, for every editor on the stage.

import type { Editor } from "glyphrow";
import { byId } from "./dom.js";
import { showError } from "./notice.js";

type Enable = (editor: Editor) => () => void;

const menu = byId("keys", HTMLSelectElement);

/** Each is loaded when it is first chosen. */
const KEYMAPS: Record<string, () => Promise<Enable>> = {
  async vim() {
    const { enableVimKeymap } = await import("glyphrow/vim");
    return (editor) => enableVimKeymap(editor, { onWrite: () => byId("save", HTMLElement).click() });
  },
  emacs: async () => (await import("glyphrow/emacs")).enableEmacsKeymap,
};

/** Gives an editor the chosen keys, now and after each new choice. The stage does that for a screen's main editor. */
export async function followKeys(editor: Editor): Promise<void> {
  let stop: (() => void) | undefined;
  async function apply(): Promise<void> {
    const chosen = menu.value;
    const enable = await KEYMAPS[chosen]?.();
    if (chosen !== menu.value || editor.signal.aborted) return;
    stop?.();
    stop = enable?.(editor);
  }
  menu.addEventListener("change", () => void apply().catch(showError), { signal: editor.signal });
  await apply();
}
