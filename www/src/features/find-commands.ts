// The find bar is loaded on first use. Until it is there, a stand-in has the focus and keeps what is typed.

import type { Lifetime } from "../base/lifetime.js";
import { loaded } from "../base/loading.js";
import type { FindBar } from "../lazy/find/index.js";
import type { Editor } from "../types/editor.js";
import { focusStandIn } from "../view/stand-in.js";
import type { Views } from "../view/views.js";

const COMMANDS = ["find", "replace", "findNext", "findPrevious", "goToLine"] as const;

export type FindCommand = typeof COMMANDS[number];

export function defineFindCommands(editor: Editor, lifetime: Lifetime, views: Views): void {
  const frame = () => views.selected.box.frame.element;
  let bar: FindBar | undefined;
  let isLoading = false;

  async function load(command: FindCommand): Promise<void> {
    isLoading = true;
    const standIn = focusStandIn(frame(), "Find");
    const typed: (string | KeyboardEvent)[] = [];
    const stop = lifetime.listen(standIn, "keydown", (event) => {
      const { key, code, ctrlKey, metaKey, altKey } = event;
      const isShortcut = ctrlKey || metaKey ? /Key[FGH]/.test(code) : altKey && /^[cwr]$/i.test(key);
      const isNamed = standIn.value ? /^(Enter|Escape|Tab|F3)/.test(key) : /^\w\w/.test(key);
      if (event.isComposing || !(isShortcut || isNamed)) return;
      event.preventDefault();
      typed.push(standIn.value, event);
      standIn.value = "";
    });
    try {
      const { FindBar } = await loaded(import("../lazy/find/index.js"));
      lifetime.run(() => {
        bar = new FindBar(editor, lifetime, frame);
        if (standIn.matches(":focus")) void bar.resume(command, [...typed, standIn.value]);
      });
    } catch (error) {
      lifetime.run(() => {
        editor.focus();
        throw error;
      });
    }
    isLoading = false;
    stop();
    standIn.remove();
  }

  for (const command of COMMANDS) {
    editor.defineCommand(command, () => bar ? bar.run(command) : void (isLoading || load(command)));
  }
}
