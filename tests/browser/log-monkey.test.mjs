// glyphrow/log: seeded keys, wheels, drags and calls that do not wait for each other. The screen must never lie.

import assert from "node:assert/strict";
import test from "node:test";
import { entry, openLogTab } from "./support/log.mjs";
import { seeded } from "./support/random.mjs";

const STEPS = Number(process.env.LOG_STEPS ?? 40);
const KEYS = [
  "PageDown", "PageUp", "Shift+PageDown", "ArrowUp", "Shift+ArrowUp", "End", "Control+End", "Control+Home", "Control+a",
  "Control+Shift+End", "F3", "Shift+F3", "Escape",
];
const FILTERS = [null, null, "ERROR", "7 of", "0000 of", "nowhere"];

for (const kind of ["file", "stream"]) {
  test(`whatever is done to a ${kind}, its lines stay in order and under their own numbers`, async (t) => {
    const tab = await openLogTab(t);
    const below = seeded(Number(process.env.LOG_SEED ?? 1));
    const pick = (choices) => choices[below(choices.length)];
    await tab.run(async (scene, kind) => {
      // Some lines wrap, and some fill pages of their own.
      const tail = (n) => n % 9973 === 0 ? "\r-".repeat(70_000) + "\r" + entry(n) : " é".repeat(n % 50 ? 0 : 300);
      scene.line = (n) => `\x1b[3${n % 7}m${entry(n)}${tail(n)}\r\n`;
      scene.lines = (first, count) => Array.from({ length: count }, (_, index) => scene.line(first + index)).join("");
      const text = scene.lines(1, scene.fed = 60_000);
      await scene.open(kind === "file" ? [text] : scene.stream(), { keepBytes: 2_000_000 });
      scene.feed?.enqueue(text);
      scene.catchErrors();
      scene.pattern = null;
      await scene.log.find("500 of");
    }, kind);
    const call = (name, argument) => tab.run((scene, [name, argument]) => {
      if (name === "filter") scene.pattern = argument;
      void scene.log[name](argument);
    }, [name, argument]);
    const actions = [
      () => tab.press(pick(KEYS)),
      () => tab.press(pick(KEYS)),
      () => tab.mouse.move(300, 200).then(() => tab.mouse.wheel(0, pick([-1, 1]) * pick([30, 3000, 30_000]))),
      () => tab.drag({ x: 200, y: 50 + below(300) }, { x: 300, y: below(450) }).then(() => tab.mouse.up()),
      () => tab.drag({ x: 774, y: pick([45, 360]) }, { x: 770, y: below(400) }).then(() => tab.mouse.up()),
      () => call("goToLine", 1 + below(70_000)),
      () => call("filter", pick(FILTERS)),
      () => tab.button("Wrap").click(),
      () => tab.run((scene, count) => {
        scene.feed?.enqueue(scene.lines(scene.fed + 1, count));
        if (scene.feed) scene.fed += count;
      }, pick([1, 30, 5000])),
    ];
    for (let step = 0; step < STEPS; step++) {
      await pick(actions)();
      const screen = (await tab.screen()).filter(([, text]) => text);
      const own = screen.map(([, text]) => Number(/\d{9}/.exec(text)));
      assert.deepEqual(screen.filter(([number], row) => number !== null && number !== own[row]), [], `step ${step}`);
      assert.deepEqual(own, [...new Set(own)].sort((a, b) => a - b), `step ${step}`);
    }

    // Once it is left alone, the screen has the last lines of the last filter, and no others.
    const { shown, expected, errors } = await tab.run(async ({ log, pattern, fed, screen, errors }) => {
      await log.filter(pattern);
      await log.goToEnd();
      const shown = screen().map(([number]) => number).filter(Boolean);
      const all = Array.from({ length: fed }, (_, index) => index + 1);
      return { shown, expected: all.filter((n) => n >= shown[0] && entry(n).includes(pattern ?? "")), errors };
    });
    assert.deepEqual([shown, errors], [expected, []]);
  });
}
