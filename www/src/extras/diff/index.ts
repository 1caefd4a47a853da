// `glyphrow/diff`: reviewing what differs between two texts.

export { createDiffEditor } from "./diff-editor.js";
export { markChanges } from "./mark-changes.js";
export type {
  ChangeMarks, Chunk, CompareOptions, DiffEditor, DiffOptions, DiffSettings, MarkChangesOptions,
} from "./types.js";
