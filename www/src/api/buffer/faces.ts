// Faces and fonts, as this buffer shows them.

import { checkCharacter, checkName, plainCopy, wrongArgument } from "../../base/check.js";
import type { Face, FaceAttributes, FontInfo } from "../../types/faces.js";
import { type BufferMembers, inside } from "./object.js";

export const facesMembers = {
  faceRemapAddRelative(name: string, face: Face): () => void {
    checkName("name", name);
    const { remapping } = inside(this);
    return remapping.addRelative(name, plainCopy("face", face));
  },

  faceRemapSetBase(name: string, face: Face | null): void {
    checkName("name", name);
    if (face === undefined) throw wrongArgument("face", "a face or null", face);
    const { remapping } = inside(this);
    remapping.setBase(name, plainCopy("face", face));
  },

  mergedFace(face: Face): FaceAttributes {
    const { gate, id } = inside(this);
    const copy = plainCopy("face", face);
    return gate.call((core) => core.merged_face(id, copy));
  },

  faceEqual(first: Face, second: Face): boolean {
    return JSON.stringify(this.mergedFace(first)) === JSON.stringify(this.mergedFace(second));
  },

  faceFont(face: Face, character?: string): FontInfo {
    const { gate, id } = inside(this);
    if (character !== undefined) checkCharacter("character", character);
    const copy = plainCopy("face", face);
    return gate.call((core) => core.font_of(id, copy, character ?? ""));
  },
} satisfies BufferMembers;
