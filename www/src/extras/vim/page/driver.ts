// Runs the commands: gives them keys, and lets the page have its turn while one takes long.

import type { Lifetime } from "../../../kit/index.js";
import type { Press } from "../input/input.js";
import { runCommands } from "../modes/loop.js";
import { strings } from "../strings.js";
import { Failure, type Task, type Wait } from "../task.js";
import type { Vim } from "../vim.js";

/** In milliseconds. The first is long, so that an everyday command is done before its key's event is. */
const FIRST_SLICE = 200;
const SLICE = 30;
/** Escape stops a command that has run for so long. Until then it waits its turn, as it may have been typed ahead. */
const PATIENCE = 2000;

export class Driver {
  /** While a command's own code runs. */
  isRunning = false;
  readonly #lifetime: Lifetime;
  readonly #vim: Vim;
  readonly #onRest: () => void;
  #commands!: Task;
  #wait: Wait = "key";
  #stopWaiting = () => {};
  #began = 0;
  /** The key whose event is being handled. */
  #live: Press | undefined;

  /** `onRest` is called whenever the commands stop to wait. */
  constructor(lifetime: Lifetime, vim: Vim, onRest: () => void) {
    [this.#lifetime, this.#vim, this.#onRest] = [lifetime, vim, onRest];
    vim.playCommands = () => runCommands(vim, () => vim.input.isReplaying);
    vim.passKey = () => {
      const mayPass = this.#live !== undefined && vim.input.lastPress === this.#live;
      if (mayPass) this.#live = undefined;
      return mayPass;
    };
    this.#restart();
  }

  get isBusy(): boolean {
    return this.awaitsPromise || this.#wait === "turn";
  }

  get awaitsPromise(): boolean {
    return typeof this.#wait !== "string";
  }

  get isLate(): boolean {
    return this.isBusy && performance.now() - this.#began >= FIRST_SLICE;
  }

  /** Returns whether the key was taken. Only one that `mayPass` can be left to the editor and the browser. */
  press(press: Press, mayPass: boolean): boolean {
    const { input } = this.#vim;
    const stops = press.key === "<C-c>" || (press.key === "<Esc>" && performance.now() - this.#began > PATIENCE);
    if (this.isBusy && stops) this.interrupt(strings.interrupted);
    else input.pressed.push(press);
    if (this.isBusy || this.isRunning || input.pressed.length === 0) return true;
    this.#live = mayPass ? press : undefined;
    this.#began = performance.now();
    this.#resume(FIRST_SLICE);
    const isTaken = !mayPass || this.#live !== undefined;
    this.#live = undefined;
    return isTaken;
  }

  /** Ends whatever is under way, and goes back to normal mode. */
  interrupt(message = ""): void {
    this.#vim.input.pressed.length = 0;
    this.#resume(FIRST_SLICE, new Failure(message, true));
  }

  #restart(): void {
    this.#vim.input.stopReplaying();
    this.#commands = runCommands(this.#vim, () => true);
    this.#wait = this.#commands.next().value!;
  }

  #resume(slice: number, failure?: Failure): void {
    const [lifetime, deadline] = [this.#lifetime, performance.now() + slice];
    this.#stopWaiting();
    this.isRunning = true;
    try {
      this.#wait = (failure ? this.#commands.throw(failure) : this.#commands.next()).value!;
      while (this.#wait === "turn" && !lifetime.ended && performance.now() < deadline) {
        this.#wait = this.#commands.next().value!;
      }
    } catch (error) {
      if (lifetime.ended) return;
      lifetime.editor.reportError(error);
      this.#vim.input.pressed.length = 0;
      this.#vim.enterWindow();
      this.#restart();
    } finally {
      this.isRunning = false;
    }
    if (lifetime.ended) return;

    const wait = this.#wait;
    const goOn = () => this.#resume(SLICE);
    if (wait === "turn") this.#stopWaiting = lifetime.setTimeout(goOn);
    else if (wait === "keyOrTimeout") this.#stopWaiting = lifetime.setTimeout(goOn, this.#vim.options.timeoutlen);
    else if (wait !== "key") void wait.then(() => lifetime.run(() => this.#wait === wait && goOn()));
    this.#onRest();
  }
}
