import type { Editor } from "../../api/editor.js";
import { OUTPUT_SETTINGS } from "../../features/messages/output.js";
import type { Context } from "../../model/context.js";

const BUFFER_NAME = "*Warnings*";
const TYPE = "image";

/**
 * Adds to the editor's warnings. The page did not ask for this and may expect a single buffer, so it opens no window
 * and is no "change" event.
 */
export async function logWarning(editor: Editor, context: Context, message: string): Promise<void> {
  // If this cannot be had either, the "error" event has still told the page.
  const extra = await import("../../extras/warnings/index.js").catch(() => undefined);
  context.lifetime.run(() => {
    if (!extra) return;
    if (!editor.getBuffer(BUFFER_NAME)) editor.createBuffer(BUFFER_NAME).set({ ...OUTPUT_SETTINGS, mode: "warnings" });
    const buffer = context.layout.bufferOf("buffer", editor.getBuffer(BUFFER_NAME)!);
    const warnings = extra.getWarnings(editor);
    const [{ suppressTypes }, { isInternal }] = [warnings, buffer];
    try {
      buffer.isInternal = true;
      warnings.suppressTypes = [TYPE];
      warnings.warn(message, { type: TYPE, bufferName: BUFFER_NAME });
    } finally {
      buffer.isInternal = isInternal;
      warnings.suppressTypes = suppressTypes;
    }
  });
}
