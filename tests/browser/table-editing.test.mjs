// glyphrow/table: its keys, its commands and the clipboard. "|" is the caret, and "^" the other end of the selection.

import assert from "node:assert/strict";
import test from "node:test";
import { openTable } from "./support/table.mjs";

test("editing", async (t) => {
  const tab = await openTable(t, { permissions: ["clipboard-read", "clipboard-write"] });
  await tab.load("");
  const run = (name) => tab.run(({ editor }, name) => editor.runCommand(name), name);
  const plain = (marked) => marked.replace(/[|^]/g, "");

  /** Each case is a text, what is done to it, and what that leaves. One undo takes it back. */
  async function check(cases, act) {
    for (const [before, action, after] of cases) {
      await tab.set(before);
      await act(action);
      await tab.expect(after, `${JSON.stringify(action)} in ${JSON.stringify(before)}`);
      await run("undo");
      assert.equal(await tab.value(), plain(before));
    }
  }

  await t.test("Tab and Shift+Tab select the text of the next cell", () => check([
    ['a|,"b,\n2",c', "Tab", 'a,"|b,\n2^",c'],
    ['a,"b,\n|2",c', "Tab", 'a,"b,\n2",|c^'],
    ["a,|b\r\nc,d", "Tab", "a,b\r\n|c^,d"],
    ["a,b\r\n|c,d", "Shift+Tab", "a,|b^\r\nc,d"],
    ["a|\t\tc", "Tab", "a\t|\tc"],
    ["a,b\nc,d|", "Tab", "a,b\nc,d|"],
    ["Ti|tle\na,b\n1,2", "Tab", "Title\n|a^,b\n1,2"],
  ], (key) => tab.press(key)));

  await t.test("rows are inserted, deleted and moved whole", () => check([
    ["a;b;c\r\n1;|2;3", "Control+Enter", "a;b;c\r\n1;2;3\r\n;|;"],
    ["a,b\n1,|2\n", "Control+Shift+Enter", "a,b\n,|\n1,2\n"],
    ['a,b\n1,"x\n|y"\n2,z\n', "Control+Shift+K", "a,b\n2,|z\n"],
    ["a,b\n1,x\n2,|y", "Control+Shift+K", "a,b\n1,|x"],
    ["a,b\n^1,x\n2,y\n|3,z", "Control+Shift+K", "a,b\n|3,z"],
    ['a,b\n1,"x\ny"\n2,|z', "Alt+ArrowUp", 'a,b\n2,|z\n1,"x\ny"'],
    ['a,b\n1,"x\n|y"\n2,z\n', "Alt+ArrowDown", 'a,b\n2,z\n1,"x\n|y"\n'],
    ["a,b\n1,|x\n2,z", "Alt+ArrowUp", "a,b\n1,|x\n2,z"],
    ["a,b\n1,x\n2,|z\n", "Alt+ArrowDown", "a,b\n1,x\n2,|z\n"],
    ["a,b\r\n1,x|y", "Alt+Enter", 'a,b\r\n1,"x\r\n|y"'],
  ], (key) => tab.press(key)));

  await t.test("columns are inserted, deleted and moved, past a title and short or empty rows", () => check([
    ['T\n\na,b,c\n1,|"x,y",3\n\n4\n', "tableInsertColumnLeft", 'T\n\na,,b,c\n1,|,"x,y",3\n\n4\n'],
    ["a,b\n1,|2\n,\n", "tableInsertColumnRight", "a,b,\n1,2,|\n,,\n"],
    ['a,b,c\n1,"x|\ny",3\n4\n', "tableDeleteColumn", "a,c\n1,|3\n4\n"],
    ["|a, b, c\n1, 2, 3", "tableDeleteColumn", "|b, c\n2, 3"],
    ['a,b,c\n1,|"x,y",3\n4\n', "tableMoveColumnLeft", 'b,a,c\n"|x,y",1,3\n,4\n'],
    ["|a, b\n1, 2", "tableMoveColumnRight", "b, |a\n2, 1"],
    ["a,|b\n1,2", "tableMoveColumnRight", "a,|b\n1,2"],
  ], run));

  await t.test("sorting is stable, knows numbers, and keeps the title, the header and each row's text", () => check([
    ['T\n\n|n,x\n10,a\n"9",b\r\n\n-1,c\n9,d', "tableSortAscending", 'T\n\n|n,x\n-1,c\n"9",b\r\n\n9,d\n10,a'],
    ["|n,x\n9,a\n,b\nn/a,c\n10,d\n9,e\n", "tableSortDescending", "|n,x\n10,d\n9,a\n9,e\nn/a,c\n,b\n"],
    ["x,|n\n,kg\na,1\nb,2\nTotal,3", "tableSortDescending", "x,|n\n,kg\nb,2\na,1\nTotal,3"],
    ["|n,x\n1.0,a\n1,b\n1.0,c\n0,d", "tableSortAscending", "|n,x\n0,d\n1.0,a\n1,b\n1.0,c"],
    ["x;|n\na;1.234,5\nb;2,25\nc;2,5\nd;1.100", "tableSortAscending", "x;|n\nb;2,25\nc;2,5\nd;1.100\na;1.234,5"],
    ["sep=\t\n|n\n$1,200\n(3)\n−4.5\n1e2\n５\n2-", "tableSortAscending", "sep=\t\n|n\n−4.5\n(3)\n2-\n５\n1e2\n$1,200"],
    ['n,x\n|no 10,1\nÉmile,"2\n"\nNo 9,3\nzoe,4', "tableSortAscending", 'n,x\n|Émile,"2\n"\nNo 9,3\nno 10,1\nzoe,4'],
    ["|n\n9007199254740993\n9007199254740992", "tableSortAscending", "|n\n9007199254740992\n9007199254740993"],
  ], run));

  await t.test("a sort says so where it has to guess the decimal mark", async () => {
    await tab.set("x;|n\na;1.234\nb;5");
    await run("tableSortAscending");
    assert.match(await tab.run(({ editor }) => editor.messages.current), /“1\.234” in line 2 read as 1234/);
  });

  await t.test("a long table is sorted in slices as one step, unless it is edited meanwhile", async () => {
    const rows = Array.from({ length: 30_000 }, (_, index) => [index * 7919 % 1000, index]);
    const text = (rows) => `n,index\n${rows.join("\n")}`;
    await tab.load(text(rows));
    await run("tableSortAscending");
    await tab.until(({ buffer }) => buffer.canUndo);
    assert.ok(await tab.value() === text(rows.toSorted((a, b) => a[0] - b[0])));
    await run("undo");
    assert.ok(await tab.value() === text(rows));
    await tab.goTo("n,");
    await run("tableMoveColumnRight");
    await tab.until(({ buffer }) => buffer.canUndo);
    assert.ok(await tab.value() === `index,n\n${rows.map((row) => row.toReversed()).join("\n")}`);
    await run("undo");

    await tab.run(({ editor, buffer }) => {
      // With a clock that races, each slice is as short as can be.
      let now = 0;
      performance.now = () => now += 100;
      editor.runCommand("tableDeleteColumn");
      delete performance.now;
      buffer.insert(0, "x");
    });
    await tab.until(({ editor }) => editor.messages.current?.includes("changed meanwhile"));
    assert.ok(await tab.value() === `x${text(rows)}`);
    await tab.load("");
  });

  await t.test("pasted cells land in cells, quoted as needed", () => check([
    ["a,b,c\n1,|2,3\n4,5,6\n", 'x, y\t"p\nq"\r\n5" nail\tz\r\n', 'a,b,c\n1,"x, y|","p\nq"\n4,"5"" nail",z\n'],
    ["a;b\r\n1;|2\r\n", "1,5\tx\n2;5\ty\n", 'a;b\r\n1;1,5|;x\r\n;"2;5";y\r\n'],
    ["a,b,c\n1,2,|3\n4", "x\ny\nz", "a,b,c\n1,2,x|\n4,,y\n,,z"],
    ["a,b\n1,x|y", "p, q", 'a,b\n1,"xp, q|y"'],
    ['a,b\n1,"x|y"', 'say "p"', 'a,b\n1,"xsay ""p""|y"'],
    ["a,b\n1,^xy|", "word\r\n", "a,b\n1,word|"],
    ["a,b\n|1,2", "3,4\n5,6\n", "a,b\n3,4\n5,6\n|1,2"],
    ["a,b\n|", "x\ty\nz\tw", "a,b\nx|,y\nz,w"],
    ["|", "x\ty\n1\t2", "x\ty\n1\t2|"],
  ], async (text) => {
    await tab.run((_, text) => navigator.clipboard.writeText(text), text);
    await tab.press("Control+v");
  }));

  await t.test("what is copied from the table goes back in as it was", async () => {
    await tab.set("a\tb\n^1\t2\n|3\t4\n");
    await tab.press("Control+x", "Control+End", "Control+v");
    await tab.expect("a\tb\n3\t4\n1\t2\n|");
    await tab.set('a,b\n"^x, ""y""|",z');
    await tab.press("Control+c", "Tab", "Control+v");
    assert.equal(await tab.run(() => navigator.clipboard.readText()), 'x, "y"');
    await tab.expect('a,b\n"x, ""y""","x, ""y""|"');
  });

  await t.test("a doubled quote is deleted as the one that it is shown as", () => check([
    ['a,b\n1,"x""|y"', "Backspace", 'a,b\n1,"x|y"'],
    ['a,b\n1,"x|""""y"', "Delete", 'a,b\n1,"x|""y"'],
  ], (key) => tab.press(key)));

  await t.test("so it is before the text has been painted", async () => {
    assert.equal(await tab.run(({ editor, view }) => {
      editor.value = 'c,d\n2,3\n4,"""z"';
      view.point = 11;
      editor.runCommand("deleteForward");
      return editor.value;
    }), 'c,d\n2,3\n4,"z"');
  });

  await t.test("no command changes a read-only table, or acts in another buffer", async () => {
    await tab.set("a,b\n2,|x\n1,y");
    const texts = await tab.run(({ editor, buffer, view }) => {
      const names = ["InsertRowBelow", "DeleteRow", "MoveRowDown", "DeleteColumn", "SortDescending", "InsertLineBreak"];
      buffer.set({ readOnly: true });
      for (const name of names) editor.runCommand(`table${name}`);
      view.buffer = editor.createBuffer("other", "c,d\n1,2");
      return [buffer.text, names.filter((name) => editor.runCommand(`table${name}`))];
    });
    assert.deepEqual(texts, ["a,b\n2,x\n1,y", []]);
  });
});
