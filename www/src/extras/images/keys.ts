// The keys that resize and rotate an inserted image.

import type { DisplaySpec, EditorWindow, ImageLength, ImageSpec, Keymap, NewChange, TextBuffer } from "../../index.js";

const STEP = 1.2;
const MOST = { scale: 100, pixels: 100_000, em: 1000 };

/** As `insertImage` makes it: the image, and then any slice. */
type ImageDisplay = [{ image: ImageSpec }, ...DisplaySpec[]];

function imageAt(buffer: TextBuffer, pos: number): ImageSpec | undefined {
  const display = pos >= 0 && pos < buffer.length ? buffer.getTextProperty(pos, "display") : null;
  return (display as Partial<ImageDisplay> | null)?.[0]?.image;
}

/** A command that gives the image beside the caret, with all its slices, other properties, as a person's edit. */
function changing(change: (image: ImageSpec) => ImageSpec) {
  return (window: EditorWindow): boolean => {
    const { buffer, point, selections } = window;
    const before = point > 0 ? buffer.previousSinglePropertyChange(point, "display") ?? 0 : -1;
    const old = imageAt(buffer, point) ?? imageAt(buffer, before);
    if (!old) return false;
    const image = { ...old, ...change(old) };
    const changes: NewChange[] = [];
    for (let start = 0; start < buffer.length;) {
      const end = buffer.nextSinglePropertyChange(start, "display") ?? buffer.length;
      if (imageAt(buffer, start) === old) {
        const [, ...others] = buffer.getTextProperty(start, "display") as ImageDisplay;
        const props = { ...buffer.textPropertiesAt(start), display: [{ image }, ...others] };
        changes.push({ start, end, text: { text: buffer.slice(start, end), props } });
      }
      start = end;
    }
    window.edit(changes, { selections });
    return true;
  };
}

/** Its limits change with it, or they would hold it at the size that it has. */
function scaling(factor: number) {
  const scaled = (limit: ImageLength) => {
    if (typeof limit === "number") return Math.min(limit * factor, MOST.pixels);
    return { em: Math.min(limit.em * factor, MOST.em) };
  };
  return changing(({ scale, maxWidth, maxHeight }) => ({
    scale: Math.min((scale ?? 1) * factor, MOST.scale),
    ...maxWidth && { maxWidth: scaled(maxWidth) },
    ...maxHeight && { maxHeight: scaled(maxHeight) },
  }));
}

export const IMAGE_KEYS: Keymap = {
  "Mod+i +": scaling(STEP),
  "Mod+i -": scaling(1 / STEP),
  "Mod+i r": changing(({ rotation }) => ({ rotation: ((rotation ?? 0) + 90) % 360 })),
};
