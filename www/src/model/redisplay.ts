// Calls the page's functions that have a say in what a redisplay shows.
//
// They may do anything, so nothing is held across a call, and every loop has a bound. What they change is painted by
// the redisplay that called them, and asks for no other.

import type { TextBuffer } from "../api/buffer/index.js";
import type { EditorWindow } from "../api/window.js";
import { valueOf } from "../bridge/handles.js";
import type { Context, WindowState } from "./context.js";
import type { Lifetime } from "../base/lifetime.js";
import { Marshal } from "../bridge/marshal.js";

/** For one redisplay. Functions that hide the text that they are given could otherwise be led through all of it. */
const MAX_CHUNKS = 64;
/** Each round of answers may bring more text onto the screen. */
const MAX_ROUNDS = 32;

export class RedisplayCallbacks {
  /** Whether the core has ever been given a function. Until then it is not asked. */
  hasFunctions = false;
  /** Whether text on screen is left to fontify in another frame. */
  isBehind = false;
  /** The shim's own work that needs the final layout. */
  readonly afterwards: (() => void)[] = [];
  readonly #context: Context;
  #isRunning = false;
  #redisplay = 0;

  constructor(context: Context) {
    this.#context = context;
  }

  /** Adds to {@link afterwards}, until `lifetime` ends. */
  afterwardsDuring(lifetime: Lifetime, work: () => void): void {
    this.afterwards.push(work);
    lifetime.onEnd(() => this.afterwards.splice(this.afterwards.indexOf(work), 1));
  }

  /** A function that asks about the layout gets it as it stands. */
  run(windows: WindowState[]): void {
    if (this.#isRunning) return;
    const { events, lifetime } = this.#context;
    this.#isRunning = true;
    this.#redisplay++;
    this.isBehind = false;
    for (const window of windows) {
      window.lifetime.run(() => events.deliverNow("preRedisplay", { window: window.handle }));
      window.lifetime.run(() => this.#settle(window));
    }
    for (const work of [...this.afterwards]) lifetime.run(work);
    this.#isRunning = false;
  }

  #settle(window: WindowState): void {
    if (this.hasFunctions) for (const isModeLine of [false, true]) this.#formatLine(window, isModeLine);
    let chunks = 0;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      while (chunks < MAX_CHUNKS && this.#fontifyChunk(window)) chunks++;
      if (!this.hasFunctions || !this.#answerQuestions(window)) break;
    }
    this.isBehind ||= chunks === MAX_CHUNKS;
  }

  #formatLine(window: WindowState, isModeLine: boolean): void {
    const context = this.#context;
    const handle = context.gate.call((core) => core.line_function(window.id, isModeLine));
    const format = valueOf(handle) as ((window: EditorWindow) => unknown) | null;
    if (!format) return;
    window.lifetime.run(() => {
      const name = isModeLine ? "modeLineFormat()" : "headerLineFormat()";
      const text = new Marshal(context, name).data(format(window.handle));
      context.gate.call((core) => core.set_line_text(window.id, isModeLine, text));
    });
  }

  /** Returns false if there was nothing to do. */
  #fontifyChunk({ id, buffer }: WindowState): boolean {
    const { gate, lifetime } = this.#context;
    const functions = [...this.#context.givenSetting(buffer, "fontificationFunctions") ?? []];
    if (functions.length === 0 || !gate.call((core) => core.begin_fontifying(id))) return false;
    for (const fontify of functions) {
      lifetime.run(() => {
        const [start, end] = gate.call((core) => core.fontifying(buffer.id));
        buffer.handle.transact(() => fontify(buffer.handle, start!, end!), { undoable: false });
      });
    }
    gate.call((core) => core.finish_fontifying(buffer.id));
    return true;
  }

  /** Asks the `when` and `height` functions on screen. Returns false if all have been asked already. */
  #answerQuestions({ id, buffer, lifetime }: WindowState): boolean {
    const { gate } = this.#context;
    const questions = gate.call((core) => core.open_questions(id, this.#redisplay));
    for (let index = 0; 3 * index < questions.length; index++) {
      const [handle, pos, fontSize] = questions.subarray(3 * index, 3 * index + 3);
      const ask = valueOf(handle) as (about: number | { buffer: TextBuffer; pos: number }) => unknown;
      let answer = 0;
      lifetime.run(() => {
        answer = Number(fontSize ? ask(fontSize) : Boolean(ask({ buffer: buffer.handle, pos: pos! })));
      });
      gate.call((core) => core.answer(id, index, answer));
    }
    return questions.length > 0;
  }
}
