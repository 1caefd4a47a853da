// Compares the text and the caret with real Vim's, after seeded key sequences. VIM_SEED chooses another thousand.

import assert from "node:assert/strict";
import { test } from "node:test";
import { addToScene } from "./support/extras.mjs";
import { openEditor } from "./support/tab.mjs";
import { runInVim } from "./vim/oracle.mjs";
import { caseFor } from "./vim/sequences.mjs";

const FIRST_SEED = Number(process.env.VIM_SEED ?? 0);
const COUNT = 1000;

test("at least 97% of key sequences leave the same text and caret as in Vim", async (t) => {
  const cases = Array.from({ length: COUNT }, (_, index) => caseFor(FIRST_SEED + index));
  const tab = await openEditor(t, "|", { echoArea: "never" });
  await addToScene(tab, 'export * from "./dist/vim.js"; export * from "./tests/browser/vim/player.mjs";');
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
