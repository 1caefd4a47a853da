import { strings } from "./strings.js";
import { fail, type Task } from "./task.js";
import type { Shape } from "./text/position.js";

/** What a register holds. */
export interface Clip {
  shape: Shape;
  lines: string[];
  /** Of a block, in columns. */
  width?: number;
}

export function isRegister(name: string): boolean {
  return /^[\w"+*/:.%-]$/.test(name);
}

export function isWritable(name: string | undefined): boolean {
  return !name || /^[\w"+*-]$/.test(name);
}

export function textOf({ shape, lines }: Clip): string {
  return lines.join("\n") + (shape === "line" ? "\n" : "");
}

export function clipOf(text: string): Clip {
  const lines = text.split(/\r?\n/);
  return text.endsWith("\n") ? { shape: "line", lines: lines.slice(0, -1) } : { shape: "char", lines };
}

function appended(old: Clip, clip: Clip): Clip {
  if (old.shape === "char" && clip.shape !== "line") {
    return { ...old, lines: [...old.lines.slice(0, -1), old.lines.at(-1)! + clip.lines[0]!, ...clip.lines.slice(1)] };
  }
  return { ...old, shape: clip.shape === "line" ? "line" : old.shape, lines: old.lines.concat(clip.lines) };
}

export class Registers {
  readonly held = new Map<string, Clip>();
  /** Which register the unnamed one stands for. */
  #latest = "0";
  /** For the browser's clipboard, which is written once for a whole command. */
  #toCopy: string | undefined;
  readonly #options: { clipboard: string };

  constructor(options: { clipboard: string }) {
    this.#options = options;
  }

  /** With no change to the unnamed register. A capital appends. */
  set(name: string, clip: Clip): string {
    const key = name === "*" ? "+" : name === '"' ? "0" : name.toLowerCase();
    const old = /[A-Z]/.test(name) && this.held.get(key);
    this.held.set(key, old ? appended(old, clip) : clip);
    if (key === "+") this.#toCopy = textOf(clip);
    return key;
  }

  yank(name: string | undefined, clip: Clip): void {
    if (!isWritable(name)) fail();
    if (name === "_") return;
    this.#latest = this.set(name ?? "0", clip);
    if (!name && this.#options.clipboard) this.set("+", clip);
  }

  /** With `isNumbered`, even a part of a line goes to register 1. */
  delete(name: string | undefined, clip: Clip, isNumbered: boolean): void {
    if (name === "_") return;
    if (name) this.yank(name, clip);
    else if (this.#options.clipboard) this.set("+", clip);
    const isSmall = clip.shape !== "line" && clip.lines.length === 1;
    if (isNumbered || !isSmall) {
      for (let number = 9; number > 1; number--) {
        const older = this.held.get(String(number - 1));
        if (older) this.held.set(String(number), older);
      }
      this.set("1", clip);
      if (!/[A-Z]/.test(name ?? "")) this.#latest = "1";
    }
    if (isSmall && !name) this.#latest = this.set("-", clip);
  }

  *read(name: string | undefined): Task<Clip | undefined> {
    if (name === "_") return { shape: "char", lines: [""] };
    if (name === "+" || name === "*") return (yield* this.#paste()) ?? fail(strings.noClipboard);
    const pasted = !name && this.#options.clipboard ? yield* this.#paste() : undefined;
    return pasted ?? this.held.get(!name || name === '"' ? this.#latest : name.toLowerCase());
  }

  /** Returns false if the browser refuses. */
  async flushToClipboard(): Promise<boolean> {
    const text = this.#toCopy;
    this.#toCopy = undefined;
    try {
      if (text !== undefined) await navigator.clipboard.writeText(text);
      return true;
    } catch {
      return false;
    }
  }

  /** What was yanked here keeps its shape. It also stands in for a clipboard that cannot be read. */
  *#paste(): Task<Clip | undefined> {
    const own = this.held.get("+");
    let text: string | undefined;
    const read = async () => text = (await navigator.clipboard.readText()).replaceAll("\r\n", "\n");
    if (this.#toCopy === undefined) yield read().catch(() => {});
    return text === undefined || (own && text === textOf(own)) ? own : clipOf(text);
  }
}
