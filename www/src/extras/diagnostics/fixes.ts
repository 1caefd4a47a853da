// The list of quick fixes for the selection.

import type { Editor, EditorWindow, TextBuffer } from "../../index.js";
import { check, Lifetime } from "../../kit/index.js";
import { checkFix } from "./checks.js";
import { diagnosticsIn } from "./marks.js";
import { STRINGS } from "./strings.js";
import type { QuickFix, QuickFixSource } from "./types.js";

export interface FixProvider {
  source: QuickFixSource;
  /** Undefined for every buffer. */
  buffer: TextBuffer | undefined;
}

/** With its range in the text as it was when the list was asked for. */
interface PlacedFix {
  fix: QuickFix;
  start: number;
  end: number;
}

const asking = new WeakMap<Editor, Lifetime>();

export function showQuickFixes(editor: Editor, window: EditorWindow, providers: FixProvider[]): void {
  asking.get(editor)?.end();
  const lifetime = new Lifetime(editor, { window });
  asking.set(editor, lifetime);
  offer(lifetime, window, providers)
    .catch((error: unknown) => editor.signal.aborted || editor.reportError(error))
    .finally(lifetime.end);
}

async function offer(lifetime: Lifetime, window: EditorWindow, providers: FixProvider[]): Promise<void> {
  const { editor, buffer } = lifetime;
  const [text, caret] = [buffer.snapshot(), window.point];
  const isLeft = () => editor.selectedWindow !== window || window.point !== buffer.changesSince(text).mapPos(caret);
  const stops = [
    lifetime.onChange(({ action }) => action !== null && lifetime.end()),
    lifetime.on("selectionChange", () => isLeft() && lifetime.end()),
    lifetime.on("blur", lifetime.end),
  ];
  const [fixes, { showChoices }] = await Promise.all([
    gather(lifetime, window, providers),
    import("../completion/index.js"),
  ]);
  if (lifetime.ended) return;
  if (fixes.length === 0) return editor.message(STRINGS.noQuickFixes);

  // From here on, the list knows when the person has left.
  for (const stop of stops) stop();
  const choices = fixes.map(({ fix }) => ({ label: fix.title }));
  const picked = await showChoices(editor, choices, { label: STRINGS.quickFixes });
  if (picked === null || lifetime.ended) return;
  const { fix, ...range } = fixes[picked]!;
  const changes = buffer.changesSince(text);
  const start = changes.mapPos(range.start, "after");
  const end = Math.max(start, changes.mapPos(range.end, "before"));
  let outcome: unknown;
  buffer.transact(() => void (outcome = fix.apply({ window, start, end })), { origin: "quickFix" });
  await outcome;
}

/** A source that fails leaves the others' fixes on offer. */
async function gather(lifetime: Lifetime, window: EditorWindow, providers: FixProvider[]): Promise<PlacedFix[]> {
  const { editor, buffer, signal } = lifetime;
  const { anchor, head } = window.selections[0]!;
  const [start, end] = [Math.min(anchor, head), Math.max(anchor, head)];
  const diagnostics = diagnosticsIn(buffer, start, end);
  const own = diagnostics.flatMap(({ start, end, fixes = [] }) => fixes.map((fix) => ({ fix, start, end })));
  const answers = providers.filter((each) => (each.buffer ?? buffer) === buffer).map(async ({ source }) => {
    try {
      const fixes = await source({ window, buffer, start, end, diagnostics, signal }) ?? [];
      return check({ arrayOf: checkFix }, "source()", fixes).map((fix) => ({ fix, start, end }));
    } catch (error) {
      lifetime.run(() => editor.reportError(error));
      return [];
    }
  });
  return [...own, ...(await Promise.all(answers)).flat()];
}
