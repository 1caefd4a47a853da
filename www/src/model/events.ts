import { check, checkOneOf } from "../base/check.js";
import { GlyphrowError } from "../base/error.js";
import type { EditorEvents } from "../types/events.js";

type EventName = keyof EditorEvents;

const EVENT_NAMES: EventName[] = [
  "change", "selectionChange", "scroll", "focus", "blur", "click", "preRedisplay", "error",
  "beforeIdle", "echoAreaClear", "hotSpotClick", "layoutChange", "bufferKill", "bufferRename", "gutterMouseDown",
  "prePaint",
];

/** How often listeners may answer an event by causing another, before they are taken to be in a loop. */
const MAX_REACTIONS = 10_000;
/** Or how long a chain may get, in which each event is the answer to the one before. */
const MAX_CHAIN = 500;

/** Delivers events one at a time, so that every listener sees them in order even when a listener causes more. */
export class Events {
  readonly #subscriptions = new Set<{ name: EventName; listener: (event: never) => void }>();
  #queue: { name: EventName; event: unknown }[] = [];
  #delivering = false;
  #holds = 0;

  on<K extends EventName>(name: K, listener: (event: EditorEvents[K]) => void): () => void {
    checkOneOf("event", name, EVENT_NAMES);
    check("function", "listener", listener);
    const subscription = { name, listener };
    this.#subscriptions.add(subscription);
    return () => void this.#subscriptions.delete(subscription);
  }

  isWanted(name: EventName): boolean {
    for (const subscription of this.#subscriptions) if (subscription.name === name) return true;
    return false;
  }

  enqueue<K extends EventName>(name: K, event: EditorEvents[K]): void {
    this.#queue.push({ name, event });
  }

  /** For an event that says the same each time. */
  enqueueOnce<K extends EventName>(name: K, event: EditorEvents[K]): void {
    if (this.#delivering || !this.#queue.some((queued) => queued.name === name)) this.enqueue(name, event);
  }

  /** Keeps events back until `work` is done. */
  hold<T>(work: () => T): T {
    this.#holds++;
    try {
      return work();
    } finally {
      this.#holds--;
      this.flush();
    }
  }

  emit<K extends EventName>(name: K, event: EditorEvents[K]): void {
    this.enqueue(name, event);
    this.flush();
  }

  /** Ahead of the queue, for an event that would be of no use later. */
  deliverNow<K extends EventName>(name: K, event: EditorEvents[K]): void {
    if (this.isWanted(name)) this.#deliver(name, event);
  }

  flush(): void {
    if (this.#delivering || this.#holds > 0) return;
    this.#delivering = true;
    let [reactions, chain, firstAnswer] = [0, 0, 0];
    for (const [index, { name, event }] of this.#queue.entries()) {
      const queued = this.#queue.length;
      if (index === firstAnswer) [chain, firstAnswer] = [chain + 1, queued];
      this.#deliver(name, event);
      if (this.#queue.length > queued && (++reactions === MAX_REACTIONS || chain === MAX_CHAIN)) {
        const error = new GlyphrowError("limit", `"${name}" listeners keep causing events, so the rest were dropped`);
        this.#deliver("error", { error });
        break;
      }
    }
    this.#queue = [];
    this.#delivering = false;
  }

  clear(): void {
    this.#subscriptions.clear();
  }

  #deliver(name: EventName, event: unknown): void {
    if (name === "error" && !this.isWanted(name)) reportError((event as EditorEvents["error"]).error);
    for (const subscription of [...this.#subscriptions]) {
      if (subscription.name !== name || !this.#subscriptions.has(subscription)) continue;
      const { listener } = subscription;
      try {
        listener(event as never);
      } catch (error) {
        if (name === "error") reportError(error);
        else this.#deliver("error", { error });
      }
    }
  }
}
