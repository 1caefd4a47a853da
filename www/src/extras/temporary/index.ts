// Temporary displays: output that is written to a buffer, and shown in another window to be read.

import { type DisplayAction, type Editor, type EditorWindow, type RichText, TextBuffer } from "../../index.js";
import {
  argumentError, check, checkDisplayAction, defineOptions, getOutputBuffer, guardRecursion, isKind, plainText,
} from "../../kit/index.js";
import { fits, sizeOf } from "./measure.js";
import { showMomentarily } from "./momentary.js";

export type { TemporaryDisplays };

/** Writes a temporary buffer's text. `print` adds to its end. */
export type Writer<T> = (print: (text: RichText) => void, buffer: TextBuffer) => T;

/** A number of lines or columns, or a function that is asked for one each time. */
export type SizeLimit = number | ((buffer: TextBuffer, window: EditorWindow) => number);

const ofEditor = new WeakMap<Editor, TemporaryDisplays>();

/**
 * An editor's temporary displays, which are the same object each time.
 *
 * @example
 * getTemporaryDisplays(editor).output("*Help*", (print) => print("Ctrl+S saves."));
 */
export function getTemporaryDisplays(editor: Editor): TemporaryDisplays {
  check("editor", "editor", editor);
  if (!ofEditor.has(editor)) ofEditor.set(editor, TemporaryDisplays.create(editor));
  return ofEditor.get(editor)!;
}

const checkLimit = (name: string, limit: unknown) => {
  const isLimit = limit === null || typeof limit === "function" || (typeof limit === "number" && limit >= 1);
  if (!isLimit) throw argumentError(name, "a number from 1, a function or null", limit);
};

/** Shows output without selecting its window. There, Q or Escape puts back what was there before. */
class TemporaryDisplays {
  /**
   * A window that was made for the buffer is fitted to its text, unless the action or `displayBufferAlist` has a
   * `windowHeight`, `windowWidth` or `windowSize`, even a null one. Default: false.
   */
  declare resize: boolean;
  /** The most lines that it is fitted to. With null, the default, that is half of the frame. */
  declare maxHeight: SizeLimit | null;
  /** The most columns that it is fitted to. With null, the default, its width is left alone. */
  declare maxWidth: SizeLimit | null;
  /** Shows the buffer of {@link output}, in place of `displayBuffer`. It may return the window. Default: null. */
  declare showFunction: ((buffer: TextBuffer) => EditorWindow | null | void) | null;
  /** Called with the emptied buffer, before it is written. Default: none. */
  declare setupHooks: ((buffer: TextBuffer) => void)[];
  /** Called with the window, once it shows the buffer. Default: none. */
  declare showHooks: ((window: EditorWindow) => void)[];

  readonly #editor: Editor;
  /** The `print` of the latest output to each buffer. */
  readonly #printers = new WeakMap<TextBuffer, unknown>();

  private constructor(editor: Editor) {
    this.#editor = editor;
    defineOptions<TemporaryDisplays>(this, {
      resize: [false, "boolean"],
      maxHeight: [null, checkLimit],
      maxWidth: [null, checkLimit],
      showFunction: [null, { nullOr: "function" }],
      setupHooks: [[], { arrayOf: "function" }],
      showHooks: [[], { arrayOf: "function" }],
    });
  }

  /** @internal */
  static create(editor: Editor): TemporaryDisplays {
    return new TemporaryDisplays(editor);
  }

  /**
   * Empties or makes the named buffer, gives it the mode "help", lets `write` fill it, and shows it. It is then
   * read-only, unless `write` gave it another mode. Returns what `write` does; if that is a promise, it is awaited.
   */
  output<T>(name: string, write: Writer<T>): T {
    check("string", "name", name);
    return this.#write(name, "help", write, (buffer, result) => {
      buffer.set({ readOnly: buffer.get("mode") === "help" });
      const { showFunction } = this;
      this.#afterShowing(showFunction ? showFunction(buffer) : this.#display(buffer, {}));
      return result;
    }) as T;
  }

  /**
   * As {@link output}, but the buffer keeps its mode, is always made read-only, and is shown by `action`. With `quit`,
   * the result is what that returns for the window and `write`'s result; it may ask a question, then quit the window.
   */
  inWindow<T, R>(
    buffer: string | TextBuffer,
    write: Writer<T>,
    options: { action?: DisplayAction; quit: (window: EditorWindow | null, result: Awaited<T>) => R },
  ): T extends PromiseLike<unknown> ? Promise<Awaited<R>> : R;
  /** Without `quit`, it returns what `write` does. */
  inWindow<T>(buffer: string | TextBuffer, write: Writer<T>, options?: { action?: DisplayAction }): T;
  inWindow(
    target: string | TextBuffer,
    write: Writer<unknown>,
    options: { action?: DisplayAction; quit?: (window: EditorWindow | null, result: unknown) => unknown } = {},
  ): unknown {
    check("object", "options", options);
    const { action = {}, quit = (_, result) => result } = options;
    checkDisplayAction(this.#editor, action, "options.action");
    check("function", "options.quit", quit);
    return this.#write(target, undefined, write, (buffer, result) => {
      buffer.set({ readOnly: true });
      const window = this.#display(buffer, action);
      this.#afterShowing(window);
      return quit(window, result);
    });
  }

  /**
   * Shows text, or a buffer's text, as a message if it fits in the echo area, and returns null. Otherwise it shows a
   * buffer by `action` and returns the window. Text goes to the buffer `bufferName`, by default "*Message*".
   */
  messageOrBuffer(
    message: RichText | TextBuffer,
    options: { bufferName?: string; action?: DisplayAction } = {},
  ): EditorWindow | null {
    check("object", "options", options);
    const { bufferName = "*Message*", action = {} } = options;
    check("string", "options.bufferName", bufferName);
    checkDisplayAction(this.#editor, action, "options.action");
    const editor = this.#editor;
    const { buffer, frames: [frame], messages: { maxLines, truncateLines } } = editor;
    const isBuffer = message instanceof TextBuffer;
    const text = isBuffer ? message.text.replace(/\r?\n$/, "") : plainText(buffer, message, "message");
    if (fits(buffer, text, maxLines, truncateLines ? Number.MAX_VALUE : sizeOf(frame!, buffer).columns)) {
      editor.message(isBuffer ? text : message);
      return null;
    }
    if (isBuffer) return editor.displayBuffer(message, action);
    return this.inWindow(bufferName, (print) => print(message), { action, quit: (window) => window });
  }

  /**
   * Shows `text` at a position in the selected window, without changing the buffer, and resolves when the next key or
   * click has taken it away. `key` (default: "Space") does nothing else; any other input acts as usual. The echo area
   * meanwhile shows `message`, which by default names that key.
   */
  inText(text: RichText, pos: number, options: { key?: string; message?: RichText } = {}): Promise<void> {
    return showMomentarily(this.#editor, text, pos, options);
  }

  #write(
    target: string | TextBuffer,
    mode: string | undefined,
    write: Writer<unknown>,
    show: (buffer: TextBuffer, result: unknown) => unknown,
  ): unknown {
    check("function", "write", write);
    const buffer = this.#bufferFor(target);
    const edit = (change: () => void) => buffer.transact(change, { origin: "output", undoable: false });
    buffer.removeOverlays();
    edit(() => buffer.delete(0, buffer.length));
    buffer.clearHistory();
    if (mode) buffer.set({ mode });
    // A slow writer must not add to the output that has replaced its own.
    const print = (text: RichText) => {
      if (this.#printers.get(buffer) === print) edit(() => buffer.insert(buffer.length, text));
    };
    this.#printers.set(buffer, print);
    return guardRecursion("a temporary display", () => {
      for (const hook of [...this.setupHooks]) hook(buffer);
      const result = write(print, buffer);
      if (!isKind("promise", result)) return show(buffer, result);
      return (result as PromiseLike<unknown>).then((value) => show(buffer, value));
    });
  }

  #bufferFor(target: string | TextBuffer): TextBuffer {
    if (typeof target === "string") return getOutputBuffer(this.#editor, target);
    if (this.#editor.buffers.includes(target)) return target;
    throw argumentError("buffer", "a name or a live buffer of this editor", target);
  }

  #display(buffer: TextBuffer, action: DisplayAction): EditorWindow | null {
    const before = this.#editor.windows;
    let mustFit = this.resize && !this.#givesSize(buffer, action);
    // As an entry, it spares windows that have shown another buffer, and trades room only with the one that was split.
    const windowHeight = (window: EditorWindow) => {
      mustFit = false;
      this.#fit(window);
    };
    const window = this.#editor.displayBuffer(buffer, mustFit ? { ...action, windowHeight } : action);
    if (!window) return null;
    window.point = window.start = 0;
    // An action of the page may make a window and ignore the entry.
    if (mustFit && !before.includes(window)) this.#fit(window);
    return window;
  }

  #givesSize(buffer: TextBuffer, action: DisplayAction): boolean {
    const rule = this.#editor.displayBufferAlist.find(({ condition }) => {
      return typeof condition === "function" ? condition(buffer) : buffer.name.search(condition) >= 0;
    });
    const sizes = [action, rule].flatMap((each) => [each?.windowHeight, each?.windowWidth, each?.windowSize]);
    return sizes.some((size) => size !== undefined);
  }

  #fit(window: EditorWindow): void {
    const { buffer, frame } = window;
    const read = (limit: SizeLimit | null) => typeof limit === "function" ? limit(buffer, window) : limit ?? undefined;
    // A frame that is fitted with its window cannot be its own measure, or it would be halved each time.
    const around = frame.windows.length === 1 ? this.#editor.frames[0]! : frame;
    const maxHeight = read(this.maxHeight) ?? Math.max(1, sizeOf(around, buffer).lines >> 1);
    const maxWidth = read(this.maxWidth);
    if (maxWidth !== undefined) window.fitToBuffer({ maxWidth, horizontally: true });
    window.fitToBuffer({ maxHeight });
  }

  #afterShowing(window: EditorWindow | null | void): void {
    if (window) for (const hook of [...this.showHooks]) hook(window);
  }
}
