// Measures glyphrow beside CodeMirror, Monaco and Ace, in Chromium. See docs/performance.md.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chromium } from "playwright-core";
import { DIST } from "../../scripts/lib/paths.mjs";
import { serve } from "../../scripts/lib/serve.mjs";
import { findChromium } from "../../scripts/setup/references.mjs";
import { bundle, install, modules } from "./build.mjs";
import { code } from "./code.mjs";
import { cpuClock, untilQuiet } from "./cpu.mjs";
import { growth } from "./growth.mjs";
import { HEIGHT, WIDTH } from "./page/look.mjs";
import { growthToText, SIZES, toJson, toText } from "./report.mjs";
import { scenarios } from "./scenarios.mjs";
import { Tab } from "./tab.mjs";

const FULL = { share: 1, maxPages: Infinity, loopMs: 7000, settleMs: 1000, limitMs: 60_000 };
const QUICK = { share: 0.1, maxPages: 1, loopMs: 600, settleMs: 200, limitMs: 10_000 };
const FLAGS = [
  "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
  "--disable-component-update", "--disable-sync", "--disable-lcd-text",
  // Without this, a slow frame's raster may be skipped or overlap the next operation.
  "--run-all-compositor-stages-before-draw",
];
const FONTS = "/usr/share/fonts/truetype/liberation2";

const { values: options, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: {
    dist: { type: "string", default: DIST },
    editors: { type: "string" },
    json: { type: "string" },
    quick: { type: "boolean" },
  },
});
const effort = options.quick ? QUICK : FULL;

function requireKnown(names, known) {
  const unknown = names.find((name) => !known.includes(name));
  if (!unknown) return;
  console.error(`"${unknown}" is not one of: ${known.join(", ")}`);
  process.exit(2);
}

const glyphrow = "/dist/glyphrow.js";
const editors = {
  empty: { files: (folder) => [`${folder}/empty.js`], isFloor: true },
  codemirror: { files: (folder) => [`${folder}/codemirror.js`] },
  monaco: { files: (folder) => [`${folder}/monaco.js`, `${folder}/monaco.css`] },
  ace: { files: (folder) => [`${folder}/ace.js`] },
  glyphrow: { files: (folder) => [`${folder}/glyphrow.js`, glyphrow], imports: { glyphrow } },
};
const names = [...new Set(["empty", ...options.editors?.split(",") ?? Object.keys(editors)])];
requireKnown(names, Object.keys(editors));
const groups = { peers: scenarios, growth, code };
const figureNames = ({ figures }) => Object.keys(figures);
requireKnown(wanted, [...Object.keys(groups), ...Object.values(groups).flat().flatMap(figureNames)]);

process.on("SIGTERM", () => process.exit(143));
install();
const bundles = await bundle(names, options.dist);
const mounts = { dist: options.dist, modules, fonts: FONTS, page: join(import.meta.dirname, "page"), bundles };
const server = await serve(mounts, { "cache-control": "no-store" });
let browser, browserSession, context, browserRatio;

/** Pages are tabs of one window, because a new window keeps the browser busy for seconds. */
async function startBrowser(pixelRatio) {
  await browser?.close();
  // Emulating a ratio would not make the compositor draw more pixels.
  const density = pixelRatio === 1 ? [] : [`--force-device-scale-factor=${pixelRatio}`];
  browser = await chromium.launch({ executablePath: findChromium(), args: [...FLAGS, ...density] });
  browserRatio = pixelRatio;
  browserSession = await browser.newBrowserCDPSession();
  context = await browser.newContext({ viewport: { width: WIDTH, height: HEIGHT }, deviceScaleFactor: pixelRatio });
  await context.newPage();
  await untilQuiet(await cpuClock(browserSession), 5 * FULL.settleMs);
}

/** The scenario's figures from one fresh page. */
async function measure(scenario, editor, size) {
  const { pixelRatio = 1 } = scenario;
  if (!browser?.isConnected() || browserRatio !== pixelRatio) await startBrowser(pixelRatio);
  const page = await context.newPage();
  const tab = new Tab(page, editor, { origin: server.origin, browserSession, effort });
  const limitMs = scenario.limitMs ?? effort.limitMs;
  let timer;
  const failure = new Promise((_, reject) => {
    timer = setTimeout(reject, limitMs, new Error(`not done in ${limitMs / 1000} s`));
    page.on("pageerror", reject).on("crash", () => reject(new Error("the page crashed")));
  });
  try {
    return await Promise.race([failure, tab.load(scenario).then(() => scenario.run(tab, size))]);
  } catch (error) {
    await browser.close();
    throw error;
  } finally {
    clearTimeout(timer);
    await page.close();
  }
}

/** A row for each of a scenario's figures, with a result for each column, which `measureOne` is given. */
async function rowsOf(scenario, columns, measureOne) {
  const rows = Object.entries(scenario.figures).map(([name, unit]) => ({ name, unit, results: {} }));
  const started = Date.now();
  // The columns take turns, so that a slow spell of the machine does not fall on one of them.
  for (let round = 0; round < Math.min(scenario.pages ?? 1, effort.maxPages); round++) {
    for (const column of columns.filter((each) => !rows[0].results[each]?.error)) {
      const figures = await measureOne(column)
        .catch((error) => rows.map(() => ({ error: error.message.split("\n")[0] })));
      rows.forEach(({ results }, i) => {
        figures[i].samples?.push(...results[column]?.samples ?? []);
        results[column] = figures[i];
      });
    }
  }
  console.error(`${figureNames(scenario).join(", ")}: ${Math.round((Date.now() - started) / 1000)} s`);
  return rows;
}

function chosen(group) {
  const isAll = wanted.length === 0 && group !== "code" || wanted.includes(group);
  return groups[group].filter((scenario) => isAll || figureNames(scenario).some((name) => wanted.includes(name)));
}

const [rows, growthRows] = [[], []];
for (const scenario of [...chosen("peers"), ...chosen("code")]) {
  const columns = names.filter((name) => scenario.editors?.includes(name) ?? true);
  rows.push(...await rowsOf(scenario, columns, (name) => measure(scenario, editors[name])));
}
for (const scenario of names.includes("glyphrow") ? chosen("growth") : []) {
  const measureCase = (size) => measure(scenario, editors.glyphrow, scenario.cases[size]);
  growthRows.push(...await rowsOf(scenario, SIZES, measureCase));
}
await browser?.close();
server.close();
if (rows.length) console.log(`${toText(rows, names)}\n`);
if (growthRows.length) console.log(growthToText(growthRows));
if (options.json) writeFileSync(options.json, toJson([...rows, ...growthRows]));
