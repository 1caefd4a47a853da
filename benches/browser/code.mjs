// The scenarios of the code editor. The text is Puppeteer's source, repeated where more is needed.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { NODE_MODULES } from "../../scripts/lib/paths.mjs";
import { untilQuiet } from "./cpu.mjs";
import { HEIGHT } from "./page/look.mjs";
import { CPU, download, MB, typeInto, WALL } from "./scenarios.mjs";

const SOURCE = join(NODE_MODULES, "puppeteer-core/src/cdp");
/** For the work that an editor does ahead of need, once it has opened a text. */
const PREPARING_MS = 10_000;

function typescript() {
  const names = readdirSync(SOURCE).filter((name) => name.endsWith(".ts")).sort();
  return names.map((name) => readFileSync(join(SOURCE, name), "utf8")).join("");
}

async function open(tab, size) {
  const length = await tab.call("repeat", typescript(), size);
  await tab.call("open");
  await untilQuiet(tab.cpu, PREPARING_MS);
  return length;
}

/** An editor can fall quiet before it has fetched what it colours with. */
const size = (looks) => async (tab) => [await download(tab, () => open(tab, 3000).then(() => sleep(3000)), looks)];

async function type(tab) {
  const length = await open(tab, 0.3 * MB);
  await tab.call("focusMiddle", ";\n");
  await untilQuiet(tab.cpu, PREPARING_MS);
  return [await typeInto(tab, length, { highlighted: true }, ";\n")];
}

async function scroll(tab) {
  await open(tab, MB);
  const before = await tab.screenshot();
  const figure = await tab.cpuPerOperation(100, () => tab.call("scroll", HEIGHT, 1));
  await tab.settle();
  await tab.expectScreen({ before, highlighted: true });
  return [figure];
}

/** The longest task is that of the 2 s after the text is shown, and of as long after a jump to its end. */
async function open10(tab) {
  await tab.call("warmUp");
  await tab.call("repeat", typescript(), 10 * MB);
  const opening = await tab.wallTime("open");
  const atStart = await tab.call("longestTask", 2000);
  await tab.expectScreen({ highlighted: true });
  return [opening, { samples: [Math.max(atStart, await tab.call("longestTask", 2000, 10 * MB))] }];
}

/** With no end of a comment in the text, all of its 100,000 lines become one. */
async function typeInComment(tab) {
  const text = typescript().replace(/\/\*[^]*?\*\//g, "").replaceAll("*/", "");
  await tab.call("repeat", `\n${text}`, Math.round(100_000 * text.length / text.split("\n").length));
  await tab.call("open");
  await untilQuiet(tab.cpu, PREPARING_MS / 2);
  await tab.call("focusAt", 0);
  await tab.page.keyboard.type("/*");
  const length = await tab.call("length");
  const figure = await tab.cpuPerOperation(60, (index) => tab.press("a word "[index % 7]), 1, { isAtOnce: true });
  await tab.expect("keys were lost", async () => await tab.call("length") === length + figure.operations);
  return [figure];
}

export const code = [
  { figures: { "code-size": "bytes" }, run: size({ highlighted: true }), fonts: "own" },
  // With all of its features, Monaco shows no colours in this page. Its grammar is in its one bundle all the same.
  {
    figures: { "code-size-featured": "bytes" }, run: size(), fonts: "own", adapters: "featured",
    editors: ["monaco", "glyphrow"],
  },
  { figures: { "code-type": CPU }, run: type },
  { figures: { "code-scroll": CPU }, run: scroll },
  { figures: { "code-open-10mb": WALL, "code-longest-task": WALL }, run: open10 },
  { figures: { "code-type-in-comment": CPU }, run: typeInComment },
].map((scenario) => ({ adapters: "code", ...scenario }));
