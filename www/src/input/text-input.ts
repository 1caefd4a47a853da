// Typing of every kind. The browser edits the hidden text area, and the difference is made to the buffer.
//
// Invariant: when an input event can arrive, the mirror matches the buffer around the main selection.
// The text area is never written to during a composition, since that would break it.

import type { InputContext } from "#core";
import type { Lifetime } from "../base/lifetime.js";
import { Draft } from "../model/edits/composing.js";
import { type IntentParts, type Outcome, pasteText, typeText } from "../model/edits/intents.js";
import type { WindowState } from "../model/states.js";
import type { Activity, Updates } from "../model/updates.js";
import type { Workspace } from "../model/workspace.js";
import type { EditAction } from "../types/changes.js";
import type { RichText } from "../types/properties.js";
import type { EditorWindow } from "../types/window.js";
import type { Field } from "./field.js";
import { isHighSurrogate, Mirror } from "./mirror.js";

/** Plain typing keeps the mirror right by itself, and is left to lengthen it by this much. */
const MAX_GROWTH = 64;

/** The text that an input method is still working on, and its offset in the mirror. */
interface Composition {
  start: number;
  text: string;
  /** The mirror as it was at the start. */
  origin: Mirror;
  draft: Draft;
}

export interface TextInputParts extends IntentParts {
  lifetime: Lifetime;
  workspace: Workspace;
  updates: Updates;
}

export class TextInput {
  /** Called for each piece of input. */
  onInput = () => {};
  readonly #parts: TextInputParts;
  readonly #field: Field;
  #mirror = new Mirror({ before: "", selected: "", after: "" });
  #growth = 0;
  #stale = true;
  #refreshQueued = false;
  #composition: Composition | undefined;
  /** Whether the text area has the first half of a surrogate pair, which the buffer is to get with the second. */
  #holdsHalf = false;
  #focused = false;
  #refocusing = false;
  #leaveDocument = () => {};

  constructor(parts: TextInputParts, field: Field) {
    this.#parts = parts;
    this.#field = field;
    const { lifetime } = parts;
    const { element } = field;
    lifetime.listen(element, "input", (event) => {
      this.#read({ holdHalf: true });
      // A key that gets past the input method ends its composition, and Chromium raises no event for that.
      if (event.inputType === "insertText" && event.isComposing === false) this.#endComposition();
    });
    lifetime.listen(element, "compositionstart", () => {
      const draft = new Draft(parts, parts.workspace.selectedWindow);
      this.#composition = { start: element.selectionStart, text: "", origin: this.#mirror.copy(), draft };
    });
    lifetime.listen(element, "compositionupdate", ({ data }) => {
      if (this.#composition) this.#composition.text = data;
    });
    lifetime.listen(element, "compositionend", () => {
      if (!this.#composition) return;
      this.#read({ holdHalf: false });
      this.#endComposition();
    });
    lifetime.listen(element, "selectionchange", () => this.#followSelection());
    parts.updates.watchers.push((activity) => this.#notice(activity));
  }

  /** Whether the focus events now arriving are only the means to end a composition. */
  get isRefocusing(): boolean {
    return this.#refocusing;
  }

  setFocused(focused: boolean): void {
    this.#focused = focused;
    this.#leaveDocument();
    if (focused) {
      // Older browsers raise this only at the document. Listening there unfocused, each editor would hear all others.
      const [{ lifetime }, { ownerDocument }] = [this.#parts, this.#field.element];
      this.#leaveDocument = lifetime.listen(ownerDocument, "selectionchange", () => this.#followSelection());
      return this.rewrite();
    }
    this.#flushHalf();
    this.#endComposition();
  }

  /** Settles unfinished input as it stands, before an action of another kind. */
  finish(): void {
    this.#flushHalf();
    if (!this.#composition) return;
    this.#endComposition();
    // Losing the focus is the one thing that makes every input method let go.
    this.#refocusing = true;
    this.#field.element.blur();
    this.#field.element.focus({ preventScroll: true });
    this.#refocusing = false;
  }

  /** Replaces the selections, as pasting does. */
  paste(text: RichText, action: EditAction = text ? "paste" : "cut"): boolean {
    this.finish();
    return pasteText(this.#parts, this.#parts.workspace.selectedWindow, text, action);
  }

  /** Brings the text area up to date, if it is not. */
  refresh(): void {
    if (this.#stale && this.#composition && !this.#isCompositionIntact(this.#composition)) this.finish();
    if (this.#stale) this.rewrite();
  }

  /** Puts the buffer's text and selection in the text area, whatever the browser has done to it. */
  rewrite(): void {
    if (this.#composition) return;
    this.#mirror = new Mirror(this.#surroundings());
    this.#stale = this.#holdsHalf = false;
    this.#growth = 0;
    this.#field.showText(this.#mirror);
    // Setting the selection of a field would take the focus in Safari.
    if (!this.#focused) return;
    const { anchor, head } = this.#mainSelection();
    this.#field.showSelection(this.#mirror, head < anchor);
  }

  #surroundings(): InputContext {
    const { gate, workspace: { selectedWindow } } = this.#parts;
    return gate.call((core) => core.input_context(selectedWindow.id));
  }

  #mainSelection(): EditorWindow["selections"][number] {
    return this.#parts.workspace.selectedWindow.api.selections[0]!;
  }

  /** Something other than typing has updated the editor. */
  #notice({ edited, selectionMoved }: Activity): void {
    // An edit elsewhere, such as a collaborator's, shifts the selection but need not disturb a composition.
    if (selectionMoved && !edited && this.#composition) this.finish();
    if (edited || selectionMoved) this.#invalidate();
  }

  /** A microtask runs before the next input event, and once for a whole run of calls. Unfocused, a frame will do. */
  #invalidate(): void {
    this.#stale = true;
    if (!this.#focused || this.#refreshQueued) return;
    this.#refreshQueued = true;
    queueMicrotask(() => {
      this.#refreshQueued = false;
      this.#parts.lifetime.run(() => this.refresh());
    });
  }

  #isCompositionIntact({ start, text }: Composition): boolean {
    const { before, selected, after } = this.#surroundings();
    const caret = this.#mirror.end - start;
    return selected === "" && before.endsWith(text.slice(0, caret)) && after.startsWith(text.slice(caret));
  }

  #endComposition(): void {
    const composition = this.#composition;
    if (!composition) return;
    const isIntact = this.#isCompositionIntact(composition);
    this.#composition = undefined;
    this.#parts.updates.restyle((core) => core.end_composition(this.#parts.workspace.selectedWindow.id));
    this.#invalidate();
    // If the page has edited it or moved away from it, the page has the last word.
    if (isIntact) this.#commit(composition);
  }

  #commit({ origin, draft }: Composition): void {
    if (origin.text === this.#mirror.text) return;
    const { start, end, text } = origin.editTo(this.#mirror.text, this.#mirror.end);
    draft.commit({ text, before: origin.distance(start, origin.start), after: origin.distance(origin.end, end) });
  }

  #flushHalf(): void {
    if (this.#holdsHalf) this.#read({ holdHalf: false });
  }

  /** Makes the buffer follow what the browser did to the text area. */
  #read({ holdHalf }: { holdHalf: boolean }): void {
    const mirror = this.#mirror;
    const { value, selectionEnd: caret } = this.#field.element;
    const isUnchanged = value === mirror.text && (mirror.start === mirror.end || this.#field.hasSelectionOf(mirror));
    const edit = isUnchanged ? undefined : mirror.editTo(value, caret);
    this.#holdsHalf = holdHalf && !!edit && isHighSurrogate(edit.text.charCodeAt(edit.text.length - 1));
    if (this.#holdsHalf || (!edit && !this.#composition)) return;

    const window = this.#parts.workspace.selectedWindow;
    if (!edit) return this.#settle(window, "done", caret);

    const [before, after] = [mirror.distance(edit.start, mirror.start), mirror.distance(mirror.end, edit.end)];
    const isComposing = this.#composition !== undefined;
    const draft = this.#composition && (this.#composition.origin.text === mirror.text ? "first" : "later");
    const isPlainTyping = edit.start === edit.end && !/[\n\p{Surrogate}]/u.test(edit.text);
    this.#growth += edit.text.length;
    let isMirrored = false;
    try {
      typeText(this.#parts, window, { text: edit.text, before, after, draft }, (outcome) => {
        if (outcome === "done") mirror.apply(edit);
        isMirrored = outcome === "done" && (isComposing || (isPlainTyping && this.#growth <= MAX_GROWTH));
        this.#settle(window, outcome, caret);
      });
    } finally {
      if (!isMirrored) this.#invalidate();
    }
  }

  /** Unless the buffer took an edit as it was, the text area no longer matches it, and a composition cannot go on. */
  #settle({ buffer }: WindowState, outcome: Outcome, caret: number): void {
    const { lifetime, updates } = this.#parts;
    if (lifetime.ended) return;
    if (outcome !== "done") this.finish();
    else if (this.#composition) this.#markComposition(this.#composition, caret);
    else if (caret !== this.#mirror.end) this.#select(caret, caret);
    this.onInput();
    updates.collectEvents(buffer, "user");
    updates.tellPage();
  }

  /** Underlines the composition, and puts the caret where the input method has it. */
  #markComposition(composition: Composition, caret: number): void {
    const mirror = this.#mirror;
    const { length } = composition.text;
    const liesAt = (start: number) => {
      return start >= 0 && start <= caret && caret <= start + length && mirror.text.startsWith(composition.text, start);
    };
    // An on-screen keyboard may take up a word that was there already, and no event says where it starts.
    const found = [composition.start, mirror.text.indexOf(composition.text, caret - length)].find(liesAt);
    if (found === undefined) composition.text = "";
    composition.start = found ?? caret;

    const end = composition.start + composition.text.length;
    const shift = mirror.distance(mirror.end, caret);
    const underlined = mirror.distance(composition.start, end);
    const { gate, workspace: { selectedWindow } } = this.#parts;
    gate.call((core) => core.set_composition(selectedWindow.id, shift, underlined, mirror.distance(caret, end)));
    mirror.start = mirror.end = caret;
  }

  /** Screen readers, on-screen keyboards and the context menu move the text area's selection themselves. */
  #followSelection(): void {
    const { element } = this.#field;
    const mirror = this.#mirror;
    if (!this.#focused || this.#stale || this.#composition) return;
    if (this.#field.hasSelectionOf(mirror) || element.value !== mirror.text) return;

    const { selectionStart: start, selectionEnd: end } = element;
    const { gate, workspace: { selectedWindow: { id, buffer } } } = this.#parts;
    if (start === 0 && end === mirror.text.length) gate.call((core) => core.run_command(id, "selectAll"));
    else if (element.selectionDirection === "backward") this.#select(end, start);
    else this.#select(start, end);
    this.#invalidate();
    this.#parts.updates.update(buffer, () => {});
  }

  /** Selects between two offsets of the mirror. */
  #select(anchor: number, head: number): void {
    const mirror = this.#mirror;
    const now = this.#mainSelection();
    const toPosition = (offset: number) => offset < mirror.end
      ? Math.min(now.anchor, now.head) + mirror.distance(mirror.start, offset)
      : Math.max(now.anchor, now.head) + mirror.distance(mirror.end, offset);
    const selections = [{ anchor: toPosition(anchor), head: toPosition(head) }];
    this.#invalidate();
    this.#parts.gate.call((core) => core.set_selections(this.#parts.workspace.selectedWindow.id, selections));
  }
}
