// Moves text across the boundary in pieces, through one fixed area of wasm memory.

import { append_text, begin_text, transfer_area, transfer_capacity } from "#core";

export class Transfer {
  readonly #memory: WebAssembly.Memory;
  readonly #address = transfer_area();
  readonly #capacity = transfer_capacity();
  readonly #encoder = new TextEncoder();
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  constructor(memory: WebAssembly.Memory) {
    this.#memory = memory;
  }

  /** Hands the core the text for its next call. */
  stage(text: string): void {
    begin_text(text.length);
    for (let done = 0; done < text.length;) {
      // If the slice ends inside a surrogate pair, the three bytes of that half cannot fit, so no pair is split.
      const piece = text.slice(done, done + this.#capacity);
      const { read, written } = this.#encoder.encodeInto(piece, this.#view(this.#capacity));
      append_text(written);
      done += read;
    }
  }

  /** `fill` puts the text from a position on in the area, and returns how many bytes that took. */
  read(start: number, end: number, fill: (from: number) => number): string {
    let text = "";
    do {
      const bytes = fill(start + text.length);
      if (bytes === 0) break;
      text += this.#decoder.decode(this.#view(bytes));
    } while (start + text.length < end);
    return text;
  }

  /** Views are never kept, since memory that grows detaches them. */
  #view(length: number): Uint8Array {
    return new Uint8Array(this.#memory.buffer, this.#address, length);
  }
}
