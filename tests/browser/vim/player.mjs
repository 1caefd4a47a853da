// Runs in the page. Plays keys as the events that a browser raises for them, which is far quicker than real ones.

const NAMES = { Esc: "Escape", CR: "Enter", BS: "Backspace", Del: "Delete", lt: "<" };
const NOTATION = /<(Esc|CR|BS|Del|Tab|Left|Right|Up|Down|Home|End|lt|C-.)>|./gsu;

/** The `key` of each event, and whether Ctrl is held. */
export function strokesOf(keys) {
  return [...keys.matchAll(NOTATION)].map(([all, name = all]) => {
    const ctrlKey = name.startsWith("C-");
    return { ctrlKey, key: ctrlKey ? name[2] : NAMES[name] ?? name.replace(/^(Left|Right|Up|Down)$/, "Arrow$1") };
  });
}

export async function play(editor, keys) {
  const field = editor.inputElement;
  for (const { key, ctrlKey } of strokesOf(keys)) {
    const isLeft = field.dispatchEvent(new KeyboardEvent("keydown", { key, ctrlKey, bubbles: true, cancelable: true }));
    await null;
    if (isLeft && !ctrlKey && [...key].length === 1) {
      field.setRangeText(key, field.selectionStart, field.selectionEnd, "end");
      field.dispatchEvent(new InputEvent("input", { inputType: "insertText", data: key }));
      await null;
    }
    while (String(editor.messages.current).startsWith("Working")) await new Promise((done) => setTimeout(done));
  }
}

/** As `runInVim`. */
export async function playCases(editor, enableVimKeymap, cases) {
  const results = [];
  for (const { text, tabs, keys } of cases) {
    const buffer = editor.createBuffer("case", text);
    buffer.set({ indentTabsMode: tabs });
    editor.selectedWindow.buffer = buffer;
    const stop = enableVimKeymap(editor);
    await play(editor, keys);
    results.push({ text: buffer.text, caret: editor.selectedWindow.point });
    stop();
    buffer.kill();
  }
  return results;
}
