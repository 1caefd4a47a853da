// What the bars have in common: a panel that follows one window, its keys, and closing.

import { strokesOf } from "../../base/keys.js";
import type { Lifetime } from "../../base/lifetime.js";
import type { Styled } from "../../base/styled.js";
import { compileKeymap, lookUp } from "../../bridge/key-tree.js";
import type { FindCommand } from "../../features/find-commands.js";
import { platformKeymap } from "../../input/platform-keymap.js";
import type { TextBuffer } from "../../types/buffer.js";
import type { Editor } from "../../types/editor.js";
import type { EditorWindow } from "../../types/window.js";
import { Panel } from "./panel.js";

export interface Place {
  editor: Editor;
  /** The editor's. */
  lifetime: Lifetime;
  frame: HTMLElement;
  run: (command: FindCommand) => void;
}

export function focusedElement(near: HTMLElement): Element | null {
  return (near.getRootNode() as Document | ShadowRoot).activeElement;
}

export class Bar {
  readonly view: EditorWindow;
  protected readonly editor: Editor;
  protected readonly buffer: TextBuffer;
  protected readonly panel: Panel;
  /** Ends when the bar closes. */
  protected readonly lifetime: Lifetime;

  constructor({ editor, lifetime, frame, run }: Place, label: string) {
    this.editor = editor;
    this.view = editor.selectedWindow;
    this.buffer = this.view.buffer;
    this.lifetime = lifetime.child();
    this.panel = new Panel(frame);
    const { element } = this.panel;
    element.ariaLabel = label;
    this.lifetime.onEnd(() => element.remove());
    this.lifetime.onEnd(editor.addKeymap({ Escape: () => this.close() }));
    this.lifetime.onEnd(editor.on("preRedisplay", () => {
      if (this.isOverItsText) this.panel.follow(this.view);
      else this.close();
    }));
    for (const type of ["scroll", "resize"] as const) {
      this.lifetime.listen(frame.ownerDocument.defaultView!, type, () => {
        if (element.popover && this.isOverItsText) this.panel.follow(this.view);
      }, { capture: true });
    }
    // The page listens for these on the editor's host, to hear of its text.
    for (const type of ["input", "change"] as const) this.lifetime.listen(element, type, (it) => it.stopPropagation());

    this.bind(element, { Escape: () => this.close() });
    this.takeCommands(/^(find|replace|goToLine)/, (command) => run(command as FindCommand));
  }

  get isOpen(): boolean {
    return !this.lifetime.ended;
  }

  protected get isOverItsText(): boolean {
    return this.view.isLive && this.view.buffer === this.buffer;
  }

  close(): void {
    const hadFocus = this.panel.element.contains(focusedElement(this.panel.element));
    if (hadFocus) this.editor.focus();
    this.lifetime.end();
  }

  /** An action that returns false leaves its key to the browser. */
  protected bind(element: HTMLElement, keys: Record<string, () => boolean | void>): void {
    const tree = compileKeymap(keys);
    this.lifetime.listen(element, "keydown", (event) => {
      // In Safari, only the code marks the Enter that ends a composition.
      const isFree = !event.defaultPrevented && !event.isComposing && event.keyCode !== 229;
      const action = isFree && lookUp(tree, strokesOf(event, false));
      if (typeof action === "function" && action(this.view) !== false) event.preventDefault();
    });
  }

  /** Takes the platform's keys for the commands with such names. `run` returns false to leave one to the browser. */
  protected takeCommands(names: RegExp, run: (command: string) => boolean | void): void {
    this.lifetime.listen(this.panel.element, "keydown", (event) => {
      const command = lookUp(platformKeymap(false, false), strokesOf(event, false));
      if (event.defaultPrevented || typeof command !== "string" || !names.test(command)) return;
      if (run(command) !== false) event.preventDefault();
    });
  }

  protected button(row: Styled, text: string, label: string, action: () => void): Styled<"button"> {
    const button = this.panel.button(row, text, label);
    this.lifetime.listen(button.element, "click", action);
    // The focus stays in the field, so that typing can go on.
    this.lifetime.listen(button.element, "mousedown", (event) => event.preventDefault());
    this.lifetime.listen(button.element, "pointerenter", () => button.set({ "box-shadow": "inset 0 0 0 20px #8883" }));
    this.lifetime.listen(button.element, "pointerleave", () => button.set({ "box-shadow": "none" }));
    return button;
  }

  protected focus(field: HTMLInputElement): void {
    this.panel.follow(this.view);
    field.focus({ preventScroll: true });
    field.select();
  }
}
