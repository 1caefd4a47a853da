import { check, checkNumbers, checkObject } from "../../base/check.js";
import { checkedText } from "../../extension/checks.js";
import type { Editor, RichText } from "../../index.js";
import { isModifierKey, parseKeys, strokesOf } from "../../base/keys.js";
import { plainText } from "../../types/plain-text.js";

export function showMomentarily(
  editor: Editor,
  text: RichText,
  pos: number,
  options: { key?: string; message?: RichText },
): Promise<void> {
  checkObject("options", options);
  checkNumbers({ pos });
  const { key = "Space" } = options;
  check("string", "options.key", key);
  const { message = `Press ${key} to continue` } = options;
  const [stroke] = parseKeys(key);
  const { selectedWindow: window, inputElement, signal } = editor;
  checkedText(window.buffer, "text", text);
  checkedText(window.buffer, "options.message", message);
  const overlay = window.buffer.makeOverlay(pos, pos, { beforeString: text, window });
  editor.messages.show(message, { log: false, announce: false });
  editor.announce(plainText({ text: [text, " ", message] }));
  window.scrollIntoView(pos);

  return new Promise((resolve) => {
    const listening = new AbortController();
    const end = () => {
      listening.abort();
      stopClicks();
      if (!signal.aborted) overlay.delete();
      resolve();
    };
    const stopClicks = editor.on("click", end);
    signal.addEventListener("abort", end, { signal: listening.signal });
    inputElement.addEventListener("keydown", (event) => {
      if (isModifierKey(event)) return;
      if (strokesOf(event, false).includes(stroke!)) event.preventDefault();
      end();
    }, { capture: true, signal: listening.signal });
  });
}
