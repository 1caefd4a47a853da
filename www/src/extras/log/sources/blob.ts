// A log in a file, or in any other Blob.

import { strings } from "../strings.js";
import { readFailure, SCAN_SIZE, type StoredSource } from "./source.js";

export class BlobSource implements StoredSource {
  readonly start = 0;
  readonly size: number;
  readonly isGrowing = false;
  readonly #blob: Blob;

  constructor(blob: Blob) {
    this.size = blob.size;
    this.#blob = blob;
  }

  async read(start: number, end: number, signal: AbortSignal): Promise<Uint8Array> {
    const bytes = await this.#blob.slice(start, end).arrayBuffer().catch((error: Error) => {
      // That is how browsers refuse a file whose time of change is no longer the same.
      throw readFailure(/^Not(Readable|Found)Error$/.test(error.name) ? strings.fileChanged : error);
    });
    signal.throwIfAborted();
    return new Uint8Array(bytes);
  }

  /** Into one buffer, as gigabytes of garbage would keep a hundred megabytes in use. Safari brings its own. */
  async* scan(start: number, signal: AbortSignal): AsyncGenerator<Uint8Array, void> {
    const mode = "ReadableStreamBYOBReader" in globalThis ? "byob" : undefined;
    const reader = this.#blob.slice(start).stream().getReader({ mode }) as ReadableStreamBYOBReader;
    try {
      for (let room = new Uint8Array(SCAN_SIZE); start < this.size; ) {
        const { value } = await reader.read(room).catch(() => ({ value: undefined }));
        // A stream does not tell why it has failed, but a slice does.
        const bytes = value?.length ? value : await this.read(start, start + SCAN_SIZE, signal);
        if (bytes.length === 0) throw readFailure(strings.fileChanged);
        start += bytes.length;
        yield bytes;
        if (value) room = new Uint8Array(value.buffer);
      }
    } finally {
      reader.cancel().catch(() => {});
    }
  }
}
