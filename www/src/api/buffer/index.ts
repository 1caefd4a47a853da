import { type EditorCore, has_right_to_left } from "#core";
import { align, alignCurrent, highlightRule, unhighlightRule } from "../../model/align.js";
import { check, checkCharacter, checkName, checkNumbers, checkObject, plainCopy, wrongArgument } from "../../base/check.js";
import { valueOf } from "../../bridge/handles.js";
import { nested } from "../../base/nesting.js";
import { indentRegion } from "../../model/edits/indentation.js";
import { propertiesOf, type ReportedList } from "../../bridge/lists.js";
import { Marshal, marshalProperty } from "../../bridge/marshal.js";
import { search } from "../../model/search.js";
import type { BufferState, Context } from "../../model/context.js";
import { RemappingLayers } from "../../model/remapping.js";
import { splitSettings } from "../../model/settings.js";
import type { PixelExpr } from "../../types/display.js";
import type { SearchMatch, SearchOptions } from "../../types/editing.js";
import type { Face, FaceAttributes, FontInfo } from "../../types/faces.js";
import { Marker } from "../marker.js";
import type { Overlay } from "../overlay.js";
import type { NewOverlay, OverlayOptions, OverlayProperties, Properties, RichText } from "../../types/properties.js";
import type { Pattern } from "../../types/rows.js";
import type { BracketMatch, TruncateOptions } from "../../types/strings.js";
import type { Settings } from "../../types/settings.js";
import type { EditorWindow } from "../window.js";

/**
 * A document: text with its properties and overlays, undo history and settings.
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

  /** @internal */
  static stateOf(name: string, buffer: TextBuffer): BufferState {
    if (!(buffer instanceof TextBuffer)) throw wrongArgument(name, "a buffer", buffer);
    return buffer.#state;
  }

  /** The buffer that an editor starts with is called "main". */
  get name(): string {
    return this.#name;
  }

  /** False once it is killed, or the editor destroyed. */
  get isLive(): boolean {
    return !this.#context.lifetime.ended && this.#context.buffers.includes(this.#state);
  }

  /** The windows that show it, on all frames. */
  get windows(): EditorWindow[] {
    return this.#context.windows.filter(({ buffer }) => buffer === this.#state).map(({ handle }) => handle);
  }

  /**
   * Throws it away with its text and history. Windows that were made for it are deleted, and others show what they did
   * before. The editor's first buffer cannot be killed.
   */
  kill(): void {
    if (this.isLive) this.#context.layout.killBuffer(this.#state);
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

  /**
   * The matches of a plain string or a regular expression, in order, hidden ones too. It costs as much as the range is
   * long. A regular expression runs in linear time, so backreferences and lookaround throw with the code "pattern".
   */
  search(query: string | RegExp, options: SearchOptions = {}): SearchMatch[] {
    return search(this.#context, this.#state, query, options);
  }

  /** @internal Whether a range has no properties, markers, or ends of overlays and selections to lose. */
  isBare(start: number, end: number): boolean {
    return this.#context.gate.call((core) => core.is_bare(this.#id, start, end));
  }

  /** Indents the lines of a range by `indentFunction` or the built-in rule, as one undo step. Blank ones stay. */
  indentRegion(start: number, end: number): void {
    checkNumbers({ start, end });
    indentRegion(this.#context, this.#state, start, end);
  }

  /** The new text has the properties that it is given and no others, even in the middle of styled text. */
  insert(pos: number, text: RichText): void {
    checkNumbers({ pos });
    this.#replace(pos, undefined, text, false);
  }

  /** As typing does: the new text also takes properties from its neighbours. See {@link Properties.rearNonsticky}. */
  insertAndInherit(pos: number, text: RichText): void {
    checkNumbers({ pos });
    this.#replace(pos, undefined, text, true);
  }

  delete(start: number, end: number): void {
    this.replace(start, end, "");
  }

  replace(start: number, end: number, text: RichText): void {
    checkNumbers({ start, end });
    this.#replace(start, end, text, false);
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
      const result = nested("a transaction", edit);
      ending = "commit_transaction";
      return result;
    } finally {
      this.#state.openTransactions--;
      if (!this.#context.lifetime.ended) this.#context.update(this.#state, (core) => core[ending](this.#id), origin);
    }
  }

  /** Takes back the last step, and returns whether there was one. */
  undo(): boolean {
    return this.#context.edit(this.#state, (core) => core.undo(this.#id), "undo");
  }

  /** Repeats the last step that was undone, and returns whether there was one. */
  redo(): boolean {
    return this.#context.edit(this.#state, (core) => core.redo(this.#id), "redo");
  }

  /** Forgets all that could be undone or redone, as after opening another file. */
  clearHistory(): void {
    this.#context.gate.call((core) => core.clear_history(this.#id));
  }

  /** Gives this buffer settings of its own, which win over the editor's defaults. */
  set(settings: Partial<Settings>): void {
    const { given, forCore } = splitSettings(this.#context, settings);
    this.#context.update(this.#state, (core) => {
      core.set_settings(this.#id, forCore);
      Object.assign(this.#state.settings, given);
      if (given.fontificationFunctions) core.refontify(this.#id, 0, core.length(this.#id));
    });
  }

  /** The value in force: the buffer's own, or else the default. */
  get<K extends keyof Settings>(name: K): Settings[K] {
    checkName("name", name);
    const given = this.#context.givenSetting(this.#state, name);
    return this.#context.gate.call((core) => {
      return given === undefined ? core.get_setting(this.#id, name) as Settings[K] : given;
    });
  }

  /** Gives `{ var: name }` its value in this buffer's pixel expressions. */
  setVariable(name: string, value: PixelExpr): void {
    checkName("name", name);
    const copy = new Marshal(this.#context, "value").data(value);
    this.#context.restyle((core) => core.set_variable(this.#id, name, copy));
  }

  /**
   * Has the `fontificationFunctions` called again for a range, or for all the text, when it is next shown. A function
   * may call this for the text after its own range, as when that range now opens a comment.
   */
  refontify(start = 0, end = this.length): void {
    checkNumbers({ start, end });
    this.#context.restyle((core) => core.refontify(this.#id, start, end));
  }

  /**
   * Gives a range one property, or with null removes it. Text properties belong to their characters, and undo restores
   * them. Changing them is an undo step, but no "change" event.
   */
  putTextProperty(start: number, end: number, name: string, value: unknown): void {
    this.#putProperties(start, end, marshalProperty(this.#context, name, value));
  }

  /** Gives a range several properties, and keeps its others. */
  addTextProperties(start: number, end: number, props: Properties): void {
    this.#putProperties(start, end, new Marshal(this.#context, "props").properties(props));
  }

  /** Gives a range these properties and no others. */
  setTextProperties(start: number, end: number, props: Properties): void {
    checkNumbers({ start, end });
    const list = new Marshal(this.#context, "props").properties(props);
    this.#context.update(this.#state, (core) => core.set_text_properties(this.#id, start, end, list));
  }

  removeTextProperties(start: number, end: number, names: string[]): void {
    if (!Array.isArray(names)) throw wrongArgument("names", "an array of strings", names);
    this.#putProperties(start, end, Object.fromEntries(Array.from(names, (name, index) => {
      check("string", `names[${index}]`, name);
      return [name, null];
    })));
  }

  /** The text properties of the character at `pos`, in a new object. */
  textPropertiesAt(pos: number): Properties {
    checkNumbers({ pos });
    return propertiesOf(this.#context.gate.call((core) => core.text_properties(this.#id, pos) as ReportedList));
  }

  /** One text property of the character at `pos`, or null. */
  getTextProperty(pos: number, name: string): unknown {
    return this.#property(pos, name, { overlays: false });
  }

  /** The value that is in force for the character at `pos`: overlays first, by priority, and then the text. */
  getCharProperty(pos: number, name: string): unknown {
    return this.#property(pos, name, { overlays: true });
  }

  /** The first position after `pos` where any text property changes; null if none does before the end. */
  nextPropertyChange(pos: number): number | null {
    return this.#findChange(pos, undefined, { overlays: false, forward: true });
  }

  /** The last position before `pos` where any text property changes; null if none does after the start. */
  previousPropertyChange(pos: number): number | null {
    return this.#findChange(pos, undefined, { overlays: false, forward: false });
  }

  /** As {@link nextPropertyChange}, for one text property. */
  nextSinglePropertyChange(pos: number, name: string): number | null {
    checkName("name", name);
    return this.#findChange(pos, name, { overlays: false, forward: true });
  }

  /** As {@link previousPropertyChange}, for one text property. */
  previousSinglePropertyChange(pos: number, name: string): number | null {
    checkName("name", name);
    return this.#findChange(pos, name, { overlays: false, forward: false });
  }

  /** As {@link nextSinglePropertyChange}, for the value that {@link getCharProperty} gives. */
  nextSingleCharPropertyChange(pos: number, name: string): number | null {
    checkName("name", name);
    return this.#findChange(pos, name, { overlays: true, forward: true });
  }

  /** As {@link previousSinglePropertyChange}, for the value that {@link getCharProperty} gives. */
  previousSingleCharPropertyChange(pos: number, name: string): number | null {
    checkName("name", name);
    return this.#findChange(pos, name, { overlays: true, forward: false });
  }

  /** Whether the `invisible` property hides the character at `pos`. */
  isInvisible(pos: number): boolean {
    checkNumbers({ pos });
    return this.#context.gate.call((core) => core.is_invisible(this.#id, pos));
  }

  /** Hides the text whose `invisible` property has this name. An `invisibilitySpec` of `true` becomes `[true]`. */
  addToInvisibilitySpec(name: string, options: { ellipsis?: boolean } = {}): void {
    checkObject("options", options);
    const { ellipsis = false } = options;
    check("boolean", "options.ellipsis", ellipsis);
    this.set({ invisibilitySpec: [ellipsis ? { name, ellipsis } : name, ...this.#hiddenNamesBut(name)] });
  }

  /** Shows that text again. An `invisibilitySpec` of `true` lists no names, and stays as it is. */
  removeFromInvisibilitySpec(name: string): void {
    const invisibilitySpec = this.#hiddenNamesBut(name);
    if (this.get("invisibilitySpec") !== true) this.set({ invisibilitySpec });
  }

  #hiddenNamesBut(name: string): Exclude<Settings["invisibilitySpec"], true> {
    checkName("name", name);
    const spec = this.get("invisibilitySpec");
    return spec === true ? [true] : spec.filter((entry) => (typeof entry === "object" ? entry.name : entry) !== name);
  }

  /** The range around `pos` that has one value of `field`. Between two fields, the one that typing would extend. */
  fieldAt(pos: number): { start: number; end: number } {
    checkNumbers({ pos });
    const [start, end] = this.#context.gate.call((core) => core.field_at(this.#id, pos));
    return { start: start!, end: end! };
  }

  /**
   * Lays `face` over the named face, in this buffer only. Returns the function that takes it away again.
   *
   * @example
   * const unzoom = buffer.faceRemapAddRelative("default", { height: 1.25 });
   */
  faceRemapAddRelative(name: string, face: Face): () => void {
    checkName("name", name);
    return this.#remapping.addRelative(name, plainCopy("face", face));
  }

  /** Shows `face` in place of the named face, under what {@link faceRemapAddRelative} adds. null undoes that. */
  faceRemapSetBase(name: string, face: Face | null): void {
    checkName("name", name);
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
    return Marker.create(gate, this.#state, gate.call((core) => core.make_marker(this.#id, pos, advance)));
  }

  /**
   * Lays properties over a range, without changing the text or its history.
   *
   * @example
   * const hint = buffer.makeOverlay(5, 5, { afterString: { text: ": number", props: { face: { slant: "italic" } } } });
   */
  makeOverlay(start: number, end: number, props: OverlayProperties = {}, options: OverlayOptions = {}): Overlay {
    return this.#state.overlays.make(start, end, props, options);
  }

  /** Makes many overlays at once, all or none. It is fastest when they share a few `props` objects. */
  addOverlays(overlays: NewOverlay[]): Overlay[] {
    return this.#state.overlays.addAll(overlays);
  }

  /** The overlays that cover the character at `pos`; with `sorted`, by falling priority. */
  overlaysAt(pos: number, sorted = false): Overlay[] {
    checkNumbers({ pos });
    check("boolean", "sorted", sorted);
    return this.#state.overlays.find((core) => core.overlays_at(this.#id, pos));
  }

  /** The overlays that overlap a range, with the empty ones inside it, at its start, or at the end of the text. */
  overlaysIn(start: number, end: number): Overlay[] {
    checkNumbers({ start, end });
    return this.#state.overlays.find((core) => core.overlays_in(this.#id, start, end));
  }

  /**
   * Clears a range, or all the text, of overlays: of all of them, or of those whose property `name` is `value`.
   * One that sticks out of the range is trimmed, or split in two.
   */
  removeOverlays(start = 0, end = this.length, name?: string, value?: unknown): void {
    this.#state.overlays.remove(start, end, name, value);
  }

  /** The first position after `pos` where an overlay starts or ends, or else the end of the text. */
  nextOverlayChange(pos: number): number {
    checkNumbers({ pos });
    return this.#context.gate.call((core) => core.overlay_change(this.#id, pos, true));
  }

  /** The last position before `pos` where an overlay starts or ends, or else 0. */
  previousOverlayChange(pos: number): number {
    checkNumbers({ pos });
    return this.#context.gate.call((core) => core.overlay_change(this.#id, pos, false));
  }

  /**
   * Pairs the `(`, `[` or `{` at `pos` with its closer, or the reverse. Brackets after a backslash, or in the strings
   * and comments of the buffer's `mode`, do not count. Null if none that counts is there, or if the answer lies further
   * than `distance` away (default: 100,000).
   */
  matchBracket(pos: number, options: { distance?: number } = {}): BracketMatch | null {
    checkObject("options", options);
    const { distance = 100_000 } = options;
    checkNumbers({ pos, "options.distance": distance });
    return this.#context.gate.call((core) => core.match_bracket(this.#id, pos, distance) as BracketMatch | null);
  }

  /**
   * Lines up the lines of a range by the alignment rules, section by section. Only spaces and tabs change, in one undo
   * step. `prefix` adds the rules that are more intrusive.
   */
  align(start: number, end: number, options: { prefix?: boolean } = {}): void {
    checkObject("options", options);
    align(this.#context, this.#state, start, end, { prefix: options.prefix });
  }

  /** As {@link align}, for the section around `pos`. */
  alignCurrent(pos: number): void {
    alignCurrent(this.#context, this.#state, pos);
  }

  /** As {@link align}, with the whole range as one section. */
  alignEntire(start: number, end: number): void {
    align(this.#context, this.#state, start, end, { entire: true });
  }

  /**
   * Aligns a range as one section by one pattern, in strings and comments too. A pattern with no group gets `([ \t]*)`
   * put in front. A negative group justifies; a negative spacing is a column.
   */
  alignRegexp(
    start: number,
    end: number,
    pattern: Pattern,
    options: { group?: number; spacing?: number; repeat?: boolean } = {},
  ): void {
    checkObject("options", options);
    align(this.#context, this.#state, start, end, { pattern, options });
  }

  /** Marks the whitespace that a rule would change in a range, or the text that an exclusion rule protects. */
  alignHighlightRule(start: number, end: number, title: string): void {
    highlightRule(this.#context, this.#state, start, end, title);
  }

  /** Takes away the marks of {@link alignHighlightRule}. */
  alignUnhighlightRule(): void {
    unhighlightRule(this.#state);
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

  #replace(start: number, end: number | undefined, text: RichText, inherits: boolean): void {
    if (typeof text !== "string" && (typeof text !== "object" || !text)) {
      throw wrongArgument("text", "a string or { text, props }", text);
    }
    const [plain, rich] = typeof text === "string" ? [text] : ["", new Marshal(this.#context, "text").data(text)];
    this.#context.edit(this.#state, (core) => core.replace(this.#id, start, end, rich, inherits), "api", plain);
  }

  #putProperties(start: number, end: number, changes: object): void {
    checkNumbers({ start, end });
    this.#context.update(this.#state, (core) => core.put_text_properties(this.#id, start, end, changes));
  }

  #property(pos: number, name: string, { overlays }: { overlays: boolean }): unknown {
    checkNumbers({ pos });
    checkName("name", name);
    return valueOf(this.#context.gate.call((core) => core.property(this.#id, pos, name, overlays)));
  }

  #findChange(pos: number, name: string | undefined, how: { overlays: boolean; forward: boolean }): number | null {
    checkNumbers({ pos });
    const { gate } = this.#context;
    return gate.call((core) => core.property_change(this.#id, pos, name, how.overlays, how.forward)) ?? null;
  }
}
