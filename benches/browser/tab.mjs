// One editor in one fresh page, with the ways to measure and check it.
import { setTimeout as sleep } from "node:timers/promises";
import { cpuClock, residentMemory, untilQuiet } from "./cpu.mjs";

const FONTS = { "Bench Mono": "/fonts/LiberationMono-Regular.ttf" };
const ARABIC_FONT = { "Bench Arabic": "/modules/dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf" };

export class Tab {
  constructor(page, editor, { origin, browserSession, effort }) {
    Object.assign(this, { page, editor, origin, browserSession, effort });
  }

  /** `fonts` is "own" to leave the choice to the editor, or "arabic" to add a fallback. */
  async load({ fonts, adapters = "editors" }) {
    await this.page.goto(this.origin);
    this.session = await this.page.context().newCDPSession(this.page);
    await this.page.evaluate(async (imports) => {
      document.body.style.margin = "0";
      const textContent = JSON.stringify({ imports });
      document.head.append(Object.assign(document.createElement("script"), { type: "importmap", textContent }));
      globalThis.harness = await import("/page/harness.mjs");
    }, this.editor.imports ?? {});
    const fontFiles = fonts === "own" ? undefined : { ...FONTS, ...(fonts === "arabic" && ARABIC_FONT) };
    await this.call("prepare", this.editor.files(`/bundles/${adapters}`), fontFiles);
    this.cpu = await cpuClock(this.browserSession);
  }

  /** Calls a function of page/harness.mjs. */
  async call(name, ...args) {
    const expression = `harness.${name}(${args.map((each) => JSON.stringify(each) ?? "undefined")})`;
    const { result, exceptionDetails } =
      await this.session.send("Runtime.evaluate", { expression, awaitPromise: true, returnByValue: true });
    if (exceptionDetails) throw new Error(result.description ?? result.value ?? exceptionDetails.text);
    return result.value;
  }

  async press(key) {
    const code = key === " " ? "Space" : `Key${key.toUpperCase()}`;
    const event = { key, code, windowsVirtualKeyCode: key.toUpperCase().charCodeAt(0) };
    await Promise.all([
      this.session.send("Input.dispatchKeyEvent", { ...event, type: "keyDown", text: key }),
      this.session.send("Input.dispatchKeyEvent", { ...event, type: "keyUp" }),
    ]);
    await this.call("drawn");
  }

  /** Waits for work left over from the set-up to end. */
  settle() {
    return untilQuiet(this.cpu, this.effort.settleMs);
  }

  /** Runs `step` up to `count` times, fewer if it is slow, and drops the first tenth as a warm-up. */
  async #repeat(count, step) {
    const samples = [];
    const deadline = Date.now() + this.effort.loopMs;
    const wanted = Math.max(4, count * this.effort.share);
    while (samples.length < wanted && (samples.length < 2 || Date.now() < deadline)) {
      samples.push(await step(samples.length));
    }
    return { steps: samples.length, samples: samples.slice(Math.ceil(samples.length / 10)) };
  }

  async #mainThreadTime() {
    const { metrics } = await this.session.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "TaskDuration").value * 1000;
  }

  /** CPU ms per operation. Samples adjoin, so late work lands in the next one and is never lost. */
  async cpuPerOperation(count, step, operationsPerStep = 1, { isAtOnce = false } = {}) {
    await this.session.send("Performance.enable", { timeDomain: "threadTicks" });
    if (!isAtOnce) await this.settle();
    const mainBefore = await this.#mainThreadTime();
    const first = await this.cpu();
    let last = first;
    const { steps, samples } = await this.#repeat(count, async (i) => {
      await step(i);
      const before = last;
      last = await this.cpu();
      return (last - before) / operationsPerStep;
    });
    const operations = steps * operationsPerStep;
    const main = (await this.#mainThreadTime() - mainBefore) / operations;
    return { samples, operations, beside: { mean: (last - first) / operations, main } };
  }

  /** Calls a harness function that returns a wall time, each time from rest and at another phase of the frame clock. */
  async wallTime(name, args = [], count = 1) {
    await this.settle();
    const before = await this.cpu();
    const { steps, samples } = count === 1
      ? { steps: 1, samples: [await this.call(name, ...args)] }
      : await this.#repeat(count, (i) => sleep(35 + i * 7 % 17).then(() => this.call(name, ...args)));
    return { samples, beside: { cpu: (await this.cpu() - before) / steps } };
  }

  async memoryAfterCollection() {
    for (let i = 0; i < 2; i++) {
      await this.session.send("HeapProfiler.collectGarbage");
      await this.settle();
    }
    await this.session.send("Memory.simulatePressureNotification", { level: "critical" });
    await this.settle();
    return residentMemory(this.browserSession);
  }

  async screenshot() {
    return (await this.session.send("Page.captureScreenshot", { optimizeForSpeed: true })).data;
  }

  async expect(reason, holds) {
    if (!this.editor.isFloor && !await holds()) throw new Error(reason);
  }

  /** The screen must show text, differ from the screenshot `before`, and show decorations or highlighting if asked. */
  async expectScreen({ styled, highlighted, ...options } = {}) {
    if (this.editor.isFloor) return;
    const pixels = await this.call("inspect", await this.screenshot(), options);
    if (pixels.ink < (options.rows ? 100 : 5000)) throw new Error("the screen is blank");
    if (options.before && pixels.changed < 30) throw new Error("the screen did not change");
    if (styled && pixels.styled < 500) throw new Error("the decorations are not shown");
    if (highlighted && pixels.coloured < 500) throw new Error("the text is not highlighted");
  }
}
