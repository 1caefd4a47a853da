import type { Change } from "./basics.js";
import type { TextBuffer } from "./buffer.js";
import type { EditAction } from "./changes.js";
import type { CopyHook, PasteHook } from "./clipboard.js";
import type { ActionName, DisplayAction, DisplayRule } from "./display-actions.js";
import type { EditorEvents } from "./events.js";
import type { FaceAttributes, FontName, FontQuery, FontSelection } from "./faces.js";
import type { EditorFrame, FrameParameters } from "./frame.js";
import type { Command, CommandWrapper, Keymap, KeymapPrecedence } from "./keymaps.js";
import type { Bell, Messages } from "./messages.js";
import type { HeightLimits, Theme } from "./options.js";
import type { EditorImages, FringeBitmap } from "./pictures.js";
import type { NewChange, RichText } from "./properties.js";
import type { Settings } from "./settings.js";
import type { Tooltips } from "./tooltips.js";
import type { EditorWindow } from "./window.js";

/**
 * An editor in a page, made by {@link createEditor}. Its text is in a {@link TextBuffer}; its selection and scroll
 * position belong to the {@link EditorWindow} that shows that buffer.
 *
 * Calls take effect at once, and reach the screen by the next frame.
 */
export declare class Editor {
  private constructor();

  /** The echo area's options and log, progress reporters and message boxes. */
  readonly messages: Messages;

  /** How `helpEcho` is shown, and tooltips of the page's own. */
  readonly tooltips: Tooltips;

  /** The sizes, frames and cache of images. */
  readonly images: EditorImages;

  /**
   * The whole text. Setting it is {@link TextBuffer.setText}: carets stay on their text, and the change can be
   * undone. It can still be read after the editor has crashed.
   */
  get value(): string;
  set value(value: string);

  /** The colours. */
  get theme(): Theme;
  set theme(theme: Theme);

  /** The limits within which the editor is as tall as its text, or null if it fills its host. */
  get autoHeight(): HeightLimits | null;
  set autoHeight(limits: HeightLimits | null);

  /** The size of the text, in pixels. */
  get fontSize(): number;
  set fontSize(fontSize: number);

  /** Rules for choosing the font of each character. Assign to change them. */
  get fontSelection(): FontSelection;
  set fontSelection(fontSelection: FontSelection);

  /** The buffer that the editor was created with. */
  get buffer(): TextBuffer;

  /** The view that typing goes to. */
  get selectedWindow(): EditorWindow;

  /** Aborted when the editor is destroyed or crashes. What an extension hooks into the page can end with it. */
  get signal(): AbortSignal;

  /**
   * The hidden element that has the focus while the editor does. It takes attributes such as `aria-describedby` and
   * `autocapitalize`, and a panel that it controls belongs beside it.
   */
  get inputElement(): HTMLElement;

  /** Raises the "error" event, for an extension's failure that has no caller to throw to. */
  reportError(error: unknown): void;

  /** The frame of {@link selectedWindow}. */
  get selectedFrame(): EditorFrame;

  /** Oldest first, child frames too. */
  get frames(): EditorFrame[];

  /** Those of all frames. */
  get windows(): EditorWindow[];

  /** Oldest first. */
  get buffers(): TextBuffer[];

  /** Makes a buffer, which no window shows yet. No other may have that name. */
  createBuffer(name: string, text?: RichText): TextBuffer;

  getBuffer(name: string): TextBuffer | null;

  /**
   * Shows a buffer in some window, and returns that without selecting it. It tries the actions of the first matching
   * rule of {@link displayBufferAlist}, then those given here, and then `reuseWindow`, `popUpWindow`,
   * `inPreviousWindow`, `useSomeWindow` and `popUpFrame`.
   *
   * @example
   * editor.displayBuffer(output, { actions: ["inSideWindow"], side: "bottom", windowHeight: 8 });
   */
  displayBuffer(buffer: TextBuffer, action?: DisplayAction): EditorWindow | null;

  /** Where buffers go, whoever shows them. The options of a rule win over those given to {@link displayBuffer}. */
  get displayBufferAlist(): DisplayRule[];
  set displayBufferAlist(rules: DisplayRule[]);

  /** Runs one built-in action and no other, as an action of your own may want to. Null if it finds no window. */
  tryDisplayAction(name: ActionName, buffer: TextBuffer, alist?: DisplayAction): EditorWindow | null;

  /** Makes a frame with one window, which is not selected. With a `parent`, it is a child frame. */
  makeFrame(buffer: TextBuffer, parameters?: FrameParameters, parent?: EditorFrame): EditorFrame;

  /** Changes the settings that buffers use where {@link TextBuffer.set} gave them none of their own. */
  setDefaults(settings: Partial<Settings>): void;

  /** What {@link setDefaults} last gave a setting, or else its built-in value. */
  getDefault<K extends keyof Settings>(name: K): Settings[K];

  /**
   * Defines a named text style. It replaces any earlier definition, the theme's too. A string in place of attributes
   * makes `name` another name for that face.
   */
  defineFace(name: string, attributes: FaceAttributes | string): void;

  /**
   * Changes some attributes of a named text style, and keeps the rest.
   *
   * @example
   * editor.setFaceAttribute("cursor", { background: "crimson" });
   */
  setFaceAttribute(name: string, attributes: FaceAttributes): void;

  /** Takes back what `defineFace` and `setFaceAttribute` did to a face. It is then the theme's again, or undefined. */
  resetFace(name: string): void;

  /** The names of all faces, the built-in ones too, in alphabetical order. */
  faceList(): string[];

  /**
   * What a named face specifies in the present theme, or null if there is no such face. With `inherit`, that includes
   * what it inherits. {@link TextBuffer.mergedFace} gives every attribute.
   */
  faceAttributes(name: string, options?: { inherit?: boolean }): FaceAttributes | null;

  /**
   * The fonts that the editor was given, or else the bundled ones. Browsers do not list the installed fonts.
   *
   * @example
   * editor.listFonts({ family: /^noto/i, weight: 700 }); // Only those that fit.
   */
  listFonts(query?: FontQuery): FontName[];

  /**
   * Makes the editor's fonts known to the page's CSS by their families, for an element that is to look like the text.
   * It loads all of them, and they leave the page with the editor.
   */
  shareFonts(): Promise<void>;

  /** Whether some font has the character. The browser's fonts are judged by measuring, which can err. */
  isCharDisplayable(character: string): boolean;

  /**
   * Names a small picture, which `{ leftFringe: name }` in a `display` property then shows beside a row. It replaces
   * any of that name. The standard ones, which are sharp at any zoom:
   *
   * - `leftArrow`, `rightArrow`, `upArrow`, `downArrow`, `leftCurlyArrow`, `rightCurlyArrow`
   * - `leftTriangle`, `rightTriangle`, `largeCircle`, `exclamationMark`, `questionMark`
   * - `topLeftAngle`, `topRightAngle`, `bottomLeftAngle`, `bottomRightAngle`, `leftBracket`, `rightBracket`
   * - `filledRectangle`, `hollowRectangle`, `filledSquare`, `hollowSquare`, `verticalBar`, `horizontalBar`, `emptyLine`
   */
  defineFringeBitmap(name: string, bitmap: FringeBitmap): void;

  /** Forgets a fringe bitmap and its face. A standard one goes back to what it was. */
  destroyFringeBitmap(name: string): void;

  /** Names the face whose colours a fringe bitmap has wherever it is drawn. With null, that is `fringe`. */
  setFringeBitmapFace(name: string, face: string | null): void;

  /**
   * Names an action, for keymaps and {@link runCommand}. It covers any command of that name, a built-in one too.
   * Returns the function that takes it away; the newest definition that is left then counts.
   */
  defineCommand(name: string, command: Command): () => void;
  /** @hidden As it was first released. */
  defineCommand(name: string, command: Command): void;

  /**
   * Runs `wrapper` in place of a command, whether that is built in, defined already or defined later. The newest
   * wrapper runs first. Returns the function that takes it away.
   *
   * @example
   * editor.wrapCommand("newline", (window, next) => window.buffer.lineCount < 5 && next());
   */
  wrapCommand(name: string, wrapper: CommandWrapper): () => void;

  /**
   * Runs a command as if a person had pressed its key, and returns whether it applied. The built-in ones:
   *
   * - `move…` and `select…`, each with `Left`, `Right`, `Up`, `Down`, `WordLeft`, `WordRight`, `RowStart`, `RowEnd`,
   *   `RowLeft`, `RowRight`, `LineStart`, `LineEnd`, `ParagraphUp`, `ParagraphDown`, `PageUp`, `PageDown`,
   *   `DocumentStart` and `DocumentEnd`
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
  runCommand(name: string): boolean;

  /**
   * @hidden The compiler does not look at what these commands return, so one may call the result of this very call.
   * With the other two alone, `const leave = editor.addKeymap({ q: () => leave() })` would have no type.
   */
  addKeymap(
    keymap: Record<string, string | ((window: EditorWindow, key?: KeyboardEvent) => void) | null>,
    options?: { precedence?: KeymapPrecedence },
  ): () => void;
  /** Binds keys, ahead of the platform's keys and of keymaps added before. Returns the function that unbinds them. */
  addKeymap(keymap: Keymap): () => void;
  /** With a `precedence`, it wins or yields whenever it was added. Default: "default". */
  addKeymap(keymap: Keymap, options?: { precedence?: KeymapPrecedence }): () => void;

  /**
   * Has `filter` see each of a person's edits before it is made, after the filters that were added before it. Undo and
   * redo are not filtered. Returns the function that takes it away.
   *
   * @example
   * editor.addEditFilter(({ changes }) => changes.map((change) => ({ ...change, text: change.text.toUpperCase() })));
   */
  addEditFilter(filter: EditFilter): () => void;

  /**
   * Has `hook` see each copy and cut, whether by a key, a menu or a command. Hooks are called from the oldest. Returns
   * the function that takes it away.
   */
  addCopyHook(hook: CopyHook): () => void;

  /**
   * The same for each paste, and each drop from outside the editor. While there is such a hook, files can be dropped.
   * None is called for a buffer that is `readOnly`.
   *
   * @example
   * editor.addPasteHook(({ files }) => files.length > 0 ? files.map(({ name }) => name).join(" ") : undefined);
   */
  addPasteHook(hook: PasteHook): () => void;

  /** Shows a message below the text until the next key or click, speaks it and logs it. null or "" clears it. */
  message(text: RichText | null): void;

  /** Has screen readers speak `text` when they are next idle. Nothing is shown. */
  announce(text: string): void;

  /** What {@link ding} does. Default: "silent". */
  get bell(): Bell;
  set bell(bell: Bell);

  /** Rings the {@link bell}. */
  ding(): void;

  /** Lays out and paints now, not in the next frame. */
  redisplay(): void;

  /** Resolves once fonts and images have loaded or failed, and the screen shows the current state. Never rejects. */
  whenIdle(): Promise<void>;

  /** Gives the editor the keyboard, without scrolling the page. */
  focus(): void;

  /** Subscribes to an event, and returns the function that unsubscribes. A listener may call the editor freely. */
  on<K extends keyof EditorEvents>(event: K, listener: (event: EditorEvents[K]) => void): () => void;

  /** Takes the editor out of the page and frees its memory. Later calls throw, with the code "dead". */
  destroy(): void;
}

/**
 * Gets the changes in the order of the text, with ranges as for {@link TextBuffer.applyChanges}. Returns nothing to let
 * them be, false to refuse them, or the changes to make instead. It cannot edit that buffer. If it throws, that is an
 * "error" event and the edit goes ahead.
 */
export type EditFilter = (
  edit: { buffer: TextBuffer; window: EditorWindow; changes: Change[]; action: EditAction },
) => NewChange[] | false | void;
