// Compares the text and the caret with real Vim's, after seeded key sequences. VIM_SEED chooses another thousand.

import assert from "node:assert/strict";
import { test } from "node:test";
import { addToScene } from "./support/extras.mjs";
import { openEditor } from "./support/tab.mjs";
import { seeded } from "./support/random.mjs";
import { runInVim } from "./vim/oracle.mjs";
import { caseFor } from "./vim/sequences.mjs";

const FIRST_SEED = Number(process.env.VIM_SEED ?? 0);
const COUNT = 1000;
const MODULES = 'export * from "./dist/vim.js"; export * from "./tests/browser/vim/player.mjs";';

test("at least 97% of key sequences leave the same text and caret as in Vim", async (t) => {
  const cases = Array.from({ length: COUNT }, (_, index) => caseFor(FIRST_SEED + index));
  const tab = await openEditor(t, "|", { echoArea: "never" });
  await addToScene(tab, MODULES);
  const [ours, errors] = await tab.run(async (scene, cases) => {
    scene.catchErrors();
    return [await scene.playCases(scene.editor, scene.enableVimKeymap, cases), scene.errors];
  }, cases);
  assert.deepEqual(errors, []);

  const differing = runInVim(cases).flatMap(({ text, caret }, index) => {
    const kind = text !== ours[index].text ? "text" : caret !== ours[index].caret && "caret";
    return kind ? [`${FIRST_SEED + index} (${kind}): ${cases[index].keys}`] : [];
  });
  t.diagnostic(`${COUNT - differing.length} of ${COUNT} agree`);
  assert.ok(differing.length <= 0.03 * COUNT, differing.join("\n"));
  if (process.env.VIM_SEED) for (const line of differing) t.diagnostic(line);
});

test("no run of keys, however senseless, raises an error or splits a line break", async (t) => {
  const random = seeded(FIRST_SEED);
  const keys = [
    ..."abcdefghijklmnoprstuvwxyzABCDEFGHIJKLMNOPRSTUVWXYZ0123$%^*#()[]{}'`\",.;/?:~>=+-_|& é😀",
    ..."ddvvVjjkcypuzgg.",
    ..."<Esc> <Esc> <Esc> <Esc> <CR> <CR> <BS> <Del> <Tab> <Up> <Down> <Left> <lt> zc zM gv".split(" "),
    ...[..."vvvoorrwaxdueyfbt"].map((letter) => `<C-${letter}>`),
  ];
  const cases = Array.from({ length: 80 }, (_, index) => {
    const { text, steps } = caseFor(FIRST_SEED + index);
    const noisy = steps.map((step) => step + Array.from({ length: 12 }, () => keys[random(keys.length)]).join(""));
    return { text: text.replaceAll("\n", index % 2 ? "\r\n" : "\n"), tabs: false, keys: noisy.join("") };
  });
  const tab = await openEditor(t, "|", { echoArea: "never" });
  await addToScene(tab, `${MODULES} export * from "./dist/folding.js";`);
  const errors = await tab.run(async ({ editor, enableFolding, enableVimKeymap, playCases }, cases) => {
    const errors = [];
    let keys;
    enableFolding(editor);
    editor.on("error", ({ error }) => errors.push(`${keys}: ${error.stack}`));
    editor.on("change", ({ changeSet: { before, ranges } }) => {
      const { text } = before;
      const splits = (pos) => text[pos - 1] === "\r" && text[pos] === "\n" && !/(^|[^\r])\n|\r\r/.test(text);
      if (ranges.some(({ start, end }) => splits(start) || splits(end))) errors.push(`${keys}: split CR LF`);
    });
    for (const each of cases) {
      ({ keys } = each);
      await playCases(editor, enableVimKeymap, [each]);
      editor.selectedWindow.deleteOthers();
    }
    return errors;
  }, cases);
  assert.deepEqual(errors, []);
});
