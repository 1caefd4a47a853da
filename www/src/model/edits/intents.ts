// What a person means to do to the text, whichever way it came in: keys, an input method, the clipboard or the page.

import { checkFlags, checkObject, checkOneOf, wrongArgument } from "../../base/check.js";
import type { ChangeSet, EditAction } from "../../types/changes.js";
import { plainText } from "../../types/plain-text.js";
import type { NewChange, RichText } from "../../types/properties.js";
import type { EditOptions } from "../../types/window.js";
import type { WindowState } from "../states.js";
import type { Edits, Occasion } from "./edits.js";
import { indentAtCarets } from "./indentation.js";
import { packChanges, type PackingParts, packText } from "./packing.js";

const ACTIONS: EditAction[] = [
  "type", "compose", "paste", "drop", "cut", "delete", "complete", "replace", "command", "undo", "redo",
];

export interface IntentParts extends PackingParts {
  edits: Edits;
}

/** `text` takes the place of each selection, and of so many units before and after it. */
export interface Typing {
  text: string;
  before: number;
  after: number;
  /** Set for a step of a composition. */
  draft: Occasion["draft"];
}

/** "revised" if something else was done, such as closing a bracket or what a filter said. */
export type Outcome = "done" | "revised" | "refused";

/** `settle` is told what became of it before the page is, and must announce the edit. */
export function typeText(
  { gate, edits }: IntentParts, window: WindowState, typing: Typing, settle: (outcome: Outcome) => void,
): void {
  const { text, before, after, draft } = typing;
  const [kind, action] = draft ? ["composition", "compose"] as const : ["typing", text ? "type" : "delete"] as const;
  const isTaken = edits.editUnannounced(window.buffer, (core) => {
    return core.input_text(window.id, before, after, kind, undefined);
  }, { window, action, text, draft });
  const isRevised = isTaken && gate.call((core) => core.was_revised());
  settle(isRevised ? "revised" : isTaken ? "done" : "refused");
  if (isRevised && /^[)\]}]$/.test(text)) indentAtCarets(edits, window);
}

/** Replaces each selection, as one undo step. Returns false if that is refused. */
export function pasteText(
  { marshaller, edits }: IntentParts, window: WindowState, pasted: RichText, action: EditAction = "paste",
): boolean {
  const [text, rich] = packText(marshaller, "text", pasted);
  return edits.edit(window.buffer, (core) => core.input_text(window.id, 0, 0, "paste", rich), { window, action, text });
}

/** As {@link pasteText}, with a piece for each selection in the order of the text. */
export function pastePieces(window: WindowState, pieces: RichText[]): void {
  const given = window.api.selections.map(({ anchor, head }) => {
    return { start: Math.min(anchor, head), end: Math.max(anchor, head), caret: 0 };
  });
  let growth = 0;
  const changes = given.toSorted((a, b) => a.start - b.start).map((range, index) => {
    const text = pieces[index]!;
    growth += plainText(text).length - (range.end - range.start);
    range.caret = range.end + growth;
    return { ...range, text };
  });
  window.api.edit(changes, { action: "paste", selections: given.map(({ caret }) => ({ anchor: caret, head: caret })) });
}

/** Returns whether the core's command applied. */
export function runBuiltIn(edits: Edits, window: WindowState, command: string): boolean {
  const isTravel = command === "undo" || command === "redo";
  const isTyping = command === "newline" || command === "indent";
  const action = isTravel ? command : isTyping ? "type" : command.startsWith("delete") ? "delete" : "command";
  const origin = isTravel ? command : "user";
  const applied = edits.edit(window.buffer, (core) => core.run_command(window.id, command), { window, action, origin });
  if (applied && command === "newline") indentAtCarets(edits, window);
  return applied;
}

export function editAsPerson(
  parts: IntentParts, window: WindowState, changes: NewChange[], options: EditOptions,
): ChangeSet | null {
  checkObject("options", options);
  const { action = "command", selections, skipReadOnly, joinUndo } = options;
  checkOneOf("options.action", action, ACTIONS);
  checkFlags("options", { skipReadOnly, joinUndo });
  const ends = selections === undefined ? new Uint32Array() : packSelections(selections);
  const { numbers, text, rich } = packChanges(parts, changes);
  parts.gate.checkRoomFor(ends);
  return parts.edits.editForChanges(window.buffer, (core) => {
    return core.edit_changes(window.id, numbers, rich, ends, skipReadOnly ?? false, joinUndo ?? false);
  }, { window, action, text });
}

function packSelections(selections: NonNullable<EditOptions["selections"]>): Uint32Array {
  const name = "options.selections";
  if (!Array.isArray(selections) || selections.length === 0) {
    throw wrongArgument(name, "an array that is not empty", selections);
  }
  const ends: number[] = [];
  for (const [index, selection] of selections.entries()) {
    for (const end of ["anchor", "head"] as const) {
      const pos = selection?.[end];
      if (typeof pos !== "number" || pos !== pos >>> 0) {
        throw wrongArgument(`${name}[${index}].${end}`, "a position", pos);
      }
      ends.push(pos);
    }
  }
  return Uint32Array.from(ends);
}
