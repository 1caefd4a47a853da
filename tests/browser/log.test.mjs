// glyphrow/log: what a reader does with a file, by keys, the mouse and the page's calls.

import assert from "node:assert/strict";
import test from "node:test";
import axe from "axe-core";
import { entries, entry, openLogTab } from "./support/log.mjs";

const LINES = 200_000;

function assertNumbered(screen, step = 1) {
  assert.ok(screen.length >= 15, `${screen.length} lines`);
  assert.deepEqual(screen, screen.map((_, row) => [screen[0][0] + row * step, entry(screen[0][0] + row * step)]));
}

test("a file", async (t) => {
  const tab = await openLogTab(t, { hasTouch: true, permissions: ["clipboard-read", "clipboard-write"] });
  const { page, mouse } = tab;
  await tab.run((scene, count) => void (scene.file = new Blob([entries(1, count)])), LINES);
  const step = (name, action) => t.test(name, async () => {
    await tab.run(({ open, file }) => open(file));
    await tab.run(({ log }) => log.lineCount());
    await action();
  });
  const caretIsIn = (line) => page.waitForFunction(([{ caretLine }, line]) => {
    return caretLine()?.[0] === line;
  }, [tab.scene, line]);
  async function copied() {
    await tab.press("Control+c");
    await tab.says("Copied");
    return tab.run(() => navigator.clipboard.readText());
  }

  await step("is counted, and any line and both ends can be reached", async () => {
    await tab.says("200,000 lines");
    assert.deepEqual((await tab.screen())[0], [1, entry(1)]);
    const numbersWidth = () => tab.run(({ view }) => view.lineNumberDisplayWidth);
    const width = await numbersWidth();
    // The second ends its block, and the third starts in one and ends in the next.
    for (const line of [77_777, 2184, 2185, 32_768, 32_769, 1, LINES]) {
      await tab.run(({ log }, line) => log.goToLine(line), line);
      assert.deepEqual(await tab.run(({ caretLine }) => caretLine()), [line, entry(line)]);
      assertNumbered(await tab.screen());
    }
    assert.equal(await numbersWidth(), width);
    await tab.press("Control+Home");
    await caretIsIn(1);
    await tab.press("Control+End");
    await caretIsIn(LINES);
    assert.deepEqual((await tab.screen()).at(-1), [LINES, entry(LINES)]);
    await tab.press("Control+g");
    await tab.type("123,456\n");
    await caretIsIn(123_456);
    await tab.press("ArrowDown");
    await caretIsIn(123_457);
    await tab.run(({ log }) => log.goToLine(9e15));
    await caretIsIn(LINES);
  });

  await step("slides under the screen without moving it, and the buffer stays small", async () => {
    const { slides, longest, slips } = await tab.run(async ({ log, view, buffer, editor, frames }) => {
      await log.goToLine(100_000);
      const height = view.glyphRows()[1].height;
      const offset = () => {
        const { pos, y } = view.scrollPosition;
        return buffer.get("lineNumberFunction")(buffer.lineAt(pos)) * height - y;
      };
      const seen = { slides: 0, longest: 0, slips: [] };
      editor.on("change", () => seen.slides++);
      for (const distance of [...Array(25).fill(9001), ...Array(25).fill(-9001)]) {
        const expected = offset() + distance;
        const room = () => distance > 0 ? buffer.lineCount - buffer.lineAt(view.start) : buffer.lineAt(view.start);
        while (room() < 600) await frames(1);
        view.scrollBy(distance);
        await frames(1);
        if (offset() !== expected) seen.slips.push(offset() - expected);
        seen.longest = Math.max(seen.longest, buffer.length);
      }
      return seen;
    });
    assert.deepEqual(slips, []);
    assert.ok(slides >= 6 && longest < 400_000, `${slides} slides, ${longest} characters`);
    assertNumbered(await tab.screen());
  });

  await step("has a scroll bar for all of it, after which the keys go on from the screen", async () => {
    await tab.drag({ x: 774, y: 45 }, { x: 760, y: 204 });
    await tab.until(({ screen }) => Math.abs(screen()[0][0] - 100_000) < 3000);
    await mouse.move(760, 500);
    await mouse.up();
    await tab.until(({ screen }) => screen().at(-1)[0] === 200_000);
    await tab.press("PageUp");
    assert.ok((await tab.screen())[0][0] > LINES - 60);
  });

  await step("follows a finger while it slides", async () => {
    await tab.run(({ log }) => log.goToLine(100_000));
    const touch = (type, ...ys) => {
      return tab.cdp.send("Input.dispatchTouchEvent", { type, touchPoints: ys.map((y) => ({ x: 300, y })) });
    };
    const top = () => tab.run(({ view, buffer }) => buffer.get("lineNumberFunction")(buffer.lineAt(view.start)));
    const [start, height] = [await top(), await tab.run(({ view }) => view.glyphRows()[1].height)];
    await touch("touchStart", 50);
    await touch("touchMove", 100);
    while (await top() === start) await tab.frames();
    const version = await tab.run(({ buffer }) => buffer.version);
    while (await tab.run(({ view, buffer }) => (view.scrollBy(-3000), buffer.version)) === version) await tab.frames();
    const before = await top();
    await touch("touchMove", 100 + 10 * height);
    while (await top() === before) await tab.frames();
    assert.equal(await top(), before - 10);
    await touch("touchCancel");
  });

  await step("keeps a selecting drag while it slides", async () => {
    await tab.run(({ log }) => log.goToLine(100_000));
    const from = await tab.pointAt(await tab.run(({ view }) => view.point + 6));
    await tab.drag(from, { x: from.x, y: from.y + 40 });
    while ((await tab.screen())[0][0] > 92_000) await mouse.wheel(0, -9000).then(() => tab.frames());
    await mouse.move(from.x, from.y);
    await mouse.up();
    const [line] = await tab.run(({ caretLine }) => caretLine());
    await tab.run(({ log }) => log.goToEnd());
    assert.equal(await copied(), entries(line, 100_000).slice(6, -24));
  });

  await step("is selected beyond the buffer by Shift and a click, or all of it", async () => {
    await tab.clickAt(36);
    await tab.run(({ log }) => log.goToEnd());
    await page.keyboard.down("Shift");
    await tab.clickAt(await tab.run(({ buffer }) => buffer.length - 29));
    await page.keyboard.up("Shift");
    assert.ok(await copied() === entries(2, LINES - 1).slice(6));
    await tab.run(({ log }) => log.filter("ERROR"));
    await tab.press("Control+a");
    assert.equal(await copied(), entries(1, LINES).match(/ERROR.*\n/g).join(""));
  });

  await step("is searched from the keyboard, round its ends", async () => {
    await tab.press("Control+f");
    await tab.type("entry 00015");
    await caretIsIn(150_000);
    await tab.press("Enter");
    await caretIsIn(150_001);
    await tab.press("Shift+Enter");
    await caretIsIn(150_000);
    await tab.press("Shift+F3");
    await caretIsIn(159_999);
    await tab.says("Went on from the end");
    await tab.press("Alt+r");
    await tab.type("(");
    await tab.says("Bad pattern: Unterminated group");
    await tab.type("x|0+7 )");
    await caretIsIn(150_007);
    assert.equal(await tab.run(({ selected }) => selected()), "entry 000150007 ");
    assert.ok((await tab.picture()).findColour("#ffb454").count > 300, "the match is outlined");
    await tab.type("nowhere");
    await tab.says("No matches");
    await tab.press("Escape");
    assert.ok(await tab.run(({ editor }) => editor.inputElement === document.activeElement));
  });

  await step("is filtered under its own numbers, and a chosen line then shows among its neighbours", async () => {
    await page.getByRole("textbox", { name: "Filter lines" }).fill("error");
    await tab.says("200 matching · 200,000 lines");
    await tab.until(({ screen }) => screen().length > 15);
    assertNumbered(await tab.screen(), 1000);
    assert.equal(await tab.run(({ log }) => log.find("entry 00005")), true);
    await caretIsIn(50_000);
    await tab.run(({ log }) => log.find("entry 00005"));
    await caretIsIn(51_000);
    await tab.run(({ log }) => log.goToLine(70_500));
    await caretIsIn(71_000);
    assert.equal(await tab.run(({ log }) => log.filter(null)), LINES);
    await caretIsIn(71_000);
    assertNumbered(await tab.screen());
    assert.equal(await tab.run(({ log }) => log.filter("error")), 0);
    assert.equal(await tab.value(), "");
    assert.equal(await tab.run(({ log }) => log.filter(/^info .*[27] of/)), LINES / 5);
    assertNumbered(await tab.screen(), 5);
  });

  await step("lets a later call, a signal or the end cancel a call", async () => {
    const outcomes = await tab.run(async ({ log, host }) => {
      const outcome = (promise) => promise.catch(({ name, code }) => name === "GlyphrowError" ? code : name);
      const controller = new AbortController();
      const calls = [log.filter("info"), log.filter("ERROR")];
      await calls[1];
      calls.push(log.find("nowhere", { signal: controller.signal }));
      controller.abort();
      calls.push(log.filter("info"));
      log.destroy();
      calls.push(log.lineCount());
      return [...await Promise.all(calls.map(outcome)), host.childElementCount];
    });
    assert.deepEqual(outcomes, ["AbortError", 200, "AbortError", "dead", "dead", 0]);
  });

  await step("takes no edit, and its controls pass axe-core in both themes", async () => {
    await tab.type("x\n");
    assert.deepEqual((await tab.screen())[0], [1, entry(1)]);
    await page.evaluate(axe.source);
    await page.getByRole("textbox", { name: "Go to line" }).fill("ten");
    await tab.press("Enter");
    await tab.says("Type the number of a line");
    for (const theme of ["light", "dark"]) {
      assert.deepEqual(await tab.run(async ({ editor, host }, theme) => {
        editor.theme = theme;
        await editor.whenIdle();
        return (await window.axe.run(host)).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      }, theme), []);
    }
  });

  await t.test("shows colours, a progress bar's last state and U+FFFD, and is matched as it is shown", async () => {
    const written = "\x1b]0;title\x07\x1b[1;31mred\r\nstill\x1b[0m \x1b[38;2;1;2;3mrgb\x1b[m\n1%\r50%\r\x1b[Kdone\n";
    await tab.run(({ open }, text) => open([text, new Uint8Array([0x61, 0xff, 0x62])]), written);
    assert.deepEqual(await tab.screen(), [[1, "red"], [2, "still rgb"], [3, "done"], [4, "a\ufffdb"]]);
    const looks = () => tab.run(({ buffer }) => [0, 4, 9, 10].filter((pos) => pos < buffer.length).map((pos) => {
      const { foreground, weight } = buffer.mergedFace(buffer.getCharProperty(pos, "face") ?? "default");
      return `${foreground} ${weight}`;
    }));
    assert.deepEqual(await looks(), ["#c0261c 700", "#c0261c 700", "#1f2328 400", "#010203 400"]);
    const counts = await tab.run(async ({ log }) => {
      return [await log.filter("50%"), await log.filter("31m"), await log.filter(/^red$/), await log.filter("l r")];
    });
    assert.deepEqual(counts, [0, 0, 1, 1]);
    assert.equal((await looks())[0], "#c0261c 700");
  });

  await t.test("counts what JavaScript's own engine does, line by line", async () => {
    const lines = Array.from({ length: 300 }, (_, n) => {
      return n % 7 ? `${["GET", "put", "Ünï"][n % 3]} /a.b${n}, ${n * n} ms` : "";
    });
    const patterns = [
      /GET|put/, /ünï/i, /^$/, /ms\s+put/, /s[^x]*G/, /ms(?!\s)/, /\d{4} ms$/, /(\d)\1, /, /a\.b1?2,/, /x*/, /s.p/s,
      /(?<=b)\d\d,/, /^(?:GET|put) .*9 /, /\p{Lu}\p{Ll}/u, /[\w--[a-z]] \//v, /s\nG/, /\bb/, /GET/y,
      /^(?!.*put)/, /(\d,? ?){5}/,
    ];
    const counts = await tab.run(async (scene, [text, patterns]) => {
      await scene.open([text]);
      const counts = [];
      for (const [source, flags] of patterns) counts.push(await scene.log.filter(new RegExp(source, flags)));
      return counts;
    }, [`${lines.join("\r\n")}\r\n`, patterns.map(({ source, flags }) => [source, flags])]);
    const expected = patterns.map((pattern) => lines.filter((line) => line.search(pattern) >= 0).length);
    assert.deepEqual(counts, expected);
  });

  await t.test("survives patterns that run away", async () => {
    await tab.run(({ open }) => open([`${"a".repeat(40)}!b\naab\n`]));
    assert.equal(await tab.run(({ log }) => log.filter(/(a+)+b/)), 1);
    assert.equal(await tab.run(({ log }) => log.filter(/([a-z]+\s*)+b/)), 1);
    assert.equal((await tab.run(({ log, failureOf }) => failureOf(() => log.filter(/(a+)+\1b/)))).code, "limit");
    await tab.says("Given up");
    assert.equal(await tab.run(({ log }) => log.filter(null)), 2);
  });

  await t.test("has a line of 100 MB in pieces, which is one line to count, filter and copy", async () => {
    const seen = await tab.run(async (scene) => {
      const part = new Blob(["x".repeat(1 << 20)]);
      // A cut goes through the needle.
      await scene.open(["first\n", ...Array(100).fill(part), "x".repeat(65_527), "needle", part, "\nlast"]);
      const { log, caretLine, screen } = scene;
      await log.lineCount();
      const numbers = screen().slice(0, 3).map(([number]) => number);
      await log.goToLine(3);
      return [numbers, caretLine(), await log.lineCount(), await log.filter("needle"), screen()[0][0]];
    });
    assert.deepEqual(seen, [[1, 2, null], [3, "last"], 3, 1, 2]);
    await tab.run(({ log }) => log.filter(null));
    await tab.press("Control+a", "Control+c");
    await tab.says("Nothing was copied: the limit is 20,000,000 characters");

    await tab.run(({ open }) => open(["é😀".repeat(50_000), "\nend"]));
    await tab.press("Control+a");
    assert.ok(await copied() === `${"é😀".repeat(50_000)}\nend\n`);
    assert.equal(await tab.run(({ log }) => log.filter("é")), 1);
  });

  await t.test("shows the end of 5 GB with no numbers until it is counted, which can be cancelled", async () => {
    await tab.run(({ open }) => open([...Array(1700).fill(new Blob([entries(1, 100_000)])), "the end\n"]));
    await page.getByRole("progressbar", { name: "Counting lines" }).waitFor();
    await tab.button("Cancel").click();
    await tab.button("End").click();
    await tab.until(({ screen }) => screen().at(-1)[1] === "the end");
    assert.deepEqual((await tab.screen()).slice(-2), [[null, entry(100_000)], [null, "the end"]]);
    await tab.button("Resume").waitFor();
    await tab.press("Control+g");
    await tab.type("170000001\n");
    await page.getByRole("progressbar", { name: "Going to line 170,000,001" }).waitFor();
    await tab.press("Escape");
    await page.getByRole("progressbar", { name: "Counting lines" }).waitFor();
  });

  await t.test("gets 300 pixels of a host that has no height", async () => {
    const [height, rows] = await tab.run(async ({ openLog, addHost, file }) => {
      const host = addHost("");
      const log = await openLog(host, file);
      const seen = [host.offsetHeight, log.editor.selectedWindow.glyphRows().length];
      log.destroy();
      return seen;
    });
    assert.ok(height === 300 && rows > 8, `${rows} rows in ${height} pixels`);
  });

  await t.test("may be empty, or end without a line break", async () => {
    const counts = await tab.run(async (scene) => {
      const counts = [];
      for (const text of ["", "\n", "a", "a\n", "a\n\nb", `${"a".repeat(65_535)}\n`]) {
        await scene.open([text]);
        await scene.log.goToEnd();
        await scene.log.goToLine(5);
        counts.push([await scene.log.lineCount(), scene.screen().at(-1)[0]]);
      }
      return counts;
    });
    assert.deepEqual(counts, [[0, null], [1, 1], [1, 1], [1, 1], [3, 3], [1, 1]]);
  });
});
