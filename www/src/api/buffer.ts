import { type EditorCore, has_right_to_left } from "#core";
import { check, checkCharacter, checkNumbers, checkObject, plainCopy, wrongArgument } from "../check.js";
import type { BufferState, Context } from "../state/context.js";
import { RemappingLayers } from "../state/remapping.js";
import { splitSettings } from "../state/settings.js";
import type { Face, FaceAttributes, FontInfo } from "./face-types.js";
import { Marker } from "./marker.js";
import type { TruncateOptions } from "./string-types.js";
import type { Settings } from "./types.js";

/**
 * A document: text, undo history and settings.
 *
 * Positions are UTF-16 offsets from 0, as in JavaScript strings, and a range excludes its end. Text is kept as given:
 * CR LF ends a line and counts as two positions. Only half a surrogate pair is changed, into U+FFFD.
 */
export class TextBuffer {
  readonly #context: Context;
  readonly #state: BufferState;
  readonly #id: number;
  readonly #name: string;
  readonly #remapping = new RemappingLayers(this);

  private constructor(context: Context, state: BufferState, name: string) {
    this.#context = context;
    this.#state = state;
    this.#id = state.id;
    this.#name = name;
  }

  /** @internal */
  static create(context: Context, state: BufferState, name: string): TextBuffer {
    return new TextBuffer(context, state, name);
  }

  /** The buffer that an editor starts with is called "main". */
  get name(): string {
    return this.#name;
  }

  /** A copy of the whole text. In a large document, prefer {@link slice}. */
  get text(): string {
    return this.#context.gate.text(this.#id);
  }

  get length(): number {
    return this.#context.gate.call((core) => core.length(this.#id));
  }

  /** One more than the number of line breaks. */
  get lineCount(): number {
    return this.#context.gate.call((core) => core.line_count(this.#id));
  }

  /** The text of a range. */
  slice(start: number, end: number): string {
    checkNumbers({ start, end });
    return this.#context.gate.slice(this.#id, start, end);
  }

  /** The position at which a line starts. The first line is 1. */
  lineStart(line: number): number {
    checkNumbers({ line });
    return this.#context.gate.call((core) => core.line_start(this.#id, line));
  }

  /** The number of the line that holds a position. The first line is 1. */
  lineAt(pos: number): number {
    checkNumbers({ pos });
    return this.#context.gate.call((core) => core.line_at(this.#id, pos));
  }

  insert(pos: number, text: string): void {
    checkNumbers({ pos });
    check("string", "text", text);
    this.#context.gate.stage(text);
    this.#context.update(this.#state, (core) => core.insert(this.#id, pos));
  }

  delete(start: number, end: number): void {
    this.replace(start, end, "");
  }

  replace(start: number, end: number, text: string): void {
    checkNumbers({ start, end });
    check("string", "text", text);
    this.#context.gate.stage(text);
    this.#context.update(this.#state, (core) => core.replace(this.#id, start, end));
  }

  /**
   * Makes all that `edit` does before it returns into one undo step and one "change" event, which carries `origin`.
   * If `edit` throws, none of it stays. With `undoable: false`, undo passes over it. Transactions may nest.
   */
  transact<T>(edit: () => T, options: { origin?: unknown; undoable?: boolean } = {}): T {
    check("function", "edit", edit);
    checkObject("options", options);
    const { origin, undoable = true } = options;
    check("boolean", "undoable", undoable);

    this.#context.gate.call((core) => core.begin_transaction(this.#id, undoable));
    this.#state.openTransactions++;
    let ending: "commit_transaction" | "rollback_transaction" = "rollback_transaction";
    try {
      const result = edit();
      ending = "commit_transaction";
      return result;
    } finally {
      this.#state.openTransactions--;
      if (!this.#context.lifetime.ended) this.#context.update(this.#state, (core) => core[ending](this.#id), origin);
    }
  }

  /** Takes back the last step, and returns whether there was one. */
  undo(): boolean {
    return this.#context.update(this.#state, (core) => core.undo(this.#id), "undo");
  }

  /** Repeats the last step that was undone, and returns whether there was one. */
  redo(): boolean {
    return this.#context.update(this.#state, (core) => core.redo(this.#id), "redo");
  }

  /** Forgets all that could be undone or redone, as after opening another file. */
  clearHistory(): void {
    this.#context.gate.call((core) => core.clear_history(this.#id));
  }

  /** Gives this buffer settings of its own, which win over the editor's defaults. */
  set(settings: Partial<Settings>): void {
    const { keymap, forCore } = splitSettings(settings);
    this.#context.update(this.#state, (core) => {
      core.set_settings(this.#id, forCore);
      if (keymap !== undefined) this.#state.keymap = keymap;
    });
  }

  /** The value in force: the buffer's own, or else the default. */
  get<K extends keyof Settings>(name: K): Settings[K] {
    check("string", "name", name);
    return this.#context.gate.call((core): unknown => {
      return name === "keymap" ? this.#context.keymapOf(this.#state)?.given ?? null : core.get_setting(this.#id, name);
    }) as Settings[K];
  }

  /**
   * Lays `face` over the named face, in this buffer only. Returns the function that takes it away again.
   *
   * @example
   * const unzoom = buffer.faceRemapAddRelative("default", { height: 1.25 });
   */
  faceRemapAddRelative(name: string, face: Face): () => void {
    check("string", "name", name);
    return this.#remapping.addRelative(name, plainCopy("face", face));
  }

  /** Shows `face` in place of the named face, under what {@link faceRemapAddRelative} adds. null undoes that. */
  faceRemapSetBase(name: string, face: Face | null): void {
    check("string", "name", name);
    if (face === undefined) throw wrongArgument("face", "a face or null", face);
    this.#remapping.setBase(name, plainCopy("face", face));
  }

  /** Every attribute that text with this face would have here, after inheritance and remapping. */
  mergedFace(face: Face): FaceAttributes {
    const copy = plainCopy("face", face);
    return this.#context.gate.call((core) => core.merged_face(this.#id, copy) as FaceAttributes);
  }

  /** Whether two faces come to the same attributes here. */
  faceEqual(first: Face, second: Face): boolean {
    return JSON.stringify(this.mergedFace(first)) === JSON.stringify(this.mergedFace(second));
  }

  /** The font that text with this face would have here: its main font, or the one that would draw `character`. */
  faceFont(face: Face, character?: string): FontInfo {
    if (character !== undefined) checkCharacter("character", character);
    const copy = plainCopy("face", face);
    return this.#context.gate.call((core) => core.font_of(this.#id, copy, character ?? "") as FontInfo);
  }

  /**
   * Makes a position that stays with its text through edits. Text inserted right at the marker goes after it, or with
   * `advance`, before it.
   */
  makeMarker(pos: number, options: { advance?: boolean } = {}): Marker {
    checkNumbers({ pos });
    checkObject("options", options);
    const { advance = false } = options;
    check("boolean", "advance", advance);
    const { gate } = this.#context;
    return Marker.create(gate, this.#id, gate.call((core) => core.make_marker(this.#id, pos, advance)));
  }

  /** The width in columns of one character, as {@link stringWidth} counts it. */
  charWidth(character: string): number {
    checkCharacter("character", character);
    return this.stringWidth(character);
  }

  /**
   * The width in columns that a string would have in this buffer, whatever the font: two for an East Asian character
   * or an emoji, none for a combining mark or a line break, and `tabWidth` for a tab. The `displayTable` counts.
   */
  stringWidth(text: string): number {
    return this.#askAbout(text, (core) => core.string_width(this.#id));
  }

  /**
   * The part of a string that fits before column `width`. No character is split, or parted from its marks.
   *
   * @example
   * buffer.truncateStringToWidth("Ada Lovelace", 8, { ellipsis: true }); // "Ada Lov…"
   * buffer.truncateStringToWidth("日本語", 5, { padding: " " }); // "日本 "
   */
  truncateStringToWidth(text: string, width: number, options: TruncateOptions = {}): string {
    checkNumbers({ width });
    checkObject("options", options);
    const copy = plainCopy("options", options);
    return this.#askAbout(text, (core) => core.truncate_to_width(this.#id, width, copy));
  }

  /**
   * Keeps a string with right-to-left text in it from changing places with a number or other such text that follows
   * it, as in the next field of a table. It gets U+200E at its end; any other string is returned as it is. The
   * editor shows that mark as a small box, unless the setting `glyphlessCharDisplay` makes it "zeroWidth".
   */
  bidiStringMarkLeftToRight(text: string): string {
    return this.#askAbout(text, has_right_to_left) ? `${text}\u200e` : text;
  }

  /**
   * The first letter in a range that U+202D or U+202E forces to run against its own direction, or null. Such text can
   * disguise an address or a line of code.
   */
  bidiFindOverriddenDirectionality(start: number, end: number): number | null {
    checkNumbers({ start, end });
    return this.#context.gate.call((core) => core.find_overridden(this.#id, start, end)) ?? null;
  }

  /**
   * As {@link slice}, with the Unicode direction controls that make the text read in the same order wherever it is
   * put, and leave the text around it in order too.
   */
  substringWithBidiContext(start: number, end: number): string {
    checkNumbers({ start, end });
    return this.#context.gate.call((core) => core.slice_with_bidi_context(this.#id, start, end));
  }

  #askAbout<T>(text: string, question: (core: EditorCore) => T): T {
    check("string", "text", text);
    this.#context.gate.stage(text);
    return this.#context.gate.call(question);
  }
}
