// Asks the page for text to suggest at the caret.

import type { Editor, EditorWindow, TextBuffer, TextSnapshot } from "../../../index.js";
import { check, Lifetime } from "../../../kit/index.js";
import { Suggestion } from "./suggestion.js";

/**
 * Gives the text that might follow `pos` in `snapshot`, of one line or many, or null. Once `signal` is aborted, as when
 * the person types on or moves the caret, whatever it returns or throws is dropped.
 */
export type SuggestedTextSource = (
  request: { buffer: TextBuffer; snapshot: TextSnapshot; pos: number; isExplicit: boolean; signal: AbortSignal },
) => string | null | Promise<string | null>;

export interface SuggestedTextOptions {
  /** Default: every buffer. */
  buffer?: TextBuffer;
  /** The pause in typing that brings a call, in milliseconds. With Infinity, only `suggestText` does. Default: 300. */
  delay?: number;
}

/** An editor shows one suggestion at a time, whichever source it is from. */
const shown = new WeakMap<Editor, Suggestion>();

/**
 * Shows the source's answer greyed at the caret, when typing pauses or on Alt+\, the command `suggestText`. Tab takes
 * it, and typing through it keeps the rest. Returns the function that removes the source.
 *
 * @example
 * addSuggestedText(editor, ({ snapshot, pos }) => snapshot.slice(0, pos).endsWith("Kind ") ? "regards" : null);
 */
export function addSuggestedText(
  editor: Editor,
  source: SuggestedTextSource,
  options: SuggestedTextOptions = {},
): () => void {
  const lifetime = new Lifetime(editor, options);
  check("function", "source", source);
  const { buffer: only, delay = 300 } = options;
  check("amount", "options.delay", delay);
  let question: Lifetime | undefined;

  function askAfter(delay: number, isExplicit: boolean): boolean {
    const window = editor.selectedWindow;
    const { buffer } = window;
    question?.end();
    if (buffer !== (only ?? buffer) || buffer.get("readOnly") || !hasOneCaret(window)) return false;
    const asking = question = whileCaretStays(lifetime, window);
    const ask = async () => {
      if (!isExplicit && shown.get(editor)?.isShown) return;
      const request = { buffer, snapshot: buffer.snapshot(), pos: window.point, isExplicit, signal: asking.signal };
      const text = await source(request) ?? "";
      if (asking.ended || check("string", "source()", text) === "") return;
      shown.get(editor)?.lifetime.end();
      shown.set(editor, new Suggestion(lifetime, window, text));
    };
    asking.setTimeout(() => {
      void ask().catch((error: unknown) => asking.run(() => editor.reportError(error))).finally(asking.end);
    }, delay);
    return true;
  }

  lifetime.on("change", ({ buffer, action }) => {
    const isWriting = action !== null && ["type", "delete", "complete", "command"].includes(action);
    if (isWriting && delay < Infinity && buffer === editor.selectedWindow.buffer) askAfter(delay, false);
  });
  lifetime.add(editor.wrapCommand("suggestText", (_, next) => [askAfter(0, true), next()].includes(true)));
  lifetime.add(editor.defineCommand("suggestText", () => false));
  lifetime.add(editor.addKeymap({ "Alt+\\": "suggestText" }));
  return lifetime.end;
}

function hasOneCaret({ selections: [first, second] }: EditorWindow): boolean {
  return !second && first!.anchor === first!.head;
}

/** Ends when the person edits, presses Escape or goes elsewhere, or anyone edits right at the caret. */
function whileCaretStays(parent: Lifetime, window: EditorWindow): Lifetime {
  const lifetime = parent.child({ window });
  const { editor, buffer, end } = lifetime;
  let [text, pos] = [buffer.snapshot(), window.point];
  lifetime.onChange(({ action, changeSet }) => {
    if (changeSet.after.version <= text.version) return;
    if (action !== null || buffer.changesSince(text).touches(pos, pos)) return end();
    [text, pos] = [buffer.snapshot(), window.point];
  });
  for (const event of ["selectionChange", "layoutChange"] as const) {
    lifetime.on(event, () => {
      const hasMoved = buffer.version === text.version && (window.point !== pos || !hasOneCaret(window));
      if (hasMoved || editor.selectedWindow !== window) end();
    });
  }
  lifetime.on("blur", end);
  const Escape = () => {
    end();
    return false;
  };
  lifetime.add(editor.addKeymap({ Escape }, { precedence: "highest" }));
  return lifetime;
}
