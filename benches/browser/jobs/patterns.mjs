// What finding a pattern costs beside the browser's own RegExp. See docs/performance.md.
import { join } from "node:path";
import { DIST } from "../../../scripts/lib/paths.mjs";
import { launch, serve } from "../../../tests/support/browser.mjs";

const LENGTH = 28e6;
const RUNS = 5;
const PATTERNS = [
  /\w+@\w+\.org/, /\d{3} ms POST/, /error|warn|fatal/i, /^.*timeout.*$/m, /\b(?:\d{1,3}\.){3}255\b/, /(?<=user=)adm\w+/,
  /\b(\w{5,}) \1\b/, /[A-Z]{6}\d/,
];

const server = await serve({ dist: process.argv[2] ?? DIST, page: join(import.meta.dirname, "../page") });
const browser = await launch();
const page = await browser.newPage();
await page.goto(server.origin);
const counters = await page.evaluateHandle(async (length) => {
  const { createEditor } = await import("/dist/glyphrow.js");
  const { documents } = await import("/page/documents.mjs");
  const value = documents.log(length);
  const { buffer } = await createEditor(document.body.appendChild(document.createElement("div")), { value });
  return [
    (pattern) => [...value.matchAll(new RegExp(pattern, `${pattern.flags}g`))].length,
    (pattern) => buffer.search(pattern, { limit: 1e6 }).length,
  ];
}, LENGTH);
const cdp = await page.context().newCDPSession(page);
await cdp.send("Performance.enable");
const now = async () => {
  return 1000 * (await cdp.send("Performance.getMetrics")).metrics.find((each) => each.name === "ThreadTime").value;
};

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
console.log("| Pattern | Matches | `RegExp`, ms | glyphrow, ms | Ratio |\n| --- | ---: | ---: | ---: | ---: |");
for (const pattern of PATTERNS) {
  const [times, counts] = [[[], []], []];
  for (let run = 0; run < 2 * RUNS; run++) {
    const before = await now();
    counts.push(await counters.evaluate((all, [which, pattern]) => all[which](pattern), [run % 2, pattern]));
    times[run % 2].push(await now() - before);
  }
  if (new Set(counts).size > 1) throw new Error(`The matches of ${pattern} differ: ${counts}`);
  const [theirs, ours] = times.map(median);
  const cells = [counts[0].toLocaleString("en"), Math.round(theirs), Math.round(ours), (ours / theirs).toFixed(1)];
  console.log(`| \`${String(pattern).replaceAll("|", "\\|")}\` | ${cells.join(" | ")} |`);
}
await browser.close();
server.close();
