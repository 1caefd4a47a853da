import assert from "node:assert/strict";
import test from "node:test";
import { numberedLines, openEditor, openTab } from "./support/tab.mjs";

/** From now on, `scene.pending()` lists the timers, frames, observers and listeners that have not been let go. */
const trackHooks = (tab) => tab.run((scene) => {
  const live = new Map();
  const wrap = (owner, name, after) => {
    const original = owner[name];
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      after(result, this, ...args);
      return result;
    };
  };
  const nextFrame = requestAnimationFrame.bind(window);
  wrap(window, "requestAnimationFrame", (id) => {
    live.set(`frame ${id}`, "frame");
    nextFrame(() => live.delete(`frame ${id}`));
  });
  wrap(window, "cancelAnimationFrame", (_, __, id) => live.delete(`frame ${id}`));
  for (const kind of ["Timeout", "Interval"]) {
    wrap(window, `set${kind}`, (id) => live.set(id, "timer"));
    wrap(window, `clear${kind}`, (_, __, id) => live.delete(id));
  }
  wrap(ResizeObserver.prototype, "observe", (_, observer) => live.set(observer, "observer"));
  wrap(ResizeObserver.prototype, "disconnect", (_, observer) => live.delete(observer));
  wrap(EventTarget.prototype, "addEventListener", (_, __, ___, listener) => live.set(listener, "listener"));
  wrap(EventTarget.prototype, "removeEventListener", (_, __, ___, listener) => live.delete(listener));
  scene.pending = () => [...new Set(live.values())].sort();
});

test("idle and unfocused, an editor has no timer and asks for no frame", async (t) => {
  const tab = await openTab(t, { reducedMotion: "no-preference" });
  await trackHooks(tab);
  const pendingAfter = async (action) => {
    await tab.run(action);
    await tab.frames(3);
    return tab.run(({ pending }) => pending());
  };
  assert.deepEqual(await pendingAfter(async ({ mount }) => void await mount({ value: "a" })), ["listener", "observer"]);
  assert.ok((await pendingAfter(({ editor }) => editor.focus())).includes("timer"));
  assert.deepEqual(await pendingAfter(() => document.activeElement.blur()), ["listener", "observer"]);
  assert.deepEqual(await pendingAfter(({ editor, host }) => [editor.focus(), host.remove()]), ["listener", "observer"]);
});

test("200 editors leave no listener, observer, timer or element, and memory levels off", async (t) => {
  const tab = await openTab(t, { reducedMotion: "no-preference" });
  await trackHooks(tab);
  const churn = async () => {
    const { wasmBytes, left, pending } = await tab.run(async (scene, value) => {
      const host = scene.addHost();
      for (let count = 0; count < 100; count++) {
        const editor = await scene.mount({ value }, host);
        editor.focus();
        editor.redisplay();
        editor.buffer.insert(0, "x");
        editor.destroy();
      }
      host.remove();
      return { wasmBytes: scene.wasm.memory.buffer.byteLength, left: host.childNodes.length, pending: scene.pending() };
    }, numberedLines(2000));
    assert.deepEqual({ left, pending }, { left: 0, pending: [] });
    await tab.frames();
    await tab.cdp.send("HeapProfiler.collectGarbage");
    const { usedSize } = await tab.cdp.send("Runtime.getHeapUsage");
    return { wasmBytes, heapBytes: usedSize, ...await tab.cdp.send("Memory.getDOMCounters") };
  };
  const [first, second] = [await churn(), await churn()];
  assert.ok(second.wasmBytes - first.wasmBytes <= 128 * 1024, `wasm grew by ${second.wasmBytes - first.wasmBytes}`);
  assert.ok(second.heapBytes - first.heapBytes < 500_000, `the heap grew by ${second.heapBytes - first.heapBytes}`);
  assert.ok(second.nodes - first.nodes < 100, `${second.nodes - first.nodes} more nodes`);
});

test("editors on one page keep to themselves", async (t) => {
  const tab = await openEditor(t, "first|");
  await tab.run(async (scene) => {
    scene.first = scene.editor;
    await scene.mount({ value: "second", theme: "dark" });
  });
  await tab.type("1");
  await tab.clickAt(0);
  await tab.type("2");
  assert.equal(await tab.run(({ first }) => first.value), "first1");
  await tab.run(({ first }) => first.destroy());
  await tab.type("3");
  await tab.expect("23|second");
});

test("after destroy, calls throw with the code dead, but destroy and whenIdle are harmless", async (t) => {
  const tab = await openEditor(t, "text");
  const { codes, isLive } = await tab.run(async ({ editor, buffer, view, failureOf }) => {
    const marker = buffer.makeMarker(1);
    editor.destroy();
    editor.destroy();
    await editor.whenIdle();
    const failures = await Promise.all([
      () => editor.value, () => editor.value = "", () => editor.theme = "dark", () => editor.focus(),
      () => editor.redisplay(), () => editor.on("change", () => {}), () => editor.runCommand("undo"),
      () => editor.addKeymap({}), () => buffer.insert(0, "a"), () => buffer.get("keymap"), () => marker.pos,
      () => view.point, () => view.glyphRows(), () => view.posAtCoords({ x: 0, y: 0 }),
    ].map(failureOf));
    return { codes: failures.map((failure) => failure?.code), isLive: view.isLive };
  });
  assert.deepEqual(codes, codes.map(() => "dead"));
  assert.equal(isLive, false);
});

test("a listener may destroy the editor in the middle of a key, a composition or a click", async (t) => {
  const actions = [
    ["change", (tab) => tab.type("a")], ["change", (tab) => tab.press("Enter")], ["change", (tab) => tab.compose("a")],
    ["selectionChange", (tab) => tab.clickAt(1)], ["blur", (tab) => tab.mouse.click(600, 500)],
  ];
  for (const [event, act] of actions) {
    const tab = await openEditor(t, "|ab");
    await tab.run(({ editor }, event) => void editor.on(event, () => editor.destroy()), event);
    await act(tab);
    await tab.frames();
    assert.equal(await tab.run(({ host }) => host.childNodes.length), 0);
  }
});

for (const file of ["glyphrow.wasm", "mono-regular.ttf"]) {
  test(`a failure to load ${file} names its address, and a later try succeeds`, async (t) => {
    const tab = await openTab(t);
    await tab.page.route(`**/${file}`, (route) => route.fulfill({ status: 503 }), { times: 1 });
    const { code, message, hasCause, children } = await tab.run(async ({ mount, addHost }) => {
      const host = addHost();
      const { code, message, cause } = await mount({}, host).catch((error) => error);
      return { code, message, hasCause: cause instanceof Error, children: host.childNodes.length };
    });
    assert.deepEqual({ code, hasCause, children }, { code: "load", hasCause: true, children: 0 });
    assert.ok(message.includes(`${tab.origin}/dist/${file}`) && message.includes("503"), message);
    assert.equal(await tab.run(async ({ mount }) => (await mount({ value: "fine" })).value), "fine");
  });
}

test("the wasm option takes an address, a response, bytes or a module", async (t) => {
  for (const kind of ["address", "response", "bytes", "module"]) {
    const tab = await openTab(t);
    await tab.page.route("**/glyphrow.wasm", (route) => route.abort());
    assert.equal(await tab.run(async ({ mount, bytesOf, failureOf }, kind) => {
      const address = "/dist/glyphrow.wasm?elsewhere";
      const sources = {
        address: () => address,
        response: () => fetch(address),
        bytes: () => bytesOf(address),
        module: () => WebAssembly.compileStreaming(fetch(address)),
      };
      const { code } = await failureOf(() => mount({ wasm: new Uint8Array(8) }));
      return (await mount({ value: code, wasm: await sources[kind]() })).value;
    }, kind), "load");
  }
});

test("after a trap, every editor reports it once and still gives its text", async (t) => {
  const long = `\ufeff${"é😀\r\n".repeat(100_000)}`;
  const tab = await openEditor(t, "typed: |");
  await tab.run(async (scene, value) => {
    scene.catchErrors();
    scene.first = scene.editor;
    await scene.mount({ value });
    scene.catchErrors();
  }, long);
  await tab.type("ab");
  await tab.run(({ wasm }) => {
    const { editorcore_input_text: inputText } = wasm;
    wasm.editorcore_input_text = (_, ...rest) => inputText(0xfffffff0, ...rest); // An editor outside of memory.
  });
  await tab.type("cd");
  await tab.frames();
  const after = await tab.run(async ({ first, editor, errors, mount, failureOf }) => ({
    errors: errors.map(({ code }) => code),
    values: [first.value, editor.value],
    refusals: [(await failureOf(() => editor.buffer.insert(0, "a"))).code, (await failureOf(mount)).code],
  }));
  assert.deepEqual(after, { errors: ["dead", "dead"], values: ["typed: ab", long], refusals: ["dead", "dead"] });
  assert.equal(await tab.run(({ editor, host }) => (editor.destroy(), host.childNodes.length)), 0);
});
