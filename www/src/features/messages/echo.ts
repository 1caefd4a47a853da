// Decides what the echo area shows. From the top: an aside, such as pending keys or help; the message; the newest
// of the temporary messages whose work goes on; and the status.

import type { Lifetime } from "../../base/lifetime.js";
import type { Events } from "../../model/events.js";
import { readText, type ReadTextParts } from "../../model/read-text.js";
import type { Messages } from "../../types/messages.js";
import { plainText } from "../../types/plain-text.js";
import type { RichText } from "../../types/properties.js";
import type { Announcer } from "../../view/announcer.js";
import type { EchoArea } from "../../view/echo-area.js";

export interface Message {
  text: RichText;
  announce: boolean;
  /** For how many milliseconds input leaves it alone. */
  holdFor?: number;
}

export interface EchoParts extends ReadTextParts {
  lifetime: Lifetime;
  events: Events;
  announcer: Announcer;
  echoArea: EchoArea;
}

export class Echo {
  /** The message as it is shown, after `setFunction`. */
  current: RichText | null = null;
  readonly #parts: EchoParts;
  readonly #options: () => Messages;
  /** Oldest first, each with the message that it displaced. */
  readonly #temporary: { message: Message; displaced: Message | null }[] = [];
  #message: Message | null = null;
  #status: Message | null = null;
  #heldUntil = 0;
  /** What `current` was made from. */
  #presented: Message | null = null;
  #aside: RichText | null = null;
  /** A message from within one of the page's two functions goes past them. */
  #isCallingPage = false;

  constructor(parts: EchoParts, options: () => Messages) {
    this.#parts = parts;
    this.#options = options;
  }

  show(message: Message | null): void {
    this.#message = message;
    this.#heldUntil = performance.now() + (message?.holdFor ?? 0);
    this.#present();
  }

  showStatus(text: RichText | null): void {
    this.#status = text ? { text, announce: false } : null;
    this.#present();
  }

  /** Returns the function that ends it. They may end in any order. */
  showTemporarily(message: Message): () => void {
    const entry = { message, displaced: this.#message };
    this.#temporary.push(entry);
    this.show(null);
    return () => this.#parts.lifetime.run(() => {
      const index = this.#temporary.indexOf(entry);
      this.#temporary.splice(index, 1);
      const newer = this.#temporary[index];
      if (newer) newer.displaced = entry.displaced;
      else this.show(entry.displaced);
    });
  }

  /** Covers the message, until it is called with null. */
  showAside(text: RichText | null): void {
    if (text === this.#aside) return;
    this.#aside = text;
    if (text) this.#parts.announcer.announce(plainText(text));
    this.paint();
  }

  /** Returns the function for the input's end, which clears the message unless that is a newer one by then. */
  beginInput(): () => void {
    const message = this.#message;
    return () => {
      if (message && message === this.#message && performance.now() >= this.#heldUntil) this.show(null);
    };
  }

  paint(): void {
    const { truncateLines: truncate, cursor } = this.#options();
    this.#parts.echoArea.show(this.#aside ?? this.current, { truncate, cursor });
  }

  #present(): void {
    const { lifetime, events, announcer } = this.#parts;
    const message = this.#message ?? this.#temporary.at(-1)?.message ?? this.#status;
    if (message === this.#presented) return;
    this.#presented = message;
    const text = this.#askPage(message?.text ?? null);
    if (lifetime.ended || message !== this.#presented) return;
    const isCleared = text === null && this.current !== null;
    this.current = text;
    if (text) this.#aside = null;
    this.paint();
    if (text && message?.announce) announcer.announce(plainText(text));
    // One that comes back from under another is no news.
    if (message) message.announce = false;
    if (isCleared) events.emit("echoAreaClear", {});
  }

  /** Returns what is left for the echo area to show. */
  #askPage(text: RichText | null): RichText | null {
    if (this.#isCallingPage) return text;
    const { setFunction, clearFunction } = this.#options();
    this.#isCallingPage = true;
    this.#parts.lifetime.run(() => {
      if (text === null) return clearFunction?.();
      const answer = setFunction?.(text) ?? false;
      if (answer === false) return;
      text = answer !== true && readText(this.#parts, "setFunction()", answer) ? answer : null;
    });
    this.#isCallingPage = false;
    return text;
  }
}
