// A log that arrives as it is written. Its last blocks are kept.

import { isKind } from "../../../kit/index.js";
import { pace } from "../pace.js";
import { strings } from "../strings.js";
import { BLOCK, readFailure, type Source } from "./source.js";

/** A stream that never falls quiet is waited for no longer than this. */
const LONGEST_WAIT_MS = 2000;

export class StreamSource implements Source {
  start = 0;
  size = 0;
  isGrowing = true;
  /** In bytes. */
  readonly keeps: number;
  /** For a download of a known length, which is a file like any other. */
  readonly isFinite: boolean;
  readonly #reader: ReadableStreamDefaultReader<Uint8Array | string>;
  /** How long a pause has to be to count as one. A network has its gaps. */
  readonly #quietMs: number;
  readonly #blocks: Uint8Array[] = [];
  /** The first half of a character whose second is in the next string. */
  #half = "";
  #isWaiting = false;

  constructor(from: ReadableStream<Uint8Array | string> | Response, keeps: number) {
    const isResponse = "headers" in from;
    this.#reader = (isResponse ? from.body ?? new Blob().stream() : from).getReader();
    this.#quietMs = isResponse ? 250 : 0;
    this.isFinite = isResponse && from.headers.has("content-length");
    this.keeps = keeps;
  }

  read(start: number, end: number): Promise<Uint8Array<ArrayBuffer>> {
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
      for (let isDone = false; !isDone; await pause()) {
        this.#isWaiting = true;
        const { done, value } = await this.#reader.read();
        this.#isWaiting = false;
        isDone = done;
        const bytes = done ? new TextEncoder().encode(this.#half) : this.#bytesOf(value);
        for (let at = 0; at < bytes.length; await pause()) {
          const stored = this.#store(bytes.subarray(at));
          at += stored.length;
          take(stored);
        }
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
    const deadline = performance.now() + LONGEST_WAIT_MS;
    for (let [size, since] = [-1, 0]; this.isGrowing && this.size < enough; ) {
      const now = performance.now();
      if (size !== this.size || !this.#isWaiting) [size, since] = [this.size, now];
      else if (!this.isFinite && now - since >= this.#quietMs) return;
      if (!this.isFinite && now > deadline) return;
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  #bytesOf(chunk: Uint8Array | string): Uint8Array {
    if (typeof chunk !== "string") {
      if (!isKind("bytes", chunk) || chunk.BYTES_PER_ELEMENT !== 1) throw new Error(strings.badChunk);
      return chunk;
    }
    const text = this.#half + chunk;
    this.#half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
    return new TextEncoder().encode(this.#half ? text.slice(0, -1) : text);
  }

  /** Stores as much as the last block has room for, and returns that. */
  #store(bytes: Uint8Array): Uint8Array {
    const at = this.size % BLOCK;
    if (at === 0) {
      // Besides what is promised, the block before it: the first line may start there.
      const oldest = (this.#blocks.length - 2) * BLOCK >= this.keeps ? this.#blocks.shift() : undefined;
      if (oldest) this.start += BLOCK;
      this.#blocks.push(oldest ?? new Uint8Array(BLOCK));
    }
    const [block, length] = [this.#blocks.at(-1)!, Math.min(bytes.length, BLOCK - at)];
    block.set(bytes.subarray(0, length), at);
    this.size += length;
    return block.subarray(at, at + length);
  }
}
