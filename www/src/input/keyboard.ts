import { checkOneOf } from "../base/check.js";
import { ANY_KEY, isModifierKey, nameOf, strokesOf } from "../base/keys.js";
import type { Lifetime } from "../base/lifetime.js";
import type { Gate } from "../bridge/gate.js";
import { valueOf } from "../bridge/handles.js";
import { type Binding, compileKeymap, type KeyTree, keyTreeOf, lookUp } from "../bridge/key-tree.js";
import type { Workspace } from "../model/workspace.js";
import type { Keymap, KeymapPrecedence } from "../types/keymaps.js";
import type { Commands } from "./commands.js";
import { platformKeymap } from "./platform-keymap.js";

/** The `keyCode` of a key that an input method has taken. In Safari nothing else marks the one that ends its work. */
const TAKEN_BY_IME = 229;

export interface KeyboardParts {
  gate: Gate;
  lifetime: Lifetime;
  workspace: Workspace;
}

/** Offers each key to the keymaps, in the order that `KeymapPrecedence` states. */
export class Keyboard {
  /** Called with the keys so far of a sequence, such as "Ctrl+X", and with null when the sequence ends. */
  onPrefix: (keys: string | null) => void = () => {};
  readonly #parts: KeyboardParts;
  readonly #commands: Commands;
  /** In each, the newest first. */
  readonly #keymaps: Record<KeymapPrecedence, KeyTree[]> = { highest: [], high: [], default: [], low: [] };
  /** In the middle of a chord, what may follow in each keymap that has it. */
  #chord: KeyTree[] = [];
  #prefix: string | null = null;
  #afterEscape = false;

  constructor(parts: KeyboardParts, commands: Commands, target: HTMLElement) {
    this.#parts = parts;
    this.#commands = commands;
    parts.lifetime.listen(target, "keydown", (event) => this.#press(event));
    parts.lifetime.listen(target, "blur", () => {
      this.#endChord();
      this.#afterEscape = false;
    });
  }

  addKeymap(keymap: Keymap, precedence: KeymapPrecedence = "default"): () => void {
    const keymaps = this.#keymaps;
    checkOneOf("options.precedence", precedence, Object.keys(keymaps));
    const tree = compileKeymap(keymap);
    keymaps[precedence].unshift(tree);
    return () => {
      keymaps[precedence] = keymaps[precedence].filter((each) => each !== tree);
      this.#endChord();
    };
  }

  #press(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing || event.keyCode === TAKEN_BY_IME || isModifierKey(event)) return;
    const leaves = this.#afterEscape && event.key === "Tab";
    this.#afterEscape = event.key === "Escape";
    if (!leaves && this.#dispatch(event)) event.preventDefault();
  }

  /** Returns whether the editor keeps the key from the browser. */
  #dispatch(event: KeyboardEvent): boolean {
    const inChord = this.#chord.length > 0;
    const layers = inChord ? this.#chord : this.#layers();
    const strokes = strokesOf(event, inChord);

    const prefix = this.#prefix;
    // Before the command runs, since it may have a message of its own.
    this.#endChord();
    for (const layer of layers) {
      const found = lookUp(layer, [...strokes, ANY_KEY]);
      if (found instanceof Map) this.#chord.push(found);
      else if (found === undefined || this.#chord.length > 0) continue;
      else if (found === null) return false;
      else if (this.#run(found, event)) return true;
    }
    if (this.#chord.length > 0) this.onPrefix(this.#prefix = (prefix ? `${prefix} ` : "") + nameOf(event));
    // A chord that leads nowhere types nothing.
    return inChord || this.#chord.length > 0 || this.#dispatchToPlatform(event, strokes);
  }

  #endChord(): void {
    this.#chord = [];
    if (this.#prefix !== null) this.onPrefix(this.#prefix = null);
  }

  #layers(): KeyTree[] {
    const { gate, workspace: { selectedWindow: { id, buffer } } } = this.#parts;
    const atCaret = valueOf(gate.call((core) => core.keymap_at_caret(id)));
    const local = [atCaret, buffer.givenSetting("keymap")].flatMap((keymap) => keymap ? [keyTreeOf(keymap)] : []);
    const { highest, high, default: usual, low } = this.#keymaps;
    return [...highest, ...local, ...high, ...usual, ...low];
  }

  #dispatchToPlatform(event: KeyboardEvent, strokes: string[]): boolean {
    const { buffer } = this.#parts.workspace.selectedWindow;
    const isTextArea = buffer.givenSetting("editingStyle") === "textarea";
    const command = lookUp(platformKeymap((buffer.givenSetting("mode") ?? "text") !== "text", isTextArea), strokes);
    if (typeof command !== "string") return false;
    // As in an <input>, Tab moves the focus and Enter is left to the page, and then to its form.
    if (buffer.givenSetting("singleLine") && (event.key === "Tab" || command === "newline")) return false;
    if (event.key === "Tab" && (isTextArea || buffer.api.get("readOnly"))) return false;
    // A key with nothing to do is kept all the same, or the browser would act on the hidden text area.
    // An idle Escape may close the dialog that the editor is in.
    return this.#run(command, event) || event.key !== "Escape";
  }

  /** A command that throws has still taken its key. */
  #run(binding: NonNullable<Binding>, event: KeyboardEvent): boolean {
    let applied = true;
    const { lifetime, workspace } = this.#parts;
    lifetime.run(() => applied = this.#commands.run(binding, workspace.selectedWindow, event));
    return applied;
  }
}
