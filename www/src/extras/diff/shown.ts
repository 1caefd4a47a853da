// Marks for the lines on screen only, which are set again only when they differ.

import type { Decoration, Gutter, GutterOptions, Layer, MarkedLine, TextBuffer } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";

/** The lines that any window shows of a buffer, in order, from 0. */
export function linesOnScreen(buffer: TextBuffer): number[] {
  const lines = new Set<number>();
  for (const window of buffer.windows) {
    for (const { start, end } of window.visibleRanges()) {
      for (let line = buffer.lineAt(start), last = buffer.lineAt(end); line <= last; line++) lines.add(line - 1);
    }
  }
  return [...lines].sort((a, b) => a - b);
}

export class ShownDecorations {
  readonly #buffer: TextBuffer;
  readonly #layer: Layer;
  #shown: Decoration[] = [];
  #version = 0;

  constructor(lifetime: Lifetime, buffer: TextBuffer) {
    this.#buffer = buffer;
    this.#layer = lifetime.add(buffer.createLayer());
  }

  /** Equal looks must be the same `props` object. */
  set(wanted: Decoration[]): void {
    const isSame = (a: Decoration, b: Decoration) => a.start === b.start && a.end === b.end && a.props === b.props;
    const isShown = wanted.length === this.#shown.length && wanted.every((each, at) => isSame(each, this.#shown[at]!));
    if (isShown && (this.#version === this.#buffer.version || wanted.length === 0)) return;
    this.#layer.set(wanted);
    [this.#shown, this.#version] = [wanted, this.#buffer.version];
  }
}

export class ShownGutter {
  readonly #gutter: Gutter;

  constructor(lifetime: Lifetime, buffer: TextBuffer, options: GutterOptions) {
    this.#gutter = lifetime.add(buffer.addGutter(options));
  }

  /** Equal marks must be the same object. */
  set(width: number, wanted: MarkedLine[]): void {
    if (this.#gutter.width !== width) this.#gutter.width = width;
    const shown = this.#gutter.get();
    const differs = ({ line, mark }: MarkedLine, at: number) => line !== shown[at]!.line || mark !== shown[at]!.mark;
    if (shown.length !== wanted.length || wanted.some(differs)) this.#gutter.set(wanted);
  }
}

/** Gives the same value for the same key, for as many keys as a screen can have. */
export function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    if (values.size > 2000) values.clear();
    if (!values.has(key)) values.set(key, make(key));
    return values.get(key)!;
  };
}
