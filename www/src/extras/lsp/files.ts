// Files that are not attached, whose text the page supplies.

import type { Editor } from "../../index.js";
import { getCodeSupport } from "../../kit/index.js";
import type { OpenDocument } from "./document.js";
import { Cancelled } from "./protocol/failure.js";

/** Null if the page has no such file, or fails to read it. */
export async function readFile({ session, lifetime }: OpenDocument, uri: string): Promise<string | null> {
  let text: unknown;
  try {
    text = await session.options.readFile?.(uri);
  } catch {
    // A server names files that the page may never have heard of. The caller tells the person which.
  }
  if (lifetime.ended) throw new Cancelled();
  return typeof text === "string" ? text : null;
}

/** Makes a file into a buffer of the editor that `origin` is in, unless it has been attached meanwhile. */
export function openFile(origin: OpenDocument, uri: string, text: string): OpenDocument {
  const { session, editor, languageId } = origin;
  const known = session.documentAt(uri);
  if (known) return known;
  const buffer = editor.createBuffer(freeName(editor, session.nameOf(uri)), text);
  getCodeSupport(editor)?.setUpBuffer(buffer, session.nameOf(uri))
    .catch((error: unknown) => origin.lifetime.run(() => editor.reportError(error)));
  origin.lifetime.run(() => session.options.onOpen?.({ editor, buffer, uri }));
  if (!buffer.isLive || origin.lifetime.ended) throw new Cancelled();
  return session.documentAt(uri) ?? session.attach(editor, { uri, languageId, buffer });
}

export function freeName(editor: Editor, name: string): string {
  let free = name;
  for (let count = 2; editor.getBuffer(free); count++) free = `${name} (${count})`;
  return free;
}
