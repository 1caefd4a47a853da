// The find bar is loaded on first use. Until it is there, a stand-in has the focus and keeps what is typed.

import type { Lifetime } from "../base/lifetime.js";
import type { FindBar } from "../lazy/find/index.js";
import type { Editor } from "../types/editor.js";
import type { Views } from "../view/views.js";
import { waitWithStandIn } from "./stand-in.js";

const COMMANDS = ["find", "replace", "findNext", "findPrevious", "goToLine"] as const;
/** The core's commands add no more. */
const MAX_CARETS = 10_000;

export type FindCommand = typeof COMMANDS[number];

export function defineFindCommands(editor: Editor, lifetime: Lifetime, views: Views): void {
  const frame = () => views.selected.box.frame.element;
  let bar: FindBar | undefined;

  function load(command: FindCommand): void {
    const typed: (string | KeyboardEvent)[] = [];
    const wasPressed = (keys: RegExp) => typed.some((entry) => keys.test((entry as KeyboardEvent).key));
    waitWithStandIn(editor, lifetime, {
      frame: frame(),
      label: "Find",
      loading: import("../lazy/find/index.js"),
      keep(event, field) {
        const { key, code, ctrlKey, metaKey, altKey } = event;
        // What is typed after Enter and Escape is meant for the match, so that Escape has to wait. No other does.
        if (key === "Escape" && (!wasPressed(/Enter/) || wasPressed(/Escape/))) return false;
        const isShortcut = ctrlKey || metaKey ? /Key[FGH]/.test(code) : altKey && /^[cwr]$/i.test(key);
        const isNamed = field.value ? /^(Enter|Escape|Tab|F3)/.test(key) : /^\w\w/.test(key);
        if (!isShortcut && !isNamed) return false;
        typed.push(field.value, event);
        field.value = "";
        return true;
      },
      use({ FindBar }, rest) {
        bar ??= new FindBar(editor, lifetime, frame);
        void bar.resume(command, [...typed, rest]);
      },
    });
  }

  for (const command of COMMANDS) editor.defineCommand(command, () => bar ? bar.run(command) : load(command));
  for (const command of ["selectAllMatches", "selectNextMatch"]) {
    editor.wrapCommand(command, (window, next) => {
      const isDone = next();
      if (window.isLive && window.selections.length >= MAX_CARETS) editor.message("Stopped at 10,000 carets");
      return isDone;
    });
  }
}
