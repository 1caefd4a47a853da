// Edits that the browser announces with no key that a keymap took: from menus, gestures and on-screen keyboards.

/** The hidden text area knows neither the history nor the rows, nor the buffer's line ending and indentation. */
const COMMANDS: Record<string, string> = {
  historyUndo: "undo",
  historyRedo: "redo",
  insertLineBreak: "newline",
  insertParagraph: "newline",
  deleteWordBackward: "deleteWordBackward",
  deleteWordForward: "deleteWordForward",
  deleteSoftLineBackward: "deleteToRowStart",
  deleteHardLineBackward: "deleteToRowStart",
  deleteSoftLineForward: "deleteToLineEnd",
  deleteHardLineForward: "deleteToLineEnd",
};

/** The command to run in place of the browser's own edit, if any. */
export function commandFor(event: InputEvent, textarea: HTMLTextAreaElement): string | undefined {
  if (!event.cancelable) return undefined;
  switch (event.inputType) {
    // Within the text area, only the browser knows how much an input method means to delete.
    case "deleteContentBackward":
      return textarea.selectionEnd === 0 ? "deleteBackward" : undefined;
    case "deleteContentForward":
      return textarea.selectionStart === textarea.textLength ? "deleteForward" : undefined;
    default:
      return COMMANDS[event.inputType];
  }
}
