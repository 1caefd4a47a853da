// The keys that resize and rotate an inserted image.

import type { DisplaySpec, EditorWindow, ImageSpec, Keymap, TextBuffer } from "../../index.js";

const STEP = 1.2;
const MOST_SCALE = 100;

/** As `insertImage` makes it: the image, and then any slice. */
type ImageDisplay = [{ image: ImageSpec }, ...DisplaySpec[]];

function imageAt(buffer: TextBuffer, pos: number): ImageSpec | undefined {
  const display = pos >= 0 && pos < buffer.length ? buffer.getTextProperty(pos, "display") : null;
  return (display as Partial<ImageDisplay> | null)?.[0]?.image;
}

/** A command that gives the image beside the caret, with all its slices, other properties. */
function changing(change: (image: ImageSpec) => ImageSpec) {
  return ({ buffer, point }: EditorWindow): boolean => {
    const before = point > 0 ? buffer.previousSinglePropertyChange(point, "display") ?? 0 : -1;
    const old = imageAt(buffer, point) ?? imageAt(buffer, before);
    if (!old) return false;
    const image = { ...old, ...change(old) };
    for (let start = 0; start < buffer.length;) {
      const end = buffer.nextSinglePropertyChange(start, "display") ?? buffer.length;
      if (imageAt(buffer, start) === old) {
        const [, ...others] = buffer.getTextProperty(start, "display") as ImageDisplay;
        buffer.putTextProperty(start, end, "display", [{ image }, ...others]);
      }
      start = end;
    }
    return true;
  };
}

const scaling = (factor: number) => changing(({ scale }) => ({ scale: Math.min((scale ?? 1) * factor, MOST_SCALE) }));

export const IMAGE_KEYS: Keymap = {
  "Mod+i +": scaling(STEP),
  "Mod+i -": scaling(1 / STEP),
  "Mod+i r": changing(({ rotation }) => ({ rotation: ((rotation ?? 0) + 90) % 360 })),
};
