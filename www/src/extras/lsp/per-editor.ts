// What an editor has once, however many documents and clients it has: commands, keys and hovers.

import type { Editor, EditorWindow, TextBuffer } from "../../index.js";
import { isApple, Lifetime } from "../../kit/index.js";
import type { Call } from "./call.js";
import { onPersonMove } from "./caret.js";
import type { OpenDocument } from "./document.js";
import { organizeImports } from "./features/code-actions.js";
import { formatDocument, formatSelection } from "./features/formatting.js";
import { startHovers } from "./features/hover.js";
import { findReferences, goToTarget } from "./features/navigation.js";
import { renameSymbol } from "./features/rename.js";
import { goToSymbol, goToWorkspaceSymbol } from "./features/symbols.js";
import { startHistory } from "./places.js";
import { STRINGS } from "./strings.js";

interface Command {
  method: string;
  run: (call: Call) => Promise<void>;
  /** It changes the text, so its answer is still wanted after the caret has moved on. */
  isEdit?: boolean;
}

const COMMANDS: Record<string, Command> = {
  goToDefinition: { method: "definition", run: goToTarget },
  goToDeclaration: { method: "declaration", run: goToTarget },
  goToTypeDefinition: { method: "typeDefinition", run: goToTarget },
  goToImplementation: { method: "implementation", run: goToTarget },
  findReferences: { method: "references", run: findReferences },
  goToSymbol: { method: "documentSymbol", run: goToSymbol },
  goToWorkspaceSymbol: { method: "workspace/symbol", run: goToWorkspaceSymbol },
  renameSymbol: { method: "rename", run: renameSymbol, isEdit: true },
  formatDocument: { method: "formatting", run: formatDocument, isEdit: true },
  formatSelection: { method: "rangeFormatting", run: formatSelection, isEdit: true },
  organizeImports: { method: "codeAction", run: organizeImports, isEdit: true },
};

const KEYS = {
  "F12": "goToDefinition",
  "Mod+F12": "goToImplementation",
  "Shift+F12": "findReferences",
  "Mod+Shift+O": "goToSymbol",
  // Most browsers keep the first for themselves.
  "Mod+T": "goToWorkspaceSymbol",
  "Mod+K Mod+T": "goToWorkspaceSymbol",
  "F2": "renameSymbol",
  "Shift+Alt+F": "formatDocument",
  "Mod+K Mod+F": "formatSelection",
  "Shift+Alt+O": "organizeImports",
  "Mod+K Mod+I": "showHover",
  "Mod+Shift+Space": "showSignatureHelp",
};

const editors = new WeakMap<Editor, { lifetime: Lifetime; documents: Set<OpenDocument> }>();

export function addToEditor(document: OpenDocument): void {
  const { editor } = document;
  const { lifetime, documents } = editors.get(editor) ?? start(editor);
  documents.add(document);
  document.lifetime.add(() => documents.delete(document) && documents.size === 0 && lifetime.end());
}

function start(editor: Editor) {
  const state = { lifetime: new Lifetime(editor), documents: new Set<OpenDocument>() };
  const { lifetime, documents } = state;
  editors.set(editor, state);
  lifetime.add(() => editors.delete(editor));
  const documentsOf = (buffer: TextBuffer) => [...documents].filter((each) => each.buffer === buffer);

  for (const [name, command] of Object.entries(COMMANDS)) {
    lifetime.add(editor.defineCommand(name, commandOf(command, documentsOf)));
  }
  // Each document whose server offers it wraps this.
  lifetime.add(editor.defineCommand("showSignatureHelp", () => false));
  const back = isApple() ? "Ctrl+-" : "Alt+ArrowLeft";
  lifetime.add(editor.addKeymap({ ...KEYS, [back]: "goBack" }, { precedence: "low" }));
  lifetime.on("click", ({ window, area, pos, isOnText, event }) => {
    const isHeld = (isApple() ? event.metaKey : event.ctrlKey) && !event.altKey && !event.shiftKey;
    if (!isHeld || area !== "text" || !isOnText) return;
    if (!documentsOf(window.buffer).some((each) => each.offer("definition"))) return;
    window.point = pos; // The press has added a caret.
    editor.runCommand("goToDefinition");
  });
  startHistory(lifetime);
  startHovers(lifetime, documentsOf);
  return state;
}

/** It goes to the first of the buffer's servers that offers it, and takes the place of its own earlier call. */
function commandOf({ method, run, isEdit }: Command, documentsOf: (buffer: TextBuffer) => OpenDocument[]) {
  const calls = new WeakMap<TextBuffer, Lifetime>();
  return (window: EditorWindow): boolean => {
    const { buffer } = window;
    const document = documentsOf(buffer).find((each) => each.offer(method));
    if (!document) {
      const orphan = documentsOf(buffer).find(({ session }) => !session.connection.isOpen);
      orphan?.editor.message(STRINGS.stopped);
      return orphan !== undefined;
    }
    if (isEdit && buffer.get("readOnly")) return false;
    calls.get(buffer)?.end();
    const lifetime = document.lifetime.child(isEdit ? { buffer } : { window });
    calls.set(buffer, lifetime);
    // Nobody wants to be taken elsewhere by an answer that comes once they have carried on.
    if (!isEdit) onPersonMove(lifetime, lifetime.end);
    const call = { document, window, method, lifetime, signal: lifetime.signal, isCommand: true };
    void document.attempt(() => run(call), call).finally(lifetime.end);
    return true;
  };
}
