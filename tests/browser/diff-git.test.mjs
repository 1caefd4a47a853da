// Git judges the size of the chunks, and the texts themselves that they are exact.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { NODE_MODULES, ROOT } from "../../scripts/lib/paths.mjs";
import { openDiffTab } from "./support/diff.mjs";
import { seeded } from "./support/random.mjs";

const MOST = 1.25;
const REAL = readFileSync(join(NODE_MODULES, "yjs/dist/yjs.mjs"), "utf8").split(/(?<=\n)/);

function changedForGit(t, pairs) {
  const folder = mkdtempSync(join(tmpdir(), "glyphrow-diff-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return pairs.map(({ original, modified }) => {
    writeFileSync(join(folder, "a"), original);
    writeFileSync(join(folder, "b"), modified);
    const args = ["-c", "core.autocrlf=false", "diff", "--no-index", "--diff-algorithm=myers", "--numstat", "a", "b"];
    const { stdout, status } = spawnSync("git", args, { cwd: folder, encoding: "utf8" });
    assert.equal(status, Number(original !== modified), "git has to be installed");
    const [added = 0, removed = 0] = stdout.split("\t").map(Number);
    return added + removed;
  });
}

async function judge(t, pairs) {
  assert.ok(pairs.length > 0);
  const tab = await openDiffTab(t);
  await tab.open({ original: "", modified: "" });
  const counts = changedForGit(t, pairs);
  let [worst, ours] = [0, 0];
  for (const [index, { name, ...pair }] of pairs.entries()) {
    const found = await tab.run(async ({ diff, changes }, { original, modified }) => {
      const restart = async () => {
        diff.original.replace(0, diff.original.length, original);
        diff.modified.replace(0, diff.modified.length, modified);
        return diff.chunks();
      };
      // In order and with the positions from before, which the first of them makes stale.
      for (const chunk of await restart()) diff.revert(chunk);
      const reverts = diff.modified.text === original && (await diff.chunks()).length === 0;
      const chunks = await restart();
      const lines = (await changes()).flat().reduce((sum, text) => sum + (text.match(/\n|[^\n]$/g)?.length ?? 0), 0);
      // As plain data, from the end.
      for (const chunk of structuredClone(chunks).reverse()) diff.accept(chunk);
      const accepts = diff.original.text === modified && (await diff.chunks()).length === 0;
      return { reverts, accepts, lines };
    }, pair);
    assert.deepEqual([found.reverts, found.accepts], [true, true], name);
    assert.ok(found.lines <= MOST * counts[index], `${name}: ${found.lines} lines, and for git ${counts[index]}`);
    [worst, ours] = [Math.max(worst, found.lines / counts[index] || 0), ours + found.lines];
  }
  const all = ours / counts.reduce((sum, count) => sum + count);
  t.diagnostic(`${pairs.length} pairs: ${all.toFixed(3)} times git's lines in all, ${worst.toFixed(3)} at worst`);
}

/** Each makes `count` lines. */
const KINDS = {
  code(random, count) {
    const from = random(REAL.length);
    return Array.from({ length: count }, (_, at) => REAL[(from + at) % REAL.length]);
  },
  unique: (random, count) => Array.from({ length: count }, () => `${random(1e9)} 😀 שלום\n`),
  few: (random, count) => Array.from({ length: count }, () => ["a\n", "b\n", "\n", "b\r\n"][random(4)]),
  periodic: (_, count) => Array.from({ length: count }, (_, at) => `line ${at % 37}\n`),
};

function seededPair(seed, kind, count, edits, longest) {
  const random = seeded(seed);
  const original = KINDS[kind](random, count);
  const modified = [...original];
  for (let done = 0; done < edits; done++) {
    const [at, length, how] = [random(modified.length + 1), 1 + random(longest), random(4)];
    const removed = modified.splice(at, how === 0 ? 0 : length);
    if (how === 3) modified.splice(random(modified.length + 1), 0, ...removed);
    else if (how < 2) modified.splice(at, 0, ...KINDS[random(2) ? kind : "unique"](random, 1 + random(longest)));
  }
  const text = (lines) => random(4) === 0 ? lines.join("").trimEnd() : lines.join("");
  return { name: `seed ${seed}, ${kind}, ${count} lines`, original: text(original), modified: text(modified) };
}

test("seeded pairs are exact, and at most a quarter larger than git's", (t) => {
  const kinds = Object.keys(KINDS);
  return judge(t, [
    ...Array.from({ length: 80 }, (_, at) => seededPair(at, kinds[at % 4], at * 3, 1 + at % 11, 1 + at % 13)),
    // Too large to compare at once.
    ...kinds.map((kind, seed) => seededPair(seed, kind, 20_000, 60, 6)),
    ...kinds.map((kind, seed) => seededPair(seed, kind, 12_000, 4, 3000)),
  ]);
});

function pairsFromHistory(most) {
  const git = (...args) => execFileSync("git", args, { cwd: ROOT, encoding: "utf8", maxBuffer: 1 << 26 });
  if (spawnSync("git", ["rev-parse", "HEAD~1"], { cwd: ROOT }).status !== 0) return [];
  const log = git("log", "-300", "--raw", "--no-abbrev", "--no-renames", "--format=", "--", "*.ts", "*.rs", "*.md");
  const all = [...log.matchAll(/^:\d+ \d+ (\w+) (\w+) M\t(.*)$/gm)];
  return all.filter((_, index) => index % Math.ceil(all.length / most) === 0).map(([, before, after, path]) => {
    return { name: `${path}, ${before}..${after}`, original: git("show", before), modified: git("show", after) };
  });
}

test("so are pairs from this project's history", (t) => {
  const pairs = pairsFromHistory(Number(process.env.DIFF_PAIRS ?? 60));
  return pairs.length === 0 ? t.skip("this checkout has no history, so no such pair was tried") : judge(t, pairs);
});

test("so are two builds of one library, which every checkout has", (t) => {
  const read = (path) => readFileSync(join(NODE_MODULES, path), "utf8");
  return judge(t, [["yjs/dist/yjs", "mjs"], ["@lezer/lr/dist/index", "js"]].map(([name, ending]) => {
    return { name, original: read(`${name}.cjs`), modified: read(`${name}.${ending}`) };
  }));
});
