// Tells whether the clipboard still holds what this editor last copied, and so may be pasted with its chips.

import type { Lifetime } from "../base/lifetime.js";
import type { Clip } from "../model/clip.js";
import type { Events } from "../model/events.js";
import { type Formats, PLAIN } from "./system-clipboard.js";

/** Goes with a copy where the browser lets it, which is in its events and not in `navigator.clipboard`. */
const TOKEN_TYPE = "application/x-glyphrow";

/** Counts what is copied in the page, as far as that is known. All editors share it. */
let copies = 0;

interface Copy {
  clip: Clip;
  /** As they went to the clipboard. */
  formats: Formats;
  /** Its number among `copies`. */
  number: number;
}

export class OwnCopy {
  #copy: Copy | undefined;

  constructor(lifetime: Lifetime, events: Events, field: HTMLElement) {
    const countOthers = () => field.matches(":focus") || copies++;
    for (const type of ["copy", "cut"] as const) {
      lifetime.listen(field.ownerDocument, type, countOthers, { capture: true });
    }
    events.on("bufferKill", ({ buffer }) => {
      if (buffer === this.#copy?.clip.buffer.api) this.#copy = undefined;
    });
    lifetime.onEnd(() => this.#copy = undefined);
  }

  get exists(): boolean {
    return this.#copy !== undefined;
  }

  /** Notes a copy, and with `canMark` adds a token to its `formats`. */
  remember(clip: Clip, formats: Formats, canMark: boolean): void {
    copies++;
    this.#copy = clip.isPlain || !clip.buffer.api.isLive ? undefined : { clip, formats, number: copies };
    if (this.#copy && canMark) formats.set(TOKEN_TYPE, crypto.getRandomValues(new Uint32Array(2)).join());
  }

  /** `showsMarks`: `data` is an event's, which would have the token. */
  clipFor(data: DataTransfer, showsMarks: boolean): Clip | undefined {
    if (!this.#copy) return undefined;
    const { clip, formats, number } = this.#copy;
    if (showsMarks && formats.has(TOKEN_TYPE)) {
      return data.getData(TOKEN_TYPE) === formats.get(TOKEN_TYPE) ? clip : undefined;
    }
    // Windows turns each line break into CR LF.
    const lines = (text = "") => text.replaceAll("\r\n", "\n");
    const isSame = lines(data.getData(PLAIN)) === lines(formats.get(PLAIN));
    return isSame && number === copies && data.types.every((type) => formats.has(type)) ? clip : undefined;
  }
}
