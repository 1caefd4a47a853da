// `glyphrow/completion`: a list of suggestions at the caret.

import type { Editor, EditorEvents, TextBuffer } from "../../index.js";
import { argumentError, check, Lifetime } from "../../kit/index.js";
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
  const lifetime = new Lifetime(editor, options);
  check("function", "source", source);
  const { buffer, opensOnTyping = true, triggerCharacters = [] } = options;
  check("boolean", "options.opensOnTyping", opensOnTyping);
  check({ arrayOf: checkCharacter }, "options.triggerCharacters", triggerCharacters);

  const completer = completers.get(editor) ?? new Completer(editor);
  completers.set(editor, completer);
  lifetime.add(completer.add({ source, buffer, opensOnTyping, triggerCharacters: [...triggerCharacters] }));
  return lifetime.end;
}

/** A character as a reader sees it may be several code points. */
function checkCharacter(name: string, value: unknown): void {
  if (typeof value !== "string" || !/^.{1,64}$/s.test(value)) throw argumentError(name, "one character", value);
}

/** Decides when one editor's sessions begin and end. */
class Completer {
  readonly #editor: Editor;
  readonly #lifetime: Lifetime;
  readonly #providers = new Set<Provider>();
  #session: Session | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
    const lifetime = this.#lifetime = new Lifetime(editor);
    const start = () => this.#start(this.#providersHere(), { isExplicit: true });
    lifetime.add(editor.defineCommand("startCompletion", start));
    lifetime.add(editor.addKeymap({ "Ctrl+Space": "startCompletion" }));
    lifetime.on("change", (event) => this.#onChange(event));
    for (const event of ["selectionChange", "layoutChange", "focus"] as const) {
      lifetime.on(event, () => this.#closeIfLeft());
    }
    lifetime.on("blur", () => this.#close());
    editor.inputElement.setAttribute("aria-autocomplete", "list");
    lifetime.add(() => {
      completers.delete(editor);
      editor.inputElement.removeAttribute("aria-autocomplete");
    });
  }

  add(provider: Provider): () => void {
    this.#providers.add(provider);
    return () => {
      this.#providers.delete(provider);
      this.#close();
      if (this.#providers.size === 0) this.#lifetime.end();
    };
  }

  #providersHere(): Provider[] {
    const { buffer } = this.#editor.selectedWindow;
    return [...this.#providers].filter((provider) => (provider.buffer ?? buffer) === buffer);
  }

  #isAtCaret({ window }: Pick<Session, "window">): boolean {
    if (window !== this.#editor.selectedWindow) return false;
    const { anchor, head } = window.selections[0]!;
    return anchor === head;
  }

  #start(providers: Provider[], how: { isExplicit: boolean }): boolean {
    const window = this.#editor.selectedWindow;
    if (providers.length === 0 || window.buffer.get("readOnly") || !this.#isAtCaret({ window })) return false;
    this.#close();
    const session = this.#session = new Session(this.#lifetime, how);
    session.lifetime.add(() => this.#session = undefined);
    session.ask(providers.map(({ source }) => source));
    return true;
  }

  #closeIfLeft(): void {
    if (this.#session && (!this.#isAtCaret(this.#session) || this.#session.isLeft)) this.#close();
  }

  #close(): void {
    this.#session?.lifetime.end();
  }

  #onChange({ buffer, action, origin }: EditorEvents["change"]): void {
    const [window, session] = [this.#editor.selectedWindow, this.#session];
    const isTyping = action === "type" || action === "compose";
    if (buffer !== window.buffer || (!session && !isTyping)) return;

    const before = textBefore(buffer, window.point);
    const isInWord = lastWord(before) !== "";
    const openers = this.#providersHere().filter(({ opensOnTyping, triggerCharacters }) => {
      return isTyping && opensOnTyping && (isInWord || triggerCharacters.some((each) => before.endsWith(each)));
    });
    if (session?.lifetime.buffer === buffer && this.#isAtCaret(session) && origin !== "undo" && origin !== "redo") {
      session.follow({ isOwn: action !== null });
      // A collaborator's edit does not close the list. A person's does when it leaves the word and all that matches.
      if (action === null) return session.ask();
      const goesOn = isInWord || (isTyping && session.isShown && openers.length === 0);
      if (goesOn) return session.ask(openers.map(({ source }) => source));
    }
    this.#close();
    this.#start(openers, { isExplicit: false });
  }
}
