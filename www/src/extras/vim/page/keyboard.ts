// Turns the browser's key and text events into Vim's keys.

import { isApple, type Lifetime } from "../../../kit/index.js";
import type { Press } from "../input/input.js";
import { keyNamed } from "../input/keys.js";
import type { Vim } from "../vim.js";

type Events = HTMLElementEventMap;

const NAMES: Record<string, string> = { Escape: "Esc", Enter: "CR", Backspace: "BS", Delete: "Del", " ": "Space" };
const NAMED = /^(Esc|CR|BS|Del|Tab|Space|Left|Right|Up|Down|Home|End|Page(Up|Down)|Insert|F\d+)$/;
const NOT_LATIN = /^(?![\p{sc=Latin}\p{sc=Common}])[\p{L}\p{M}]/u;
/** What a US keyboard has on the keys that are not letters: alone, and with Shift. */
const US_KEYS: Record<string, string> = {
  Backquote: "`~", Minus: "-_", Equal: "=+", BracketLeft: "[{", BracketRight: "]}", Backslash: "\\|", Semicolon: ";:",
  Quote: "'\"", Comma: ",<", Period: ".>", Slash: "/?",
  ...Object.fromEntries([...")!@#$%^&*("].map((sign, digit) => [`Digit${digit}`, digit + sign])),
};
const TAKEN_BY_IME = 229;
const INPUTS: Record<string, string> = { insertLineBreak: "<CR>", deleteContentBackward: "<BS>" };

function usKey({ code, shiftKey }: KeyboardEvent): string | undefined {
  if (/^Key.$/.test(code)) return shiftKey ? code.slice(3) : code.slice(3).toLowerCase();
  return US_KEYS[code]?.[Number(shiftKey)];
}

/** Under a layout that `isForeign`, commands go by the places of the keys. */
function pressOf(event: KeyboardEvent, isForeign: boolean): Press | undefined {
  const { key, ctrlKey, altKey, metaKey, shiftKey } = event;
  const isChar = /^.$/u.test(key) && key !== " ";
  const name = NAMES[key] ?? key.replace("Arrow", "");
  if (!isChar && !NAMED.test(name)) return undefined;
  // Option and AltGr only choose a character. Windows lets Ctrl+Alt stand for AltGr.
  const isAltGraph = event.getModifierState("AltGraph") || (ctrlKey && altKey && !/[a-z\d]/i.test(key));
  const isThirdLevel = isChar && (isApple() ? altKey && !ctrlKey : isAltGraph);
  const held = isThirdLevel && !metaKey ? "" : `${ctrlKey ? "C" : ""}${altKey ? "A" : ""}${metaKey ? "D" : ""}`;
  const latin = (isChar && !isThirdLevel && (isForeign || NOT_LATIN.test(key)) && usKey(event)) || name;
  if (isChar && !held) return { key, command: latin };
  const named = keyNamed(latin, held + (shiftKey && (!isChar || /[a-z]/i.test(latin)) ? "S" : ""));
  return { key: named, command: named };
}

/**
 * `press` returns whether it took the key. While Vim `leavesText` to the editor, typing takes its usual way. At other
 * times, the editor is kept from seeing what an input method or an on-screen keyboard does to its text area.
 */
export function listenToKeys(
  lifetime: Lifetime, vim: Vim, press: (press: Press, mayPass: boolean) => boolean, leavesText: () => boolean,
): void {
  const field = lifetime.editor.inputElement as HTMLTextAreaElement;
  const send = (key: string) => press({ key, command: key }, false);
  const type = (text: string) => [...text].forEach(send);
  let isForeign = false;
  let seen: Event | undefined;
  /** The latest key was a command, though an input method has taken it too. */
  let isSpent = false;
  /** Puts the text area back as it was before a composition that the editor does not see. */
  let restore: (() => void) | undefined;

  lifetime.add(lifetime.editor.addKeymap({
    Any(_, event) {
      if (/^\p{L}$/u.test(event!.key) && event!.code.startsWith("Key")) isForeign = NOT_LATIN.test(event!.key);
      const found = pressOf(seen = event!, isForeign);
      return found !== undefined && press(found, true);
    },
  }, { precedence: "high" }));

  lifetime.listen(field, "keydown", (event) => {
    const isTaken = event.keyCode === TAKEN_BY_IME && event.key !== "Dead";
    const command = isTaken && !event.isComposing && !vim.input.wantsText ? usKey(event) : undefined;
    isSpent = command !== undefined;
    if (command) type(command);
    // One Escape both closes a list of suggestions and leaves insert mode.
    else if (event.key === "Escape" && event !== seen && event.defaultPrevented) send("<Esc>");
  });
  lifetime.listen(field, "keyup", () => isSpent = false);

  const intercept = <K extends keyof Events>(name: K, listener: (event: Events[K]) => void) => {
    lifetime.listen(field, name, listener, { capture: true });
  };
  const finish = (text: string) => {
    const undo = restore;
    restore = undefined;
    undo?.();
    if (!isSpent && (vim.input.wantsText || /^[ -~]+$/.test(text))) type(text);
  };
  intercept("compositionstart", (event) => {
    if (leavesText() && !isSpent) return;
    event.stopImmediatePropagation();
    const { value, selectionStart, selectionEnd, selectionDirection } = field;
    restore = () => {
      field.value = value;
      field.setSelectionRange(selectionStart, selectionEnd, selectionDirection);
    };
  });
  intercept("input", (event) => {
    if (!restore) return;
    event.stopImmediatePropagation();
    // Setting the text ends the composition, before any list of candidates opens.
    if (isSpent || !vim.input.wantsText) finish(event.data ?? "");
  });
  intercept("compositionend", ({ data }) => restore && finish(data));
  intercept("beforeinput", (event) => {
    const key = INPUTS[event.inputType];
    if (restore || (leavesText() && !isSpent) || !event.cancelable) return;
    if (!key && event.inputType !== "insertText") return;
    event.preventDefault();
    if (key) send(key);
    else finish(event.data ?? "");
  });
  intercept("paste", (event) => {
    if (!vim.prompt) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    type(event.clipboardData?.getData("text/plain").split(/[\r\n]/, 1)[0]!.slice(0, 10_000) ?? "");
  });
}
