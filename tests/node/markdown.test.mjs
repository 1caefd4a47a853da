// Markdown's tree, kept in sections through edits, against one parse of the whole text.

import assert from "node:assert/strict";
import { join } from "node:path";
import test from "node:test";
import spec from "commonmark-spec";
import { build } from "esbuild";
import { ROOT } from "../../scripts/lib/paths.mjs";
import { randomRange, seeded } from "../browser/support/random.mjs";

const KIT = `
  export class WorkQueue { cancel() {} }
  export const clampPos = (buffer, pos) => Math.max(0, Math.min(pos, buffer.length));`;
const plainKit = {
  name: "plain-kit",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /kit\/index\.js$/ }, () => ({ path: "kit", namespace: "kit" }));
    onLoad({ filter: /./, namespace: "kit" }, () => ({ contents: KIT }));
  },
};
const contents = ["syntax", "grammar", "input"].map((name) => `export * from "./${name}.ts";`).join("");
const { outputFiles: [{ text: bundle }] } = await build({
  stdin: { contents, resolveDir: join(ROOT, "www/src/extras/markdown/syntax") },
  bundle: true, format: "esm", write: false, plugins: [plainKit],
});
const { Syntax, blockParser, LineInput } = await import(`data:text/javascript,${encodeURIComponent(bundle)}`);

/** As much of a buffer as the parser reads. It knows only its last edit. */
class PlainBuffer {
  version = 0;
  length = 0;
  text = "";

  replace(start, end, text) {
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.starts = [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)];
    Object.assign(this, { length: this.text.length, lineCount: this.starts.length, version: this.version + 1 });
    this.changesSince = () => ({
      after: this.snapshot(),
      ranges: [{ newStart: start, newEnd: start + text.length }],
      touches: (from, to) => from <= end && to >= start,
      mapPos: (pos) => pos <= start ? pos : Math.max(pos, end) + text.length - (end - start),
    });
  }

  snapshot = () => ({ version: this.version, length: this.length });
  slice = (start, end) => this.text.slice(start, end);
  lineStart = (line) => this.starts[line - 1];
  lineAt = (pos) => this.starts.findLastIndex((start) => start <= pos) + 1;
}

/** Without the lists themselves, which sections cut in two. */
function blocksOf(tree, upTo) {
  const blocks = [];
  tree.iterate({
    enter({ name, from, to }) {
      if (to < upTo && !/List$|Document/.test(name)) blocks.push(`${name} ${from} ${to}`);
    },
  });
  return blocks.join("\n");
}

test("after any edits, the sections hold the blocks that one parse of the whole text finds", () => {
  const random = seeded(1);
  const example = () => spec.tests[random(spec.tests.length)].markdown.replaceAll("→", "\t");
  const list = () => "- a\n".repeat(random(3000));
  const pieces = () => [example(), list(), "\n", "\n\n", "```\n", "a|b\n", "-|-\n", "=\n", "  ", ""];
  const buffer = new PlainBuffer();
  buffer.replace(0, 0, "");
  const syntax = new Syntax({ buffer, on() {}, add() {} }, false);
  for (let step = 0; step < 100; step++) {
    if (step % 20 === 0) {
      const parts = Array.from({ length: 900 }, example).filter((part) => !/```|~~~|<[!?ps]/.test(part));
      buffer.replace(0, buffer.length, parts.join(step % 40 ? "\n" : ""));
    } else {
      // Half of the edits are where two sections meet.
      const { positions } = syntax.tree;
      const near = Math.max(0, Math.min(buffer.length, positions[random(positions.length)] + random(40) - 10));
      buffer.replace(...random(2) ? [near, near] : randomRange(random, buffer.text, 300), pieces()[random(10)]);
    }
    const upTo = random(2) ? Infinity : random(buffer.length);
    syntax.reach(upTo);
    const input = new LineInput(buffer, { start: 0, end: buffer.length }, syntax.frontMatterClose);
    const whole = blockParser(false).parse(input);
    assert.ok(blocksOf(syntax.tree, upTo) === blocksOf(whole, upTo), `step ${step}`);
  }
});
