// The page's one worker. It does a job at a time, in the order asked, and is ended if a pattern runs away.

import { GlyphrowError } from "../../../index.js";
import { launch } from "./launch.js";
import type { GrammarSet, Job, Reply, Request, Tokenized } from "./protocol.js";

/** The watchdog counts ticks and not time, so a page that was busy or asleep does not blame the worker. */
const TICK_MS = 250;
const TICKS_TO_MATCH = 6;
const TICKS_TO_COMPILE = 240;
const MAX_COMPILED = 32;
const MAX_RUNAWAYS = 1000;
/** How long the worker outlives its last user. */
const LINGER_MS = 2000;

/** The lines on which a grammar has run away. */
export class Runaways {
  /** Undefined until a job has first taken too long. From then on, the worker says which line it is at. */
  #lines: string[] | undefined;

  get count(): number {
    return this.#lines?.length ?? 0;
  }

  add(line: string | undefined): void {
    this.#lines = [...this.#lines ?? [], ...line === undefined ? [] : [line]].slice(-MAX_RUNAWAYS);
  }

  within({ pieces }: Job): string[] | undefined {
    return this.#lines?.filter((line) => pieces.some(({ text }) => text.includes(line)));
  }
}

let starting: Promise<Worker> | undefined;
/** The sets that it has compiled, the longest unused first. */
const keys = new Map<GrammarSet, number>();
let lastKey = 0;
let queue: Promise<unknown> = Promise.resolve();
let users = 0;
let lingering: ReturnType<typeof setTimeout> | undefined;

function endWorker(): void {
  starting?.then((worker) => worker.terminate(), () => {});
  starting = undefined;
  keys.clear();
}

/** Keeps the worker, once started, until the function that this returns is called. */
export function holdWorker(): () => void {
  users++;
  clearTimeout(lingering);
  return () => {
    if (--users === 0) lingering = setTimeout(endWorker, LINGER_MS);
  };
}

export function startWorker(): Promise<Worker> {
  const release = holdWorker();
  starting ??= launch().catch((error) => {
    starting = undefined;
    throw error;
  });
  return starting.finally(release);
}

export async function tokenize(set: GrammarSet, job: Job, runaways: Runaways): Promise<Tokenized> {
  const release = holdWorker();
  try {
    // Each further try waits its turn, so other texts are coloured meanwhile.
    for (;;) {
      const turn = queue.then(async () => ask(await startWorker(), set, job, runaways));
      queue = turn.catch(endWorker);
      const result = await turn;
      if (result) return result;
    }
  } finally {
    release();
  }
}

function requestFor(set: GrammarSet, job: Job, runaways: Runaways): Request {
  const known = keys.get(set);
  const key = known ?? ++lastKey;
  keys.delete(set);
  const [oldest] = keys.size === MAX_COMPILED ? keys : [];
  if (oldest) keys.delete(oldest[0]);
  keys.set(set, key);
  return { ...job, key, set: known ? undefined : set, forget: oldest?.[1], skipped: runaways.within(job) };
}

/** Null if the worker had to be ended. */
function ask(worker: Worker, set: GrammarSet, job: Job, runaways: Runaways): Promise<Tokenized | null> {
  let watchdog: ReturnType<typeof setInterval>;
  return new Promise<Tokenized | null>((resolve, reject) => {
    const fail = (why: string) => reject(new GlyphrowError("pattern", `the grammar "${set.scope}" has failed: ${why}`));
    let [ticks, compilingTicks, isCompiling] = [0, 0, false];
    let line: string | undefined;
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.type === "done") resolve(data.result);
      else if (data.type === "failed") fail(data.message);
      else if (data.type === "compiling") isCompiling = data.isCompiling;
      else if (data.type === "line") [line, ticks] = [data.text, 0];
    };
    worker.postMessage(requestFor(set, job, runaways));
    watchdog = setInterval(() => {
      if (isCompiling) return ++compilingTicks > TICKS_TO_COMPILE && fail("its patterns take too long to compile");
      if (++ticks <= TICKS_TO_MATCH) return;
      runaways.add(line);
      endWorker();
      resolve(null);
    }, TICK_MS);
  }).finally(() => clearInterval(watchdog));
}
