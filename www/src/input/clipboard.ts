// Cut, copy and paste: through the browser's events for its own keys and menus, and as commands for all else.

import type { Context } from "../model/context.js";
import type { Commands } from "./commands.js";
import type { TextInput } from "./text-input.js";

/** Empty when nothing is selected. */
function selectedText({ gate, selectedWindow: { id, buffer } }: Context): string {
  const ranges = gate.call((core) => core.clipboard_ranges(id) as { start: number; end: number }[]);
  return ranges.map(({ start, end }) => gate.slice(buffer.id, start, end)).join("\n");
}

export function listenToClipboard(context: Context, textInput: TextInput, target: HTMLElement): void {
  for (const type of ["copy", "cut"] as const) {
    context.lifetime.listen(target, type, (event) => {
      const text = selectedText(context);
      if (!text || !event.clipboardData) return;
      event.preventDefault();
      event.clipboardData.setData("text/plain", text);
      if (type === "cut") textInput.paste("");
    });
  }
  context.lifetime.listen(target, "paste", (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain");
    if (text) textInput.paste(text);
  });
}

export function defineClipboardCommands(context: Context, textInput: TextInput, commands: Commands): void {
  const { events, lifetime, box } = context;
  // Pages that are not secure contexts have none.
  const clipboard = box.page.navigator.clipboard as Clipboard | undefined;
  const report = (error: unknown) => lifetime.run(() => events.emit("error", { error }));
  commands.define("copy", () => {
    const text = selectedText(context);
    if (!text || !clipboard) return false;
    clipboard.writeText(text).catch(report);
    return true;
  });
  commands.define("cut", ({ buffer }) => {
    const text = selectedText(context);
    if (!text || !clipboard || buffer.get("readOnly")) return false;
    const writing = clipboard.writeText(text);
    textInput.finish();
    let changes = 0;
    const stopCounting = events.on("change", (event) => void (event.buffer === buffer && changes++));
    const isCut = textInput.paste("");
    const isOwnStep = changes === 1;
    writing.catch((error: unknown) => {
      // The text has reached no clipboard, so it comes back, unless that would undo another edit too.
      while (isOwnStep && changes === 1 && buffer.isLive && buffer.undo());
      throw error;
    }).catch(report).finally(stopCounting);
    return isCut;
  });
  commands.define("paste", (window) => {
    const { buffer } = window;
    if (buffer.get("readOnly") || !clipboard) return false;
    // While the browser asks for permission, the editor may go on to another window or text.
    const isStillWanted = () => context.selectedWindow.handle === window && window.buffer === buffer;
    clipboard.readText().then((text) => text && isStillWanted() && textInput.paste(text)).catch(report);
    return true;
  });
}
