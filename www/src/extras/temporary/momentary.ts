import type { Editor, RichText } from "../../index.js";
import { check, Lifetime, plainText } from "../../kit/index.js";

export function showMomentarily(
  editor: Editor,
  text: RichText,
  pos: number,
  options: { key?: string; message?: RichText },
): Promise<void> {
  check("object", "options", options);
  check("number", "pos", pos);
  const { key = "Space" } = options;
  check("string", "options.key", key);
  const { message = `Press ${key} to continue` } = options;
  const { selectedWindow: window } = editor;
  const spoken = `${plainText(window.buffer, text)} ${plainText(window.buffer, message, "options.message")}`;
  window.buffer.lineAt(pos); // Throws for a bad position.
  const lifetime = new Lifetime(editor, { window });
  const passOn = () => (lifetime.end(), false);
  lifetime.add(editor.addKeymap({ Any: passOn, [key]: lifetime.end }, { precedence: "highest" }));
  lifetime.add(window.buffer.makeOverlay(pos, pos, { beforeString: text, window }));
  lifetime.on("click", passOn);
  lifetime.listen(editor.inputElement, "beforeinput", passOn);
  editor.messages.show(message, { log: false, announce: false });
  editor.announce(spoken);
  window.scrollIntoView(pos);
  return new Promise((resolve) => lifetime.add(resolve));
}
