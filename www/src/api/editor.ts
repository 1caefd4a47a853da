import { check, checkCharacter, checkNumbers, checkObject, plainCopy } from "../check.js";
import type { FontLoader } from "../fonts/loader.js";
import { selectionForCore } from "../fonts/selection.js";
import { ImageLoader } from "../images/loader.js";
import { Input } from "../input/input.js";
import type { Context } from "../state/context.js";
import { splitSettings } from "../state/settings.js";
import { ThemeChoice } from "../state/theme.js";
import { FrameView } from "../view/frame-view.js";
import type { TextBuffer } from "./buffer.js";
import type { FaceAttributes, FontName, FontSelection } from "./face-types.js";
import type { FringeBitmap } from "./picture-types.js";
import type { Command, EditorEvents, Keymap, Settings, Theme } from "./types.js";
import type { EditorWindow } from "./window.js";

/**
 * An editor in a page, made by {@link createEditor}. Its text is in a {@link TextBuffer}; its selection and scroll
 * position belong to the {@link EditorWindow} that shows that buffer.
 *
 * Calls take effect at once, and reach the screen by the next frame.
 */
export class Editor {
  readonly #context: Context;
  readonly #fonts: FontLoader;
  readonly #images: ImageLoader;
  readonly #theme: ThemeChoice;
  readonly #input: Input;
  #fontSize = 0;
  #fontSelection: FontSelection = {};

  private constructor(context: Context, fonts: FontLoader, label: string) {
    this.#context = context;
    this.#fonts = fonts;
    this.#images = new ImageLoader(context);
    this.#theme = new ThemeChoice(context);
    const view = new FrameView(context);
    this.#input = new Input(context, view, label);
    context.scheduler.paint = () => {
      this.#input.follow(view.paint());
      fonts.loadWanted();
      this.#images.loadWanted();
      if (context.callbacks.isBehind) context.scheduler.request();
      context.collectWindowEvents();
      context.events.flush();
    };
  }

  /** @internal */
  static create(context: Context, fonts: FontLoader, label: string): Editor {
    return new Editor(context, fonts, label);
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

  /** Changes the settings that buffers use where {@link TextBuffer.set} gave them none of their own. */
  setDefaults(settings: Partial<Settings>): void {
    const context = this.#context;
    const { given, forCore } = splitSettings(context, settings);
    context.update(context.selectedWindow.buffer, (core) => {
      core.set_defaults(forCore);
      Object.assign(context.defaults, given);
      if (given.fontificationFunctions) core.refontify(context.firstBuffer.id, 0, core.length(context.firstBuffer.id));
    });
  }

  /**
   * Defines a named text style. It replaces any earlier definition, the theme's too. A string in place of attributes
   * makes `name` another name for that face.
   */
  defineFace(name: string, attributes: FaceAttributes | string): void {
    check("string", "name", name);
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

  /** The names of all faces, the built-in ones too, in alphabetical order. */
  faceList(): string[] {
    return [...new Set(this.#context.gate.call((core) => core.face_names() as string[]))].sort();
  }

  /**
   * What a named face specifies in the present theme, or null if there is no such face. With `inherit`, that includes
   * what it inherits. {@link TextBuffer.mergedFace} gives every attribute.
   */
  faceAttributes(name: string, options: { inherit?: boolean } = {}): FaceAttributes | null {
    check("string", "name", name);
    checkObject("options", options);
    const { inherit = false } = options;
    check("boolean", "options.inherit", inherit);
    return this.#context.gate.call((core) => core.face_attributes(name, inherit) as FaceAttributes | null);
  }

  /** The fonts that the editor was given, or else the bundled ones. Browsers do not list the installed fonts. */
  listFonts(): FontName[] {
    return this.#context.gate.call((core) => core.declared_fonts() as FontName[]);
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
    check("string", "name", name);
    checkObject("bitmap", bitmap);
    const copy = plainCopy("bitmap", bitmap);
    this.#context.restyle((core) => core.define_fringe_bitmap(name, copy));
  }

  /** Forgets a fringe bitmap and its face. A standard one goes back to what it was. */
  destroyFringeBitmap(name: string): void {
    check("string", "name", name);
    this.#context.restyle((core) => core.destroy_fringe_bitmap(name));
  }

  /** Names the face whose colours a fringe bitmap has wherever it is drawn. With null, that is `fringe`. */
  setFringeBitmapFace(name: string, face: string | null): void {
    check("string", "name", name);
    if (face !== null) check("string", "face", face);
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
   * - `scrollLineUp`, `scrollLineDown`, `scrollPageUp`, `scrollPageDown`, `scrollToStart`, `scrollToEnd`
   * - `copy`, `cut` and `paste`, which use `navigator.clipboard`: the browser may ask for permission, `paste` inserts
   *   its text later, and a refusal is an "error" event
   */
  runCommand(name: string): boolean {
    this.#context.gate.checkOpen();
    check("string", "name", name);
    return this.#input.commands.run(name, this.#context.selectedWindow);
  }

  /** Binds keys, ahead of the platform's keys and of keymaps added before. Returns the function that unbinds them. */
  addKeymap(keymap: Keymap): () => void {
    this.#context.gate.checkOpen();
    return this.#input.keyboard.addKeymap(keymap);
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
      else if (!this.#fonts.isLoading && !this.#images.isLoading) return;
      await Promise.all([this.#fonts.settled(), this.#images.settled()]);
    }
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
  check("string", "name", name);
  checkObject("attributes", attributes);
  return plainCopy("attributes", attributes);
}
