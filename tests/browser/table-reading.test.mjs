// glyphrow/table: which cells a text has.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { NODE_MODULES } from "../../scripts/lib/paths.mjs";
import { seeded } from "./support/random.mjs";
import { openTable } from "./support/table.mjs";

const CELLS = [
  ["name", "city", "price", "note"],
  ["Ada", "London", "1234.5", "tea, not coffee; or | milk"],
  ["Zoë", "Köln", "-18.2", 'said "hi"'],
  ["山田", "東京", "99", ""],
];
const quoted = (value) => `"${value.replaceAll('"', '""')}"`;
const written = (value, delimiter) => /["\r\n]/.test(value) || value.includes(delimiter) ? quoted(value) : value;
const linesOf = (cells, delimiter = ",", gap = "") => {
  return cells.map((row) => row.map((value) => written(value, delimiter)).join(delimiter + gap));
};
const [HEADER, ...BODY] = linesOf(CELLS);
const CLEAN = [HEADER, ...BODY, ""].join("\n");

const SAME = {
  "as it is": CLEAN,
  "semicolons": linesOf(CELLS, ";").join("\n"),
  "tabs": linesOf(CELLS, "\t").join("\n"),
  "pipes": linesOf(CELLS, "|").join("\n"),
  "CR LF": CLEAN.replaceAll("\n", "\r\n"),
  "CR CR LF": CLEAN.replaceAll("\n", "\r\r\n"),
  "mixed line endings": CLEAN.replace("\n", "\r\n"),
  "no final line break": CLEAN.trimEnd(),
  "a byte order mark": `\ufeff${CLEAN}`,
  "a byte order mark before a quote": `\ufeff${CLEAN.replace("name", '"name"')}`,
  "a sep= line": `sep=;\r\n${linesOf(CELLS, ";").join("\r\n")}`,
  "a sep= line in capitals and quotes, after a byte order mark": `\ufeff"SEP=^"\n${linesOf(CELLS, "^").join("\n")}`,
  "every cell in quotes": CELLS.map((row) => row.map(quoted).join(",")).join("\n"),
  "a space after each separator": linesOf(CELLS, ",", " ").join("\n"),
  "a separator at the end of each row": CLEAN.replaceAll("\n", ",\n"),
  "empty rows of each kind": ["", HEADER, "", BODY[0], "   ", BODY[1], ",,,", BODY[2], ",,,", "", ""].join("\n"),
  "a title": `Prices\n${CLEAN}`,
  "a title that a spreadsheet has padded": `Prices,,,\n,,,\n${CLEAN}`,
  "a title with a comma, above semicolons": `Prices, in euros\n\n${linesOf(CELLS, ";").join("\n")}`,
  "details of the export": `# Exported: 2024-01-31\n# Source: shop\n${CLEAN}`,
  "the fence of a code block": `\`\`\`csv\n${CLEAN}\`\`\`\n`,
};

test("reading", async (t) => {
  const tab = await openTable(t);
  const read = async (text, options) => {
    await tab.load(text, options);
    assert.equal(await tab.value(), text);
    return { records: await tab.records(), problems: await tab.problems() };
  };

  await t.test("csv-spectrum's files have the cells that their answers say", async () => {
    const folder = join(NODE_MODULES, "csv-spectrum");
    const names = readdirSync(join(folder, "csvs"));
    assert.ok(names.length >= 12);
    for (const name of names) {
      const text = readFileSync(join(folder, "csvs", name), "utf8");
      const answer = [JSON.parse(readFileSync(join(folder, "json", name.replace(/csv$/, "json")), "utf8"))].flat();
      // One answer has a telephone number that is not in its file.
      if (name === "location_coordinates.csv") [answer[0]["Contact Phone Number"]] = text.match(/\d{10}/);
      const { records: [header, ...rows], problems } = await read(text);
      const found = rows.map((row) => Object.fromEntries(row.map((value, column) => [header[column], value])));
      assert.deepEqual({ found, problems }, { found: answer, problems: [] }, name);
    }
  });

  await t.test("a file as people save it has the cells of the clean one", async () => {
    for (const [form, text] of Object.entries(SAME)) {
      assert.deepEqual(await read(text), { records: CELLS, problems: [] }, form);
    }
  });

  await t.test("odd but clear tables are read with no message", async () => {
    for (const [text, records] of [
      ["", []],
      ["a,b", [["a", "b"]]],
      ["a;b\n1,5;2,25\n1.234,5;3", [["a", "b"], ["1,5", "2,25"], ["1.234,5", "3"]]],
      ["1,5;2,5\n3,5;4,5", [["1,5", "2,5"], ["3,5", "4,5"]]],
      ["a,b,c\n1\n2,3,4,5\n6,7", [["a", "b", "c"], ["1"], ["2", "3", "4", "5"], ["6", "7"]]],
      ["a,b\n1,2,3\n4,5,6", [["a", "b"], ["1", "2", "3"], ["4", "5", "6"]]],
      ["a,b\nx,n/a\ny,1\nz,2", [["a", "b"], ["x", "n/a"], ["y", "1"], ["z", "2"]]],
      [",x,y\nr,1,2", [["", "x", "y"], ["r", "1", "2"]]],
      ["name\nAda\nBo; Cy\nDi", [["name"], ["Ada"], ["Bo; Cy"], ["Di"]]],
      ['a,b\n5" nail,x"y"', [["a", "b"], ['5" nail', 'x"y"']]],
      ['a,b\n"",""', [["a", "b"], ["", ""]]],
      ['a\tb\n"x\ty"\t\n\tz', [["a", "b"], ["x\ty", ""], ["", "z"]]],
    ]) assert.deepEqual(await read(text), { records, problems: [] }, text);
  });

  await t.test("what is doubtful has a message that names the cause and the line", async () => {
    for (const [text, line, cause, second] of [
      ["a,b;c\n1,2;3", 1, /ambiguous.*(commas.*semicolons|semicolons.*commas)/, null],
      ["price\n1,5\n22,75", 2, /decimal comma/, ["1,5"]],
      ['a,b\n1,2\n3,"four\n5,6', 3, /quote.*never closed/, ["1", "2"]],
      ['a,b\n1,"two\n3,"four"', 2, /quote.*never closed/, ["1", '"two']],
      ["a,b\r1,2\r", 1, /carriage return/, null],
      ["Details,,Values,\nname,city,price,count\nAda,Oslo,1,2", 2, /header/, ["Ada", "Oslo", "1", "2"]],
      ["name,price\n,$\nAsh,1\nElm,2", 2, /units/, ["", "$"]],
      ["name,price\nAsh,1\nElm,2\nTotal,3\n", 4, /totals/, ["Ash", "1"]],
      [`a,b\n1,${"x".repeat(1_100_000)}\n2,3`, 2, /longer than/, ["1", "x".repeat(1_100_000)]],
    ]) {
      const { records, problems } = await read(text);
      assert.deepEqual(problems.map((problem) => problem.line), [line], text.slice(0, 40));
      assert.match(problems[0].message, cause);
      assert.match(problems[0].message, new RegExp(`line ${line}\\b`, "i"));
      assert.equal(await tab.run(({ editor }) => editor.messages.current), problems[0].message);
      if (second) assert.ok(String(records[1]) === String(second), text.slice(0, 40));
    }
  });

  await t.test("spaces around a value are kept and listed, and a given delimiter settles a doubt", async () => {
    const { records, problems } = await read("a,b\n x ,y");
    assert.deepEqual([records[1], problems.map(({ line }) => line)], [[" x ", "y"], [2]]);
    assert.equal(await tab.run(({ editor }) => editor.messages.current), null);
    const twoHeaders = await read("Details,Values\nname,price\nAsh,1\nElm,2");
    assert.match(twoHeaders.problems[0].message, /^Line 2 .*second header/);
    const settled = await read("a,b;c\n1,2;3", { delimiter: "," });
    assert.deepEqual(settled, { records: [["a", "b;c"], ["1", "2;3"]], problems: [] });
  });

  await t.test("a text that replaces another has its own delimiter", async () => {
    await tab.load("");
    await tab.run(({ editor }, text) => void (editor.value = text), SAME.semicolons);
    assert.deepEqual([await tab.records(), await tab.run(({ table }) => table.delimiter)], [CELLS, ";"]);
  });

  await t.test("random tables come back cell for cell, and after any edits read as a fresh table does", async () => {
    const random = seeded(7);
    const pieces = ["a", "7", ",", '"', "\n", "\r\n", " ", "😀", "word ", ";"];
    const value = () => "v" + Array.from({ length: random(6) }, () => pieces[random(pieces.length)]).join("") + "w";
    const cells = [["a", "b", "c"], ...Array.from({ length: 5000 }, () => [value(), value(), value()])];
    await tab.load(linesOf(cells).join("\n"), { delimiter: "," });
    const places = Array.from({ length: 60 }, () => random(cells.length + 1));
    const found = await tab.run(({ table }, places) => Promise.all(places.map(table.record)), places);
    assert.deepEqual(found, places.map((place) => cells[place] ?? null));

    const edits = Array.from({ length: 30 }, () => [random(1000) / 1000, random(30), pieces[random(6)]]);
    const [mended, fresh] = await tab.run(async ({ editor, buffer, table, enableTable }, [edits, places]) => {
      const { clampPos } = await import("/dist/kit.js");
      const results = [[], []];
      for (const [share, length, text] of edits) {
        const start = clampPos(buffer, Math.floor(share * buffer.length));
        buffer.replace(start, clampPos(buffer, start + length), text);
        const copy = editor.createBuffer("copy", buffer.text);
        for (const [side, each] of [table, enableTable(editor, { buffer: copy, delimiter: "," })].entries()) {
          results[side].push(await Promise.all([each.problems(), ...places.slice(0, 4).map(each.record)]));
        }
        copy.kill();
      }
      return results;
    }, [edits, places]);
    assert.deepEqual(mended, fresh);
    assert.ok(fresh.at(-1)[0].length > 0, "some edit has left a stray quote");
  });

  await t.test("bad arguments are refused by name, and a stopped table says so", async () => {
    const failures = await tab.run(async ({ editor, table, enableTable, failureOf }) => [
      ...await Promise.all(["", ",,", '"', "\n", 1].map((delimiter) => {
        return failureOf(() => enableTable(editor, { delimiter }));
      })),
      await failureOf(() => table.record(-1)),
      await failureOf(() => (table.stop(), table.record(0))),
    ]);
    for (const { message } of failures.slice(0, 5)) assert.match(message, /^options\.delimiter /);
    assert.match(failures[5].message, /^index /);
    assert.equal(failures[6].code, "dead");
  });
});
