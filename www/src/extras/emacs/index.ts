import type { Editor, EditorWindow, Keymap } from "../../index.js";
import { isApple, Lifetime } from "../../kit/index.js";
import { optionKeyName } from "./keys.js";
import { indentationEnd, paragraphEdge, wordEnd, wordStart } from "./reach.js";
import { type Action, Session } from "./session.js";

/** The built-in motions, which select while the mark is active. */
const MOTIONS = {
  "Ctrl+F": "Right", "Ctrl+B": "Left", "Ctrl+N": "Down", "Ctrl+P": "Up", "Ctrl+A": "LineStart", "Ctrl+E": "LineEnd",
  "Ctrl+V": "PageDown", "Alt+V": "PageUp", ArrowRight: "Right", ArrowLeft: "Left", ArrowDown: "Down", ArrowUp: "Up",
  Home: "RowStart", End: "RowEnd", PageDown: "PageDown", PageUp: "PageUp",
};

const COMMANDS = {
  "Ctrl+D": "deleteForward", Backspace: "deleteBackward", "Ctrl+T": "transposeChars", "Ctrl+J": "newline",
  "Ctrl+M": "newline", "Ctrl+/": "undo", "Ctrl+_": "undo", "Ctrl+X U": "undo", "Ctrl+?": "redo",
  "Alt+;": "toggleComment", "Ctrl+X Ctrl+;": "toggleComment", "Ctrl+Alt+\\": "reindent", "Ctrl+X Tab": "indentLines",
  "Ctrl+X H": "selectAll", "Alt+%": "replace", "Alt+G G": "goToLine", "Alt+G Alt+G": "goToLine",
  "Ctrl+X 0": "deleteWindow", "Ctrl+X 1": "deleteOtherWindows", "Ctrl+X 2": "splitWindowBelow",
  "Ctrl+X 3": "splitWindowRight", "Ctrl+X O": "otherWindow", "Ctrl+X +": "balanceWindows",
  "Ctrl+X ^": "enlargeWindow", "Ctrl+X }": "enlargeWindowHorizontally", "Ctrl+X {": "shrinkWindowHorizontally",
};

/**
 * Gives an editor the keys of Emacs, with the mark, the kill ring, incremental search and Ctrl+U. Meta is Alt, or
 * Option on a Mac. Returns the function that takes them away again.
 */
export function enableEmacsKeymap(editor: Editor): () => void {
  const lifetime = new Lifetime(editor);
  const session = new Session(lifetime);
  const actions: Record<string, Action> = {
    "Alt+F": session.moveTo(wordEnd), "Alt+B": session.moveTo(wordStart), "Alt+M": session.moveTo(indentationEnd),
    "Alt+}": session.moveTo(paragraphEdge(1)), "Alt+{": session.moveTo(paragraphEdge(-1)),
    "Alt+<": session.jump("DocumentStart"), "Alt+>": session.jump("DocumentEnd"), "Ctrl+L": recenter,

    "Ctrl+Space": session.setMark, "Ctrl+@": session.setMark, "Ctrl+X Ctrl+X": session.exchangePointAndMark,
    "Ctrl+G": session.quit, "Ctrl+X Ctrl+G": session.quit, "Ctrl+U": session.readCount,

    "Ctrl+K": session.killLine, "Alt+D": session.killTo(wordEnd), "Alt+Backspace": session.killTo(wordStart),
    "Ctrl+W": session.killRegion, "Shift+Delete": session.killRegion, "Alt+W": session.copyRegion,
    "Ctrl+Y": session.yank, "Alt+Y": session.yankPop, "Ctrl+O": session.openLine,

    "Alt+U": session.changeCase((text) => text.toUpperCase()),
    "Alt+L": session.changeCase((text) => text.toLowerCase()),
    "Alt+C": session.changeCase((text) => text.toLowerCase().replace(/[\p{L}\p{M}\p{N}]+/gu, capitalize)),

    "Ctrl+S": session.search(false, false), "Ctrl+R": session.search(true, false),
    "Ctrl+Alt+S": session.search(false, true), "Ctrl+Alt+R": session.search(true, true),
    "Ctrl+X ArrowRight": (view) => cycleBuffer(editor, view, 1),
    "Ctrl+X ArrowLeft": (view) => cycleBuffer(editor, view, -1),
  };
  for (const [key, motion] of Object.entries(MOTIONS)) actions[key] = session.move(motion);
  for (const [key, name] of Object.entries(COMMANDS)) actions[key] = session.run(name);

  const keymap: Keymap = {};
  for (const [key, action] of Object.entries(actions)) keymap[key] = session.command(action);
  if (isApple()) {
    keymap["Any"] = (view, event) => {
      const name = optionKeyName(event);
      const action = actions[name === "Alt+G" ? "Alt+G G" : name ?? ""];
      return action ? session.command(action)(view) : false;
    };
  }
  lifetime.add(editor.addKeymap(keymap));
  return lifetime.end;
}

function capitalize(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

function recenter(view: EditorWindow): void {
  const { top, bottom } = view.edges({ body: true });
  const caret = view.coordsAtPos(view.point);
  const rowHeight = caret ? caret.bottom - caret.top : 0;
  view.scrollPosition = { ...view.scrollPosition, pos: view.point, y: (bottom - top - rowHeight) / 2 };
  view.scrollIntoView(view.point);
}

function cycleBuffer({ buffers }: Editor, view: EditorWindow, step: 1 | -1): void {
  if (!view.dedicated) view.buffer = buffers.at((buffers.indexOf(view.buffer) + step) % buffers.length)!;
}
