// Every kind of function that the page can hand over, doing every kind of harm.

import assert from "node:assert/strict";
import test from "node:test";
import { addToScene } from "./support/extras.mjs";
import { openTab } from "./support/tab.mjs";

const MODULE = `
  ${["buttons", "completion", "diagnostics", "ewoc", "folding", "parens", "temporary", "warnings"].map((name) => {
    return `export * from "glyphrow/${name}";`;
  }).join("\n")}
  export * from "./tests/browser/support/unruly.mjs";
`;
/** Chromium's words for a listener that it does not call, as too many are under way. The stack is far from full. */
const TOO_MANY_DOM_EVENTS = "Maximum call stack size exceeded.";

for (const misdeed of ["throws", "edits", "asks about layout", "causes itself", "deletes its window", "destroys"]) {
  test(`a callback that ${misdeed} leaves the editor sound`, { timeout: 300_000 }, async (t) => {
    const tab = await openTab(t);
    await addToScene(tab, MODULE);
    const faults = [];
    for (const kind of await tab.run(({ KINDS }) => Object.keys(KINDS))) {
      const found = await tab.run((scene, given) => scene.misbehave(scene, ...given), [kind, misdeed]);
      const uncaught = tab.uncaught.splice(0).filter((message) => message !== TOO_MANY_DOM_EVENTS);
      faults.push(...[...found, ...uncaught].map((fault) => `${kind}: ${fault}`));
    }
    assert.deepEqual(faults, []);
  });
}
