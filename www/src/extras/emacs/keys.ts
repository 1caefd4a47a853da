import { isApple } from "../../kit/index.js";

/** What a US keyboard has on the keys that are bound with Alt and are not letters: alone, and with Shift. */
const SYMBOLS: Record<string, string> = {
  Comma: ",<", Period: ".>", Semicolon: ";:", BracketLeft: "[{", BracketRight: "]}", Digit5: "5%",
};

/** On a Mac, Option and a key give a sign such as "ƒ". This is the name that the keys would have elsewhere. */
export function optionKeyName(event: KeyboardEvent | undefined): string | undefined {
  if (!event?.altKey || event.ctrlKey || event.metaKey || !isApple() || /^[ -~]$/.test(event.key)) return undefined;
  const key = event.code.startsWith("Key") ? event.code.slice(3) : SYMBOLS[event.code]?.[Number(event.shiftKey)];
  return key && `Alt+${key}`;
}

/** The character that a key types, if it does. */
export function typedBy(event: KeyboardEvent | undefined): string | undefined {
  if (!event || !/^.$/u.test(event.key)) return undefined;
  const isThirdLevel = event.getModifierState("AltGraph") || (isApple() && !optionKeyName(event));
  const hasModifier = event.metaKey || (isThirdLevel ? event.ctrlKey && isApple() : event.ctrlKey || event.altKey);
  return hasModifier ? undefined : event.key;
}
