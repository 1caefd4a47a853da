// `glyphrow/log`: a read-only view of a file, URL or stream of any size.

import { createEditor, type Editor } from "../../index.js";
import { argumentError, check, isKind, Lifetime } from "../../kit/index.js";
import { isA, viewOf } from "./calls.js";
import { Frame } from "./controls/frame.js";
import { Log } from "./log.js";
import { BlobSource } from "./sources/blob.js";
import { StreamSource } from "./sources/stream.js";
import { openUrl, RangeSource } from "./sources/url.js";
import { strings } from "./strings.js";
import { defineColours } from "./text/styles.js";
import type { LogOptions, LogView } from "./types.js";
import { extendCommands } from "./view/commands.js";
import { enableCopying } from "./view/copy.js";
import { markMatches } from "./view/marks.js";

export type { LogOptions, LogView } from "./types.js";

const LEAST_KEPT = 1_000_000;

/**
 * Fills `host` with a log and its controls: find, filter, go to line, progress and cancel. A host with no height of its
 * own gets 300 pixels. Resolves once the first screen is shown. If the start of a file or URL cannot be read, it
 * rejects with the code "load", and `host` is as it was.
 *
 * @example
 * const log = await openLog(document.querySelector("#host"), new URL("/build.log", location.href));
 * await log.filter(/error|warning/i);
 */
export async function openLog(
  host: HTMLElement,
  source: Blob | URL | ReadableStream<Uint8Array | string>,
  options: LogOptions = {},
): Promise<LogView> {
  check("element", "host", host);
  checkSource(source);
  const { keepBytes = 64_000_000, request = {}, ...editorOptions } = check("object", "options", options);
  if (check("number", "options.keepBytes", keepBytes) < LEAST_KEPT) {
    throw argumentError("options.keepBytes", `${LEAST_KEPT} or more`, keepBytes);
  }
  checkRequest(request);

  const frame = new Frame(host);
  let editor: Editor | undefined;
  try {
    editor = await createEditor(frame.surface, {
      label: strings.log, displayLineNumbers: true, truncateLines: true, tabWidth: 8, bidiParagraphDirection: "ltr",
      ...editorOptions, readOnly: true, verticalScrollBar: null, autoHeight: null,
    });
    const lifetime = new Lifetime(editor);
    // After a crash too, as nothing could be scrolled to.
    lifetime.add(() => frame.remove());
    const log = new Log(lifetime, await open(source, keepBytes, request), frame.surface);
    defineColours(editor);
    editor.addEditFilter(({ buffer }) => buffer === lifetime.buffer ? false : undefined); // Even without `readOnly`.
    for (const enable of [extendCommands, enableCopying, markMatches]) enable(log);
    const toolbar = frame.addControls(log);
    await log.start();
    log.counter.finish().catch(log.report);
    log.onUpdate();
    await editor.whenIdle();
    return viewOf(log, toolbar);
  } catch (error) {
    editor?.destroy();
    frame.remove();
    throw error;
  }
}

function checkSource(source: unknown): void {
  if (isKind("blob", source) || isA(URL, source)) return;
  if (!isA(ReadableStream, source)) throw argumentError("source", "a Blob, a URL or a ReadableStream", source);
  if (source.locked) throw argumentError("source", "a stream that has no reader yet", source);
}

function checkRequest(request: NonNullable<LogOptions["request"]>): void {
  const { headers = {}, credentials = "same-origin" } = check("object", "options.request", request);
  check({ oneOf: ["omit", "same-origin", "include"] }, "options.request.credentials", credentials);
  for (const [name, value] of Object.entries(check("object", "options.request.headers", headers))) {
    check("string", `options.request.headers.${name}`, value);
  }
}

async function open(
  given: Blob | URL | ReadableStream<Uint8Array | string>, keeps: number, request: LogOptions["request"],
): Promise<Log["source"]> {
  if (isKind("blob", given)) return new BlobSource(given as Blob);
  const opened = isA(URL, given) ? await openUrl(given, request) : given as ReadableStream<Uint8Array | string>;
  return opened instanceof RangeSource ? opened : new StreamSource(opened, keeps);
}
