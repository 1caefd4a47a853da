import { defineAlignCommands } from "../features/align-commands.js";
import { check, checkCharacter, checkName, checkNumbers, checkObject, plainCopy } from "../base/check.js";
import { nested } from "../base/nesting.js";
import { startEditing } from "../features/editing.js";
import type { FontLoader } from "../view/fonts/loader.js";
import { fontTest } from "../view/fonts/query.js";
import { selectionForCore } from "../view/fonts/selection.js";
import { EditorImages } from "../features/images/images.js";
import { ImageLoader } from "../features/images/loader.js";
import { Input } from "../input/input.js";
import { type Bell, Ringer } from "../features/messages/bell.js";
import type { Messages } from "../features/messages/messages.js";
import { startMessages } from "../features/messages/start.js";
import type { Context } from "../model/context.js";
import { splitSettings } from "../model/settings.js";
import { ThemeChoice } from "../view/theme.js";
import type { Tooltips } from "../features/tooltips/tooltips.js";
import { EchoArea, type EchoAreaMode } from "../view/echo-area.js";
import { AutoHeight } from "../view/auto-height.js";
import { Views } from "../view/views.js";
import { BufferDisplay } from "../view/display-buffer.js";
import { checkedParameters } from "../view/frame-view.js";
import type { TextBuffer } from "./buffer/index.js";
import type { FaceAttributes, FontName, FontQuery, FontSelection } from "../types/faces.js";
import type { EditorFrame } from "./frame.js";
import type { FringeBitmap } from "../types/pictures.js";
import type { RichText } from "../types/properties.js";
import type { Command, EditorEvents, HeightLimits, Keymap, Settings, Theme } from "../types/settings.js";
import type { ActionName, DisplayAction, DisplayRule, FrameParameters } from "../types/tiling.js";
import type { EditorWindow } from "./window.js";

/**
 * An editor in a page, made by {@link createEditor}. Its text is in a {@link TextBuffer}; its selection and scroll
 * position belong to the {@link EditorWindow} that shows that buffer.
 *
 * Calls take effect at once, and reach the screen by the next frame.
 */
export class Editor {
  /** The echo area's options and log, progress reporters and message boxes. */
  readonly messages: Messages;
  /** How `helpEcho` is shown, and tooltips of the page's own. */
  readonly tooltips: Tooltips;
  readonly #ringer: Ringer;
  /** The sizes, frames and cache of images. */
  readonly images: EditorImages;
  readonly #context: Context;
  readonly #fonts: FontLoader;
  readonly #images: ImageLoader;
  readonly #theme: ThemeChoice;
  readonly #input: Input;
  readonly #autoHeight: AutoHeight;
  readonly #ending = new AbortController();
  readonly #display: BufferDisplay;
  #fontSize = 0;
  #fontSelection: FontSelection = {};

  private constructor(context: Context, fonts: FontLoader, label: string, echoArea: EchoAreaMode) {
    this.#context = context;
    this.#fonts = fonts;
    this.#theme = new ThemeChoice(context);
    const views = new Views(context);
    context.echoArea = new EchoArea(context, views, echoArea);
    this.#display = new BufferDisplay(context);
    this.#input = new Input(context, views, label);
    this.messages = startMessages(context, this, views, this.#input);
    this.tooltips = context.tooltips.options;
    this.#ringer = new Ringer(context);
    this.#images = new ImageLoader(this, context, views);
    this.images = new EditorImages(this.#images);
    context.lifetime.onEnd(() => this.#ending.abort());
    this.#autoHeight = new AutoHeight(context);
    startEditing(this, context, views);
    defineAlignCommands(this, context, views, this.#input);
    context.scheduler.paint = () => {
      this.#input.follow(views.paint());
      fonts.loadWanted();
      this.#images.follow();
      if (context.callbacks.isBehind) context.scheduler.request();
      context.collectWindowEvents();
      context.events.flush();
    };
  }

  /** @internal */
  static create(context: Context, fonts: FontLoader, label: string, echoArea: EchoAreaMode): Editor {
    return new Editor(context, fonts, label, echoArea);
  }

  /**
   * The whole text. Setting it replaces only the part that differs, so the caret stays on its text and the change can
   * be undone. It can still be read after the editor has crashed.
   */
  get value(): string {
    return this.buffer.text;
  }

  set value(value: string) {
    check("string", "value", value);
    const { firstBuffer } = this.#context;
    this.#context.edit(firstBuffer, (core) => core.set_text(firstBuffer.id), "api", value);
  }

  /** The colours. */
  get theme(): Theme {
    return this.#theme.get();
  }

  set theme(theme: Theme) {
    this.#theme.set(theme);
  }

  /** The limits within which the editor is as tall as its text, or null if it fills its host. */
  get autoHeight(): HeightLimits | null {
    return this.#autoHeight.get();
  }

  set autoHeight(limits: HeightLimits | null) {
    this.#autoHeight.set(limits);
  }

  /** The size of the text, in pixels. */
  get fontSize(): number {
    return this.#fontSize;
  }

  set fontSize(fontSize: number) {
    checkNumbers({ fontSize });
    this.#context.restyle((core) => core.set_font_size(fontSize));
    this.#fontSize = fontSize;
  }

  /** Rules for choosing the font of each character. Assign to change them. */
  get fontSelection(): FontSelection {
    return this.#fontSelection;
  }

  set fontSelection(fontSelection: FontSelection) {
    const forCore = selectionForCore(fontSelection);
    this.#context.restyle((core) => core.set_font_selection(forCore));
    this.#fontSelection = fontSelection;
  }

  /** The buffer that the editor was created with. */
  get buffer(): TextBuffer {
    return this.#context.firstBuffer.handle;
  }

  /** The view that typing goes to. */
  get selectedWindow(): EditorWindow {
    return this.#context.selectedWindow.handle;
  }

  /** Aborted when the editor is destroyed or crashes. What an extension hooks into the page can end with it. */
  get signal(): AbortSignal {
    return this.#ending.signal;
  }

  /**
   * The hidden element that has the focus while the editor does. It takes attributes such as `aria-describedby` and
   * `autocapitalize`, and a panel that it controls belongs beside it.
   */
  get inputElement(): HTMLElement {
    return this.#input.fieldElement;
  }

  /** Raises the "error" event, for an extension's failure that has no caller to throw to. */
  reportError(error: unknown): void {
    this.#context.events.emit("error", { error });
  }

  /** The frame of {@link selectedWindow}. */
  get selectedFrame(): EditorFrame {
    return this.#context.selectedWindow.frame.handle;
  }

  /** Oldest first, child frames too. */
  get frames(): EditorFrame[] {
    return this.#context.frames.map(({ handle }) => handle);
  }

  /** Those of all frames. */
  get windows(): EditorWindow[] {
    return this.#context.windows.map(({ handle }) => handle);
  }

  /** Oldest first. */
  get buffers(): TextBuffer[] {
    return this.#context.buffers.map(({ handle }) => handle);
  }

  /** Makes a buffer, which no window shows yet. No other may have that name. */
  createBuffer(name: string, text: RichText = ""): TextBuffer {
    return this.#context.layout.createBuffer(name, text);
  }

  getBuffer(name: string): TextBuffer | null {
    checkName("name", name);
    return this.buffers.find((buffer) => buffer.name === name) ?? null;
  }

  /**
   * Shows a buffer in some window, and returns that without selecting it. It tries the actions of the first matching
   * rule of {@link displayBufferAlist}, then those given here, and then `reuseWindow`, `popUpWindow`,
   * `inPreviousWindow`, `useSomeWindow` and `popUpFrame`.
   *
   * @example
   * editor.displayBuffer(output, { actions: ["inSideWindow"], side: "bottom", windowHeight: 8 });
   */
  displayBuffer(buffer: TextBuffer, action: DisplayAction = {}): EditorWindow | null {
    return nested("displayBuffer", () => this.#display.display(buffer, action));
  }

  /** Where buffers go, whoever shows them. The options of a rule win over those given to {@link displayBuffer}. */
  get displayBufferAlist(): DisplayRule[] {
    return this.#display.rules;
  }

  set displayBufferAlist(rules: DisplayRule[]) {
    this.#display.setRules(rules);
  }

  /** Runs one built-in action and no other, as an action of your own may want to. Null if it finds no window. */
  tryDisplayAction(name: ActionName, buffer: TextBuffer, alist: DisplayAction = {}): EditorWindow | null {
    checkName("name", name);
    checkObject("alist", alist);
    const state = this.#context.layout.bufferOf("buffer", buffer);
    return nested("tryDisplayAction", () => this.#display.try(name, state, alist));
  }

  /** Makes a frame with one window, which is not selected. With a `parent`, it is a child frame. */
  makeFrame(buffer: TextBuffer, parameters: FrameParameters = {}, parent?: EditorFrame): EditorFrame {
    const { layout, events } = this.#context;
    const { id } = layout.bufferOf("buffer", buffer);
    const copy = checkedParameters(this.#context, "parameters", parameters);
    const parentId = parent && layout.frameOf("parent", parent).id;
    return events.hold(() => layout.window(layout.change((core) => core.make_frame(id, parentId), copy)).frame.handle);
  }

  /** Changes the settings that buffers use where {@link TextBuffer.set} gave them none of their own. */
  setDefaults(settings: Partial<Settings>): void {
    const context = this.#context;
    const { given, forCore } = splitSettings(context, settings);
    context.update(context.selectedWindow.buffer, (core) => {
      core.set_defaults(forCore);
      Object.assign(context.defaults, given);
      if (given.fontificationFunctions) for (const { id } of context.buffers) core.refontify(id, 0, core.length(id));
      context.scheduler.request();
    });
  }

  /** What {@link setDefaults} last gave a setting, or else its built-in value. */
  getDefault<K extends keyof Settings>(name: K): Settings[K] {
    checkName("name", name);
    const { defaults, gate } = this.#context;
    const isGiven = Object.hasOwn(defaults, name);
    return gate.call((core) => (isGiven ? defaults[name] : core.get_setting(undefined, name)) as Settings[K]);
  }

  /**
   * Defines a named text style. It replaces any earlier definition, the theme's too. A string in place of attributes
   * makes `name` another name for that face.
   */
  defineFace(name: string, attributes: FaceAttributes | string): void {
    checkName("name", name);
    const copy = typeof attributes === "string" ? attributes : checkedFace(name, attributes);
    this.#context.restyle((core) => core.define_face(name, copy));
  }

  /**
   * Changes some attributes of a named text style, and keeps the rest.
   *
   * @example
   * editor.setFaceAttribute("cursor", { background: "crimson" });
   */
  setFaceAttribute(name: string, attributes: FaceAttributes): void {
    const copy = checkedFace(name, attributes);
    this.#context.restyle((core) => core.set_face_attribute(name, copy));
  }

  /** Takes back what `defineFace` and `setFaceAttribute` did to a face. It is then the theme's again, or undefined. */
  resetFace(name: string): void {
    checkName("name", name);
    this.#context.restyle((core) => core.reset_face(name));
    this.#theme.refresh();
  }

  /** The names of all faces, the built-in ones too, in alphabetical order. */
  faceList(): string[] {
    return [...new Set(this.#context.gate.call((core) => core.face_names() as string[]))].sort();
  }

  /**
   * What a named face specifies in the present theme, or null if there is no such face. With `inherit`, that includes
   * what it inherits. {@link TextBuffer.mergedFace} gives every attribute.
   */
  faceAttributes(name: string, options: { inherit?: boolean } = {}): FaceAttributes | null {
    checkName("name", name);
    checkObject("options", options);
    const { inherit = false } = options;
    check("boolean", "options.inherit", inherit);
    return this.#context.gate.call((core) => core.face_attributes(name, inherit) as FaceAttributes | null);
  }

  /**
   * The fonts that the editor was given, or else the bundled ones. Browsers do not list the installed fonts.
   *
   * @example
   * editor.listFonts({ family: /^noto/i, weight: 700 }); // Only those that fit.
   */
  listFonts(query: FontQuery = {}): FontName[] {
    const fits = fontTest(query);
    return this.#context.gate.call((core) => core.declared_fonts() as FontName[]).filter(fits);
  }

  /** Whether some font has the character. The browser's fonts are judged by measuring, which can err. */
  isCharDisplayable(character: string): boolean {
    checkCharacter("character", character);
    return this.#context.gate.call((core) => core.is_displayable(character));
  }

  /**
   * Names a small picture, which `{ leftFringe: name }` in a `display` property then shows beside a row. It replaces
   * any of that name. The standard ones, which are sharp at any zoom:
   *
   * - `leftArrow`, `rightArrow`, `upArrow`, `downArrow`, `leftCurlyArrow`, `rightCurlyArrow`
   * - `leftTriangle`, `rightTriangle`, `largeCircle`, `exclamationMark`, `questionMark`
   * - `topLeftAngle`, `topRightAngle`, `bottomLeftAngle`, `bottomRightAngle`, `leftBracket`, `rightBracket`
   * - `filledRectangle`, `hollowRectangle`, `filledSquare`, `hollowSquare`, `verticalBar`, `horizontalBar`, `emptyLine`
   */
  defineFringeBitmap(name: string, bitmap: FringeBitmap): void {
    checkName("name", name);
    checkObject("bitmap", bitmap);
    const copy = plainCopy("bitmap", bitmap);
    this.#context.restyle((core) => core.define_fringe_bitmap(name, copy));
  }

  /** Forgets a fringe bitmap and its face. A standard one goes back to what it was. */
  destroyFringeBitmap(name: string): void {
    checkName("name", name);
    this.#context.restyle((core) => core.destroy_fringe_bitmap(name));
  }

  /** Names the face whose colours a fringe bitmap has wherever it is drawn. With null, that is `fringe`. */
  setFringeBitmapFace(name: string, face: string | null): void {
    checkName("name", name);
    if (face !== null) checkName("face", face);
    this.#context.restyle((core) => core.set_fringe_bitmap_face(name, face));
  }

  /** Names an action, for keymaps and {@link runCommand}. It replaces any command of that name, a built-in one too. */
  defineCommand(name: string, command: Command): void {
    this.#context.gate.checkOpen();
    this.#input.commands.define(name, command);
  }

  /**
   * Runs a command as if a person had pressed its key, and returns whether it applied. The built-in ones:
   *
   * - `move…` and `select…`, each with `Left`, `Right`, `Up`, `Down`, `WordLeft`, `WordRight`, `RowStart`, `RowEnd`,
   *   `RowLeft`, `RowRight`, `LineStart`, `LineEnd`, `PageUp`, `PageDown`, `DocumentStart` and `DocumentEnd`
   * - `selectAll`, `collapseSelection`
   * - `deleteBackward`, `deleteForward`, `deleteWordBackward`, `deleteWordForward`, `deleteToRowStart`,
   *   `deleteToLineEnd`
   * - `newline`, `indent`, `outdent`, `transposeChars`, `undo`, `redo`
   * - `indentLines`, `reindent`, `toggleComment`, `deleteLines`, `moveLinesUp`, `moveLinesDown`, `copyLinesUp`,
   *   `copyLinesDown`
   * - `selectNextMatch`, `selectAllMatches`, `addCaretAbove`, `addCaretBelow`
   * - `find`, `replace`, `findNext`, `findPrevious`, `goToLine`
   * - `align`, `alignWithPrefix`, `alignRegexp`
   * - `scrollLineUp`, `scrollLineDown`, `scrollPageUp`, `scrollPageDown`, `scrollToStart`, `scrollToEnd`
   * - `copy`, `cut` and `paste`, which use `navigator.clipboard`: the browser may ask for permission, `paste` inserts
   *   its text later, and a refusal is an "error" event
   */
  runCommand(name: string): boolean {
    this.#context.gate.checkOpen();
    checkName("name", name);
    return this.#input.commands.run(name, this.#context.selectedWindow);
  }

  /** Binds keys, ahead of the platform's keys and of keymaps added before. Returns the function that unbinds them. */
  addKeymap(keymap: Keymap): () => void {
    this.#context.gate.checkOpen();
    return this.#input.keyboard.addKeymap(keymap);
  }

  /** Shows a message below the text until the next key or click, speaks it and logs it. null or "" clears it. */
  message(text: RichText | null): void {
    this.messages.show(text);
  }

  /** Has screen readers speak `text` when they are next idle. Nothing is shown. */
  announce(text: string): void {
    this.#context.gate.checkOpen();
    check("string", "text", text);
    this.#context.announcer.announce(text);
  }

  /** What {@link ding} does. Default: "silent". */
  get bell(): Bell {
    return this.#ringer.bell;
  }

  set bell(bell: Bell) {
    this.#ringer.bell = bell;
  }

  /** Rings the {@link bell}. */
  ding(): void {
    this.#ringer.ring();
  }

  /** Lays out and paints now, not in the next frame. */
  redisplay(): void {
    this.#context.redisplay();
  }

  /** Resolves once fonts and images have loaded or failed, and the screen shows the current state. Never rejects. */
  async whenIdle(): Promise<void> {
    for (;;) {
      this.#context.lifetime.run(() => this.redisplay());
      const { callbacks, lifetime } = this.#context;
      if (callbacks.isBehind && !lifetime.ended) await new Promise((resume) => setTimeout(resume));
      else if (!this.#fonts.isLoading && !this.#images.isLoading) break;
      await Promise.all([this.#fonts.settled(), ...this.#images.pending]);
    }
    for (const { panel } of this.#context.frames) await panel?.ready;
  }

  /** Gives the editor the keyboard, without scrolling the page. */
  focus(): void {
    this.#context.gate.checkOpen();
    this.#input.focus();
  }

  /** Subscribes to an event, and returns the function that unsubscribes. A listener may call the editor freely. */
  on<K extends keyof EditorEvents>(event: K, listener: (event: EditorEvents[K]) => void): () => void {
    this.#context.gate.checkOpen();
    return this.#context.events.on(event, listener);
  }

  /** Takes the editor out of the page and frees its memory. Later calls throw, with the code "dead". */
  destroy(): void {
    this.#context.destroy();
  }
}

function checkedFace(name: string, attributes: FaceAttributes): FaceAttributes {
  checkName("name", name);
  checkObject("attributes", attributes);
  return plainCopy("attributes", attributes);
}
