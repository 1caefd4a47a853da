// Copies a selection of which the buffer has only a part.

import type { Log } from "../log.js";
import { strings } from "../strings.js";
import type { Page } from "../text/page.js";
import { comparePlaces, firstPage, piecesBeyond, type Place } from "../text/pieces.js";

/** In UTF-16 units. */
const MAX_COPY = 20_000_000;

export function enableCopying(log: Log): void {
  const { lifetime, lifetime: { editor }, viewport, viewport: { sheet } } = log;
  /** The clipboard takes text only during its event, so what had to be read waits here for the next. */
  let ready: { selection: object; listing: object; text: string; isPart: boolean } | undefined;

  function needsReading(): boolean {
    const { anchor, head } = sheet.selection;
    const isJoined = ({ isCut, index }: Page) => isCut && (index < anchor.page) !== (index < head.page);
    const isWhole = sheet.has(anchor) && sheet.has(head) && !sheet.pages.some(isJoined);
    return !isWhole && comparePlaces(anchor, head) !== 0;
  }

  async function readAndCopy(): Promise<void> {
    const [{ selection }, { listing }] = [sheet, viewport];
    const [start, end] = [selection.anchor, selection.head].sort(comparePlaces) as [Place, Place];
    const text = await log.jobs.run("seek", strings.copying, async (job) => {
      const parts: string[] = [];
      let [length, previous] = [0, undefined as Page | undefined];
      for await (const piece of piecesBeyond(log.source, listing.step, start.page - 1, 1, job.signal)) {
        if (piece.page > end.page) break;
        const page = listing.pageOf(piece);
        const goesOn = previous?.isCut && previous.index + 1 === page.index && page.lineOf(0) === 0;
        if (goesOn) parts.push(parts.pop()!.slice(0, -1));
        parts.push(page.text.slice(page.offsetOf(start), page.offsetOf(end)));
        [length, previous] = [length + parts.at(-1)!.length, page];
        if (length > MAX_COPY) return undefined;
        job.progress = Math.max(length / MAX_COPY, (page.index - start.page) / (end.page - start.page + 1));
        log.update();
      }
      return parts.join("");
    });
    if (text === undefined) return log.tell({ text: strings.tooMuchToCopy(MAX_COPY), isFailure: true });
    ready = { selection, listing, text, isPart: start.page < firstPage(log.source) };
    // Unlike `navigator.clipboard`, this works on a page that is not a secure context.
    if (editor.inputElement.matches(":focus")) editor.inputElement.ownerDocument.execCommand("copy");
    if (ready) log.tell({ text: strings.copyAgain });
  }

  lifetime.listen(editor.inputElement.parentElement!, "copy", (event) => {
    if (event.target !== editor.inputElement) return;
    const isReady = ready?.selection === sheet.selection && ready.listing === viewport.listing;
    if (!isReady && !needsReading()) return;
    event.preventDefault();
    event.stopPropagation();
    if (isReady) event.clipboardData?.setData("text/plain", ready!.text);
    log.tell(isReady ? { text: ready!.isPart ? strings.copiedPart : strings.copied } : undefined);
    ready = undefined;
    if (!isReady) readAndCopy().catch(log.report);
  }, { capture: true });
  editor.wrapCommand("copy", (_, next) => needsReading() ? void readAndCopy().catch(log.report) : next());
}
