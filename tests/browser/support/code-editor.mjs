import { openCodeTab } from "./code.mjs";

/** A tab with a focused code editor. `use` gives that a language and a text. */
export async function openCodeEditor(test, options) {
  const tab = await openCodeTab(test);
  tab.open = (options) => tab.run(async ({ open }, options) => {
    const editor = await open(options);
    editor.focus();
    await editor.whenIdle();
  }, options);
  await tab.open(options);

  tab.use = async (language, marked) => {
    await tab.set(marked);
    await tab.run(async ({ code, editor }, language) => {
      await code.setLanguage(editor, language);
      await editor.whenIdle();
    }, language);
  };
  /** Types within the page, faster than any grammar can follow unless it `waits`. `‹` is Backspace. */
  tab.typeAtOnce = (keys, { waits } = {}) => tab.run(async ({ editor }, [keys, waits]) => {
    for (const key of keys) {
      if (key === "\n" || key === "‹") editor.runCommand(key === "‹" ? "deleteBackward" : "newline");
      else document.execCommand("insertText", false, key);
      await (waits && editor.whenIdle());
    }
  }, [keys, waits]);
  return tab;
}
