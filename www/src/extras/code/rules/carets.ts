// Edits at each caret that follow from a key, and are undone with it.

import type { Change, EditorEvents, EditorWindow, TextBuffer } from "../../../index.js";
import type { Lifetime } from "../../../kit/index.js";
import { MAX_LINE_LENGTH } from "./line.js";
import { indentationOf } from "./lines.js";

export interface Caret {
  pos: number;
  line: number;
  lineStart: number;
  /** Its line up to it. */
  before: string;
}

/** With `caret`, that goes so far into the new text. Otherwise it stays with the text before it. */
export type Sequel = Change & { caret?: number };

/** Makes what `plan` returns for each caret, from the first in the text. */
export function editAtCarets(window: EditorWindow, plan: (caret: Caret) => Sequel | undefined): void {
  const { buffer, selections } = window;
  const changes: Sequel[] = [];
  let growth = 0;
  for (const selection of selections.toSorted((a, b) => a.head - b.head)) {
    const { anchor, head: pos } = selection;
    const line = buffer.lineAt(pos);
    const lineStart = buffer.lineStart(line);
    const isPlain = anchor === pos && pos - lineStart <= MAX_LINE_LENGTH;
    const change = isPlain ? plan({ pos, line, lineStart, before: buffer.slice(lineStart, pos) }) : undefined;
    if (change && change.start >= (changes.at(-1)?.end ?? 0)) {
      const { start, end, text, caret = text.length + pos - end } = change;
      selection.anchor = selection.head = start + growth + caret;
      growth += text.length - (end - start);
      changes.push({ start, end, text });
    } else {
      const moved = (at: number) => Math.max(at, changes.at(-1)?.end ?? 0) + growth;
      Object.assign(selection, { anchor: moved(anchor), head: moved(pos) });
    }
  }
  if (changes.length > 0) window.edit(changes, { action: "type", selections, joinUndo: true });
}

/** Calls `listener` with what a person has typed into the lifetime's buffer: a character, or one with its partner. */
export function onTyping(lifetime: Lifetime, listener: (window: EditorWindow, typed: string) => void): void {
  lifetime.onChange(({ action, changes: [first], changeSet }: EditorEvents["change"]) => {
    const [window, typed] = [lifetime.editor.selectedWindow, first?.text ?? ""];
    const isKey = action === "type" && first?.start === first?.end && /^([^\r\n]|\S\S)$/.test(typed);
    if (isKey && window.buffer === lifetime.buffer && changeSet.after.version === window.buffer.version) {
      listener(window, typed);
    }
  });
}

/** Indentation as the core would give it to a line. */
export function blanksFor(buffer: TextBuffer, line: number, columns: number): string {
  const hasTabs = buffer.get("indentTabsMode") || indentationOf(buffer, line).startsWith("\t");
  const tabs = hasTabs ? Math.floor(columns / buffer.get("tabWidth")) : 0;
  return "\t".repeat(tabs) + " ".repeat(columns - tabs * buffer.get("tabWidth"));
}
