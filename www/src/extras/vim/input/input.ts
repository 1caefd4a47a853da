// Where keys come from: macros, mappings and repeats first, and then the keyboard.

import { strings } from "../strings.js";
import { fail, type Task } from "../task.js";

const MAX_DEPTH = 1000;
/** After one key of the person's. */
const MAX_REPLAYED = 2_000_000;

/** Normal, visual, operator-pending, insert and command-line mode. */
export type MapMode = "n" | "x" | "o" | "i" | "c";

export interface Mapping {
  mode: MapMode;
  from: string[];
  to: string[];
  remaps: boolean;
}

export interface Press {
  key: string;
  /** What it is as a command, which under a layout that is not Latin is the key of a US keyboard. */
  command: string;
}

/** Keys that are played so many times. */
interface Run {
  keys: string[];
  index: number;
  times: number;
  remaps: boolean;
}

export class Input {
  mappings: Mapping[] = [];
  recording: { register: string; keys: string[] } | undefined;
  /** The keys of the present command, for `.`. */
  log: string[] = [];
  /** The same as they were pressed, with counts and register. */
  typed: string[] = [];
  /** Pressed, and not read yet. */
  readonly pressed: Press[] = [];
  /** Where the latest key came from, if from the keyboard. */
  lastPress: Press | undefined;
  /** Whether the key that is awaited is text, and not a command. */
  wantsText = false;
  /** The innermost is last. */
  #runs: Run[] = [];
  /** How many `:normal` commands are running. Those never wait for the keyboard. */
  #depth = 0;
  #replayed = 0;

  get isReplaying(): boolean {
    return this.#runs.length > 0;
  }

  get isScripted(): boolean {
    return this.#depth > 0;
  }

  beginCommand(): void {
    [this.log, this.typed] = [[], []];
  }

  /** Has `keys` read before all others. */
  play(keys: string[], { times = 1, remaps = false } = {}): void {
    if (this.#runs.length >= MAX_DEPTH) fail(strings.tooRecursive, true);
    if (keys.length > 0 && times > 0) this.#runs.push({ keys, index: 0, times, remaps });
  }

  stopReplaying(): void {
    this.#runs = [];
  }

  /** Runs `task` with no keys but these, and then Escape for as long as it asks. */
  *script(keys: string[], remaps: boolean, task: () => Task): Task {
    if (this.#depth >= MAX_DEPTH / 10) fail(strings.tooRecursive, true);
    const [runs, log] = [this.#runs, this.log];
    this.#runs = [];
    this.#depth++;
    try {
      this.play(keys, { remaps });
      yield* task();
    } finally {
      this.#depth--;
      [this.#runs, this.log] = [runs, log];
    }
  }

  /** The next key, after the mappings of `mode`. */
  *next(mode?: MapMode, isText = mode === "i" || mode === "c"): Task<string> {
    for (let expansions = 0; ; expansions++) {
      if (expansions > MAX_DEPTH) fail(strings.tooRecursive, true);
      if (this.isReplaying) yield "turn";
      else if (this.isScripted) return this.#logged("<Esc>");
      this.wantsText = isText;
      while (!this.isReplaying && this.pressed.length === 0) yield "key";
      const mapping = mode && this.mappings.length > 0 ? yield* this.#match(mode, isText) : undefined;
      if (!mapping) return this.#logged(this.#take(isText));
      const { from, to, remaps } = mapping;
      from.forEach(() => this.#take(isText));
      // A mapping that starts with its own keys does not go round in a circle.
      const own = Number(from.every((key, index) => key === to[index]));
      this.play(to.slice(own), { remaps });
      this.play(to.slice(0, own));
    }
  }

  #logged(key: string): string {
    this.log.push(key);
    return key;
  }

  /** The longest mapping that the coming keys make. It waits for them while a longer one may still come. */
  *#match(mode: MapMode, isText: boolean): Task<Mapping | undefined> {
    let candidates = this.mappings.filter((mapping) => mapping.mode === mode);
    let found: Mapping | undefined;
    for (let index = 0; candidates.length > 0; index++) {
      if (this.#peek(index, isText) === undefined && !this.isScripted) yield "keyOrTimeout";
      const key = this.#peek(index, isText);
      const matching = candidates.filter(({ from }) => from[index] === key);
      found = matching.find(({ from }) => from.length === index + 1) ?? found;
      candidates = matching.filter(({ from }) => from.length > index + 1);
    }
    return found;
  }

  /** Null for a key that may not be mapped. */
  #peek(ahead: number, isText: boolean): string | null | undefined {
    for (const { keys, index, times, remaps } of this.#runs.toReversed()) {
      if (!remaps) return null;
      const left = keys.length * times - index;
      if (ahead < left) return keys[(index + ahead) % keys.length];
      ahead -= left;
    }
    return this.isScripted ? undefined : this.pressed[ahead]?.[isText ? "key" : "command"];
  }

  #take(isText: boolean): string {
    const run = this.#runs.at(-1);
    this.lastPress = run ? undefined : this.pressed.shift();
    if (!run) {
      const key = this.lastPress![isText ? "key" : "command"];
      this.#replayed = 0;
      this.typed.push(key);
      this.recording?.keys.push(key);
      return key;
    }
    if (++this.#replayed > MAX_REPLAYED) fail(strings.tooManyKeys, true);
    const key = run.keys[run.index++]!;
    if (run.index === run.keys.length) {
      run.index = 0;
      if (--run.times === 0) this.#runs.pop();
    }
    return key;
  }
}
