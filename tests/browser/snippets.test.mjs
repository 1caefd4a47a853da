// Snippets, of glyphrow/completion.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openCompletion } from "./support/completion.mjs";

async function open(t) {
  const tab = await openCompletion(t, "|");
  tab.insert = async (marked, template) => {
    // The second key keeps the next Tab from leaving the editor.
    await tab.press("Escape", "Home");
    await tab.set(marked);
    return tab.run(({ insertSnippet, editor }, template) => insertSnippet(editor, template), template);
  };
  return tab;
}

test("the syntax gives its text, with the first field selected", async (t) => {
  const tab = await open(t);
  for (const [marked, template, expected] of [
    ["|", "plain", "plain|"],
    ["|", "a$0b", "a|b"],
    ["|", "${2:b} ${1:a}", "b ^a|"],
    ["|", "${1:a ${2:b} c}", "^a b c|"],
    ["|", "$1 and ${1:x}", "^x| and x"],
    ["|", "${0:last}", "^last|"],
    ["|", String.raw`\$1 \} \\ \n $ } ${"${"}1:open`, "$1 } \\ \\n $ } ${1:open|"],
    ["|", "${1:a$1}", "^a|"],
    ["|", "${1|a\\,b,c|}", "^a,b|"],
    ["^word|", "<${TM_SELECTED_TEXT:none}>", "<word>|"],
    ["|", "<${TM_SELECTED_TEXT:none}> $TM_LINE_NUMBER $TM_FILENAME", "<none> 1 main|"],
    ["|", "$WHO", "^WHO|"],
    ["|", "${TM_FILENAME/(m)(x)?(.*)/${1:/upcase}${2:?y:n}$3/}", "Mnain|"],
    ["|", "${TM_FILENAME/[/x/}", "main|"],
    ["a\r\n  |", "{\n\t$0\n}", "a\r\n  {\r\n      |\r\n  }"],
    ["😀|", "${1:😀}", "😀^😀|"],
  ]) {
    await tab.insert(marked, template);
    await tab.expect(expected, template);
  }
});

test("Tab goes through the fields, and mirrors follow", async (t) => {
  const tab = await open(t);
  await tab.insert("|", "for (${1:i} = 0; $1 < ${2:n}; $1++) { $0 } // ${1/(.*)/${1:/upcase}/}");
  await tab.type("row");
  assert.equal(await tab.value(), "for (row = 0; row < n; row++) {  } // I");
  await tab.press("Tab");
  await tab.expect("for (row = 0; row < ^n|; row++) {  } // ROW");
  assert.equal(await tab.spoken(), "Field 2 of 2");
  await tab.press("Shift+Tab");
  await tab.expect("for (^row| = 0; row < n; row++) {  } // ROW");
  await tab.run(({ buffer }) => buffer.insert(0, "peer\n"));
  await tab.press("Tab", "9", "Tab");
  await tab.expect("peer\nfor (row = 0; row < 9; row++) { | } // ROW");
  await tab.press("Tab");
  assert.match(await tab.value(), /\{ {3,}\}/, "Tab is the editor's again");

  await tab.insert("|", "$1$2$3.");
  await tab.press("a", "Tab", "b", "Tab", "c", "Shift+Tab");
  await tab.expect("a^b|c.", "of empty fields side by side, only the current one grows");

  await tab.insert("|", "${1:a, ${2:b}}; ${3:c}");
  await tab.press("Tab", "x", "y", "Shift+Tab");
  await tab.expect("^a, xy|; c");
  await tab.press("z", "Tab");
  await tab.expect("z; ^c|", "a field that was typed over is gone");

  await tab.insert("|", "${1:one} ${2:two} $2");
  await tab.clickAt(6);
  await tab.press("x", "Tab");
  await tab.expect("one twxo twxo|", "a click goes to a field, and its mirror catches up");

  await tab.insert("|", "f(${1:a}, ${2:b})");
  await tab.run(({ insertSnippet, editor }) => insertSnippet(editor, "g(${1:c})"));
  await tab.press("d", "Tab", "Tab");
  await tab.expect("f(g(d), ^b|)", "one snippet within another");
});

test("choices are listed, each caret gets a copy, and undo, Escape and leaving end a snippet", async (t) => {
  const tab = await open(t);
  await tab.insert("|", "${1|let,const|} ${2:x} // $1");
  assert.deepEqual(await tab.options(), ["let", "const"]);
  await tab.press("ArrowDown", "Enter");
  await tab.expect("const ^x| // const");

  await tab.press("Escape");
  await tab.set("a\nb");
  await tab.run(({ insertSnippet, editor, view }) => {
    view.selections = [0, 2].map((anchor) => ({ anchor, head: anchor + 1 }));
    insertSnippet(editor, "<${1:p}>$TM_SELECTED_TEXT$0</$1>");
  });
  await tab.press("e", "m", "Tab", "!");
  assert.equal(await tab.value(), "<em>a!</em>\n<em>b!</em>");

  for (const key of ["Control+z", "Escape", "Control+End"]) {
    await tab.insert("| end", "${1:a} ${2:b}");
    await tab.press(key);
    assert.equal(await tab.run(({ buffer }) => buffer.getCharProperty(2, "face")), null, key);
  }
});

test("a snippet is a person's edit, and one that would explode is refused", async (t) => {
  const tab = await open(t);
  await tab.run(({ buffer }) => buffer.set({ readOnly: true }));
  assert.equal(await tab.insert("|", "${1:a}"), false);
  await tab.run(({ buffer }) => buffer.set({ readOnly: false }));

  const doubling = Array.from({ length: 40 }, (_, at) => `\${${at + 1}:$${at + 2}$${at + 2}}`).join("");
  for (const template of [doubling, "${1:".repeat(500), "x".repeat(200_000)]) {
    const { code } = await tab.run(({ insertSnippet, editor, failureOf }, template) => {
      return failureOf(() => insertSnippet(editor, template));
    }, template);
    assert.deepEqual([code, await tab.value()], ["limit", ""]);
  }

  await tab.run(({ editor }) => void editor.addEditFilter(({ changes }) => {
    return changes.map((change) => ({ ...change, text: change.text.replace("ab", "") }));
  }));
  await tab.insert("|", "ab${1:c}");
  await tab.expect("c|", "a filter has moved the fields, so there are none");
});
