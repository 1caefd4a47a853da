// glyphrow/log: from bytes to pages and lines, against plain models.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { build } from "esbuild";
import { ROOT } from "../../scripts/lib/paths.mjs";
import { seeded } from "../browser/support/random.mjs";

const PARTS = ["text/pieces", "text/escapes", "text/line-index", "text/styles", "sources/blob", "search/syntax"];
const { outputFiles: [bundle] } = await build({
  stdin: {
    contents: PARTS.map((part) => `export * from "./${part}.ts";`).join(""),
    resolveDir: join(ROOT, "www/src/extras/log"),
  },
  bundle: true, format: "esm", write: false,
  plugins: [{
    name: "built",
    setup: ({ onResolve }) => onResolve({ filter: /\.\.\/index\.js$/ }, () => {
      return { path: import.meta.resolve("glyphrow"), external: true };
    }),
  }],
});
const log = await import(`data:text/javascript,${encodeURIComponent(bundle.text)}`);
const { signal } = new AbortController();

function chance(seed) {
  const below = seeded(seed);
  return { below, pick: (choices) => choices[below(choices.length)] };
}

const whole = (text) => ({ bytes: Buffer.from(text), before: new Uint8Array() });

async function piecesOf(bytes) {
  const source = new log.BlobSource(new Blob([bytes]));
  const pieces = [];
  for await (const piece of log.piecesBeyond(source, log.stepThrough(source), -1, 1, signal)) pieces.push(piece);
  return pieces;
}

test("escapes are dropped, and a rewritten line has its last state", () => {
  for (const [written, shown] of [
    ["a\x1b[2J\x1b[3;4H\x1b[?25lb\x1b(B\x1b=\x07c", "abc"],
    ["\x1b]8;;https://example.com\x1b\\link\x1b]8;;\x07 \x1bPdata\x1b\\.", "link ."],
    ["a\x1b]0;never ended\nb\x1b[\nc\x1b\nd", "a\nb\nc\nd"],
    ["10%\r100%\rok", "ok"],
    ["kept\r\r\nkept\r\x1b[0m\nkept\r", "kept\nkept\nkept"],
    ["gone\r\x1b[K\n⠙\x1b[1G\x1b[0Kadded 3", "\nadded 3"],
    ["wait -\b\\\b|\bdone\n😀\bx\n\b\by", "wait done\nx\ny"],
    ["a\x1b[2Kb\0", "ab\0"],
  ]) {
    assert.equal(log.plainText(whole(written)), `${shown}\n`);
    assert.equal(log.styledText(whole(written)).text, `${shown}\n`);
  }
});

test("styles are those of ECMA-48 and xterm", () => {
  const styleOf = (codes) => JSON.parse(JSON.stringify(log.restyled(log.PLAIN, codes)));
  for (const [codes, style] of [
    ["1;3;4;7;9", { isBold: true, isItalic: true, underline: "line", isInverse: true, isStruck: true }],
    ["1;2;22;31;39;4:3;4:0", {}],
    ["31;;102", { background: 10 }],
    ["01;97;40", { isBold: true, foreground: 15, background: 0 }],
    ["38;5;9;48;5;208;1", { foreground: 9, background: "#ff8700", isBold: true }],
    ["38:5:244;48:2::1:2:3", { foreground: "#808080", background: "#010203" }],
    ["58;2;1;3;4;38;2;1;2;999;38;5", {}],
  ]) assert.deepEqual(styleOf(codes), style, codes);
  const { spans } = log.styledText(whole("\x1b[31mlong one\r\x1b[32mab\x1b[mc\x1b[>4;1md"));
  assert.deepEqual(spans, [{ start: 0, end: 2, style: { foreground: 2 } }]);
});

test("the pages of a log add up to its text, and the index has their first lines", async () => {
  for (let seed = 1; seed <= 6; seed++) {
    const { below, pick } = chance(seed);
    const makers = [
      () => pick(["plain\n", "é😀\r\n", "\n", "\x1b[31mred\x1b[0m\n", "\x8a\v\t\n"]).repeat(below(9000)),
      () => `${pick(["x", "é😀", "\x1b[38;5;100my"]).repeat(below(40_000))}${pick(["\n", "\r\n"])}`,
      () => `${"12%\r".repeat(below(50_000))}done\n`,
    ];
    const bytes = Buffer.from(Array.from({ length: 8 }, () => pick(makers)()).join(""));
    const index = new log.LineIndex();
    for (let at = 0; at < bytes.length; at = index.counted) index.add(bytes.subarray(at, at + below(100_000)));
    let text = "";
    for (const piece of await piecesOf(bytes)) {
      assert.equal(index.firstLineOf(piece.page), text.split("\n").length, `seed ${seed}`);
      assert.equal(log.styledText(piece).text, log.plainText(piece));
      text += log.plainText(piece).slice(0, piece.isCut ? -1 : undefined);
    }
    assert.ok(text === log.plainText(whole(bytes)), `seed ${seed}`);
    assert.equal(index.lineCount, text.split("\n").length - 1);
  }
});

test("a colour goes on into the next page", async () => {
  const [, second] = await piecesOf(Buffer.from(`\x1b[1m\x1b[0m\x1b[35m${"line\n".repeat(20_000)}`));
  assert.deepEqual(log.styledText(second).spans[0].style, { foreground: 5 });
});

test("lines are counted past 4 GB", () => {
  const index = new log.LineIndex();
  index.counted = 2 ** 32 - 2;
  index.add(Buffer.from("a\nb\nc"));
  assert.deepEqual([index.counted, index.lineCount, index.firstLineOf(1)], [2 ** 32 + 3, 3, 2]);
});

test("a sieve passes every line that its pattern matches, and if it is exact no other", () => {
  const { below, pick } = chance(7);
  const atoms = ["a", "b", "B", "1", "\\.", ".", "\\d", "[ab]", "[^a]", "\\x61", "\\s", "-", "[|(]", "}"];
  const sequence = (depth) => Array.from({ length: 1 + below(3) }, () => {
    if (below(9) === 0) return pick(["^", "$", "\\b", `(${pick(["?=", "?!", "?<=", "?<!"])}${pick(atoms)})`]);
    const atom = depth > 0 && below(4) === 0 ? `(${pick(["", "?:"])}${either(depth - 1)})` : pick(atoms);
    return atom + (below(3) === 0 ? pick(["*", "+", "?", "{0,2}", "{2}", "+?"]) : "");
  }).join("");
  const either = (depth) => Array.from({ length: 1 + below(2) }, () => sequence(depth)).join("|");
  const seen = { exact: 0, inexact: 0 };
  for (let round = 0; round < 3000; round++) {
    const pattern = new RegExp(either(2), pick(["", "i"]));
    const [sieve, within] = [log.sieveOf(pattern), log.withinLines(pattern)];
    if (sieve) seen[sieve.isExact ? "exact" : "inexact"]++;
    for (let tries = 0; tries < 20; tries++) {
      const line = Array.from({ length: below(7) }, () => pick([..."aabB1. -|}"])).join("");
      const [matches, passes] = [pattern.test(line), !sieve || line.search(sieve.pattern) >= 0];
      assert.ok(sieve?.isExact ? passes === matches : passes || !matches, `${pattern} on "${line}"`);
      assert.equal(within.test(line), matches);
      assert.doesNotMatch(within.exec(`${line}\n${line}`)?.[0] ?? "", /\n/);
    }
    assert.doesNotMatch(sieve?.pattern.source ?? "", /(?<!\\)[(*+?{[]/);
  }
  assert.ok(seen.exact > 50 && seen.inexact > 500, JSON.stringify(seen));
});
