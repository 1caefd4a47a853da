// Marks the line that the reader has gone to, the filter's matches on screen, and over them those that are sought.

import type { Decoration, EditorWindow, Face } from "../../../index.js";
import { decorateWindows } from "../../../kit/index.js";
import type { Log } from "../log.js";
import type { Matcher } from "../search/matcher.js";
import { comparePlaces, START } from "../text/pieces.js";

const MAX_MARKS_IN_RANGE = 2000;

export function markMatches(log: Log): void {
  /** Like those that may run away, they would hold up every frame. */
  const runaways = new WeakSet<Matcher>();
  const outlined = new Map<string, Face>();

  /** The selection's colour covers a background, but not an outline. */
  function currentMatch({ buffer, selections: [main] }: EditorWindow): Decoration[] {
    if (log.found !== log.viewport.sheet.selection || main!.anchor === main!.head) return [];
    const color = buffer.mergedFace("currentMatch").background!;
    if (!outlined.has(color)) outlined.set(color, ["currentMatch", { box: { lineWidth: [-2, -2], color } }]);
    return [{ start: main!.anchor, end: main!.head, props: { face: outlined.get(color), priority: 2 } }];
  }

  function marksOf(window: EditorWindow, matcher: Matcher | undefined, face: string, priority: number): Decoration[] {
    if (!matcher || matcher.mayRunAway || runaways.has(matcher)) return [];
    try {
      return window.visibleRanges()
        .flatMap((range) => window.buffer.search(matcher.pattern, { ...range, limit: MAX_MARKS_IN_RANGE }))
        .filter(({ start, end }) => start < end)
        .map(({ start, end }) => ({ start, end, props: { face, priority } }));
    } catch (error) {
      runaways.add(matcher);
      log.report(error);
      return [];
    }
  }

  function caretLine({ buffer, point }: EditorWindow): Decoration[] {
    const { sheet, sheet: { selection: { anchor, head } } } = log.viewport;
    if (head === START || [anchor, sheet.placeAt(point)].some((place) => comparePlaces(place, head) !== 0)) return [];
    const line = buffer.lineAt(point);
    const end = line < buffer.lineCount ? buffer.lineStart(line + 1) : buffer.length;
    return [{ start: buffer.lineStart(line), end, props: { face: "currentLine", priority: -1 } }];
  }

  decorateWindows(log.lifetime, (window) => [
    ...caretLine(window), ...currentMatch(window),
    ...marksOf(window, log.filtered?.matcher, "secondarySelection", 0), ...marksOf(window, log.sought, "match", 1),
  ]);
}
