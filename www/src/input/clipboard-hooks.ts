import { check } from "../base/check.js";
import { nested } from "../base/nesting.js";
import { readText, type ReadTextParts } from "../model/read-text.js";
import type { WindowState } from "../model/states.js";
import type { CopyHook, PasteHook } from "../types/clipboard.js";
import type { RichText } from "../types/properties.js";
import { type Formats, PLAIN } from "./system-clipboard.js";

/** Calls the page's hooks. One that fails is an "error" event, and changes nothing. */
export class ClipboardHooks {
  readonly #parts: ReadTextParts;
  /** Oldest first. Each is wrapped, as the same function may be added twice. */
  readonly #copyHooks = new Set<{ hook: CopyHook }>();
  readonly #pasteHooks = new Set<{ hook: PasteHook }>();

  constructor(parts: ReadTextParts) {
    this.#parts = parts;
  }

  addCopyHook(hook: CopyHook): () => void {
    return add(this.#copyHooks, hook);
  }

  addPasteHook(hook: PasteHook): () => void {
    return add(this.#pasteHooks, hook);
  }

  get hasCopyHooks(): boolean {
    return this.#copyHooks.size > 0;
  }

  get hasPasteHooks(): boolean {
    return this.#pasteHooks.size > 0;
  }

  /** What is to go to the clipboard, by format. Undefined if nothing is. */
  reviewCopy({ api, lifetime }: WindowState, action: "copy" | "cut", selected: string): Formats | undefined {
    if (this.#copyHooks.size === 0) return new Map([[PLAIN, selected]]);
    const data = new DataTransfer();
    data.setData(PLAIN, selected);
    for (const { hook } of [...this.#copyHooks]) {
      let isRefused = false;
      lifetime.run(() => {
        const answer = nested("a copy hook", () => hook({ window: api, action, text: data.getData(PLAIN), data }));
        isRefused = answer === false;
        if (answer === false || answer === undefined) return;
        check("string", "what a copy hook returns", answer);
        data.setData(PLAIN, answer);
      });
      if (isRefused || lifetime.ended) return undefined;
    }
    return new Map(data.types.filter((type) => type !== "Files").map((type) => [type, data.getData(type)]));
  }

  /** What is to go into the text: a string if that is plain. Undefined if nothing is. */
  reviewPaste(window: WindowState, action: "paste" | "drop", pos: number, data: DataTransfer): RichText | undefined {
    const { api, buffer, lifetime } = window;
    let text = data.getData(PLAIN);
    let result: RichText = text;
    for (const { hook } of [...this.#pasteHooks]) {
      let isTakenOver = false;
      lifetime.run(() => {
        const files = Array.from(data.files);
        const answer = nested("a paste hook", () => hook({ window: api, action, pos, text, files, data }));
        isTakenOver = answer === false;
        if (answer === false || answer === undefined || answer === text) return;
        text = readText(this.#parts, "what a paste hook returns", answer);
        result = answer;
      });
      if (isTakenOver || lifetime.ended || window.buffer !== buffer) return undefined;
    }
    return text ? result : undefined;
  }
}

function add<Hook>(hooks: Set<{ hook: Hook }>, hook: Hook): () => void {
  check("function", "hook", hook);
  const entry = { hook };
  hooks.add(entry);
  return () => void hooks.delete(entry);
}
