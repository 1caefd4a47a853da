// Connects one editor's Vim to its keys, its events and its looks.

import type { Lifetime } from "../../../kit/index.js";
import type { Press } from "../input/input.js";
import { strings } from "../strings.js";
import type { Vim } from "../vim.js";
import { Display } from "./display.js";
import { Driver } from "./driver.js";
import { listenToKeys } from "./keyboard.js";
import { SelectionSync } from "./selection.js";

export function startSession(lifetime: Lifetime, vim: Vim): void {
  const { editor } = lifetime;
  const display = new Display(lifetime, vim);
  const selection = new SelectionSync(vim);
  const driver = new Driver(lifetime, vim, rest);
  /** While the window is given Vim's selection, its events are no news. */
  let isWriting = false;

  const isElsewhere = () => editor.selectedWindow !== vim.view || vim.view.buffer !== vim.text.buffer;
  const show = () => display.update(driver.isLate);

  function write(always = false): void {
    isWriting = true;
    try {
      if (selection.write(always) && !always && !vim.preview) vim.view.scrollIntoView(vim.text.offset(vim.cursor));
    } finally {
      isWriting = false;
    }
  }

  function rest(): void {
    if (isElsewhere()) vim.enterWindow();
    if (!driver.isBusy) vim.settle();
    write();
    show();
    void vim.registers.flushToClipboard().then((isDone) => {
      if (!isDone) lifetime.run(() => editor.message(strings.noClipboard));
    });
  }

  /** Catches up with what others have done. */
  function look(): void {
    if (driver.isRunning || isWriting) return;
    if (isElsewhere()) {
      vim.enterWindow();
      driver.interrupt();
    } else if (selection.read()) {
      // A click ends a command that is half typed.
      if (vim.mode === "normal" && (vim.input.log.length > 0 || driver.isBusy)) driver.interrupt();
      else show();
    }
  }

  function press(key: Press, mayPass: boolean): boolean {
    look();
    const isTaken = driver.press(key, mayPass);
    selection.isTyping = !isTaken && /^(.|<(CR|Tab|BS|Del)>)$/u.test(key.key);
    return isTaken;
  }

  listenToKeys(lifetime, vim, press, () => {
    const { mode, input } = vim;
    return mode === "insert" && !driver.isBusy && input.log.length + input.pressed.length === 0;
  });
  const field = editor.inputElement;
  lifetime.listen(field, "keydown", () => selection.isTyping = false, { capture: true });
  // By now the editor has made the key's edits, or has left the key to the text area.
  lifetime.listen(field, "keydown", ({ defaultPrevented }) => selection.isTyping &&= !defaultPrevented);
  lifetime.listen(field, "input", () => selection.isTyping = false);

  lifetime.on("change", (event) => {
    const text = vim.texts.get(event.buffer);
    if (!text?.buffer.isLive) return;
    text.follow(event.changeSet);
    if (text !== vim.text) text.steps.forget();
    else if (!driver.isRunning && !isElsewhere()) {
      selection.follow(event);
      if (driver.isBusy && !driver.awaitsPromise) driver.interrupt(strings.changedMeanwhile);
      else if (vim.mode === "normal") show();
    }
  });
  lifetime.on("selectionChange", look);
  lifetime.on("layoutChange", look);
  lifetime.on("click", () => {
    if (vim.mode === "normal" && !vim.visual && vim.view.selections.length === 1) write(true);
    show();
  });
  lifetime.add(() => vim.text.steps.close());
  show();
}
