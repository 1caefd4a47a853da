// A seeded monkey. After each step the text is a plain model's, and every so often the pixels are a fresh editor's.
// For a longer run: MONKEY_SEEDS=100-150 MONKEY_STEPS=500 node --test tests/browser/monkey.test.mjs
// Pixels that differ are shown in build/logs/monkey-SEED.png.

import assert from "node:assert/strict";
import { join } from "node:path";
import test from "node:test";
import { BUILD } from "../../scripts/lib/paths.mjs";
import { GROUPS } from "./monkey/actions.mjs";
import { IMAGE, WORDS } from "./monkey/looks.mjs";
import { rangeOf, TextModel } from "./monkey/model.mjs";
import { assertSamePicture, saveSideBySide } from "./support/picture.mjs";
import { seeded } from "./support/random.mjs";
import { CARET, MARKED_THEME, openTab } from "./support/tab.mjs";

const [FIRST_SEED, LAST_SEED = FIRST_SEED] = (process.env.MONKEY_SEEDS ?? "1-3").split("-").map(Number);
const STEPS = Number(process.env.MONKEY_STEPS ?? 120);
const STEPS_PER_PICTURE = 20;
const STUCK_MS = 60_000;
const RATIOS = [1, 1.25, 1.5];
const OPTIONS = { theme: MARKED_THEME, windowMinHeight: 1, windowMinWidth: 2 };

class Monkey {
  /** The names of the actions so far. */
  log = [];
  /** The window that the next call is for, if that is not left to chance. */
  #target;

  constructor(tab, seed) {
    this.tab = tab;
    this.seed = seed;
    this.random = seeded(Math.imul(seed, 0x9e3779b1));
    const texts = { main: this.words(900), fontified: this.words(900), short: "one\r\ntwo\r\n" };
    this.models = Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, new TextModel(text)]));
  }

  get texts() {
    return Object.fromEntries(Object.entries(this.models).map(([name, { text }]) => [name, text]));
  }

  /** These three are of the selected window. */
  get selected() {
    return this.windows.find(({ isSelected }) => isSelected);
  }

  get model() {
    return this.models[this.selected.buffer];
  }

  get ranges() {
    return this.selected.selections.map(rangeOf).sort(([a], [b]) => a - b);
  }

  pick(items) {
    return items[this.random(items.length)];
  }

  words(most) {
    return Array.from({ length: Math.ceil(most * (1 + this.random(4)) / 4) }, () => this.pick(WORDS)).join("");
  }

  setting(choices) {
    const name = this.pick(Object.keys(choices));
    return { [name]: this.pick(choices[name]) };
  }

  distance() {
    return this.pick([1, -1, 1]) * (1 + this.random(this.pick([10, 60, 600])));
  }

  /** Too far from the edges to start scrolling. */
  pointIn({ left, top, right, bottom }) {
    const between = (start, end) => start + 5 + this.random(Math.max(1, end - start - 10));
    return { x: between(left, right), y: between(top, bottom) };
  }

  /** Most are on screen. */
  rangeIn({ buffer, start: top }, longest) {
    const model = this.models[buffer];
    const start = model.floor(this.random(4) ? top + this.random(150) : this.random(model.text.length + 1));
    return [start, model.floor(start + this.random(longest + 1))];
  }

  /** Runs `action({ ...scene, window }, argumentFor(window))` in the page, for some window. */
  async inWindow(action, argumentFor = () => null) {
    const window = this.#target ?? this.pick(this.windows);
    await this.tab.run((scene, index) => void (scene.window = scene.editor.windows[index]), window.index);
    await this.tab.run(action, argumentFor(window));
  }

  /** Calls a method of the editor, as the fresh one will. */
  note(...call) {
    return this.tab.run(({ editor, notes }, [method, ...args]) => {
      editor[method](...args);
      notes.calls.push([method, ...args]);
    }, call);
  }

  async perform(actions, target) {
    const name = this.pick(Object.keys(actions));
    this.log.push(name);
    this.#target = target;
    await actions[name](this);
    this.#target = undefined;
  }

  async start() {
    await this.tab.run(async (scene, { options, texts: { main, ...others }, image }) => {
      Object.assign(scene, await import("/support/twin.mjs"), { options });
      // How the browser smooths a thumb's round ends depends on where the thumb has been.
      const { setProperty } = CSSStyleDeclaration.prototype;
      CSSStyleDeclaration.prototype.setProperty = function (name, ...rest) {
        if (name !== "border-radius") setProperty.call(this, name, ...rest);
      };
      // A sideways wheel that the editor has no use for would go back in the history.
      document.documentElement.style.overscrollBehavior = "none";
      scene.notes = { calls: [], settings: {}, overlays: 0 };
      const editor = await scene.mount({ ...options, value: main }, scene.addHost("width: 520px; height: 380px"));
      for (const [name, text] of Object.entries(others)) editor.createBuffer(name, text);
      scene.fontify(editor.getBuffer("fontified"));
      scene.view.split("right").buffer = editor.getBuffer("fontified");
      scene.view.split("below");
      // Nothing is left to load later, so a picture need not ask the editor to settle, which would make it paint.
      const faces = ["bold", "italic", ["bold", "italic"]];
      const looks = [...faces.map((face) => ({ face })), { display: { image } }];
      editor.message({ text: looks.map((props) => ({ text: "x", props })) });
      await editor.whenIdle();
      editor.message(null);
      editor.focus();
    }, { options: OPTIONS, texts: this.texts, image: IMAGE });
    await this.look();
  }

  async step(comparesPixels) {
    await this.perform(this.pick(GROUPS));
    if (this.random(2)) await this.tab.frames(1);
    await this.look();
    if (comparesPixels) await this.compareWithFresh();
  }

  /** Reads the windows, and checks the texts. */
  async look() {
    const { windows, texts } = await this.tab.run(({ editor }, names) => ({
      texts: Object.fromEntries(names.map((name) => [name, editor.getBuffer(name).text])),
      windows: editor.windows.map((window, index) => {
        const { buffer: { name: buffer }, selections, start } = window;
        const [edges, body] = [window.edges(), window.edges({ body: true })];
        return { index, buffer, selections, start, edges, body, isSelected: window === editor.selectedWindow };
      }),
    }), Object.keys(this.models));
    this.windows = windows;
    assert.deepEqual(texts, this.texts);
    assert.deepEqual(this.tab.uncaught, []);
  }

  async compareWithFresh() {
    const { tab } = this;
    await tab.mouse.move(532, 399);
    const worn = await tab.picture();
    await tab.run(async (scene, texts) => void (scene.twin = await scene.makeTwin(scene, texts)), this.texts);
    const fresh = await tab.picture();
    await tab.run(({ twin, editor }) => [twin.destroy(), editor.focus()]);
    if (worn.data.equals(fresh.data)) return;

    // One position can be at two places, and the API cannot say at which a caret is. Assigning takes the fresh one's.
    const isByCaret = (x, y) => [worn, fresh].some((picture) => {
      return picture.findColour(CARET, { left: Math.max(0, x - 40), right: x + 40, top: y, bottom: y + 1 }).count > 0;
    });
    const stale = worn.find((colour, x, y) => colour !== fresh.at(x, y) && !isByCaret(x, y));
    if (stale.count > 0) saveSideBySide(join(BUILD, "logs", `monkey-${this.seed}.png`), worn, fresh);
    assert.equal(stale.count, 0, `the pixels are not a fresh editor's: ${JSON.stringify(stale)}`);
    await tab.run(({ editor }) => editor.windows.forEach((window) => window.selections = [...window.selections]));
    assertSamePicture(await tab.picture(), fresh, "the carets");
  }
}

function unlessStuck(step) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("the step never ended")), STUCK_MS);
    step.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

for (let seed = FIRST_SEED; seed <= LAST_SEED; seed++) {
  test(`the monkey leaves the model's text and a fresh editor's pixels, with seed ${seed}`, async (t) => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const monkey = new Monkey(await openTab(t, { permissions, screenRatio: RATIOS[seed % RATIOS.length] }), seed);
    await monkey.start();
    for (let step = 1; step <= STEPS; step++) {
      try {
        await unlessStuck(monkey.step(step % STEPS_PER_PICTURE === 0 || step === STEPS));
      } catch (error) {
        t.diagnostic(`at step ${step}, after ${monkey.log.slice(-STEPS_PER_PICTURE).join(", ")}`);
        throw error;
      }
    }
  });
}
