// The widths and directions of strings.

import { type EditorCore, has_right_to_left } from "#core";
import { check, checkCharacter, checkNumbers, checkObject, plainCopy } from "../../base/check.js";
import type { TextBuffer } from "../../types/buffer.js";
import type { RichText } from "../../types/properties.js";
import type { TruncateOptions } from "../../types/strings.js";
import { type BufferMembers, inside } from "./object.js";

export const stringsMembers = {
  charWidth(character: string): number {
    checkCharacter("character", character);
    return this.stringWidth(character);
  },

  stringWidth(text: string): number {
    const { id } = inside(this);
    return askAbout(this, text, (core) => core.string_width(id));
  },

  stringPixelWidth(text: RichText): number {
    const { gate, marshaller, id } = inside(this);
    const copy = marshaller.data("text", text);
    return gate.call((core) => core.string_pixel_width(id, copy));
  },

  truncateStringToWidth(text: string, width: number, options: TruncateOptions = {}): string {
    checkNumbers({ width });
    checkObject("options", options);
    const { id } = inside(this);
    const copy = plainCopy("options", options);
    return askAbout(this, text, (core) => core.truncate_to_width(id, width, copy));
  },

  bidiStringMarkLeftToRight(text: string): string {
    return askAbout(this, text, has_right_to_left) ? `${text}\u200e` : text;
  },

  bidiFindOverriddenDirectionality(start: number, end: number): number | null {
    checkNumbers({ start, end });
    const { gate, id } = inside(this);
    return gate.call((core) => core.find_overridden(id, start, end)) ?? null;
  },

  substringWithBidiContext(start: number, end: number): string {
    checkNumbers({ start, end });
    const { gate, id } = inside(this);
    return gate.call((core) => core.slice_with_bidi_context(id, start, end));
  },
} satisfies BufferMembers;

function askAbout<T>(buffer: TextBuffer, text: string, question: (core: EditorCore) => T): T {
  check("string", "text", text);
  const { gate } = inside(buffer);
  gate.stage(text);
  return gate.call(question);
}
