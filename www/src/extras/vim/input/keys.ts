// A key is a character, or a name in Vim's notation such as "<Esc>" or "<C-w>".

const NAMES = "Esc CR BS Del Tab Left Right Up Down Home End PageUp PageDown Insert Space".split(" ");
const ALIASES: Record<string, string> = { enter: "CR", return: "CR", lt: "<", bar: "|", bslash: "\\", nl: "<C-j>" };
/** Names for one and the same key. */
const SAME: Record<string, string> = {
  "<Space>": " ", "<S-Space>": " ", "<C-[>": "<Esc>", "<C-m>": "<CR>", "<C-i>": "<Tab>", "<S-BS>": "<BS>",
};
/** In a register, a key that is no control character is its name behind this. */
const SPECIAL = "\x80";

export function isCharacter(key: string): boolean {
  return !(key.length > 2 && key.startsWith("<"));
}

/** `modifiers` are of "CADS", in that order. */
export function keyNamed(name: string, modifiers = ""): string {
  if (!modifiers && (name.startsWith("<") || [...name].length === 1)) return name;
  const key = `<${modifiers.replace(/./g, "$&-")}${name.length === 1 ? name.toLowerCase() : name}>`;
  return SAME[key] ?? key;
}

/** Reads the keys of a mapping. */
export function parseKeys(text: string, leader: string): string[] {
  return [...text.matchAll(/<((?:[CAMDS]-)*)(\w+|[^>])>|./gisu)].flatMap(([all, held = "", given]) => {
    const lower = given?.toLowerCase() ?? "";
    if (lower === "leader") return parseKeys(leader, "");
    if (lower === "nop") return [];
    const known = Object.hasOwn(ALIASES, lower) ? ALIASES[lower] : NAMES.find((name) => name.toLowerCase() === lower);
    const name = known ?? (/^f\d+$/.test(lower) ? lower.toUpperCase() : held && lower.length === 1 && lower);
    const modifiers = [..."CADS"].filter((each) => held.toUpperCase().replace("M", "A").includes(each));
    return name ? [keyNamed(name, modifiers.join(""))] : [...all];
  });
}

/** The character that a key stands for in a text, if any. */
export function characterOf(key: string): string | undefined {
  if (isCharacter(key)) return key;
  const letter = /^<C-([a-z\\\]^_])>$/.exec(key)?.[1];
  if (letter) return String.fromCharCode(letter.charCodeAt(0) % 32);
  return { "<Esc>": "\x1b", "<CR>": "\r", "<Tab>": "\t" }[key];
}

/** As a register holds a macro. */
export function keysToText(keys: string[]): string {
  return keys.map((key) => characterOf(key) ?? SPECIAL + key).join("");
}

export function textToKeys(text: string): string[] {
  return [...text.matchAll(/\x80(<.+?>)|./gsu)].map(([char, name]) => {
    return name ?? (char < " " ? keyNamed(String.fromCharCode(char.charCodeAt(0) + 64), "C") : char);
  });
}
