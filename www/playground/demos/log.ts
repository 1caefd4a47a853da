// A gigabyte, of which only the lines near the screen are in memory. Open a file of your own, however large: it never
// leaves this page. Or follow a stream, and scroll up to hold it still.

import { openLog } from "glyphrow/log";
import { addChoices } from "../page/log-choices.js";
import { makeLogFile } from "../samples/generated.js";

export async function show(
  host: HTMLElement,
  _: AbortSignal,
  source: Blob | ReadableStream = makeLogFile(1e9),
) {
  const pane = addChoices(host);
  const log = await openLog(pane, source, {
    fontSize: 13,
  });
  return log.editor;
}
