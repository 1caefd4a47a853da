import type { WindowState } from "../model/states.js";
import type { Tiling } from "../model/tiling.js";
import { Blink } from "../view/blink.js";
import type { FrameViews } from "../view/frame-views.js";
import type { Views } from "../view/views.js";
import type { PaintedWindow } from "../view/window-view.js";
import { ClipboardInput, type ClipboardParts } from "./clipboard.js";
import { ClipboardHooks } from "./clipboard-hooks.js";
import { Commands } from "./commands.js";
import { commandFor } from "./edit-intents.js";
import { Field } from "./field.js";
import { submitFormAround } from "./form.js";
import { type HoverParts, listenToClicks, listenToHover } from "./hover.js";
import { Keyboard } from "./keyboard.js";
import { Mouse, type MouseParts } from "./mouse.js";
import { revealCaret } from "./reveal.js";
import { listenToWheel } from "./scrolling.js";
import { TextInput, type TextInputParts } from "./text-input.js";

interface InputParts extends TextInputParts, ClipboardParts, HoverParts, MouseParts {
  tiling: Tiling;
  frameViews: FrameViews;
  views: Views;
}

/** Connects every way of giving input, and keeps track of the focus. */
export class Input {
  readonly commands: Commands;
  readonly keyboard: Keyboard;
  readonly clipboardHooks: ClipboardHooks;
  readonly #parts: InputParts;
  readonly #field: Field;
  readonly #textInput: TextInput;
  readonly #blink: Blink;
  readonly #reveal: (top: number) => void;
  #focused = false;
  /** The first key that is pressed elsewhere may be Ctrl+Z. */
  #stopAwaitingKey = () => {};
  /** The text area is on its way to another frame, and the focus with it. */
  #isMoving = false;

  constructor(parts: InputParts, label: string) {
    this.#parts = parts;
    this.#field = new Field(parts.frameViews.first.box.frame.element, label);
    const { element } = this.#field;
    this.#textInput = new TextInput(parts, this.#field);
    this.commands = new Commands(parts.edits, this.#textInput);
    this.keyboard = new Keyboard(parts, this.commands, element);
    parts.lifetime.listen(element, "beforeinput", (event) => this.#divertToCommand(event));
    this.clipboardHooks = new ClipboardHooks(parts);
    new ClipboardInput(parts, this.#textInput, this.clipboardHooks, element).defineCommands(this.commands);

    parts.views.eachWindow((window) => {
      // Before the other listeners, which act on the selected window.
      window.lifetime.listen(window.surface.element, "mousedown", () => this.#select(window.window));
      listenToClicks(parts, window);
      listenToHover(parts, window);
      new Mouse(parts, window, this.clipboardHooks, (opensMenu) => this.press(opensMenu));
      listenToWheel(parts, window);
    });
    this.#listenToContextMenu();
    this.#followSelection();
    this.#listenToFocus();
    this.#reveal = revealCaret(parts, element);

    this.#blink = new Blink(parts);
    this.#textInput.onInput = () => this.#blink.restart();
    parts.updates.watchers.push(({ edited, selectionMoved }) => {
      if (edited || selectionMoved) this.#blink.restart();
      // A key may come before the next frame says that the buffer can be edited again.
      if (element.readOnly) this.#field.setReadOnly(parts.workspace.selectedWindow.buffer.api.get("readOnly"));
    });
  }

  get fieldElement(): HTMLElement {
    return this.#field.element;
  }

  focus(): void {
    this.#field.element.focus({ preventScroll: true });
  }

  /** What a press in a window does before it selects: it ends a composition, and takes the focus. */
  press(opensMenu: boolean): void {
    this.#textInput.finish();
    this.focus();
    this.#field.coverFrame(opensMenu);
  }

  /** Keeps the text area at the caret, after each paint. */
  follow(selected: PaintedWindow | undefined): void {
    if (selected?.caret) {
      const [{ left, top, right, bottom }, { left: x, top: y }] = [selected.caret, selected.edges];
      this.#field.moveTo({ left: left + x, top: top + y, right: right + x, bottom: bottom + y });
      this.#reveal(top + y);
    }
    if (selected) this.#field.setReadOnly(selected.readOnly);
    this.#field.setSingleLine(this.#parts.workspace.selectedWindow.buffer.givenSetting("singleLine") ?? false);
    if (!this.#focused) this.#textInput.refresh();
  }

  #select(window: WindowState): void {
    if (window === this.#parts.workspace.selectedWindow) return;
    window.api.select();
    this.focus();
  }

  /** The one text area serves whichever window is selected. */
  #followSelection(): void {
    const { events, workspace, updates, tiling, frameViews } = this.#parts;
    const { element } = this.#field;
    let window = workspace.selectedWindow;
    let { buffer } = window;
    tiling.onChange = () => {
      const [left, isOtherBuffer] = [window, buffer !== workspace.selectedWindow.buffer];
      window = workspace.selectedWindow;
      buffer = window.buffer;
      if (left === window && !isOtherBuffer) return;
      this.#isMoving = true;
      const frame = frameViews.selected.box.frame.element;
      if (element.parentNode !== frame) frame.append(element);
      if (this.#focused) this.focus();
      this.#isMoving = false;
      for (const watcher of updates.watchers) watcher({ edited: false, selectionMoved: true });
      if (!this.#focused || left === window) return;
      events.enqueue("blur", { window: left.api });
      events.enqueue("focus", { window: window.api });
    };
    tiling.settleInput = () => this.#textInput.finish();
  }

  #divertToCommand(event: InputEvent): void {
    const command = commandFor(event, this.#field.element);
    if (!command || event.defaultPrevented) return;
    event.preventDefault();
    if (!this.#focused) return this.#field.leaveUndoStack();
    const window = this.#parts.workspace.selectedWindow;
    if (command === "newline" && window.buffer.givenSetting("singleLine")) submitFormAround(this.#field.element);
    else this.commands.run(command, window);
  }

  #listenToContextMenu(): void {
    const { lifetime, scheduler } = this.#parts;
    const { element } = this.#field;
    const uncover = () => this.#field.coverFrame(false);
    lifetime.listen(element, "contextmenu", () => {
      this.#textInput.rewrite(); // On macOS the click has selected a word of the text area.
      scheduler.request(uncover);
    });
    // The page may have kept the event for a menu of its own.
    lifetime.listen(element, "mouseup", () => scheduler.request(uncover));
    lifetime.listen(element, "mousemove", ({ buttons }) => {
      if (buttons === 0) uncover();
    });
  }

  #listenToFocus(): void {
    const { lifetime, frameViews } = this.#parts;
    const { element } = this.#field;
    lifetime.listen(element, "focus", () => this.#setFocused(true));
    lifetime.listen(element, "blur", () => this.#setFocused(false));
    for (const type of ["focusin", "focusout"] as const) {
      lifetime.listen(element, type, (event) => {
        if (this.#textInput.isRefocusing || this.#isMoving) event.stopPropagation();
      });
    }
    // A field that is taken out of the page loses the focus with no event.
    frameViews.first.box.onResize = () => {
      if (this.#focused && !this.#field.hasFocus) this.#setFocused(false);
    };
  }

  #setFocused(focused: boolean): void {
    if (focused === this.#focused || this.#textInput.isRefocusing || this.#isMoving) return;
    const { events, lifetime, workspace, updates } = this.#parts;
    this.#focused = focused;
    updates.restyle((core) => core.set_focused(focused));
    this.#blink.setFocused(focused);
    this.#textInput.setFocused(focused);
    this.#stopAwaitingKey();
    if (!focused) {
      this.#stopAwaitingKey = lifetime.listen(this.#field.element.ownerDocument, "keydown", () => {
        this.#stopAwaitingKey();
        this.#field.leaveUndoStack();
      }, { capture: true });
    }
    events.emit(focused ? "focus" : "blur", { window: workspace.selectedWindow.api });
  }
}
