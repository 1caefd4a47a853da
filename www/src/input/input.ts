import type { Chrome } from "../core/chrome.js";
import type { Context } from "../state/context.js";
import { Blink } from "../view/blink.js";
import type { FrameView } from "../view/frame-view.js";
import { defineClipboardCommands, listenToClipboard } from "./clipboard.js";
import { Commands } from "./commands.js";
import { commandFor } from "./edit-intents.js";
import { Field } from "./field.js";
import { listenToClicks, listenToHover } from "./hover.js";
import { Keyboard } from "./keyboard.js";
import { Mouse } from "./mouse.js";
import { listenToTouch, listenToWheel } from "./scrolling.js";
import { TextInput } from "./text-input.js";

/** Connects every way of giving input, and keeps track of the focus. */
export class Input {
  readonly commands: Commands;
  readonly keyboard: Keyboard;
  readonly #context: Context;
  readonly #field: Field;
  readonly #textInput: TextInput;
  readonly #blink: Blink;
  #focused = false;

  constructor(context: Context, view: FrameView, label: string) {
    this.#context = context;
    this.#field = new Field(context.box.frame.element, label);
    const { element } = this.#field;
    this.#textInput = new TextInput(context, this.#field);
    this.commands = new Commands(context, this.#textInput);
    this.keyboard = new Keyboard(context, this.commands, element);
    context.lifetime.listen(element, "beforeinput", (event) => this.#divertToCommand(event));
    listenToClipboard(context, this.#textInput, element);
    defineClipboardCommands(context, this.#textInput, this.commands);

    for (const window of view.windows.values()) {
      listenToClicks(context, window);
      listenToHover(context, window);
      new Mouse(context, window, (opensMenu) => this.#onPress(opensMenu));
      listenToWheel(context, window);
      listenToTouch(context, window);
    }
    this.#listenToContextMenu();
    this.#listenToFocus();

    this.#blink = new Blink(context);
    this.#textInput.onInput = () => this.#blink.restart();
    context.watchers.push(({ edited, selectionMoved }) => {
      if (edited || selectionMoved) this.#blink.restart();
      // A key may come before the next frame says that the buffer can be edited again.
      if (element.readOnly) this.#field.setReadOnly(context.selectedWindow.buffer.handle.get("readOnly"));
    });
  }

  focus(): void {
    this.#field.element.focus({ preventScroll: true });
  }

  /** Keeps the text area at the caret, after each paint. */
  follow(chrome: Chrome): void {
    const selected = chrome.windows.find(({ window }) => window === this.#context.selectedWindow.id);
    if (selected?.caret) this.#field.moveTo(selected.caret);
    if (selected) this.#field.setReadOnly(selected.readOnly);
    if (!this.#focused) this.#textInput.refresh();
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
        if (this.#textInput.isRefocusing) event.stopPropagation();
      });
    }
    // A field that is taken out of the page loses the focus with no event.
    box.onResize = () => {
      if (this.#focused && !this.#field.hasFocus) this.#setFocused(false);
    };
  }

  #setFocused(focused: boolean): void {
    if (focused === this.#focused || this.#textInput.isRefocusing) return;
    const context = this.#context;
    this.#focused = focused;
    context.restyle((core) => core.set_focused(focused));
    this.#blink.setFocused(focused);
    this.#textInput.setFocused(focused);
    context.events.emit(focused ? "focus" : "blur", { window: context.selectedWindow.handle });
  }
}
