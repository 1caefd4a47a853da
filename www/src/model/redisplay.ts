// Calls the page's functions that have a say in what a redisplay shows.
//
// They may do anything, so nothing is held across a call, and every loop has a bound. What they change is painted by
// the redisplay that called them, and asks for no other.

import type { Lifetime } from "../base/lifetime.js";
import type { Gate } from "../bridge/gate.js";
import { valueOf } from "../bridge/handles.js";
import type { Marshaller } from "../bridge/marshal.js";
import type { TextBuffer } from "../types/buffer.js";
import type { EditorWindow } from "../types/window.js";
import type { Events } from "./events.js";
import type { WindowState } from "./states.js";

/** For one redisplay. Functions that hide the text that they are given could otherwise be led through all of it. */
const MAX_CHUNKS = 64;
/** Each round of answers may bring more text onto the screen. */
const MAX_ROUNDS = 32;
/** Of "prePaint" listeners that change something each time. */
const MAX_PASSES = 8;

interface RedisplayParts {
  gate: Gate;
  lifetime: Lifetime;
  events: Events;
  marshaller: Marshaller;
}

export class RedisplayCallbacks {
  /** Whether text on screen is left to fontify, or a block to measure, in another frame. */
  isBehind = false;
  /** The shim's own work that needs the final layout. */
  readonly afterwards: (() => void)[] = [];
  readonly #parts: RedisplayParts;
  #isRunning = false;
  #redisplay = 0;

  constructor(parts: RedisplayParts) {
    this.#parts = parts;
  }

  /** Adds to {@link afterwards}, until `lifetime` ends. */
  afterwardsDuring(lifetime: Lifetime, work: () => void): void {
    this.afterwards.push(work);
    lifetime.onEnd(() => this.afterwards.splice(this.afterwards.indexOf(work), 1));
  }

  /** All that comes before a paint. `repaints.requests` counts the changes that have asked for one. */
  prepare(staleWindows: () => WindowState[], repaints: { requests: number }): void {
    this.run(staleWindows());
    for (let pass = 0; pass < MAX_PASSES && !this.#isRunning; pass++) {
      const { requests } = repaints;
      this.#isRunning = true;
      this.#parts.events.deliverNow("prePaint", {});
      this.#isRunning = false;
      if (repaints.requests === requests) return;
      this.run(staleWindows());
    }
  }

  /** A function that asks about the layout gets it as it stands. */
  run(windows: WindowState[]): void {
    if (this.#isRunning) return;
    const { events, lifetime } = this.#parts;
    this.#isRunning = true;
    this.#redisplay++;
    this.isBehind = false;
    for (const window of windows) {
      window.lifetime.run(() => events.deliverNow("preRedisplay", { window: window.api }));
      window.lifetime.run(() => this.#settle(window));
    }
    for (const work of [...this.afterwards]) lifetime.run(work);
    this.#isRunning = false;
  }

  #settle(window: WindowState): void {
    const { marshaller } = this.#parts;
    if (marshaller.hasFunctions) for (const isModeLine of [false, true]) this.#formatLine(window, isModeLine);
    let chunks = 0;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      while (chunks < MAX_CHUNKS && this.#fontifyChunk(window)) chunks++;
      if (!marshaller.hasFunctions || !this.#answerQuestions(window)) break;
    }
    this.isBehind ||= chunks === MAX_CHUNKS;
    this.#numberLines(window);
  }

  /** Numbers of another width wrap the text anew, which may bring other lines onto the screen. */
  #numberLines({ id, api, buffer }: WindowState): void {
    const { gate, marshaller } = this.#parts;
    const numberOf = buffer.givenSetting("lineNumberFunction");
    for (let round = 0, asked = ""; numberOf && round < MAX_ROUNDS; round++) {
      const lines = gate.call((core) => core.numbered_lines(id));
      if (String(lines) === asked) return;
      asked = String(lines);
      const numbers = marshaller.data("lineNumberFunction()", Array.from(lines, (line) => numberOf(line, api)));
      gate.call((core) => core.set_line_numbers(id, lines, numbers));
    }
  }

  #formatLine(window: WindowState, isModeLine: boolean): void {
    const { gate, marshaller } = this.#parts;
    const handle = gate.call((core) => core.line_function(window.id, isModeLine));
    const format = valueOf(handle) as ((window: EditorWindow) => unknown) | null;
    if (!format) return;
    window.lifetime.run(() => {
      const name = isModeLine ? "modeLineFormat()" : "headerLineFormat()";
      const given = format(window.api);
      if (given === window.lineTexts[+isModeLine] && Object.isFrozen(given)) return;
      const text = marshaller.data(name, given);
      gate.call((core) => core.set_line_text(window.id, isModeLine, text));
      window.lineTexts[+isModeLine] = given;
    });
  }

  /** Returns false if there was nothing to do. */
  #fontifyChunk({ id, buffer }: WindowState): boolean {
    const { gate, lifetime } = this.#parts;
    const functions = [...buffer.givenSetting("fontificationFunctions") ?? []];
    if (functions.length === 0 || !gate.call((core) => core.begin_fontifying(id))) return false;
    for (const fontify of functions) {
      lifetime.run(() => {
        const [start, end] = gate.call((core) => core.fontifying(buffer.id));
        buffer.api.transact(() => fontify(buffer.api, start!, end!), { undoable: false });
      });
    }
    gate.call((core) => core.finish_fontifying(buffer.id));
    return true;
  }

  /** Asks the `when` and `height` functions on screen. Returns false if all have been asked already. */
  #answerQuestions({ id, buffer, lifetime }: WindowState): boolean {
    const { gate } = this.#parts;
    const questions = gate.call((core) => core.open_questions(id, this.#redisplay));
    for (let index = 0; 3 * index < questions.length; index++) {
      const [handle, pos, fontSize] = questions.subarray(3 * index, 3 * index + 3);
      const ask = valueOf(handle) as (about: number | { buffer: TextBuffer; pos: number }) => unknown;
      let answer = 0;
      lifetime.run(() => {
        answer = Number(fontSize ? ask(fontSize) : Boolean(ask({ buffer: buffer.api, pos: pos! })));
      });
      gate.call((core) => core.answer(id, index, answer));
    }
    return questions.length > 0;
  }
}
