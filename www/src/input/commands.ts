import { check, wrongArgument } from "../base/check.js";
import { nested } from "../base/nesting.js";
import type { Edits } from "../model/edits/edits.js";
import { indentAtCarets } from "../model/edits/indentation.js";
import type { WindowState } from "../model/states.js";
import type { Command } from "../types/keymaps.js";
import type { TextInput } from "./text-input.js";

/** Every action by name: those defined here, and behind them the core's. */
export class Commands {
  readonly #edits: Edits;
  readonly #textInput: TextInput;
  readonly #defined = new Map<string, Command>();

  constructor(edits: Edits, textInput: TextInput) {
    this.#edits = edits;
    this.#textInput = textInput;
  }

  define(name: string, command: Command): void {
    if (typeof name !== "string" || name === "") throw wrongArgument("name", "a string that is not empty", name);
    check("function", "command", command);
    this.#defined.set(name, command);
  }

  /** Returns whether it applied. */
  run(command: string | Command, window: WindowState, key?: KeyboardEvent): boolean {
    if (typeof command === "function") return nested("a command", () => command(window.api, key)) !== false;
    const defined = this.#defined.get(command);
    if (defined) return this.run(defined, window, key);

    this.#textInput.finish();
    const origin = command === "undo" || command === "redo" ? command : "user";
    const applied = this.#edits.edit(window.buffer, (core) => core.run_command(window.id, command), origin);
    if (applied && command === "newline") indentAtCarets(this.#edits, window);
    return applied;
  }
}
