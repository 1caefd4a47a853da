// A log that arrives as it is written. Its last blocks are kept.

import { pace } from "../pace.js";
import { strings } from "../strings.js";
import { BLOCK, readFailure, type Source } from "./source.js";

/** For what has arrived, a stream is read until it is `quiet` so long, or has kept its reader waiting `inAll`. */
const PATIENCE_MS = {
  local: { quiet: 30, inAll: 300 },
  network: { quiet: 300, inAll: 2000 },
};
/** A stream that makes its chunks as they are asked for may never keep its reader waiting. */
const LONGEST_DRAIN_MS = 10_000;
/** A chunk is taken so many units at a time, whose bytes fit in a block. */
const PART = BLOCK / 4;
const ENCODER = new TextEncoder();

export class StreamSource implements Source {
  start = 0;
  size = 0;
  isGrowing = true;
  /** In bytes. */
  readonly keeps: number;
  /** For a download of a known length, which is a file like any other. */
  readonly isFinite: boolean;
  readonly #reader: ReadableStreamDefaultReader<Uint8Array | string>;
  readonly #patience: { quiet: number; inAll: number };
  readonly #blocks: Uint8Array[] = [];
  readonly #room = new Uint8Array(BLOCK);
  /** The first half of a character whose second is in the next string. */
  #half = "";
  #isWaiting = false;

  constructor(from: ReadableStream<Uint8Array | string> | Response, keeps: number) {
    const isResponse = "headers" in from;
    this.#reader = (isResponse ? from.body ?? new Blob().stream() : from).getReader();
    this.#patience = PATIENCE_MS[isResponse ? "network" : "local"];
    this.isFinite = isResponse && from.headers.has("content-length");
    this.keeps = keeps;
  }

  read(start: number, end: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(end - start);
    for (let at = start; at < end; at += BLOCK - at % BLOCK) {
      const block = this.#blocks[Math.floor((at - this.start) / BLOCK)]!;
      bytes.set(block.subarray(at % BLOCK, at % BLOCK + end - at), at - start);
    }
    return Promise.resolve(bytes);
  }

  /** Reads to the end, and gives `take` the bytes as they are stored. */
  async run(signal: AbortSignal, take: (bytes: Uint8Array) => void): Promise<void> {
    const pause = pace(signal);
    signal.addEventListener("abort", this.cancel);
    try {
      for (let isDone = false; !isDone; ) {
        this.#isWaiting = true;
        const next = await this.#reader.read();
        this.#isWaiting = false;
        isDone = next.done;
        const value = next.done ? "" : next.value;
        if (typeof value !== "string" && !isBytes(value)) throw new Error(strings.badChunk);
        let at = 0;
        do {
          const part = typeof value === "string"
            ? this.#encoded(value.slice(at, at + PART), isDone)
            : value.subarray(at, at + PART);
          const stored = this.#store(part, take);
          if (stored < part.length) this.#store(part.subarray(stored), take);
          await pause();
        } while ((at += PART) < value.length);
      }
    } catch (error) {
      this.cancel();
      signal.throwIfAborted();
      throw readFailure(error);
    } finally {
      this.isGrowing = false;
    }
  }

  readonly cancel = (): void => void this.#reader.cancel().catch(() => {});

  /** Resolves when what has arrived has been read, or as soon as there are `enough` bytes. */
  async drained(enough = Infinity): Promise<void> {
    const { quiet, inAll } = this.#patience;
    const start = performance.now();
    for (let [last, quietSince, waited] = [start, start, 0]; this.isGrowing && this.size < enough; ) {
      const { size } = this;
      await new Promise((resolve) => setTimeout(resolve));
      const now = performance.now();
      if (this.#isWaiting) waited += now - last;
      if (!this.#isWaiting || size !== this.size) quietSince = now;
      last = now;
      if (!this.isFinite && (now - quietSince > quiet || waited > inAll || now - start > LONGEST_DRAIN_MS)) return;
    }
  }

  #encoded(part: string, isLast: boolean): Uint8Array {
    const text = this.#half + part;
    this.#half = !isLast && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800 ? text.slice(-1) : "";
    const { written } = ENCODER.encodeInto(this.#half ? text.slice(0, -1) : text, this.#room);
    return this.#room.subarray(0, written);
  }

  /** Stores as many bytes as the last block has room for, and returns how many. */
  #store(bytes: Uint8Array, take: (bytes: Uint8Array) => void): number {
    if (bytes.length === 0) return 0;
    const at = this.size % BLOCK;
    if (at === 0) {
      // Besides what is promised, the block before it: the first line may start there.
      const oldest = (this.#blocks.length - 2) * BLOCK >= this.keeps ? this.#blocks.shift() : undefined;
      if (oldest) this.start += BLOCK;
      this.#blocks.push(oldest ?? new Uint8Array(BLOCK));
    }
    const stored = bytes.length > BLOCK - at ? bytes.subarray(0, BLOCK - at) : bytes;
    this.#blocks.at(-1)!.set(stored, at);
    this.size += stored.length;
    take(stored);
    return stored.length;
  }
}

function isBytes(chunk: unknown): boolean {
  return ArrayBuffer.isView(chunk) && (chunk as Uint8Array).BYTES_PER_ELEMENT === 1;
}
