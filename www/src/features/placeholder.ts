import type { Overlay } from "../api/overlay.js";
import type { RichText } from "../types/properties.js";
import type { BufferState, Context } from "../model/context.js";

/** An empty buffer shows its placeholder as the string of an overlay, and the field tells screen readers. */
export function showPlaceholders(context: Context, field: HTMLElement): void {
  const shown = new WeakMap<BufferState, [text: RichText, overlay: Overlay]>();
  context.callbacks.afterwards.push(() => {
    for (const window of context.windows) {
      const { buffer } = window;
      const given = context.givenSetting(buffer, "placeholder");
      const text = given && buffer.handle.length === 0 ? given : undefined;
      const spoken = text ? plain(text) : null;
      if (window === context.selectedWindow && field.ariaPlaceholder !== spoken) field.ariaPlaceholder = spoken;

      const [oldText, overlay] = shown.get(buffer) ?? [];
      if (text === oldText && overlay?.start !== null) continue;
      overlay?.delete();
      shown.delete(buffer);
      if (!text) continue;
      const afterString = { text: [text], props: { face: "placeholder" } };
      shown.set(buffer, [text, buffer.handle.makeOverlay(0, 0, { afterString })]);
    }
  });
}

function plain(rich: RichText): string {
  return typeof rich === "string" ? rich : [rich.text].flat().map(plain).join("");
}
