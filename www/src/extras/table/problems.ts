// Tells a person what is doubtful about the text, once for each cause.

import type { Lifetime } from "../../kit/index.js";
import { asidesOf } from "./asides.js";
import type { Doubt } from "./dialect.js";
import type { Sheet } from "./sheet.js";

/** Time to type the closing quote. */
const PAUSE_MS = 1500;
/** So much is read unasked. A longer text is read as far as it is shown. */
const READ_UNASKED = 500_000;

/** Something that keeps a text from being read with certainty. */
export interface TableProblem {
  line: number;
  /** Names the cause and the line. */
  message: string;
}

/** About the text that has been read, from the top. */
export function doubtsAbout(sheet: Sheet): Doubt[] {
  return [...sheet.doubts(), ...asidesOf(sheet)].sort((a, b) => a.pos - b.pos);
}

export function problemOf({ buffer }: Sheet, doubt: Doubt): TableProblem {
  const line = buffer.lineAt(doubt.pos);
  return { line, message: doubt.describe(line) };
}

/** Returns the function that looks for news. */
export function tellProblems(lifetime: Lifetime, sheet: Sheet): () => void {
  /** Lines move with edits, so a problem is known by its words for no line, and by how many are like it. */
  let told = new Map<string, number>();
  let cancelPause: (() => void) | undefined;

  function tell(): void {
    if (cancelPause) return;
    const counts = new Map<string, number>();
    const news = doubtsAbout(sheet).filter((doubt) => {
      const cause = doubt.describe(0);
      const count = counts.set(cause, (counts.get(cause) ?? 0) + 1).get(cause)!;
      return !doubt.isMinor && count === (told.get(cause) ?? 0) + 1;
    });
    told = counts;
    if (news.length > 0) lifetime.editor.message(news.map((doubt) => problemOf(sheet, doubt).message).join("\n"));
  }

  function readAndTell(): void {
    cancelPause = undefined;
    sheet.rowAt(0);
    tell();
    sheet.readSoon(READ_UNASKED);
  }

  lifetime.onChange(({ action }) => {
    cancelPause?.();
    cancelPause = lifetime.setTimeout(readAndTell, action === null || action === "paste" ? 0 : PAUSE_MS);
  });
  readAndTell();
  return tell;
}
