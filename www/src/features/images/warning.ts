import type { Tiling } from "../../model/tiling.js";
import type { Workspace } from "../../model/workspace.js";
import { OUTPUT_SETTINGS } from "../../types/output.js";

const BUFFER_NAME = "*Warnings*";
const TYPE = "image";

/** As much of `glyphrow/warnings` as is used here. */
interface WarningLog {
  suppressTypes: (string | string[])[];
  warn(message: string, options: { type: string; bufferName: string }): void;
}

/**
 * Adds to the editor's warnings. The page did not ask for this and may expect a single buffer, so it opens no window
 * and is no "change" event.
 */
export function logImageWarning(workspace: Workspace, tiling: Tiling, warnings: WarningLog, message: string): void {
  let buffer = workspace.bufferNamed(BUFFER_NAME);
  if (!buffer) {
    buffer = tiling.createBuffer(BUFFER_NAME, "");
    buffer.api.set({ ...OUTPUT_SETTINGS, mode: "warnings" });
  }
  const [{ suppressTypes }, { isInternal }] = [warnings, buffer];
  try {
    buffer.isInternal = true;
    warnings.suppressTypes = [TYPE];
    warnings.warn(message, { type: TYPE, bufferName: BUFFER_NAME });
  } finally {
    buffer.isInternal = isInternal;
    warnings.suppressTypes = suppressTypes;
  }
}
