// glyphrow/log: streams, URLs, and reads that fail.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test from "node:test";
import { entries, entry, openLogTab, serveLog } from "./support/log.mjs";

test("a stream", async (t) => {
  const tab = await openLogTab(t);
  const open = (options) => tab.run(({ open, stream }, options) => open(stream(), options), options);
  const feed = (first, last) => tab.run(async ({ feed, log }, [first, last]) => {
    feed.enqueue(entries(first, last));
    while (await log.lineCount() < last);
  }, [first, last]);
  const endsWith = (line) => tab.page.waitForFunction(([{ screen }, line]) => {
    return String(screen().at(-1)) === String([line, entry(line)]);
  }, [tab.scene, line]);

  await t.test("is followed until the reader scrolls up, and again from its end", async () => {
    await open();
    await tab.run(({ feed }) => feed.enqueue(entries(1, 5)));
    await endsWith(5);
    await feed(6, 5000);
    await endsWith(5000);
    await tab.mouse.move(300, 200);
    await tab.mouse.wheel(0, -200);
    await tab.page.getByRole("button", { name: "Follow", pressed: false }).waitFor();
    const held = await tab.screen();
    await feed(5001, 5050);
    assert.deepEqual(await tab.screen(), held);
    await tab.until(({ buffer }) => buffer.text.endsWith(entry(5050)));
    await tab.mouse.wheel(0, 5000);
    await tab.page.getByRole("button", { name: "Follow", pressed: true }).waitFor();
    await feed(5051, 9000);
    await endsWith(9000);

    await tab.drag({ x: 100, y: 100 }, { x: 200, y: 140 });
    await tab.mouse.up();
    const selected = await tab.run(({ selected }) => selected());
    await feed(9001, 20_000);
    assert.deepEqual(await tab.run(({ selected, screen }) => [selected(), screen().at(-1)[0]]), [selected, 9000]);
    await tab.button("Follow").click();
    await endsWith(20_000);
  });

  await t.test("stays filtered as lines arrive", async () => {
    assert.equal(await tab.run(({ log }) => log.filter("ERROR")), 20);
    await feed(20_001, 21_000);
    await endsWith(21_000);
    await feed(21_001, 50_500);
    await endsWith(50_000);
    await tab.says("50 matching · 50,500 lines");
  });

  await t.test("keeps only its end and says so, but takes nothing from under the reader", async () => {
    await open({ keepBytes: 1_000_000 });
    await feed(1, 20_000);
    await tab.run(({ log }) => log.goToLine(10));
    const held = await tab.screen();
    await feed(20_001, 200_000);
    assert.deepEqual(await tab.screen(), held);
    await tab.says(/Only the last 1 MB are kept, from line 16\d,\d+/);
    await tab.run(({ log }) => log.goToLine(10));
    const [[first, text]] = await tab.screen();
    assert.ok(first > 160_000 && first <= 200_000 - 1_000_000 / 30 && text === entry(first), `${first} ${text}`);
    assert.equal(await tab.run(({ log }) => log.filter("ERROR")), 200 - Math.floor((first - 1) / 1000));
  });

  await t.test("may split characters, CR LF and escapes between chunks, of bytes or of strings", async () => {
    for (const asBytes of [true, false]) {
      await open();
      const texts = await tab.run(async ({ feed, log, editor }, asBytes) => {
        const [written, texts] = ["é\r\n\x1b[31m😀\x1b[m\n", new Set()];
        for (const unit of asBytes ? new TextEncoder().encode(written) : written.split("")) {
          feed.enqueue(asBytes ? Uint8Array.of(unit) : unit);
          await log.lineCount();
          texts.add(editor.value);
        }
        return [...texts].filter(Boolean);
      }, asBytes);
      assert.deepEqual(texts, ["é", "é\n", "é\n😀"]);
    }
  });

  await t.test("that fails leaves what came, and one that is endless is cancelled with the view", async () => {
    await tab.run(({ feed }) => feed.error(new Error("the line went dead")));
    await tab.says("The log could not be read: the line went dead");
    assert.equal(await tab.run(({ log }) => log.filter("é")), 1);
    await open();
    await tab.run(({ feed }) => feed.enqueue(7));
    await tab.says("neither a Uint8Array nor a string");

    assert.ok(await tab.run(async ({ open, frames }) => {
      const { promise, resolve } = Promise.withResolvers();
      await open(new ReadableStream({ pull: (feed) => feed.enqueue("more\n"), cancel: () => resolve(true) }));
      await frames();
      await open([]);
      return promise;
    }));
  });
});

test("a URL", async (t) => {
  const [tab, site] = [await openLogTab(t), await serveLog(t)];
  const [bytes, usual] = [Buffer.from(entries(1, 100_000)), { ...site, delay: undefined }];
  const open = (fields, options) => {
    Object.assign(site, usual, { bytes }, fields);
    return tab.run(({ open }, [url, options]) => open(new URL(url), options), [site.url, options]);
  };
  const lineAt = (line) => tab.run(({ log, caretLine }, line) => log.goToLine(line).then(caretLine), line);
  const failureAt = (line) => tab.run(({ log, failureOf }, line) => failureOf(() => log.goToLine(line)), line);

  await t.test("is read by ranges, so its end shows with no wait for the count", async () => {
    let resolve;
    const promise = new Promise((release) => resolve = release);
    const delay = (start, last) => last - start > 500_000 && promise;
    await open({ delay }, { request: { headers: { "x-team": "blue" } } });
    await tab.run(({ log }) => log.goToEnd());
    assert.deepEqual((await tab.screen()).at(-1), [null, entry(100_000)]);
    assert.ok(site.sent < 600_000, `${site.sent} bytes`);
    assert.equal(site.headers["x-team"], "blue");
    const numbers = async () => (await tab.picture()).findInk({ top: 40, bottom: 350, right: 60 }).count;
    assert.equal(await numbers(), 0);
    resolve();
    await tab.says(/^100,000 lines/);
    assert.deepEqual((await tab.screen()).at(-1), [100_000, entry(100_000)]);
    assert.ok(await numbers() > 100);
  });

  await t.test("may have no ranges, hidden ones or short ones, or be empty", async () => {
    for (const fields of [{ hasRanges: false }, { exposes: false }, { most: 50_000 }]) {
      await open(fields);
      assert.equal(await tab.run(({ log }) => log.lineCount()), 100_000);
      assert.deepEqual((await tab.screen())[0], [1, entry(1)]);
      assert.deepEqual(await lineAt(54_321), [54_321, entry(54_321)]);
    }
    await open({ bytes: Buffer.alloc(0) });
    assert.equal(await tab.run(({ log }) => log.lineCount()), 0);
  });

  await t.test("that cannot be opened is refused, and one that fails later can be tried again", async () => {
    await assert.rejects(open({ status: 404 }), /could not be read: the server answered with status 404/);
    assert.equal(await tab.run(({ host }) => host.childElementCount), 0);
    await open({ delay: (start) => void (start > 2_000_000 && (site.status = 503)) });
    await tab.says("status 503");
    assert.deepEqual((await tab.screen())[0], [1, entry(1)]);
    assert.equal((await failureAt(90_000)).code, "load");
    Object.assign(site, { delay: undefined, status: 0 });
    await tab.button("Try again").click();
    await tab.says(/^100,000 lines/);
    assert.deepEqual(await lineAt(90_000), [90_000, entry(90_000)]);

    await tab.run(({ log }) => log.filter("ERROR").then(log.goToEnd));
    site.status = 500;
    assert.equal((await tab.run(({ log, failureOf }) => failureOf(() => log.filter(null)))).code, "load");
    site.status = 0;
    await tab.button("Try again").click();
    await tab.until(({ screen }) => screen()[1][0] - screen()[0][0] === 1);
  });

  await t.test("stays readable when it grows, but is not mixed with another file", async () => {
    Object.assign(site, { bytes: Buffer.from(entries(1, 100_500)), version: 2 });
    assert.deepEqual(await lineAt(30_000), [30_000, entry(30_000)]);
    await tab.says("has grown");
    for (const text of [entries(2, 100_001), entries(2, 200_000), entries(1, 10)]) {
      Object.assign(site, { bytes: Buffer.from(text), version: 3 });
      assert.match((await failureAt(60_000)).message, /changed since it was opened/);
      await tab.says("changed since it was opened");
      assert.deepEqual(await tab.run(({ caretLine }) => caretLine()), [30_000, entry(30_000)]);
    }
  });

  await t.test("and a file on the disk that changes is told of too", async () => {
    const folder = mkdtempSync(join(tmpdir(), "glyphrow-log-"));
    t.after(() => rmSync(folder, { recursive: true }));
    const file = join(folder, "app.log");
    writeFileSync(file, bytes);
    utimesSync(file, 1e9, 1e9);
    await tab.run(() => void document.body.append(Object.assign(document.createElement("input"), { type: "file" })));
    await tab.page.locator("[type=file]").setInputFiles(file);
    await tab.run(({ open }) => open(document.querySelector("[type=file]").files[0]));
    await tab.run(({ log }) => log.lineCount());
    writeFileSync(file, entries(2, 100_001));
    assert.equal((await failureAt(60_000)).code, "load");
    await tab.says("changed or gone");
    assert.deepEqual((await tab.screen())[0], [1, entry(1)]);
  });
});
