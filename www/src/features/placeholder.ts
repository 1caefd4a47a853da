import type { RedisplayCallbacks } from "../model/redisplay.js";
import type { BufferState } from "../model/states.js";
import type { Workspace } from "../model/workspace.js";
import type { Overlay } from "../types/overlay.js";
import { plainText } from "../types/plain-text.js";
import type { RichText } from "../types/properties.js";

/** An empty buffer shows its placeholder as the string of an overlay, and the field tells screen readers. */
export function showPlaceholders(workspace: Workspace, callbacks: RedisplayCallbacks, field: HTMLElement): void {
  const shown = new WeakMap<BufferState, [text: RichText, overlay: Overlay]>();
  callbacks.afterwards.push(() => {
    for (const window of workspace.windows) {
      const { buffer } = window;
      const given = buffer.givenSetting("placeholder");
      const text = given && buffer.api.length === 0 ? given : undefined;
      const spoken = text ? plainText(text) : null;
      if (window === workspace.selectedWindow && field.ariaPlaceholder !== spoken) field.ariaPlaceholder = spoken;

      const [oldText, overlay] = shown.get(buffer) ?? [];
      if (text === oldText && overlay?.start !== null) continue;
      overlay?.delete();
      shown.delete(buffer);
      if (!text) continue;
      const afterString = { text: [text], props: { face: "placeholder" } };
      shown.set(buffer, [text, buffer.api.makeOverlay(0, 0, { afterString })]);
    }
  });
}
