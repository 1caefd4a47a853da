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
