// A server's folding ranges, as the rule of `glyphrow/folding` for one buffer. They stay as they came, and only those
// of the lines that are asked about are carried through the edits since.

import type { FoldingRange } from "vscode-languageserver-protocol";
import type { ChangeSet } from "../../../index.js";
import { type Lifetime, lineEnd } from "../../../kit/index.js";
import { enableFolding } from "../../folding/index.js";
import type { OpenDocument, Sent } from "../document.js";
import type { Span } from "../protocol/lines.js";
import { followServer } from "./following.js";

export function startFolding(document: OpenDocument, lifetime: Lifetime): void {
  const { editor, buffer } = document;
  /** The last line of the longest range that starts on each line. */
  let known: { lastLines: Map<number, number>; sent: Sent; since: ChangeSet; back: ChangeSet } | undefined;

  followServer(document, lifetime, {
    feature: "foldingRange",
    delay: 500,
    ask: (signal) => document.ask<FoldingRange[]>("foldingRange", {}, { signal }),
    apply(ranges, sent, since) {
      const lastLines = new Map<number, number>();
      for (const { startLine, endLine } of ranges ?? []) {
        if (Number.isInteger(endLine) && endLine > (lastLines.get(startLine) ?? startLine)) {
          lastLines.set(startLine, endLine);
        }
      }
      known = lastLines.size > 0 ? { lastLines, sent, since, back: since.invert() } : undefined;
      for (const window of buffer.windows) window.forceUpdate();
    },
  });

  function rangeOf(line: number): Span | null | undefined {
    if (!known) return undefined;
    if (known.since.after.version !== buffer.version) {
      known.since = document.since(known.sent);
      known.back = known.since.invert();
    }
    const { lastLines, sent, since, back } = known;
    const first = sent.lineAt(back.mapPos(buffer.lineStart(line), "after"));
    const last = lastLines.get(first);
    const lineNow = (then: number) => buffer.lineAt(since.mapPos(sent.lineStart(then), "after"));
    if (last === undefined || lineNow(first) !== line) return null;
    // By the line break that ends it, so that lines which were added at the end of the block are in it.
    const after = last + 1 < sent.count ? buffer.lineAt(since.mapPos(sent.lineStart(last + 1))) : buffer.lineCount + 1;
    return after - 1 > line ? { start: lineEnd(buffer, line), end: lineEnd(buffer, after - 1) } : null;
  }
  lifetime.add(enableFolding(editor, { buffer, foldRange: (_, line) => rangeOf(line) }));
}
