import assert from "node:assert/strict";
import test from "node:test";
import { openEditor } from "./support/tab.mjs";

const [ALT, CTRL] = [1, 2];

/** Binds each of `keys` to a command that types its name in brackets. */
function bindEchoes(tab, keys) {
  return tab.run(({ editor, buffer }, keys) => {
    const echo = (key) => () => buffer.insert(buffer.length, `[${key}]`);
    editor.addKeymap(Object.fromEntries(keys.map((key) => [key, echo(key)])));
  }, keys);
}

test("a command is run by name and by key, and is given the window", async (t) => {
  const tab = await openEditor(t, "ab|");
  const results = await tab.run(({ editor, view }) => {
    editor.defineCommand("stamp", (window) => window.buffer.insert(0, window === view ? "*" : "?"));
    editor.defineCommand("decline", () => false);
    editor.addKeymap({ "Mod+S": "stamp" });
    return ["stamp", "decline", "moveLeft", "redo"].map((name) => editor.runCommand(name));
  });
  assert.deepEqual(results, [true, false, true, false]);
  await tab.press("Control+s");
  await tab.expect("**a|b");
});

test("a command can replace a built-in one", async (t) => {
  const tab = await openEditor(t, "a|");
  await tab.run(({ editor }) => editor.defineCommand("newline", ({ buffer }) => buffer.insert(0, "!")));
  await tab.press("Enter");
  await tab.expect("!a|");
});

test("Mod is Cmd on a Mac", async (t) => {
  const tab = await openEditor(t, "", {}, { apple: true });
  await bindEchoes(tab, ["Mod+J"]);
  await tab.press("Control+j", "Meta+j");
  assert.equal(await tab.value(), "[Mod+J]");
});

test("the buffer's keymap comes first, then the newest; false passes a key down, and removal uncovers", async (t) => {
  const tab = await openEditor(t, "a|b");
  await tab.run((scene) => {
    const { editor, buffer } = scene;
    scene.calls = [];
    const noting = (name, result) => ({
      Home: () => {
        scene.calls.push(name);
        return result;
      },
    });
    buffer.set({ keymap: noting("buffer", false) });
    editor.addKeymap(noting("old", false));
    scene.remove = editor.addKeymap(noting("new", true));
  });
  await tab.press("Home");
  await tab.expect("a|b");
  await tab.run(({ remove }) => remove());
  await tab.press("Home");
  await tab.expect("|ab");
  assert.deepEqual(await tab.run(({ calls }) => calls), ["buffer", "new", "buffer", "old"]);
});

test("the keymap setting has a default, which a buffer can override", async (t) => {
  const tab = await openEditor(t, "ab|", { keymap: { F2: "moveLeft" } });
  await tab.press("F2");
  assert.deepEqual(await tab.run(({ buffer }) => buffer.get("keymap")), { F2: "moveLeft" });
  await tab.run(({ buffer }) => buffer.set({ keymap: null }));
  await tab.press("F2");
  await tab.expect("a|b");
});

test("null leaves a key to the browser", async (t) => {
  const tab = await openEditor(t, "|", { keymap: { Tab: null } });
  await tab.run(() => void document.body.appendChild(document.createElement("button")));
  await tab.press("Tab");
  assert.equal(await tab.run(() => document.activeElement.tagName), "BUTTON");
  await tab.expect("|");
});

test("chords share prefixes across keymaps, and one that leads nowhere types nothing", async (t) => {
  const tab = await openEditor(t, "");
  await bindEchoes(tab, ["Ctrl+K Ctrl+C"]);
  await bindEchoes(tab, ["Ctrl+K U", "Ctrl+K X Enter"]);
  await tab.press("Control+k", "Control+c", "Control+k", "u", "Control+k", "x", "Enter", "Control+k", "q", "z");
  assert.equal(await tab.value(), "z[Ctrl+K Ctrl+C][Ctrl+K U][Ctrl+K X Enter]");
});

test("symbols match with or without naming Shift", async (t) => {
  const tab = await openEditor(t, "");
  await bindEchoes(tab, ["Ctrl+?", "Ctrl+Shift+1", "Alt++", "Ctrl+Space", "Ctrl+J"]);
  await tab.press("Control+Shift+Slash", "Control+Shift+Digit1", "Alt+Shift+Equal", "Control+Space", "Control+Shift+J");
  assert.equal(await tab.value(), "[Ctrl+?][Ctrl+Shift+1][Alt++][Ctrl+Space]");
});

test("shortcuts work on a Russian layout, and follow the letters of a French one", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.pressRaw({ key: "я", code: "KeyZ", text: "я" });
  await tab.pressRaw({ key: "ф", code: "KeyA", modifiers: CTRL });
  await tab.expect("^я|");
  await tab.pressRaw({ key: "w", code: "KeyZ", modifiers: CTRL });
  assert.equal(await tab.value(), "я");
  await tab.pressRaw({ key: "z", code: "KeyW", modifiers: CTRL });
  await tab.expect("|");
});

test("characters typed with AltGr are not taken for shortcuts", async (t) => {
  const tab = await openEditor(t, "|");
  await bindEchoes(tab, ["Ctrl+Alt+A", "Ctrl+Alt+7", "Ctrl+Alt+["]);
  const taken = await tab.run(() => [
    { key: "ą", code: "KeyA" }, { key: "{", code: "Digit7" }, { key: "[", code: "Digit8", modifierAltGraph: true },
    { key: "ф", code: "KeyA" },
  ].map((key) => {
    // The protocol cannot press AltGr.
    const event = new KeyboardEvent("keydown", { ...key, ctrlKey: true, altKey: true, cancelable: true });
    return !document.activeElement.dispatchEvent(event);
  }));
  assert.deepEqual(taken, [false, false, false, true]);
});

test("characters typed with Option are not taken for shortcuts", async (t) => {
  const tab = await openEditor(t, "|", {}, { apple: true });
  await bindEchoes(tab, ["Alt+A", "Alt+["]);
  await tab.pressRaw({ key: "å", code: "KeyA", text: "å", modifiers: ALT });
  await tab.pressRaw({ key: "[", code: "Digit5", text: "[", modifiers: ALT });
  await tab.expect("å[|");
});

test("a bad keymap is refused by name, and binds nothing", async (t) => {
  const tab = await openEditor(t, "a|");
  const bad = [{ "Ctlr+S": "undo" }, { "Ctrl+Left": "undo" }, { "Ctrl+": "undo" }, { F3: 3 }, { "": "undo" },
    { "Ctrl+K": "undo", "Ctrl+K A": "redo" }];
  for (const keymap of bad) {
    const { code, message } = await tab.run(({ editor, failureOf }, keymap) => {
      return failureOf(() => editor.addKeymap({ F2: "moveLeft", ...keymap }));
    }, keymap);
    assert.equal(code, "argument");
    assert.ok(message.includes(`"${Object.keys(keymap).at(-1)}"`), message);
  }
  await tab.press("F2");
  await tab.expect("a|");
});

test("a key whose command throws or does not exist is an error event, and types nothing", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run(({ editor, catchErrors }) => {
    catchErrors();
    editor.addKeymap({ a: () => { throw new Error("broken"); }, b: "missing" });
  });
  await tab.type("abc");
  await tab.expect("c|");
  const [thrown, missing] = await tab.run(({ errors }) => errors);
  assert.equal(thrown.message, "broken");
  assert.match(missing.message, /missing/);
});

test("a key goes down the levels of precedence, in whatever order their keymaps were added", async (t) => {
  const tab = await openEditor(t, "a|b");
  const levels = ["highest", "high", "default", "low"];
  for (const order of [levels, levels.toReversed()]) {
    await tab.run((scene, order) => {
      const { editor, buffer, view } = scene;
      for (const remove of scene.removers ?? []) remove();
      scene.calls = [];
      const declining = (name) => ({ Home: () => !scene.calls.push(name) });
      view.point = 1;
      buffer.putTextProperty(0, 2, "keymap", declining("text"));
      buffer.set({ keymap: declining("buffer") });
      scene.removers = order.map((precedence) => editor.addKeymap(declining(precedence), { precedence }));
      scene.removers.push(editor.addKeymap(declining("newer default")));
    }, order);
    await tab.press("Home");
    const calls = await tab.run(({ calls }) => calls);
    assert.deepEqual(calls, ["highest", "text", "buffer", "high", "newer default", "default", "low"]);
    await tab.expect("|ab");
  }
});

test("a list's keys win over a later keymap that takes every key", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run((scene) => {
    const typing = (text) => (window) => window.replaceSelections(text);
    scene.close = scene.editor.addKeymap({ Enter: typing("list ") }, { precedence: "highest" });
    scene.editor.addKeymap({ Any: typing("modal ") }, { precedence: "high" });
  });
  await tab.press("Enter", "x");
  await tab.run(({ close }) => close());
  await tab.press("Enter");
  await tab.expect("list modal modal |");
});

test("definitions can be taken away in any order, and the newest that is left counts", async (t) => {
  const tab = await openEditor(t, "ab");
  for (const order of ["012", "021", "102", "120", "201", "210"]) {
    const ran = await tab.run(({ editor, view }, order) => {
      let last;
      const removers = [0, 1, 2].map((index) => editor.defineCommand("moveRight", () => void (last = index)));
      return Array.from(order, (index) => {
        removers[index]();
        removers[index]();
        [view.point, last] = [0, null];
        editor.runCommand("moveRight");
        return view.point === 1 ? "built in" : last;
      });
    }, order);
    assert.deepEqual(ran, [Math.max(order[1], order[2]), Number(order[2]), "built in"], order);
  }
  const code = await tab.run(async ({ editor, failureOf }) => {
    editor.defineCommand("own", () => {})();
    return (await failureOf(() => editor.runCommand("own"))).code;
  });
  assert.equal(code, "argument");
});

test("wrappers run around a built-in command or a later definition, from the newest", async (t) => {
  const tab = await openEditor(t, "a|");
  await tab.run((scene) => {
    scene.unwrap = ["()", "[]"].map(([open, close]) => scene.editor.wrapCommand("newline", (window, next, key) => {
      window.replaceSelections(open);
      window.replaceSelections(next() && key.key === "Enter" ? close : "?");
    }));
  });
  await tab.press("Enter");
  await tab.expect("a[(\n)]|");
  await tab.set("|");
  await tab.run(({ editor, unwrap }) => {
    unwrap[0]();
    editor.defineCommand("newline", (window, key) => window.replaceSelections(key.key));
  });
  await tab.press("Enter");
  await tab.run(({ unwrap }) => unwrap[1]());
  await tab.press("Enter");
  await tab.expect("[Enter]Enter|");
});

test("a wrapper may decline, remove itself, and recurse only so far", async (t) => {
  const tab = await openEditor(t, "|abc");
  assert.deepEqual(await tab.run(async ({ editor, view, failureOf }) => {
    const unwrap = editor.wrapCommand("moveRight", () => Boolean(unwrap()));
    const applied = [editor.runCommand("moveRight"), editor.runCommand("moveRight")];
    editor.wrapCommand("moveLeft", () => editor.runCommand("moveLeft"));
    return [applied, view.point, (await failureOf(() => editor.runCommand("moveLeft"))).code];
  }), [[false, true], 1, "limit"]);
});
