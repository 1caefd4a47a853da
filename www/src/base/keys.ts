// Turns key names and key events into strokes: strings that are equal when they mean the same keys.

import { GlyphrowError } from "./error.js";

interface Modifiers {
  ctrlKey: boolean;
  altKey: boolean;
  metaKey: boolean;
  shiftKey: boolean;
}

const NO_MODIFIERS: Modifiers = { ctrlKey: false, altKey: false, metaKey: false, shiftKey: false };

const NAMED_KEY = new RegExp(
  "^(Enter|Tab|Space|Backspace|Delete|Escape|Insert|Home|End|Page(Up|Down)|Arrow(Left|Right|Up|Down)" +
  "|Any|ContextMenu|Pause|F([1-9]|1\\d|2[0-4]))$",
);
const CHARACTER = /^.$/u;
const MODIFIER_KEY = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|NumLock|Fn)$/;
const NON_LATIN_LETTER = /(?![\p{Script=Latin}\p{Script=Common}])[\p{L}\p{M}]/u;

/** What a US keyboard has on the keys that are neither letters nor digits. */
const PUNCTUATION: Record<string, string> = {
  Backquote: "`", Minus: "-", Equal: "=", BracketLeft: "[", BracketRight: "]", Backslash: "\\",
  Semicolon: ";", Quote: "'", Comma: ",", Period: ".", Slash: "/",
};

/** The stroke of the name "Any", which stands for every key that its keymap does not bind otherwise. */
export const ANY_KEY = stroke(NO_MODIFIERS, "Any");

export function isApple(): boolean {
  return /Mac|iPhone|iPad|iPod/.test(navigator.platform);
}

export function isModifierKey(event: KeyboardEvent): boolean {
  return MODIFIER_KEY.test(event.key);
}

function stroke({ ctrlKey, altKey, metaKey, shiftKey }: Modifiers, key: string): string {
  return `${+ctrlKey}${+altKey}${+metaKey}${+shiftKey}${key.toLowerCase()}`;
}

/** As a keymap would spell it. */
export function nameOf({ key, ctrlKey, altKey, metaKey, shiftKey }: KeyboardEvent): string {
  // The capitals of "ß" and "ı" would name other keys.
  const hasCapital = CHARACTER.test(key) && key.toUpperCase().toLowerCase() === key;
  const name = key === " " ? "Space" : hasCapital ? key.toUpperCase() : key;
  return [ctrlKey && "Ctrl", altKey && "Alt", metaKey && "Meta", shiftKey && "Shift", name].filter(Boolean).join("+");
}

/** Reads a name such as "Ctrl+K Mod+Shift+S". */
export function parseKeys(keys: string): string[] {
  const refuse = (why: string) => new GlyphrowError("argument", `keymap has the bad key "${keys}": ${why}`);
  const flags = new Map<string, keyof Modifiers>([
    ["Ctrl", "ctrlKey"], ["Alt", "altKey"], ["Meta", "metaKey"], ["Shift", "shiftKey"],
    ["Mod", isApple() ? "metaKey" : "ctrlKey"],
  ]);
  return keys.split(" ").map((name) => {
    const parts = name.split(/\+(?!$)/); // A last "+" is the key itself.
    const key = parts.pop() ?? "";
    const modifiers = { ...NO_MODIFIERS };
    for (const part of parts) {
      const flag = flags.get(part);
      if (!flag) throw refuse(`"${part}" is not one of ${[...flags.keys()].join(", ")}`);
      modifiers[flag] = true;
    }
    if (!CHARACTER.test(key) && !NAMED_KEY.test(key)) {
      throw refuse(`"${key}" is neither one character nor a name such as Enter, Space or ArrowUp`);
    }
    return stroke(modifiers, key);
  });
}

/** The strokes that an event may stand for, the most exact first. `inChord`: it follows a prefix, so it is no text. */
export function strokesOf(event: KeyboardEvent, inChord: boolean): string[] {
  const { key, ctrlKey, altKey, metaKey, shiftKey } = event;
  if (key === " ") return [stroke(event, "Space")];
  if (!CHARACTER.test(key)) return [stroke(event, key)];
  if (isThirdLevelCharacter(event)) return [stroke(NO_MODIFIERS, key)];

  const strokes = [stroke(event, key)];
  // Shift is part of a symbol: "?" is the same stroke whether or not the layout needs Shift for it.
  if (shiftKey && key.toLowerCase() === key.toUpperCase()) {
    strokes.push(stroke({ ctrlKey, altKey, metaKey, shiftKey: false }, key));
  }
  const usKey = (ctrlKey || altKey || metaKey || inChord) && usKeyInPlaceOf(event);
  if (usKey) strokes.push(stroke(event, usKey));
  return strokes;
}

/** Whether the modifiers only choose a character, as AltGr and Option do. */
function isThirdLevelCharacter(event: KeyboardEvent): boolean {
  if (isApple()) return event.altKey && !event.ctrlKey && !event.metaKey && !/[a-z]/i.test(event.key);
  return event.getModifierState("AltGraph");
}

/** The character of the same key on a US keyboard, where the layout's own would put a shortcut out of reach. */
function usKeyInPlaceOf({ key, code, ctrlKey, altKey, shiftKey }: KeyboardEvent): string | undefined {
  // Windows lets Ctrl+Alt stand for AltGr, which types symbols and accented Latin letters.
  if (ctrlKey && altKey && !isApple() && !NON_LATIN_LETTER.test(key)) return undefined;
  if (/[a-z]/i.test(key)) return undefined;
  const isAscii = key <= "~";
  if (code.startsWith("Digit")) return code.slice(-1);
  if (code.startsWith("Key")) return isAscii ? undefined : code.slice(-1);
  return shiftKey || !isAscii ? PUNCTUATION[code] : undefined;
}
