// Decides when one editor's sessions begin and end.

import type { Editor, EditorEvents } from "../../index.js";
import { Lifetime } from "../../kit/index.js";
import type { Provider } from "./ask.js";
import { isQuiet, literalBefore } from "./literals.js";
import { Session } from "./session.js";
import { lastWord, textBefore } from "./words.js";

const completers = new WeakMap<Editor, Completer>();

export class Completer {
  static of(editor: Editor): Completer {
    if (!completers.has(editor)) completers.set(editor, new Completer(editor));
    return completers.get(editor)!;
  }

  readonly #editor: Editor;
  readonly #lifetime: Lifetime;
  readonly #providers = new Set<Provider>();
  #session: Session | undefined;

  private constructor(editor: Editor) {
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
    session.ask(providers);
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
    const literal = isTyping && isQuiet(this.#editor, buffer) ? literalBefore(buffer, window.point) : undefined;
    const openers = this.#providersHere().filter(({ opensOnTyping, triggerCharacters }) => {
      if (!isTyping || !opensOnTyping || literal === "comment") return false;
      return (isInWord && !literal) || triggerCharacters.some((each) => before.endsWith(each));
    });
    if (session?.lifetime.buffer === buffer && this.#isAtCaret(session) && origin !== "undo" && origin !== "redo") {
      session.follow({ isOwn: action !== null });
      // A collaborator's edit does not close the list. A person's does when it leaves the word and all that matches.
      if (action === null) return session.ask();
      const goesOn = isInWord || (isTyping && session.isShown && openers.length === 0);
      if (goesOn) return session.ask(openers);
    }
    this.#close();
    this.#start(openers, { isExplicit: false });
  }
}
