// Putting images into a buffer.

import type { DisplaySpec, ImageSpec, Overlay, Px, RichText, TextBuffer } from "../../index.js";
import { argumentError, check } from "../../kit/index.js";
import { IMAGE_KEYS } from "./keys.js";

const MAX_SLICES_A_SIDE = 256;
/** The property that tells the overlays of `putImage` from all others. */
const PUT_IMAGE = "putImage";

export interface ImagePlace {
  /** The text that the image stands for. Default: a space. */
  text?: string;
  /** Shows it in that margin, which needs a width. */
  margin?: "left" | "right";
}

type Slice = [x: number | Px, y: number | Px, width: number | Px, height: number | Px];

function holding(image: ImageSpec, { text = " ", margin }: ImagePlace, slice?: Slice): RichText {
  check("string", "options.text", text);
  if (text === "") throw argumentError("options.text", "some text", text);
  if (margin !== undefined) check({ oneOf: ["left", "right"] }, "options.margin", margin);
  if (margin && slice) throw argumentError("options.margin", "left out for a slice", margin);
  const display: DisplaySpec[] = [margin ? { margin, content: { image } } : { image }, ...slice ? [{ slice }] : []];
  return { text, props: { display, keymap: IMAGE_KEYS, rearNonsticky: true } };
}

function checkedCopy(image: ImageSpec, options: object): ImageSpec {
  check("object", "image", image);
  check("object", "options", options);
  return { ...image };
}

/**
 * Inserts text that is shown as the image, or as a `slice` of it in fractions or `{ px }`. With the caret at it, Mod+I
 * and then `+`, `-` or `r` enlarges, shrinks or rotates it.
 */
export function insertImage(
  buffer: TextBuffer,
  pos: number,
  image: ImageSpec,
  options: ImagePlace & { slice?: Slice } = {},
): void {
  check("buffer", "buffer", buffer).insert(pos, holding(checkedCopy(image, options), options, options.slice));
}

/**
 * As {@link insertImage}, cut into equal slices with a line for each row of them, so that the caret and the keys that
 * scroll go through it by parts. `pos` should be the start of a line.
 */
export function insertSlicedImage(
  buffer: TextBuffer,
  pos: number,
  image: ImageSpec,
  options: { text?: string; rows?: number; columns?: number } = {},
): void {
  const copy = checkedCopy(image, options);
  const { rows = 1, columns = 1 } = options;
  for (const [name, count] of Object.entries({ rows, columns })) {
    const isCount = Number.isInteger(count) && count >= 1 && count <= MAX_SLICES_A_SIDE;
    if (!isCount) throw argumentError(`options.${name}`, `an integer from 1 to ${MAX_SLICES_A_SIDE}`, count);
  }
  const lines = Array.from({ length: rows }, (_, row) => [
    ...Array.from({ length: columns }, (_, column) => {
      return holding(copy, options, [column / columns, row / rows, 1 / columns, 1 / rows]);
    }),
    { text: "\n", props: { lineHeight: true as const, lineSpacing: 0 } },
  ]);
  check("buffer", "buffer", buffer).insert(pos, { text: lines.flat() });
}

/** Shows the image in front of `pos` and leaves the text as it is. */
export function putImage(buffer: TextBuffer, pos: number, image: ImageSpec, options: ImagePlace = {}): Overlay {
  const beforeString = holding(checkedCopy(image, options), options);
  check("number", "pos", pos);
  return check("buffer", "buffer", buffer).makeOverlay(pos, pos, { beforeString, [PUT_IMAGE]: true });
}

/** Removes the images that {@link putImage} put from `start` to `end`, both included, and no others. */
export function removeImages(buffer: TextBuffer, start = 0, end = check("buffer", "buffer", buffer).length): void {
  check("buffer", "buffer", buffer);
  for (const overlay of [...buffer.overlaysIn(start, end), ...buffer.overlaysIn(end, end)]) {
    if (overlay.buffer && overlay.get(PUT_IMAGE)) overlay.delete();
  }
}
