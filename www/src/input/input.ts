import type { WindowChrome } from "../bridge/chrome.js";
import type { Context, WindowState } from "../model/context.js";
import { Blink } from "../view/blink.js";
import type { Views } from "../view/views.js";
import { defineWindowCommands } from "./window-commands.js";
import { defineClipboardCommands, listenToClipboard } from "./clipboard.js";
import { Commands } from "./commands.js";
import { commandFor } from "./edit-intents.js";
import { Field } from "./field.js";
import { listenToClicks, listenToHover } from "./hover.js";
import { Keyboard } from "./keyboard.js";
import { Mouse } from "./mouse.js";
import { revealCaret } from "./reveal.js";
import { listenToWheel } from "./scrolling.js";
import { TextInput } from "./text-input.js";
import { listenToTouch } from "../features/touch.js";

/** Connects every way of giving input, and keeps track of the focus. */
export class Input {
  readonly commands: Commands;
  readonly keyboard: Keyboard;
  readonly #context: Context;
  readonly #field: Field;
  readonly #textInput: TextInput;
  readonly #blink: Blink;
  readonly #reveal: (top: number) => void;
  #focused = false;
  /** The text area is on its way to another frame, and the focus with it. */
  #isMoving = false;

  constructor(context: Context, views: Views, label: string) {
    this.#context = context;
    this.#field = new Field(context.box.frame.element, label);
    const { element } = this.#field;
    this.#textInput = new TextInput(context, this.#field);
    this.commands = new Commands(context, this.#textInput);
    this.keyboard = new Keyboard(context, this.commands, element);
    context.lifetime.listen(element, "beforeinput", (event) => this.#divertToCommand(event));
    listenToClipboard(context, this.#textInput, element);
    defineClipboardCommands(context, this.#textInput, this.commands);

    views.eachWindow((window) => {
      // Before the other listeners, which act on the selected window.
      window.lifetime.listen(window.surface.element, "mousedown", () => this.#select(window.window));
      listenToClicks(context, window);
      listenToHover(context, window);
      new Mouse(context, window, (opensMenu) => this.#onPress(opensMenu));
      listenToWheel(context, window);
      listenToTouch(context, window, this.commands, () => this.#onPress(false));
    });
    this.#listenToContextMenu();
    this.#followSelection();
    defineWindowCommands(context, this.commands, this.keyboard);
    context.focus = () => this.focus();
    this.#listenToFocus();
    this.#reveal = revealCaret(context, element);

    this.#blink = new Blink(context);
    this.#textInput.onInput = () => this.#blink.restart();
    context.watchers.push(({ edited, selectionMoved }) => {
      if (edited || selectionMoved) this.#blink.restart();
      // A key may come before the next frame says that the buffer can be edited again.
      if (element.readOnly) this.#field.setReadOnly(context.selectedWindow.buffer.handle.get("readOnly"));
    });
  }

  get fieldElement(): HTMLElement {
    return this.#field.element;
  }

  focus(): void {
    this.#field.element.focus({ preventScroll: true });
  }

  /** Keeps the text area at the caret, after each paint. */
  follow(selected: WindowChrome | undefined): void {
    if (selected?.caret) {
      const [{ left, top, right, bottom }, { left: x, top: y }] = [selected.caret, selected.edges];
      this.#field.moveTo({ left: left + x, top: top + y, right: right + x, bottom: bottom + y });
      this.#reveal(top + y);
    }
    if (selected) this.#field.setReadOnly(selected.readOnly);
    if (!this.#focused) this.#textInput.refresh();
  }

  #select(window: WindowState): void {
    if (window === this.#context.selectedWindow) return;
    window.handle.select();
    this.focus();
  }

  /** The one text area serves whichever window is selected. */
  #followSelection(): void {
    const context = this.#context;
    const { element } = this.#field;
    let window = context.selectedWindow;
    let { buffer } = window;
    context.layout.onChange = () => {
      const [left, isOtherBuffer] = [window, buffer !== context.selectedWindow.buffer];
      window = context.selectedWindow;
      buffer = window.buffer;
      if (left === window && !isOtherBuffer) return;
      this.#isMoving = true;
      const frame = window.frame.box.frame.element;
      if (element.parentNode !== frame) frame.append(element);
      if (this.#focused) this.focus();
      this.#isMoving = false;
      for (const watcher of context.watchers) watcher({ edited: false, selectionMoved: true });
      if (!this.#focused || left === window) return;
      context.events.enqueue("blur", { window: left.handle });
      context.events.enqueue("focus", { window: window.handle });
    };
    context.layout.settleInput = () => this.#textInput.finish();
  }

  #divertToCommand(event: InputEvent): void {
    const command = commandFor(event, this.#field.element);
    if (!command || event.defaultPrevented) return;
    event.preventDefault();
    this.commands.run(command, this.#context.selectedWindow);
  }

  #onPress(opensMenu: boolean): void {
    this.#textInput.finish();
    this.focus();
    this.#field.coverFrame(opensMenu);
  }

  #listenToContextMenu(): void {
    const { lifetime, scheduler } = this.#context;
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
    const { lifetime, box } = this.#context;
    const { element } = this.#field;
    lifetime.listen(element, "focus", () => this.#setFocused(true));
    lifetime.listen(element, "blur", () => this.#setFocused(false));
    for (const type of ["focusin", "focusout"] as const) {
      lifetime.listen(element, type, (event) => {
        if (this.#textInput.isRefocusing || this.#isMoving) event.stopPropagation();
      });
    }
    // A field that is taken out of the page loses the focus with no event.
    box.onResize = () => {
      if (this.#focused && !this.#field.hasFocus) this.#setFocused(false);
    };
  }

  #setFocused(focused: boolean): void {
    if (focused === this.#focused || this.#textInput.isRefocusing || this.#isMoving) return;
    const context = this.#context;
    this.#focused = focused;
    context.restyle((core) => core.set_focused(focused));
    this.#blink.setFocused(focused);
    this.#textInput.setFocused(focused);
    context.events.emit(focused ? "focus" : "blur", { window: context.selectedWindow.handle });
  }
}
