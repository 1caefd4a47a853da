import type { EditorCore } from "#core";
import { checkNumbers } from "../../base/check.js";
import type { Gate } from "../../bridge/gate.js";
import type { TextSnapshot } from "../../types/changes.js";

/** Where a snapshot reads its text. */
export interface TextSource {
  gate: Gate;
  buffer: number;
  /** Has the core keep that text at hand. Returns its `past` argument, which is undefined for the present text. */
  open(): number | undefined;
}

export class Snapshot implements TextSnapshot {
  readonly #version: number;
  readonly #length: number;
  readonly #source: TextSource;

  constructor(version: number, length: number, source: TextSource) {
    this.#version = version;
    this.#length = length;
    this.#source = source;
  }

  get version(): number {
    return this.#version;
  }

  get length(): number {
    return this.#length;
  }

  get lineCount(): number {
    return this.#ask((core, buffer, past) => core.line_count(buffer, past));
  }

  get text(): string {
    return this.slice(0, this.#length);
  }

  slice(start: number, end: number): string {
    checkNumbers({ start, end });
    const source = this.#source;
    return source.gate.slice(source.buffer, start, end, source.open());
  }

  lineAt(pos: number): number {
    checkNumbers({ pos });
    return this.#ask((core, buffer, past) => core.line_at(buffer, pos, past));
  }

  lineStart(line: number): number {
    checkNumbers({ line });
    return this.#ask((core, buffer, past) => core.line_start(buffer, line, past));
  }

  #ask(question: (core: EditorCore, buffer: number, past: number | undefined) => number): number {
    const past = this.#source.open();
    return this.#source.gate.call((core) => question(core, this.#source.buffer, past));
  }
}
