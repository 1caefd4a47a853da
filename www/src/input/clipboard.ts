// Cut, copy and paste: through the browser's events for its own keys and menus, and as commands for all else.

import { GlyphrowError } from "../base/error.js";
import type { Lifetime } from "../base/lifetime.js";
import type { Gate } from "../bridge/gate.js";
import { Clip } from "../model/clip.js";
import { pastePieces } from "../model/edits/intents.js";
import { withLineEndingOf } from "../model/edits/line-endings.js";
import type { Events } from "../model/events.js";
import type { Workspace } from "../model/workspace.js";
import type { RichText } from "../types/properties.js";
import type { ClipboardHooks } from "./clipboard-hooks.js";
import type { Commands } from "./commands.js";
import { OwnCopy } from "./own-copy.js";
import { PLAIN, readClipboard, writeClipboard } from "./system-clipboard.js";
import type { TextInput } from "./text-input.js";

export interface ClipboardParts {
  page: typeof window;
  gate: Gate;
  lifetime: Lifetime;
  events: Events;
  workspace: Workspace;
}

type CopyAction = "copy" | "cut";

export class ClipboardInput {
  readonly #parts: ClipboardParts;
  readonly #textInput: TextInput;
  readonly #hooks: ClipboardHooks;
  readonly #ownCopy: OwnCopy;

  constructor(parts: ClipboardParts, textInput: TextInput, hooks: ClipboardHooks, field: HTMLElement) {
    const { lifetime, events } = parts;
    this.#parts = parts;
    this.#textInput = textInput;
    this.#hooks = hooks;
    this.#ownCopy = new OwnCopy(lifetime, events, field);
    for (const action of ["copy", "cut"] as const) {
      lifetime.listen(field, action, (event) => this.#copyForEvent(action, event));
    }
    lifetime.listen(field, "paste", (event) => {
      if (event.defaultPrevented) return;
      event.preventDefault();
      if (event.clipboardData) this.#paste(event.clipboardData, { isOfEvent: true });
    });
  }

  defineCommands(commands: Commands): void {
    // Pages that are not secure contexts have none.
    const clipboard = this.#parts.page.navigator.clipboard as Clipboard | undefined;
    commands.define("copy", () => !!clipboard && this.#copyForCommand("copy", clipboard));
    commands.define("cut", () => !!clipboard && !this.#isReadOnly && this.#copyForCommand("cut", clipboard));
    commands.define("paste", () => !!clipboard && !this.#isReadOnly && this.#pasteForCommand(clipboard));
  }

  /** The core would refuse the edit in any case. This spares the clipboard, the hooks and a request for permission. */
  get #isReadOnly(): boolean {
    return this.#parts.workspace.selectedWindow.buffer.api.get("readOnly");
  }

  readonly #report = (error: unknown): void => {
    const { lifetime, events } = this.#parts;
    lifetime.run(() => events.emit("error", { error }));
  };

  /** Empty when nothing is selected. */
  #selectedText(): string {
    const { gate, workspace: { selectedWindow: { id, buffer } } } = this.#parts;
    const ranges = gate.call((core) => core.clipboard_ranges(id));
    if (ranges.every(({ start, end }) => start === end)) return "";
    return ranges.map(({ start, end }) => gate.slice(buffer.id, start, end)).join("\n");
  }

  /** Returns what is to be written and whether the selections are then to go, or nothing if a hook refuses. */
  #copy(action: CopyAction, text: string, { isOfEvent }: { isOfEvent: boolean }) {
    const { gate, workspace } = this.#parts;
    const clip = new Clip(gate, workspace.selectedWindow, text);
    const formats = this.#hooks.reviewCopy(workspace.selectedWindow, action, text);
    if (!formats) return undefined;
    this.#ownCopy.remember(clip, formats, isOfEvent);
    // After a hook has selected something else, that is on no clipboard.
    const isStillSelected = () => workspace.selectedWindow.buffer === clip.buffer && this.#selectedText() === text;
    return { formats, deletes: action === "cut" && (!this.#hooks.hasCopyHooks || isStillSelected()) };
  }

  #copyForEvent(action: CopyAction, event: ClipboardEvent): void {
    const [text, { clipboardData }] = [this.#selectedText(), event];
    if (!text || !clipboardData) return;
    event.preventDefault();
    const copy = this.#copy(action, text, { isOfEvent: true });
    for (const [type, content] of copy?.formats ?? []) clipboardData.setData(type, content);
    if (copy?.deletes) this.#textInput.paste("", "cut");
  }

  #copyForCommand(action: CopyAction, clipboard: Clipboard): boolean {
    const text = this.#selectedText();
    if (!text) return false;
    const copy = this.#copy(action, text, { isOfEvent: false });
    // A hook that refuses has dealt with the command.
    if (!copy) return true;
    const writing = writeClipboard(clipboard, copy.formats);
    if (copy.deletes) return this.#cutWhile(writing);
    writing.catch(this.#report);
    return true;
  }

  /** If the text reaches no clipboard it comes back, unless that would undo another edit too. */
  #cutWhile(writing: Promise<void>): boolean {
    const { events, workspace: { selectedWindow: { buffer: { api: buffer } } } } = this.#parts;
    this.#textInput.finish();
    let changes = 0;
    const stopCounting = events.on("change", (event) => void (event.buffer === buffer && changes++));
    const isCut = this.#textInput.paste("", "cut");
    const isOwnStep = changes === 1;
    writing.catch((error: unknown) => {
      while (isOwnStep && changes === 1 && buffer.isLive && buffer.undo());
      throw error;
    }).catch(this.#report).finally(stopCounting);
    return isCut;
  }

  #pasteForCommand(clipboard: Clipboard): boolean {
    const { workspace } = this.#parts;
    const window = workspace.selectedWindow;
    const { buffer } = window;
    readClipboard(clipboard, this.#hooks.hasPasteHooks || this.#ownCopy.exists).then((data) => {
      // While the browser asks for permission, the editor may go on to another window or text.
      if (workspace.selectedWindow === window && window.buffer === buffer) this.#paste(data, { isOfEvent: false });
    }).catch(this.#report);
    return true;
  }

  #paste(data: DataTransfer, { isOfEvent }: { isOfEvent: boolean }): void {
    if (this.#isReadOnly) return;
    this.#textInput.finish();
    const { gate, workspace } = this.#parts;
    const window = workspace.selectedWindow;
    const { anchor, head } = window.api.selections[0]!;
    const pasted = this.#hooks.reviewPaste(window, "paste", Math.min(anchor, head), data);
    if (pasted === undefined || workspace.selectedWindow !== window) return;
    const clip = pasted === data.getData(PLAIN) && this.#ownCopy.clipFor(data, isOfEvent);
    const fitted = (text: RichText) => withLineEndingOf(gate, window.buffer, text);
    try {
      const count = window.api.selections.length;
      const pieces = clip && clip.piecesFor(count);
      // A buffer gets back exactly what was taken from it.
      if (pieces) pastePieces(window, clip.buffer === window.buffer ? pieces : pieces.map(fitted));
      else this.#textInput.paste(fitted(clip ? clip.richText(count) : pasted), "paste");
    } catch (error) {
      // With more chips than one edit can take, the text still goes in.
      if (!clip || !(error instanceof GlyphrowError) || error.code !== "limit") throw error;
      this.#textInput.paste(fitted(pasted), "paste");
    }
  }
}
