// Puts the item that was taken into the text.

import type { Change, Editor, EditorWindow } from "../../index.js";
import { check, clampPos } from "../../kit/index.js";
import type { Match } from "./match.js";
import { insertSnippetAt } from "./snippets/insert.js";
import { textBefore, wordAfter } from "./words.js";

type Range = Pick<Change, "start" | "end">;

/** `isWithinWord` says that completing began within a word, and not by typing in front of one. */
export function accept(editor: Editor, window: EditorWindow, match: Match, isWithinWord: boolean): void {
  const { buffer } = window;
  const { item, text, snippet } = match.candidate;
  const ranges = rangesFor(window, match, isWithinWord);

  function insert(alsoChanges: Change[] = []): void {
    const others = check("array", "alsoChanges", alsoChanges).filter((other) => !ranges.some(overlapping(other)));
    if (snippet !== undefined) return void insertSnippetAt(editor, window, snippet, ranges, others);
    const { selections } = window;
    const changes = [...others, ...ranges.map((range) => ({ ...range, text }))];
    const made = window.edit(changes, { action: "complete", skipReadOnly: true });
    // A caret that was within a word goes behind the new one.
    const moved = (pos: number) => made?.mapPos(pos, "after") ?? pos;
    window.selections = selections.map(({ anchor, head }) => ({ anchor: moved(anchor), head: moved(head) }));
  }

  const main = ranges.find(({ end }) => end >= window.point) ?? ranges[0]!;
  buffer.transact(() => {
    if (typeof item.apply === "function") item.apply({ window, item, ...main, insert });
    else insert();
  }, { origin: "completion" });
}

function overlapping(a: Range): (b: Range) => boolean {
  return (b) => a.start < b.end && b.start < a.end;
}

/** One for every caret that has the same text before it, in order. A word that only follows the caret stays. */
function rangesFor(window: EditorWindow, { candidate, start }: Match, isWithinWord: boolean): Range[] {
  const { buffer, point, selections } = window;
  const { text, beyondCaret } = candidate;
  const typed = buffer.slice(Math.min(clampPos(buffer, start), point), point);
  const named = beyondCaret === undefined ? undefined : buffer.slice(point, clampPos(buffer, point + beyondCaret));
  const restAt = (head: number) => {
    if (named !== undefined) return buffer.slice(head, clampPos(buffer, head + named.length)) === named ? named : "";
    const rest = wordAfter(buffer, head);
    return isWithinWord || (typed !== "" && text.slice(typed.length).endsWith(rest)) ? rest : "";
  };
  return selections
    .filter(({ anchor, head }) => anchor === head && (head === point || textBefore(buffer, head).endsWith(typed)))
    .map(({ head }) => ({ start: head - typed.length, end: head + restAt(head).length }))
    .sort((a, b) => b.end - a.end)
    .filter(({ end }, at, all) => at === 0 || end <= all[at - 1]!.start)
    .reverse();
}
