// A buffer that lists places by file. Enter or a click on a line goes there.

import type { Range } from "vscode-languageserver-protocol";
import type { DisplayAction, Editor, EditorWindow, RichText } from "../../../index.js";
import { getOutputBuffer, type Lifetime } from "../../../kit/index.js";
import type { Call } from "../call.js";
import type { OpenDocument } from "../document.js";
import { readFile } from "../files.js";
import { goToPlace, type PlacesInFile } from "../places.js";
import { Cancelled } from "../protocol/failure.js";
import { Lines } from "../protocol/lines.js";
import { STRINGS } from "../strings.js";

const MAX_LISTED = 5000;
/** The page is asked for no more files than this just to show their lines. */
const MAX_FILES_READ = 200;
const MAX_ROWS = 10;
/** How much of a line is shown on each side of a place. */
const [BEFORE, AFTER] = [50, 120];
const PLACE: DisplayAction = { actions: ["reuseWindow", "inSideWindow"], side: "bottom" };

interface Line {
  text: RichText;
  target?: [PlacesInFile, Range];
}

const lists = new WeakMap<Editor, Lifetime>();

export async function showPlaces(call: Call, all: PlacesInFile[], what: string, { isSelected = false } = {}) {
  const { document, window, signal } = call;
  const { editor, session } = document;
  let room = MAX_LISTED;
  const files = all.map((file) => {
    const ranges = file.ranges.slice(0, room);
    room -= ranges.length;
    return { ...file, ranges };
  }).filter(({ ranges }) => ranges.length > 0);
  const texts = await Promise.all(files.map(async ({ uri, known }, index) => {
    if (known) return known.sent;
    const text = index < MAX_FILES_READ ? await readFile(document, uri) : null;
    return text === null ? undefined : new Lines(text, session.encoding);
  }));
  if (signal.aborted) throw new Cancelled();

  const heading = STRINGS.listHeading(what, all.length);
  const note = { text: `  ${room > 0 ? STRINGS.listKeys : STRINGS.listIsCut(MAX_LISTED)}`, props: { face: "shadow" } };
  const lines = files.flatMap((file, index): Line[] => [
    { text: { text: oneLine(session.nameOf(file.uri)), props: { face: "bold" } }, target: [file, file.ranges[0]!] },
    ...file.ranges.map((range): Line => ({ text: preview(texts[index], range), target: [file, range] })),
  ]);

  const buffer = getOutputBuffer(editor, STRINGS.listName);
  buffer.set({ truncateLines: true, horizontalScrollBar: false, headerLineFormat: { text: [` ${heading}`, note] } });
  const text = { text: lines.flatMap((line, index) => index > 0 ? ["\n", line.text] : line.text) };
  buffer.applyChanges([{ start: 0, end: buffer.length, text }], { undoable: false });
  lists.get(editor)?.end();
  lists.set(editor, listen(document, document.lifetime.child({ buffer }), lines, window));

  const windowHeight = Math.min(lines.length, MAX_ROWS) + 2;
  const shown = editor.displayBuffer(buffer, { ...PLACE, windowHeight });
  if (!shown) return;
  [shown.start, shown.point] = [0, buffer.lineStart(2)];
  if (isSelected) shown.select();
  editor.announce(heading);
}

function listen(document: OpenDocument, lifetime: Lifetime, lines: Line[], from: EditorWindow): Lifetime {
  const { editor, buffer } = lifetime;
  const go = (pos: number) => {
    const target = lines[buffer.lineAt(pos) - 1]?.target;
    if (target) void document.attempt(() => goToPlace(document, ...target, { from }), { isCommand: true });
  };
  const Enter = (window: EditorWindow) => window.buffer === buffer && go(window.point);
  lifetime.add(editor.addKeymap({ Enter }, { precedence: "highest" }));
  lifetime.on("click", ({ window, area, pos }) => window.buffer === buffer && area === "text" && go(pos));
  // A list that leads nowhere any more goes, but not one that is only being filled anew.
  lifetime.add(() => document.lifetime.ended && buffer.isLive && buffer.kill());
  return lifetime;
}

function preview(lines: Lines | undefined, range: Range): RichText {
  const { line } = range.start;
  const parts: RichText[] = [{ text: `${String(line + 1).padStart(6)}  `, props: { face: "shadow" } }];
  if (lines && line < lines.count) {
    const [text, lineStart] = [lines.lineText(line), lines.lineStart(line)];
    const span = lines.span(range);
    const [start, end] = [span.start - lineStart, Math.min(span.end - lineStart, span.start - lineStart + AFTER)];
    const before = start > BEFORE ? `…${text.slice(start - BEFORE, start)}` : text.slice(0, start).trimStart();
    parts.push(before, { text: text.slice(start, end), props: { face: "match" } }, text.slice(end, end + AFTER));
  }
  return { text: parts, props: { mouseFace: "highlight", pointer: "pointer" } };
}

function oneLine(text: string): string {
  return text.replace(/[\r\n]/g, " ");
}
