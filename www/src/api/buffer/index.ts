// Puts `TextBuffer` together from its subjects.

import type { BufferState } from "../../model/states.js";
import type { TextBuffer } from "../../types/buffer.js";
import { alignMembers } from "./align.js";
import { editingMembers } from "./editing.js";
import { facesMembers } from "./faces.js";
import { historyMembers } from "./history.js";
import { lifeMembers } from "./life.js";
import { linesMembers } from "./lines.js";
import { BufferObject, type BufferParts } from "./object.js";
import { overlaysMembers } from "./overlays.js";
import { propertiesMembers } from "./properties.js";
import { settingsMembers } from "./settings.js";
import { stringsMembers } from "./strings.js";
import { textMembers } from "./text.js";

const SUBJECTS = [
  lifeMembers, textMembers, editingMembers, settingsMembers, propertiesMembers, facesMembers, overlaysMembers,
  alignMembers, stringsMembers, linesMembers, historyMembers,
] as const;

type AllOf<List> = List extends readonly [infer First, ...infer Rest] ? First & AllOf<Rest> : unknown;

for (const members of SUBJECTS) {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    Object.defineProperty(BufferObject.prototype, name, { ...member, enumerable: false });
  }
}

/** This does not compile if `TextBuffer` declares a member that no subject has. */
export const WholeBuffer: new (parts: BufferParts, state: BufferState) => TextBuffer =
  BufferObject as unknown as new (parts: BufferParts, state: BufferState) => AllOf<typeof SUBJECTS>;
