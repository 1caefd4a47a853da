// Patterns and replacements, with the browser's own as the oracle.

import assert from "node:assert/strict";
import test from "node:test";
import { seeded } from "./support/random.mjs";
import { openEditor } from "./support/tab.mjs";

/** Gives the scene `replaceAll`, which fills in the bar and clicks its button. A short text is done at once. */
async function openBar(t) {
  const tab = await openEditor(t, "|");
  await tab.press("Control+h");
  await tab.page.getByRole("group", { name: "Find and replace" }).waitFor();
  await tab.run((scene) => {
    const control = (label) => scene.host.querySelector(`[aria-label="${label}"]`);
    const fill = (label, value) => Object.assign(control(label), { value }).dispatchEvent(new Event("input"));
    const turn = (label, isOn) => control(label).ariaPressed === String(isOn) || control(label).click();
    scene.replaceAll = async ({ text, source, template = "X", ignoreCase = false, isPattern = true }) => {
      fill("Find", "");
      scene.editor.value = text;
      turn("Match case", !ignoreCase);
      turn("Regular expression", isPattern);
      fill("Find", source);
      fill("Replace with", template);
      if (control("Find").ariaInvalid === "true") return null;
      control("Replace all").click();
      while (control("Find and replace").textContent.includes("Replacing…")) await scene.frames(1);
      return scene.editor.value;
    };
  });
  return tab;
}

const COMMON = String.raw`a a a b b c A é É σ ς ı \. \n \t . . \w \W \d \D \s \S [ab] [^a] [a-c] [^\W_] [\s\d] [^] []
  [А-я] [^σ] \x61 \u00e9 \cJ [\b] ^ $ \b \B \1 \2 \k<n>`.split(/\s+/);
/** What JavaScript takes only with the flag `u`, and only without it. */
const DIALECTS = {
  u: String.raw`😀 [😀-🙏] \u{1F600} \uD83D\uDE00 \p{L} \P{L} \p{Lu} [^\p{Ll}\d] \p{Script=Greek} s k`.split(" "),
  "": String.raw`\< \> \- { } ] a{,2} [\w-.] [a-\d] \141 \8 \c \xg \e [\1] [[] [a&&b]`.split(" "),
};
const OPENERS = ["(", "(", "(", "(?:", "(?:", "(?<n>", "(?=", "(?!", "(?<=", "(?<!", "(?s:", "(?-m:"];
const REPEATS = ["*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,}", "{1,3}?", "{0}"];
const LETTERS = [..."aaaabbbcAB1_ .\n\t<>-{}]&éÉσςΣıяЯ\u00a0\u2028"];
const SIGNS = ["-", "x", "$&", "$1", "$2", "$01", "$10", "$12", "$3", "$$", "$`", "$'", "$<n>", "$<m>", "$<", ">", "$"];

function randomCase(seed) {
  const random = seeded(Math.imul(seed, 2_654_435_761));
  const pick = (list) => list[random(list.length)];
  const several = (most, make) => Array.from({ length: random(most + 1) }, make).join("");
  const dialect = pick(["u", ""]);
  const atom = (depth) => {
    if (depth > 0 && random(5) < 2) return `${pick(OPENERS)}${choice(depth - 1)})`;
    return pick(random(5) ? COMMON : DIALECTS[dialect]);
  };
  const term = (depth) => atom(depth) + (random(5) < 2 ? pick(REPEATS) : "");
  const choice = (depth) => several(3, () => term(depth)) + (random(4) ? "" : `|${choice(depth)}`);
  const letters = dialect === "u" ? [...LETTERS, "😀", "🙏"] : LETTERS;
  const [source, text] = [term(3) + choice(2), several(24, () => pick(letters))];
  return { seed, dialect, source, text, template: `[${several(3, () => pick(SIGNS))}]`, ignoreCase: !random(3) };
}

test("replace all agrees with String.prototype.replace on seeded patterns and texts", async (t) => {
  const tab = await openBar(t);
  const cases = Array.from({ length: 3000 }, (_, seed) => randomCase(seed));
  const { wrong, compared, changed } = await tab.run(async ({ replaceAll }, cases) => {
    const outcome = { wrong: [], compared: 0, changed: 0 };
    for (const each of cases) {
      let expected;
      try {
        expected = each.text.replace(
          new RegExp(each.source, `gm${each.ignoreCase ? "i" : ""}${each.dialect}`),
          each.template,
        );
      } catch {
        continue;
      }
      // Against the standard, V8 finds some empty matches between the halves of a character.
      if (!expected.isWellFormed()) continue;
      const got = await replaceAll(each);
      if (got !== expected) outcome.wrong.push({ ...each, got, expected });
      outcome.compared++;
      if (got !== each.text) outcome.changed++;
    }
    return outcome;
  }, cases);
  t.diagnostic(`${compared} cases were compared, and ${changed} changed their text`);
  assert.deepEqual(wrong.slice(0, 5), []);
  assert.ok(changed > cases.length / 4, `${changed} changed`);
});

test("the bar replaces what people expect it to", async (t) => {
  const tab = await openBar(t);
  const check = async (options, cases) => {
    for (const [source, text, expected, template] of cases) {
      const got = await tab.run(({ replaceAll }, each) => replaceAll(each), { source, text, template, ...options });
      assert.equal(got, expected, source);
    }
  };
  await t.test("with JavaScript's syntax", () => check({}, [
    ["\\<div\\>", "<div> a div", "X a div"],
    ["\\) {", "if (a) {", "if (aX"],
    ["\\${x}", "a ${x}", "a X"],
    ["[\\w-.]+", "a-b.c d", "X X"],
    ["a[^]b", "a\nb", "X"],
    ["\\p{L}+", "été 中文 1", "X X 1"],
    ["(?<==)\\d", "1=2", "1=X"],
    ["(a)\\1", "aaa", "Xa"],
    ["(?<y>\\d+)-(?<m>\\d+)", "2027-01", "01/2027", "$<m>/$<y>"],
    ["(?<n>a)|(?<n>b)", "ab", "aabb", "$<n>$<n>"],
    ["(.)".repeat(11), "abcdefghijk", "k a a2", "$11 $01 $12"],
    ["\\(.*\\)", `(${"a)".repeat(350_000)}`, "X"],
    ["\\p{Nothing}", "a", null],
  ]));
  await t.test("with the documented differences", () => check({}, [
    ["^|$", "a\r\nb", "XaX\r\nXbX"],
    [".", "😀", "X"],
    ["\\ud83d", "😀", "😀"],
    ["\\A.|.\\z", "ab\ncd", "Xb\ncX"],
    ["[[:digit:]]\\x{e9}", "1é", "X"],
    ["a", "a\r\n", "a\t\r\n\\\r\n", "$0\\t\\n\\\\"],
  ]));
  for (const isPattern of [true, false]) {
    await t.test(`ignoring case in ${isPattern ? "a pattern" : "plain text"}`, () =>
      check({ isPattern, ignoreCase: true }, [
        ["ΤΗΣ", "της ΤΗΣ Της", "X X X"],
        ["kır", "kır kir", "X kir"],
        ["k", "\u212a", "X"],
        ["ǆ𐐨ⓐᏸ", "ǅ𐐀ⒶᏰ", "X"],
      ]),
    );
  }
  await t.test("in plain text of any equivalent spelling", () => check({ isPattern: false }, [
    ["cafe", "cafe\u0301 café cafe", "cafe\u0301 café X"],
    ["café", "cafe\u0301 café cafe", "X X cafe"],
    ["cafe\u0301", "cafe\u0301 café CAFÉ", "X X CAFÉ"],
    ["ệ", "e\u0302\u0323 e\u0323\u0302 ê\u0323 ê", "X X X ê"],
    ["한", "\u1112\u1161\u11ab 하", "X 하"],
    ["하", "한 하", "한 X"],
    ["é😀", `${"a".repeat(65_535)}e\u0301😀`, `${"a".repeat(65_535)}X`],
  ]));
});

test("each character ignores case as it does in the browser's patterns", async (t) => {
  const tab = await openEditor(t, "|");
  assert.deepEqual(await tab.run(({ editor, buffer }) => {
    const all = Array.from({ length: 0x1f000 }, (_, code) => String.fromCodePoint(code));
    const letters = all.filter((each) => /\p{Changes_When_Casemapped}/u.test(each));
    const text = editor.value = letters.join("");
    return letters.filter((letter) => {
      const pattern = new RegExp(letter, "giu");
      return (
        String(buffer.search(pattern).map(({ start }) => start)) !==
        String([...text.matchAll(pattern)].map(({ index }) => index))
      );
    });
  }), []);
});

test("buffer.search and align take the same patterns", async (t) => {
  const tab = await openEditor(t, "|aa=1 Éb\nc==d=2");
  const results = await tab.run(async ({ editor, buffer, failureOf }) => {
    const found = (query) => buffer.search(query).map(({ start, end }) => buffer.slice(start, end));
    const results = [/(a)\1/, /é./i, /b.c/s, new RegExp("[\\p{L}--[a-c]]", "v")].map(found);
    results.push((await failureOf(() => found(new RegExp("\\p{RGI_Emoji}", "v")))).code);
    buffer.alignRegexp(0, buffer.length, /(?<!=)( *)=(?!=)/);
    return [...results, editor.value];
  });
  assert.deepEqual(results, [["aa"], ["Éb"], ["b\nc"], ["É", "d"], "pattern", "aa   =1 Éb\nc==d =2"]);
});

test("a pattern that runs away is an error for a program, and a notice in the bar", async (t) => {
  const tab = await openEditor(t, `|${"a".repeat(200)}`);
  const source = "(a+)+\\1\\B\\b";
  assert.deepEqual(await tab.run(({ buffer, failureOf }, source) => Promise.all([
    failureOf(() => buffer.search(new RegExp(source))),
    failureOf(() => buffer.alignRegexp(0, 200, source)),
  ]), source), ["query", "pattern"].map((name) => ({ code: "limit", message: `${name} takes too long to match this text` })));
  await tab.press("Control+f");
  await tab.page.getByRole("group", { name: "Find and replace" }).waitFor();
  await tab.press("Alt+r");
  await tab.commit(source);
  await tab.page.getByText("Given up", { exact: true }).waitFor();
  await tab.press("Control+a");
  await tab.commit("a+");
  await tab.page.getByText("1 of 1", { exact: true }).waitFor();
});
