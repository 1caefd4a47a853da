import { check, wrongArgument } from "../base/check.js";
import { nested } from "../base/nesting.js";
import type { Edits } from "../model/edits/edits.js";
import { runBuiltIn } from "../model/edits/intents.js";
import type { WindowState } from "../model/states.js";
import type { Command, CommandWrapper } from "../types/keymaps.js";
import type { TextInput } from "./text-input.js";

/**
 * One call of `define`. Only its disposer knows what it covered, so a page that keeps redefining a command, and keeps
 * no disposers, holds on to nothing.
 */
interface Definition {
  command: Command;
  /** Set once it is taken away, with what was there before it. */
  removed?: { covered: Definition | undefined };
}

/** Every action by name: the wrappers, within them the newest definition, and where there is none the core's. */
export class Commands {
  readonly #edits: Edits;
  readonly #textInput: TextInput;
  readonly #definitions = new Map<string, Definition>();
  /** The newest first. Replaced, never changed, so a wrapper may remove itself while it runs. */
  #wrappers: { name: string; wrapper: CommandWrapper }[] = [];

  constructor(edits: Edits, textInput: TextInput) {
    this.#edits = edits;
    this.#textInput = textInput;
  }

  /** Returns the function that takes the definition away. */
  define(name: string, command: Command): () => void {
    checkCommandName(name);
    check("function", "command", command);
    const covered = this.#definitions.get(name);
    const definition: Definition = { command };
    this.#definitions.set(name, definition);
    return () => {
      definition.removed = { covered };
      let newest = this.#definitions.get(name);
      while (newest?.removed) newest = newest.removed.covered;
      if (newest) this.#definitions.set(name, newest);
      else this.#definitions.delete(name);
    };
  }

  /** Returns the function that takes the wrapper away. */
  wrap(name: string, wrapper: CommandWrapper): () => void {
    checkCommandName(name);
    check("function", "wrapper", wrapper);
    const entry = { name, wrapper };
    this.#wrappers = [entry, ...this.#wrappers];
    return () => {
      this.#wrappers = this.#wrappers.filter((each) => each !== entry);
    };
  }

  /** Returns whether it applied. */
  run(command: string | Command, window: WindowState, key?: KeyboardEvent): boolean {
    if (typeof command === "function") return nested("a command", () => command(window.api, key)) !== false;
    const wrappers = this.#wrappers.filter(({ name }) => name === command);
    const runFrom = (index: number): boolean => {
      const wrapper = wrappers[index]?.wrapper;
      if (wrapper) return this.run((api) => wrapper(api, () => runFrom(index + 1), key), window);
      const definition = this.#definitions.get(command);
      return definition ? this.run(definition.command, window, key) : this.#runInCore(command, window);
    };
    return runFrom(0);
  }

  #runInCore(command: string, window: WindowState): boolean {
    this.#textInput.finish();
    return runBuiltIn(this.#edits, window, command);
  }
}

function checkCommandName(name: unknown): void {
  if (typeof name !== "string" || name === "") throw wrongArgument("name", "a string that is not empty", name);
}
