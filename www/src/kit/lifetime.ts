import { wrongArgument } from "../base/check.js";
import { GlyphrowError } from "../base/error.js";
import type { TextBuffer } from "../types/buffer.js";
import type { Editor } from "../types/editor.js";
import type { EditorEvents } from "../types/events.js";
import type { EditorWindow } from "../types/window.js";
import { check } from "./checks.js";

/** A longer delay than 32 bits hold would be no delay at all. */
const MAX_DELAY = 2 ** 31 - 1;

export interface LifetimeOptions {
  /** It ends when this is killed. Default: that of `window`, or else `editor.buffer`. */
  buffer?: TextBuffer | undefined;
  /** It ends when this is deleted, or shows another buffer. */
  window?: EditorWindow | undefined;
}

/**
 * Owns what an extension adds to an editor, and takes all of it away when it ends: by {@link end}, or with its editor,
 * buffer or window.
 *
 * @example
 * const lifetime = new Lifetime(editor, options);
 * lifetime.add(editor.addKeymap({ F2: rename }));
 * return lifetime.end;
 */
export class Lifetime {
  readonly editor: Editor;
  readonly buffer: TextBuffer;
  readonly #ending = new AbortController();
  readonly #cleanups = new Set<() => void>();

  /** It checks both arguments, so an extension can pass on its own. */
  constructor(editor: Editor, options: LifetimeOptions = {}) {
    this.editor = check("editor", "editor", editor);
    if (editor.signal.aborted) throw new GlyphrowError("dead", "the editor has been destroyed");
    const { window } = check("object", "options", options);
    if (window !== undefined && !editor.windows.includes(window)) {
      throw wrongArgument("options.window", "a live window of this editor", window);
    }
    const { buffer = window?.buffer ?? editor.buffer } = options;
    this.buffer = check("buffer", "options.buffer", buffer);
    if (!buffer.isLive) throw new GlyphrowError("dead", "options.buffer has been killed");
    if (!editor.buffers.includes(buffer)) throw new GlyphrowError("argument", "options.buffer is another editor's");

    this.listen(editor.signal, "abort", this.end);
    this.on("bufferKill", (event) => event.buffer === buffer && this.end());
    if (window) this.on("layoutChange", () => window.isLive && window.buffer === buffer || this.end());
  }

  /** Aborted when it ends. */
  get signal(): AbortSignal {
    return this.#ending.signal;
  }

  get ended(): boolean {
    return this.signal.aborted;
  }

  /** Cleans up, the newest first. It is bound, so it can be handed out as the function that stops an extension. */
  readonly end = (): void => {
    this.#ending.abort();
    for (const cleanup of [...this.#cleanups].reverse()) cleanup();
  };

  /** One that ends with this, or earlier. By default it has the same buffer. */
  child(options: LifetimeOptions = { buffer: this.buffer }): Lifetime {
    const child = new Lifetime(this.editor, options);
    child.add(this.#onEnd(child.end));
    return child;
  }

  /**
   * Returns `owned`, and at the end calls it, or its `delete`. That suits all that the editor hands out: keymaps,
   * commands, filters, layers, blocks, gutters, overlays and markers. It is no error if the editor has gone by then.
   */
  add<T extends (() => unknown) | { delete(): unknown }>(owned: T): T {
    if (typeof owned === "function") this.#onEnd(owned);
    else if (typeof owned?.delete === "function") this.#onEnd(() => owned.delete());
    else throw wrongArgument("owned", "a function, or an object with delete()", owned);
    return owned;
  }

  /** As {@link Editor.on}. */
  on<K extends keyof EditorEvents>(event: K, listener: (event: EditorEvents[K]) => unknown): () => void {
    check("function", "listener", listener);
    return this.#onEnd(this.editor.on(event, (detail) => this.run(() => listener(detail))));
  }

  /** Listens to the "change" events of its own buffer. */
  onChange(listener: (event: EditorEvents["change"]) => unknown): () => void {
    check("function", "listener", listener);
    return this.on("change", (event) => event.buffer === this.buffer && listener(event));
  }

  /** As `addEventListener`. Returns the function that stops listening. */
  listen<K extends keyof HTMLElementEventMap>(
    target: EventTarget,
    type: K,
    listener: (event: HTMLElementEventMap[K]) => unknown,
    options: { capture?: boolean } = {},
  ): () => void {
    if (typeof target?.addEventListener !== "function") throw wrongArgument("target", "an EventTarget", target);
    check("string", "type", type);
    check("function", "listener", listener);
    const capture = check("boolean", "options.capture", check("object", "options", options).capture ?? false);
    const handle = (event: Event) => this.run(() => listener(event as HTMLElementEventMap[K]));
    target.addEventListener(type, handle, capture);
    return this.#onEnd(() => target.removeEventListener(type, handle, capture));
  }

  /** Calls `work` after `delay` milliseconds. Returns the function that cancels that. */
  setTimeout(work: () => unknown, delay = 0): () => void {
    check("function", "work", work);
    const timer = setTimeout(() => {
      cancel();
      this.run(work);
    }, Math.min(check("amount", "delay", delay), MAX_DELAY));
    const cancel = this.#onEnd(() => clearTimeout(timer));
    return cancel;
  }

  /** Calls `work` unless it has ended. What that throws is an "error" event, for work with no caller to throw to. */
  run(work: () => unknown): void {
    check("function", "work", work);
    try {
      if (!this.ended) work();
    } catch (error) {
      if (!this.ended && !(isDead(error) && !this.buffer.isLive)) this.editor.reportError(error);
    }
  }

  /** Returns the function that cleans up early. Either way, `cleanup` is called once. */
  #onEnd(cleanup: () => unknown): () => void {
    const once = () => {
      try {
        if (this.#cleanups.delete(once)) cleanup();
      } catch (error) {
        if (!isDead(error)) this.editor.reportError(error);
      }
    };
    this.#cleanups.add(once);
    if (this.ended) once();
    return once;
  }
}

/** Not by `instanceof`: a page that bundles some extras and loads others has two copies of the class. */
export function checkLifetime(lifetime: Lifetime): Lifetime {
  if (typeof lifetime?.onChange !== "function") throw wrongArgument("lifetime", "a Lifetime", lifetime);
  return lifetime;
}

function isDead(error: unknown): boolean {
  return error instanceof GlyphrowError && error.code === "dead";
}
