// A log of 5 GB and a stream of 100,000 lines a second. See docs/log.md.
//
// npm run bench -- log [GIGABYTES]
import { closeSync, fsyncSync, mkdtempSync, openSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DIST } from "../../../scripts/lib/paths.mjs";
import { launch, serve } from "../../../tests/support/browser.mjs";
import { residentMemory } from "../cpu.mjs";

const BYTES = Number(process.argv[2] ?? 5) * 1e9;
const STREAM = { linesPerSecond: 100_000, seconds: 10 };
const LINES_IN_PART = 100_000;
/** Some 500 MB. */
const FILTERED_PARTS = 48;

/** Some 100 bytes, with a coloured level. */
const line = (n) => `2026-01-01T00:00:00.${String(n % 1000).padStart(3, "0")}Z ${
  n % 997 === 0 ? "\x1b[31mERROR\x1b[0m" : "\x1b[32mINFO\x1b[0m "
} worker-${n % 8} GET /api/orders/${n * 7919 % 90_000} 200 served from the cache in ${n % 97} ms\n`;

function writeLog(path) {
  const part = Buffer.from(Array.from({ length: LINES_IN_PART }, (_, n) => line(n)).join(""));
  const [file, parts] = [openSync(path, "w"), Math.ceil(BYTES / part.length)];
  for (let done = 0; done < parts; done++) writeSync(file, part);
  writeSync(file, "the last line\n");
  fsyncSync(file);
  closeSync(file);
  const few = Math.min(parts, FILTERED_PARTS);
  const filtered = { size: few * part.length, errors: few * Math.ceil(LINES_IN_PART / 997) };
  return { size: parts * part.length, lines: parts * LINES_IN_PART + 1, filtered };
}

/** Runs in the page. */
async function prepare() {
  const { openLog } = await import("/dist/log.js");
  document.body.style.margin = "0";
  const host = document.body.appendChild(document.createElement("div"));
  host.style.height = "700px";
  const picker = document.body.appendChild(Object.assign(document.createElement("input"), { type: "file" }));
  const longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: "longtask" });
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  Object.assign(globalThis, {
    file: () => picker.files[0],
    open: async (source) => void (globalThis.log = await openLog(host, source)),
    caretLine() {
      const { buffer, point } = globalThis.log.editor.selectedWindow;
      const number = buffer.get("lineNumberFunction")(buffer.lineAt(point));
      return { number, isLast: buffer.text.endsWith("last line") };
    },
    async timed(work) {
      const start = performance.now();
      const value = await work();
      await painted();
      const long = longTasks.filter(({ startTime }) => startTime >= start).length;
      return { value, ms: performance.now() - start, long };
    },
  });
}

/** Runs in the page. Lines are fed by the clock, so a view that lags gets them all the same. */
async function stream({ linesPerSecond, seconds, source }) {
  const line = eval(source);
  const batch = new TextEncoder().encode(Array.from({ length: 1000 }, (_, n) => line(n)).join(""));
  let feed;
  await globalThis.open(new ReadableStream({ start: (controller) => void (feed = controller) }));
  let updates = 0;
  globalThis.log.editor.on("change", () => updates++);
  return globalThis.timed(async () => {
    for (let [sent, start] = [0, performance.now()]; sent < linesPerSecond * seconds; ) {
      await new Promise((resolve) => setTimeout(resolve, 10));
      const due = Math.min(seconds, (performance.now() - start) / 1000) * linesPerSecond;
      for (; sent < due; sent += 1000) feed.enqueue(batch.slice());
    }
    const lines = await globalThis.log.lineCount();
    const { buffer } = globalThis.log.editor;
    return { lines, shown: buffer.get("lineNumberFunction")(buffer.lineCount), updates };
  });
}

const folder = mkdtempSync(join(tmpdir(), "glyphrow-log-"));
const [browser, server] = [await launch(), await serve({ dist: DIST })];
const session = await browser.newBrowserCDPSession();
const number = (value) => Math.round(value).toLocaleString("en");
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

function expect(what, value, wanted) {
  if (value !== wanted) throw new Error(`${what} is ${value}, not ${wanted}`);
}

/** `work` gets the page, and the function that tells the most by which its process has grown, in MB. */
async function inFreshPage(path, work) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 740 } });
  await page.goto(server.origin);
  await page.evaluate(prepare);
  if (path) await page.locator("[type=file]").setInputFiles(path);
  const before = await residentMemory(session);
  let growth = 0;
  const sampling = setInterval(async () => {
    for (const [pid, now] of await residentMemory(session)) growth = Math.max(growth, now - (before.get(pid) ?? now));
  }, 100);
  await work(page, () => `${number(growth)} MB`).finally(() => clearInterval(sampling));
  await page.close();
}

try {
  const path = join(folder, "large.log");
  const { size, lines, filtered } = writeLog(path);
  const speed = ({ ms }, bytes = size) => `${number(bytes / ms / 1000)} MB/s`;
  row(`${(size / 1e9).toFixed(1)} GB, ${number(lines)} lines`, "glyphrow", "Beside it", "Long tasks");
  row("---", "---", "---", "---");

  const readings = [];
  await inFreshPage(path, async (page) => {
    readings.push(await page.evaluate(() => globalThis.timed(async () => {
      for (const reader = globalThis.file().stream().getReader(); !(await reader.read()).done; );
    })));
    readings.push(await page.evaluate(() => globalThis.timed(async () => {
      const [file, step] = [globalThis.file(), 1 << 23];
      for (let at = 0; at < file.size; at += step) await file.slice(at, at + step).arrayBuffer();
    })));
  });
  const reading = readings.sort((a, b) => a.ms - b.ms)[0];

  await inFreshPage(path, async (page, growth) => {
    const timed = (work) => page.evaluate(`timed(() => ${work})`);
    const first = await timed("open(file())");
    row("First screen, with loading the core", `${number(first.ms)} ms`, "", first.long);
    const end = await timed("log.goToEnd().then(caretLine)");
    expect("the end", end.value.isLast, true);
    row("The end, while lines are counted", `${number(end.ms)} ms`, "", end.long);
    const count = await timed("log.lineCount()");
    expect("the count", count.value, lines);
    count.ms += first.ms + end.ms;
    const share = (reading.ms / count.ms).toFixed(2);
    row("Counting", speed(count), `The browser reads it at ${speed(reading)}: ${share} of that`, count.long);
    const far = await timed(`log.goToLine(${lines - 1}).then(caretLine)`);
    expect("the line", far.value.number, lines - 1);
    row("Going to the last line but one", `${number(far.ms)} ms`, "", far.long);
    row("Memory so far, at its most", growth(), "", "");
    await timed(`open(file().slice(0, ${filtered.size}))`);
    for (const pattern of ['"ERROR"', "/ERROR .* in \\d+ ms/"]) {
      const filter = await timed(`log.filter(${pattern})`);
      expect("the matches", filter.value, filtered.errors);
      row(`Filtering by \`${pattern}\``, speed(filter, filtered.size), "", filter.long);
    }
    row("Memory with that, at its most", growth(), "", "");
  });

  await inFreshPage(undefined, async (page, growth) => {
    const { value, ms, long } = await page.evaluate(stream, { ...STREAM, source: String(line) });
    for (const name of ["lines", "shown"]) expect(name, value[name], STREAM.linesPerSecond * STREAM.seconds);
    const name = `A stream of ${number(STREAM.linesPerSecond)} lines a second, for ${STREAM.seconds} s`;
    row(name, `${number(value.updates / STREAM.seconds)} screens a second, the last after ${number(ms)} ms`, "", long);
    row("Its memory, at its most", growth(), "", "");
  });
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
