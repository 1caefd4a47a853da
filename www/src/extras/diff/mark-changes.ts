// Marks in the fringe of an ordinary editor, for the lines that differ from a given text.

import type { Decoration, Editor, Face, FringeBitmap, TextBuffer } from "../../index.js";
import { check, Lifetime } from "../../kit/index.js";
import { placeOf, takeOver } from "./chunks.js";
import { defineCommands } from "./commands.js";
import { Comparer } from "./compare.js";
import { Comparison, type Source } from "./comparison.js";
import {
  both, countWhile, type Hunk, hunksNear, linesIn, MODIFIED, ORIGINAL, type Pair, rangeOf, startOf, type Text,
} from "./hunks.js";
import { EDGE } from "./looks.js";
import { linesOnScreen, ShownDecorations } from "./shown.js";
import { STRINGS } from "./strings.js";
import type { ChangeMarks, CompareOptions, MarkChangesOptions } from "./types.js";

const CORNER = [0b111111, 0b111110, 0b111100, 0b111000, 0b110000, 0b100000];
const BITMAPS = {
  diffInserted: { bits: [0b111], width: 3, align: "top", periodic: true },
  diffChanged: { bits: [0b111, 0b111, 0b111, 0], width: 3, align: "top", periodic: true },
  diffRemovedAbove: { bits: CORNER, width: 6, align: "top" },
  diffRemovedBelow: { bits: [...CORNER].reverse(), width: 6, align: "bottom" },
} satisfies Record<string, FringeBitmap>;

const mark = (leftFringe: keyof typeof BITMAPS, face: Face) => {
  return { beforeString: { text: " ", props: { display: { leftFringe, face } } } };
};
const [INSERTED, CHANGED] = [mark("diffInserted", EDGE.inserted), mark("diffChanged", EDGE.changed)];
const [ABOVE, BELOW] = [mark("diffRemovedAbove", EDGE.removed), mark("diffRemovedBelow", EDGE.removed)];

/**
 * Marks the lines that differ from `original` in the left fringe, as editors do for git, and adds the commands
 * `nextChange`, `previousChange` and `revertChange`. It resolves once the texts have been compared.
 *
 * @example
 * const marks = await markChanges(editor, committed);
 * marks.original = editor.value; // After the next commit.
 */
export async function markChanges(
  editor: Editor,
  original: string,
  options: MarkChangesOptions = {},
): Promise<ChangeMarks> {
  check("editor", "editor", editor);
  check("string", "original", original);
  const { buffer, ignoreWhitespace = false, ignoreLineEndings = false } = check("object", "options", options);
  const compareOptions = {
    ignoreWhitespace: check("boolean", "options.ignoreWhitespace", ignoreWhitespace),
    ignoreLineEndings: check("boolean", "options.ignoreLineEndings", ignoreLineEndings),
  };
  const lifetime = new Lifetime(editor, { buffer });
  try {
    const marks = startMarking(lifetime, await Comparer.shared(), original, compareOptions);
    await marks.chunks();
    return marks;
  } catch (error) {
    lifetime.end();
    throw error;
  }
}

function startMarking(lifetime: Lifetime, comparer: Comparer, original: string, options: CompareOptions): ChangeMarks {
  const { editor, buffer } = lifetime;
  let text = fixedText(original);
  // Chunks of an earlier text fit no later one.
  const source: Source = { snapshot: () => text, changesSince: () => ({ ranges: [], mapPos: () => -1 }) };
  const sources: Pair<Source> = [source, buffer];
  const comparison = new Comparison(lifetime, comparer, sources, options);
  comparison.checkLive();
  const repaint = comparison.onRefined = () => buffer.windows[0]?.forceUpdate();
  const decorations = new ShownDecorations(lifetime, buffer);
  for (const [name, bitmap] of Object.entries(BITMAPS)) editor.defineFringeBitmap(name, bitmap);
  lifetime.on("prePaint", () => decorations.set(marksOf(buffer, comparison.now.hunks)));
  repaint();

  defineCommands(lifetime, {
    comparison,
    sideOf: (window) => window.buffer === buffer ? MODIFIED : undefined,
    show: (_, window) => window.scrollIntoView(window.point, { align: "center" }),
    actions: {
      revert(hunk) {
        const at = both((side) => rangeOf(sources[side].snapshot(), hunk, side));
        const done = editor.selectedWindow.edit([takeOver(buffer, MODIFIED, text, at, options)], { action: "replace" });
        if (done) editor.announce(STRINGS.reverted);
        return done !== null;
      },
    },
  });
  return {
    get original() {
      return original;
    },
    set original(value) {
      comparison.checkLive();
      text = fixedText(original = check("string", "original", value));
      comparison.options = { ...options };
      repaint();
    },
    chunks: () => comparison.chunks(),
    revert(chunk) {
      comparison.checkLive();
      buffer.applyChanges([takeOver(buffer, MODIFIED, text, placeOf(chunk, sources), options)]);
    },
    stop: lifetime.end,
  };
}

function marksOf(buffer: TextBuffer, hunks: readonly Hunk[]): Decoration[] {
  return linesOnScreen(buffer).flatMap((line) => {
    const pos = startOf(buffer, line);
    return hunksNear(hunks, MODIFIED, { start: line, end: line + 1 }).flatMap((hunk) => {
      const [start, end] = [hunk.start[MODIFIED], hunk.end[MODIFIED]];
      const props = start <= line && line < end ? linesIn(hunk, ORIGINAL) > 0 ? CHANGED : INSERTED
        : start < end ? undefined
        : start === line ? ABOVE
        : start === buffer.lineCount && BELOW;
      return props ? { start: pos, end: pos, props } : [];
    });
  });
}

/** A string with the lines that a buffer would give it. */
function fixedText(given: string): Text {
  const string = given.replace(/\p{Surrogate}/gu, "\ufffd");
  const starts = [0];
  for (let at = string.indexOf("\n"); at >= 0; at = string.indexOf("\n", at + 1)) starts.push(at + 1);
  return {
    length: string.length,
    lineCount: starts.length,
    slice: (start, end) => string.slice(start, end),
    lineAt: (pos) => countWhile(starts, (start) => start <= pos),
    lineStart: (line) => starts[line - 1]!,
  };
}
