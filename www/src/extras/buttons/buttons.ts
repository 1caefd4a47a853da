import {
  type Editor, type EditorWindow, GlyphrowError, type Keymap, type RichText, type TextBuffer,
} from "../../index.js";
import { argumentError, check, plainText } from "../../kit/index.js";
import type { Button, ButtonProperties } from "./button.js";
import { allButtons, buttonAt, buttonOfOverlay, buttonOfText, roundFrom } from "./finder.js";
import { helpOf, listenForButtons } from "./interaction.js";
import { checkedCopy, Definition, propertyOf, Types } from "./types.js";

export interface ButtonOptions {
  /**
   * The button is made of text properties, not of an overlay. Undo then brings it back with its text, but a `face`
   * that the text has hides the button's. Default: false.
   */
  asText?: boolean;
}

const byEditor = new WeakMap<Editor, Buttons>();

/**
 * An editor's buttons. The first call makes them answer to clicks and to Enter, and defines the commands `pushButton`,
 * `forwardButton` and `backwardButton`.
 *
 * @example
 * getButtons(editor).insert(editor.buffer, 0, "Print", { action: () => print() });
 */
export function getButtons(editor: Editor): Buttons {
  check("editor", "editor", editor);
  if (!byEditor.has(editor)) byEditor.set(editor, Buttons.create(editor));
  return byEditor.get(editor)!;
}

/** Makes and finds the buttons of one editor, and holds their types. See {@link getButtons}. */
export class Buttons {
  /** Tab and Shift+Tab move between buttons, and past the last do what they otherwise would. For `buffer.set`. */
  readonly keymap: Keymap = { "Tab": "forwardButton", "Shift+Tab": "backwardButton" };
  readonly #editor: Editor;
  readonly #types = new Types();

  private constructor(editor: Editor) {
    this.#editor = editor;
    listenForButtons(editor);
    editor.defineCommand("forwardButton", (window) => this.forward(window, 1) !== null);
    editor.defineCommand("backwardButton", (window) => this.forward(window, -1) !== null);
  }

  /** @internal */
  static create(editor: Editor): Buttons {
    return new Buttons(editor);
  }

  /** Names a set of default properties. It starts from what its `supertype` has now, by default "button". */
  defineType(name: string, props: ButtonProperties & { supertype?: string } = {}): void {
    check("string", "name", name);
    const { supertype = "button", ...own } = checkedCopy(props);
    const parent = this.#types.get(supertype, "supertype");
    this.#setType(name, [name, ...parent.lineage], { ...parent.props, ...own });
  }

  /** A property of a type, or null. */
  typeGet(type: string, name: string): unknown {
    return propertyOf(this.#types.get(type).props, name);
  }

  /** Sets a property of a type, for the buttons that it has too. Its subtypes stay as they are. */
  typePut(type: string, name: string, value: unknown): void {
    check("string", "name", name);
    const { lineage, props } = this.#types.get(type);
    this.#setType(type, lineage, checkedCopy({ ...props, [name]: value }));
  }

  /** Whether `type` is `supertype`, or derives from it. */
  isSubtype(type: string, supertype: string): boolean {
    this.#types.get(supertype, "supertype");
    return this.#types.get(type).lineage.includes(supertype);
  }

  /** Makes a button of a range. Text that is typed at its ends stays outside it, and it goes when its text does. */
  make(
    buffer: TextBuffer,
    start: number,
    end: number,
    props: ButtonProperties = {},
    options: ButtonOptions = {},
  ): Button {
    const { asText } = flagsOf(options, "asText");
    const { carried } = new Definition(this.#types, props);
    check("buffer", "buffer", buffer);
    if (buffer.slice(start, end) === "") throw new GlyphrowError("range", "end must be after start");
    if (!asText) {
      return buttonOfOverlay(buffer.makeOverlay(start, end, { ...carried, evaporate: true }, { frontAdvance: true }))!;
    }
    buffer.addTextProperties(start, end, carried);
    return buttonOfText(buffer, Math.min(start, end))!;
  }

  /** Inserts `label`, and makes a button of it. */
  insert(buffer: TextBuffer, pos: number, label: RichText, props?: ButtonProperties, options?: ButtonOptions): Button {
    plainText(buffer, label, "label");
    return buffer.transact(() => {
      const { length } = buffer;
      buffer.insert(pos, label);
      if (buffer.length <= length) throw argumentError("label", "text that is not empty", label);
      return this.make(buffer, pos, pos + buffer.length - length, props, options);
    });
  }

  /** `label` as a button, to insert later or to show in a string such as an `afterString` or the header line. */
  buttonize(label: RichText, props: ButtonProperties = {}): RichText {
    const { buffer } = this.#editor;
    const { carried } = new Definition(this.#types, props);
    plainText(buffer, label, "label");
    plainText(buffer, { text: "", props }, "props");
    return { text: [label], props: carried };
  }

  /** The button that covers the character at `pos`, or null. */
  at(buffer: TextBuffer, pos: number): Button | null {
    return buttonAt(check("buffer", "buffer", buffer), pos);
  }

  /** The first button after `pos`, or null. With `countCurrent`, one at `pos` comes first. */
  next(buffer: TextBuffer, pos: number, options: { countCurrent?: boolean } = {}): Button | null {
    return this.#nearest(buffer, pos, true, options);
  }

  /** The last button before `pos`, or null. With `countCurrent`, one at `pos` comes first. */
  previous(buffer: TextBuffer, pos: number, options: { countCurrent?: boolean } = {}): Button | null {
    return this.#nearest(buffer, pos, false, options);
  }

  /**
   * Moves the caret over `count` buttons, backwards if that is negative, and with 0 to the start of the one it is in.
   * Hidden ones and those with `skip` do not count. Returns the button; if there are too few, null, and nothing moves.
   * With `wrap` it goes on from the other end of the text, and with `showHelp` the button's help becomes a message.
   */
  forward(window: EditorWindow, count = 1, options: { wrap?: boolean; showHelp?: boolean } = {}): Button | null {
    check("window", "window", window);
    check("integer", "count", count);
    const { wrap, showHelp } = flagsOf(options, "wrap", "showHelp");
    const button = count === 0 ? buttonAt(window.buffer, window.point, window) : stepOver(window, count, wrap);
    if (!button) return null;
    const start = button.start!;
    window.scrollIntoView(start);
    window.point = start;
    // Screen readers have had it with the label.
    if (showHelp && window.isLive) this.#editor.messages.show(helpOf(button, window), { log: false, announce: false });
    return button;
  }

  #nearest(buffer: TextBuffer, pos: number, isForward: boolean, options: object): Button | null {
    const { countCurrent } = flagsOf(options, "countCurrent");
    const current = this.at(buffer, pos);
    const [nearest = null] = countCurrent && current ? [current] : roundFrom(buffer, pos, isForward, false);
    return nearest;
  }

  #setType(name: string, lineage: string[], props: ButtonProperties): void {
    // An empty overlay has the editor check the properties, before anything changes.
    this.#editor.selectedWindow.buffer.makeOverlay(0, 0, props).delete();
    const isNew = !this.#types.has(name);
    this.#types.set(name, { lineage, props });
    if (isNew) return;
    for (const buffer of this.#editor.buffers) {
      for (const button of allButtons(buffer)) if (button.type === name) button.restyle();
    }
  }
}

function stepOver(window: EditorWindow, count: number, wraps: boolean): Button | null {
  const { buffer, point } = window;
  const steps = Math.abs(count);
  const passed: Button[] = [];
  for (const button of roundFrom(buffer, point, count > 0, wraps)) {
    const start = button.start!;
    const counts = !button.get("skip") && !buffer.isInvisible(start) && buttonAt(buffer, start, window) === button;
    if (counts && passed.push(button) === steps) return button;
  }
  return wraps ? passed[(steps - 1) % passed.length] ?? null : null;
}

function flagsOf<Name extends string>(options: object, ...names: Name[]): Record<Name, boolean> {
  check("object", "options", options);
  return Object.fromEntries(names.map((name) => {
    const flag = (options as Record<string, unknown>)[name] ?? false;
    check("boolean", `options.${name}`, flag);
    return [name, flag];
  })) as Record<Name, boolean>;
}
