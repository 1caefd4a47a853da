// `glyphrow/completion`: a list of suggestions at the caret.

import { check, checkCharacter, checkObject, wrongArgument } from "../../base/check.js";
import { Attachment, checkEditor, chosenBuffer } from "../../extension/attach.js";
import type { Editor, EditorEvents, TextBuffer } from "../../index.js";
import { lastWord, textBefore } from "./ask.js";
import { Session } from "./session.js";
import type { CompletionOptions, CompletionSource } from "./types.js";

export type * from "./types.js";

interface Provider {
  source: CompletionSource;
  buffer: TextBuffer | undefined;
  opensOnTyping: boolean;
  triggerCharacters: string[];
}

const completers = new WeakMap<Editor, Completer>();

/**
 * Offers a source's suggestions as a person types, and on Ctrl+Space or the command `startCompletion`. Those of
 * several sources share one list. Returns the function that removes the source.
 *
 * @example
 * addCompletion(editor, () => ({ items: ["apple", "apricot", "banana"] }));
 */
export function addCompletion(editor: Editor, source: CompletionSource, options: CompletionOptions = {}): () => void {
  checkEditor(editor);
  check("function", "source", source);
  checkObject("options", options);
  const { opensOnTyping = true, triggerCharacters: triggers = [] } = options;
  const buffer = options.buffer === undefined ? undefined : chosenBuffer(editor, options.buffer);
  check("boolean", "options.opensOnTyping", opensOnTyping);
  if (!Array.isArray(triggers)) throw wrongArgument("options.triggerCharacters", "an array", triggers);
  for (const [index, each] of triggers.entries()) checkCharacter(`options.triggerCharacters[${index}]`, each);

  const completer = completers.get(editor) ?? new Completer(editor);
  completers.set(editor, completer);
  return completer.add({ source, buffer, opensOnTyping, triggerCharacters: [...triggers] });
}

/** Decides when one editor's sessions begin and end. */
class Completer {
  readonly #editor: Editor;
  readonly #attachment: Attachment;
  readonly #providers = new Set<Provider>();
  #session: Session | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
    const attachment = this.#attachment = new Attachment(editor);
    editor.defineCommand("startCompletion", () => this.#start(this.#providersHere(), { isExplicit: true }));
    attachment.onEnd(editor.addKeymap({ "Ctrl+Space": "startCompletion" }));
    attachment.on("change", (event) => this.#onChange(event));
    for (const event of ["selectionChange", "layoutChange", "scroll", "focus"] as const) {
      attachment.on(event, () => this.#followCaret());
    }
    attachment.on("bufferKill", ({ buffer }) => {
      for (const provider of this.#providers) if (provider.buffer === buffer) this.#remove(provider);
    });
    attachment.on("blur", () => this.#close());
    editor.inputElement.setAttribute("aria-autocomplete", "list");
  }

  add(provider: Provider): () => void {
    this.#providers.add(provider);
    return () => this.#remove(provider);
  }

  #remove(provider: Provider): void {
    if (!this.#providers.delete(provider)) return;
    this.#close();
    if (this.#providers.size > 0) return;
    this.#attachment.detach(() => this.#editor.inputElement.removeAttribute("aria-autocomplete"));
    completers.delete(this.#editor);
  }

  #followCaret(): void {
    const session = this.#session;
    if (session && this.#isAtCaret(session) && session.window.point === session.pos) session.place();
    else this.#close();
  }

  #providersHere(): Provider[] {
    const { buffer } = this.#editor.selectedWindow;
    return [...this.#providers].filter((provider) => (provider.buffer ?? buffer) === buffer);
  }

  #isAtCaret({ window, buffer }: Pick<Session, "window" | "buffer">): boolean {
    if (window !== this.#editor.selectedWindow || window.buffer !== buffer) return false;
    const { anchor, head } = window.selections[0]!;
    return anchor === head;
  }

  #start(providers: Provider[], how: { isExplicit: boolean }): boolean {
    const window = this.#editor.selectedWindow;
    const { buffer } = window;
    if (providers.length === 0 || buffer.get("readOnly") || !this.#isAtCaret({ window, buffer })) return false;
    this.#close();
    const lifetime = this.#attachment.child();
    const session = this.#session = new Session(this.#editor, lifetime, providers.map(({ source }) => source), how);
    lifetime.onEnd(() => this.#session = undefined);
    session.ask();
    return true;
  }

  #close(): void {
    this.#session?.lifetime.end();
  }

  #onChange({ buffer, changes, origin }: EditorEvents["change"]): void {
    const window = this.#editor.selectedWindow;
    if (buffer !== window.buffer) return;
    const session = this.#session;
    // One character, or a composition's next state: not a deletion, nor what is pasted.
    const { start, end, text } = changes.at(-1)!;
    const isTyping = origin === "user" && text !== "" && text.length - (end - start) <= 2;
    if (!session && !isTyping) return;

    const before = textBefore(buffer, window.point);
    const isInWord = lastWord(before) !== "";
    const openers = this.#providersHere().filter(({ opensOnTyping, triggerCharacters }) => {
      return isTyping && opensOnTyping && (isInWord || triggerCharacters.some((each) => before.endsWith(each)));
    });
    if (session && this.#isAtCaret(session) && origin !== "undo" && origin !== "redo") {
      session.follow(changes);
      // A collaborator's edit does not close the list. A person's does when it leaves the word and all that matches.
      const goesOn = origin !== "user" || isInWord || (isTyping && session.isShown && openers.length === 0);
      if (goesOn && !session.lifetime.ended) return session.ask(openers.map(({ source }) => source));
    }
    this.#close();
    this.#start(openers, { isExplicit: false });
  }
}
