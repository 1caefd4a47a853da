// Cut, copy and paste: through the browser's events for its own keys and menus, and as commands for all else.

import type { Lifetime } from "../base/lifetime.js";
import type { Gate } from "../bridge/gate.js";
import type { Events } from "../model/events.js";
import type { Workspace } from "../model/workspace.js";
import type { Commands } from "./commands.js";
import type { TextInput } from "./text-input.js";

export interface ClipboardParts {
  page: typeof window;
  gate: Gate;
  lifetime: Lifetime;
  events: Events;
  workspace: Workspace;
}

/** Empty when nothing is selected. */
function selectedText({ gate, workspace }: ClipboardParts): string {
  const { id, buffer } = workspace.selectedWindow;
  const ranges = gate.call((core) => core.clipboard_ranges(id));
  return ranges.map(({ start, end }) => gate.slice(buffer.id, start, end)).join("\n");
}

export function listenToClipboard(parts: ClipboardParts, textInput: TextInput, target: HTMLElement): void {
  for (const type of ["copy", "cut"] as const) {
    parts.lifetime.listen(target, type, (event) => {
      const text = selectedText(parts);
      if (!text || !event.clipboardData) return;
      event.preventDefault();
      event.clipboardData.setData("text/plain", text);
      if (type === "cut") textInput.paste("");
    });
  }
  parts.lifetime.listen(target, "paste", (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain");
    if (text) textInput.paste(text);
  });
}

export function defineClipboardCommands(parts: ClipboardParts, textInput: TextInput, commands: Commands): void {
  const { events, lifetime, page } = parts;
  // Pages that are not secure contexts have none.
  const clipboard = page.navigator.clipboard as Clipboard | undefined;
  const report = (error: unknown) => lifetime.run(() => events.emit("error", { error }));
  commands.define("copy", () => {
    const text = selectedText(parts);
    if (!text || !clipboard) return false;
    clipboard.writeText(text).catch(report);
    return true;
  });
  commands.define("cut", ({ buffer }) => {
    const text = selectedText(parts);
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
    const isStillWanted = () => parts.workspace.selectedWindow.api === window && window.buffer === buffer;
    clipboard.readText().then((text) => text && isStillWanted() && textInput.paste(text)).catch(report);
    return true;
  });
}
