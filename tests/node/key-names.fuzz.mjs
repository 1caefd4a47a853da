// Fuzzes the reading of key names against a plain model: node tests/node/key-names.fuzz.mjs SECONDS [FIRST_SEED]

import assert from "node:assert/strict";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { ROOT } from "../../scripts/lib/paths.mjs";
import { seeded } from "../browser/support/random.mjs";

const {
  outputFiles: [bundle],
} = await build({
  stdin: {
    contents: 'export * from "./base/keys.ts"; export * from "./bridge/key-tree.ts";',
    resolveDir: join(ROOT, "www/src"),
  },
  define: { "navigator.platform": "globalThis.fuzzedPlatform" },
  bundle: true,
  format: "esm",
  write: false,
});
const { compileKeymap, nameOf, parseKeys, strokesOf } = await import(
  `data:text/javascript,${encodeURIComponent(bundle.text)}`
);

const MODIFIERS = ["Ctrl", "Alt", "Meta", "Shift"];
const NAMES = [
  "Enter", "Tab", "Space", "Backspace", "Delete", "Escape", "Insert", "Home", "End", "PageUp", "PageDown", "ArrowLeft",
  "ArrowRight", "ArrowUp", "ArrowDown", "Any", "ContextMenu", "Pause", ...Array.from({ length: 24 }, (_, n) => `F${n + 1}`),
];
const LINE_BREAKS = ["\n", "\r", "\u2028", "\u2029"];
/** The letters among them do not come back from their capitals. */
const ODD_CHARACTERS = ["+", "-", "ß", "µ", "ı", "İ", "ς", "ſ", "ǅ", "😀", "\u0301", "\ud83d", "\0"];
const SCRAPS = [...ODD_CHARACTERS, ...LINE_BREAKS, ...MODIFIERS, " ", "++", "0", "F25", "ctrl", "__proto__", "constructor"];

const pick = (random, choices) => choices[random(choices.length)];

function randomKey(random) {
  const character = String.fromCodePoint(33 + random(pick(random, [94, 0x2000, 0x10ffff - 33])));
  return pick(random, [pick(random, NAMES), pick(random, ODD_CHARACTERS), character, pick(random, ["a", "A", "b"])]);
}

/** Well formed, and then perhaps damaged. */
function randomKeys(random) {
  const name = () => [
    ...Array.from({ length: random(3) }, () => pick(random, [...MODIFIERS, "Mod"])),
    randomKey(random),
  ];
  let keys = Array.from({ length: 1 + random(3) }, () => name().join("+")).join(" ");
  for (let damage = random(2) * random(4); damage > 0; damage--) {
    const at = random(keys.length + 1);
    keys = keys.slice(0, at) + pick(random, SCRAPS).repeat(random(3)) + keys.slice(at + random(3));
  }
  return keys;
}

/** What each name of a sequence means, or null if one means nothing. */
function meaningsOf(keys, mod) {
  const meanings = keys.split(" ").map((name) => {
    const held = new Set();
    for (let next; (next = [...MODIFIERS, "Mod"].find((each) => name.startsWith(`${each}+`)));) {
      held.add(next === "Mod" ? mod : next);
      name = name.slice(next.length + 1);
    }
    const isKey = NAMES.includes(name) || ([...name].length === 1 && !LINE_BREAKS.includes(name));
    return isKey && MODIFIERS.map((each) => Number(held.has(each))).join("") + name.toLowerCase();
  });
  return meanings.every(Boolean) ? meanings : null;
}

function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    assert.deepEqual([error.name, error.code, error.message.startsWith("keymap")], ["GlyphrowError", "argument", true]);
    return null;
  }
}

/** A keymap is refused for a bad name, or for a sequence that starts another. Otherwise the last binding wins. */
function checkKeymap(sequences, mod) {
  const keymap = Object.fromEntries(sequences.map((keys, index) => [keys, `command ${index}`]));
  const paths = Object.keys(keymap).map((keys) => meaningsOf(keys, mod)?.join(" "));
  const isSound = paths.every((path) => path && !paths.some((other) => other?.startsWith(`${path} `)));
  const tree = unlessRefused(() => compileKeymap(keymap));
  assert.equal(tree !== null, isSound, JSON.stringify(keymap));
  for (const path of tree ? paths : []) {
    const found = path.split(" ").reduce((level, stroke) => level.get(stroke), tree);
    assert.equal(found, Object.values(keymap)[paths.lastIndexOf(path)], JSON.stringify(keymap));
  }
}

/** The name that the editor shows for a key is one that binds it. */
function checkEvent(random, isApple) {
  const [ctrlKey, altKey, metaKey, shiftKey] = MODIFIERS.map(() => random(2) === 1);
  const key = randomKey(random).replace("Space", " ");
  const isOptionCharacter = isApple && altKey && !ctrlKey && !metaKey;
  if (isOptionCharacter || LINE_BREAKS.includes(key)) return;
  const code = pick(random, ["KeyA", "Digit1", "Slash", ""]);
  const event = { key, code, ctrlKey, altKey, metaKey, shiftKey, getModifierState: () => false };
  const named = unlessRefused(() => parseKeys(nameOf(event)));
  assert.deepEqual(named, strokesOf(event, random(2) === 1).slice(0, 1), JSON.stringify(event));
}

/** Returns how many of its four sequences were well formed. */
export function fuzzKeyNames(seed) {
  const random = seeded(Math.imul(seed, 0x9e3779b1));
  const isApple = random(2) === 1;
  globalThis.fuzzedPlatform = isApple ? "MacIntel" : "Linux x86_64";
  const mod = isApple ? "Meta" : "Ctrl";
  const sequences = Array.from({ length: 4 }, () => randomKeys(random));
  try {
    for (const keys of sequences) {
      assert.deepEqual(unlessRefused(() => parseKeys(keys)), meaningsOf(keys, mod), JSON.stringify(keys));
    }
    checkKeymap(sequences, mod);
    checkEvent(random, isApple);
  } catch (cause) {
    throw new Error(`Seed ${seed} fails.`, { cause });
  }
  return sequences.filter((keys) => meaningsOf(keys, mod)).length;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [seconds = 600, first = Number(process.env.FUZZ_SEED ?? Date.now() % 2 ** 30)] = process.argv
    .slice(2)
    .map(Number);
  const end = performance.now() + 1000 * seconds;
  let seed = first;
  do fuzzKeyNames(seed++);
  while (performance.now() < end);
  console.log(`key names: ${seed - first} cases from seed ${first}, no fault`);
}
