// Writing Markdown by keys and the clipboard. In these texts "¦" stands for a table's bar, as "|" is the caret.

import assert from "node:assert/strict";
import test from "node:test";
import { openMarkdown } from "./support/markdown.mjs";

/** Each case is a text, the keys to press or a function, and the text that is left. */
async function check(tab, cases, lineEnding = "\n") {
  for (const [before, action, after] of cases) {
    await tab.run(({ editor, view, buffer }, marked) => {
      editor.value = marked.replace(/[|^]/g, "").replaceAll("¦", "|");
      const head = marked.replace("^", "").indexOf("|");
      view.selections = [{ anchor: marked.includes("^") ? marked.replace("|", "").indexOf("^") : head, head }];
      buffer.clearHistory();
    }, before.replaceAll("\n", lineEnding));
    await (typeof action === "string" ? tab.press(...action.split(" ")) : action());
    const left = await tab.run(({ editor, view }) => {
      const [{ anchor, head }, units] = [view.selections[0], editor.value.replaceAll("|", "¦").split("")];
      if (anchor !== head) units[anchor] = `^${units[anchor] ?? ""}`;
      units[head] = `|${units[head] ?? ""}`;
      return units.join("");
    });
    assert.equal(left, after.replaceAll("\n", lineEnding), `${JSON.stringify(before)}: ${action}`);
  }
}

test("Enter continues and ends lists and quotes, Tab nests, and numbers follow", async (t) => {
  const tab = await openMarkdown(t);
  const cases = [
    ["plain|\n", "Enter", "plain\n|\n"],
    ["- a|\n", "Enter", "- a\n- |\n"],
    ["*   a| b😀\n", "Enter", "*   a\n*   |b😀\n"],
    ["- [x] a|\n", "Enter", "- [x] a\n- [ ] |\n"],
    ["- a|\n", "Shift+Enter", "- a\n  |\n"],
    ["- a|\n", "Enter Enter", "- a\n\n|\n"],
    ["|- a\n", "Enter", "\n|- a\n"],
    ["1) a|\n2) b\n3) c", "Enter", "1) a\n2) |\n3) b\n4) c"],
    ["1. a|\n1. b", "Enter", "1. a\n1. |\n1. b"],
    ["8. a|\n9. b\n   - c", "Enter", "8. a\n9. |\n10. b\n    - c"],
    ["8. a|\n9. b\n   - c", "Enter Control+z", "8. a|\n9. b\n   - c"],
    ["> a|\n", "Enter", "> a\n> |\n"],
    ["> a|\n", "Enter Enter", "> a\n\n|\n"],
    ["> - a|\n", "Enter Enter", "> - a\n>\n> |\n"],
    ["- > a|\n", "Enter", "- > a\n  > |\n"],
    ["- a\n  - b|", "Enter Enter", "- a\n  - b\n- |"],
    ["```\n- a|\n```", "Enter", "```\n- a\n|\n```"],
    ["> ```\n>   a|\n> ```", "Enter", "> ```\n>   a\n>   |\n> ```"],
    ["- a\n- b|\n  - c", "Tab", "- a\n  - b|\n    - c"],
    ["- a|\n", "Tab", "- a|\n"],
    ["- a\n- |", "Tab", "- a\n  - |"],
    ["1. a\n2. b|\n3. c", "Tab", "1. a\n   1. b|\n2. c"],
    ["1. a\n   1. b\n2. c|", "Tab", "1. a\n   1. b\n   2. c|"],
    ["1. a\n2. ^b\n3. c|\n4. d", "Tab", "1. a\n   1. ^b\n   2. c|\n2. d"],
    ["> - a\n> - b|", "Tab", "> - a\n>   - b|"],
    ["1. a\n- b|", "Tab", "1. a\n   - b|"],
    ["1. a\n   1. b|\n   2. c\n2. d", "Shift+Tab", "1. a\n2. b|\n   1. c\n3. d"],
    ["- a\n\t- b|", "Shift+Tab", "- a\n- b|"],
    ["1. a\n2. |b\n3. c", "Backspace", "1. a\n|b\n2. c"],
    ["- [ ] |a\n", "Backspace", "- |a\n"],
    ["> > |a\n", "Backspace", "> |a\n"],
    ["- [ ] a|\n", "Control+Enter", "- [x] a|\n"],
    ["a|\n", "Control+Enter", "- [ ] a|\n"],
    ["¦ a| ¦ b ¦\n¦-¦-¦\n¦ c ¦ d ¦", "Tab", "¦ a ¦ ^b| ¦\n¦-¦-¦\n¦ c ¦ d ¦"],
    ["¦ a ¦ b| ¦\n¦-¦-¦\n¦ c ¦ d ¦", "Tab", "¦ a ¦ b ¦\n¦-¦-¦\n¦ ^c| ¦ d ¦"],
    ["a¦b\n-¦-\nc|¦d", "Shift+Tab", "a¦^b|\n-¦-\nc¦d"],
    ["> a¦b\n> -¦-\n> c¦d|", "Tab x Tab y", "> a¦b\n> -¦-\n> c¦d\n> ¦ x ¦ y| ¦"],
    ["a¦b\n-¦-\n¦ c| ¦", "Tab x", "a¦b\n-¦-\n¦ c ¦ x| ¦"],
  ];
  await check(tab, cases);
  await check(tab, cases, "\r\n");
});

test("the commands for styles and links add their marks, or take them away", async (t) => {
  const tab = await openMarkdown(t);
  await check(tab, [
    ["a^ b |c", "Control+b", "a^ **b** |c"],
    ["a ^b| c", "Control+b", "a **^b|** c"],
    ["a |b^ c", "Control+b Control+b", "a |b^ c"],
    ["a ^b| c", "Control+b Control+i", "a ***^b|*** c"],
    ["***^b|***", "Control+b", "*^b|*"],
    ["wo|rd", "Control+i", "*wo|rd*"],
    ["a |", "Control+b x Control+b y", "a **x**y|"],
    ["a |", "Control+b x Space Control+b y", "a **x** y|"],
    ["a |", "Control+b Control+b", "a |"],
    ["a |", "Control+b Control+i", "a ***|***"],
    ["__b|old__", "Control+b", "b|old"],
    ["^a **b** c|", "Control+b", "**^a b c|**"],
    ["# ^a\n\n- b\n- c|", "Control+Shift+x", "# ~~^a~~\n\n- ~~b~~\n- ~~c|~~"],
    ["^a`b|", "Control+e", "`` ^a`b| ``"],
    ["^a`b|", "Control+e Control+e", "^a`b|"],
    ["^a|", "Control+k", "[a](|)"],
    ["^https://a.example|", "Control+k", "[|](https://a.example)"],
    ["[a|b](c)", "Control+k", "[ab](^c|)"],
    ["|", "Control+k", "[|]()"],
  ]);
  await tab.set("one two\n- x\n- y");
  await tab.run(({ view }) => view.selections = [{ anchor: 4, head: 7 }, { anchor: 0, head: 3 }]);
  await tab.press("Control+i");
  await tab.run(({ view }) => view.selections = [{ anchor: 19, head: 19 }, { anchor: 15, head: 15 }]);
  await tab.press("Enter", "z");
  assert.equal(await tab.value(), "*one* *two*\n- x\n- z\n- y\n- z");
  await tab.run(({ buffer }) => buffer.set({ readOnly: true }));
  await check(tab, [["- ^a|", "Control+b Enter Tab Control+Enter", "- ^a|"]]);
});

test("an address pasted over text makes a link, and an image goes where it was pasted", async (t) => {
  const tab = await openMarkdown(t);
  const paste = (text, name) => tab.run(({ editor }, [text, name]) => {
    const clipboardData = new DataTransfer();
    if (text) clipboardData.setData("text/plain", text);
    if (name) clipboardData.items.add(new File(["x"], name, { type: "image/png" }));
    editor.inputElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, [text, name]);
  const address = () => paste("https://a.example/(b");
  await check(tab, [
    ["see ^a] |b", address, "see [a\\]](https://a.example/\\(b) |b"],
    ["see |", address, "see https://a.example/(b|"],
    ["[a](^old|)", address, "[a](https://a.example/(b|)"],
    ["```\n^a|\n```", address, "```\nhttps://a.example/(b|\n```"],
    ["^a|", () => paste("javascript:alert(1)"), "javascript:alert(1)|"],
  ]);
  await tab.run((scene) => void scene.enableMarkdown(scene.editor, {
    saveImage: ({ name }) => new Promise((resolve) => scene.finish = () => resolve(`up/${name}`)),
  }));
  await check(tab, [["a |b", async () => {
    await paste("", "my cat.png");
    await tab.press("Home", "x");
    await tab.run(({ finish }) => finish());
  }, "x|a ![my cat](up/my%20cat.png)b"]]);
});
