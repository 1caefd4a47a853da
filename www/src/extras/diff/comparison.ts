// Keeps the hunks of two texts up to date. An edit is compared again only near itself: at once if that is little, and
// otherwise in slices, while the hunks stay exact but rough.

import { type ChangeSet, GlyphrowError } from "../../index.js";
import { type Lifetime, type Work, WorkQueue } from "../../kit/index.js";
import { Comparer } from "./compare.js";
import {
  both, countLines, followEdit, type Hunk, type Pair, rangeOf, type Region, roughRegions, SIDES, sizeOf, type Text,
  withFound,
} from "./hunks.js";
import type { Chunk, CompareOptions } from "./types.js";

/** A buffer, or a text that never changes. */
export interface Source {
  snapshot(): Text;
  changesSince(text: never): Pick<ChangeSet, "ranges" | "mapPos">;
}

/** The hunks of two texts as they were at one time. */
export interface Differences {
  readonly texts: Pair<Text>;
  readonly hunks: readonly Hunk[];
  readonly options: CompareOptions;
}

/** The lines and the UTF-16 units that are compared without a pause. */
const LINES_AT_ONCE = 4000;
const UNITS_AT_ONCE = 400_000;
/** In milliseconds. More waits until edits have paused for so long. */
const DELAY = 150;
const CHUNKS_AT_ONCE = 1000;

export class Comparison {
  readonly comparer: Comparer;
  /** Called when work in slices has changed the hunks. */
  onRefined = () => {};
  readonly #lifetime: Lifetime;
  readonly #sources: Pair<Source>;
  #known: Differences;
  #refining: Promise<void> | undefined;
  #cancelDelay: (() => void) | undefined;

  constructor(lifetime: Lifetime, comparer: Comparer, sources: Pair<Source>, options: CompareOptions) {
    this.comparer = comparer;
    this.#lifetime = lifetime;
    this.#sources = sources;
    this.#known = this.#afresh(options);
    lifetime.on("beforeIdle", (idle) => isRough(this.now) && idle.waitUntil(this.settled().catch(() => {})));
  }

  /** The same object for as long as nothing changes. */
  get now(): Differences {
    const followed = this.#follow(this.#known);
    return followed === this.#known ? followed : this.#known = this.#refineSome(followed);
  }

  set options(options: CompareOptions) {
    this.#known = this.#afresh(options);
  }

  /** Resolves when no hunk is rough. Rejects if it ends first. */
  async settled(): Promise<void> {
    this.checkLive();
    while (isRough(this.now)) await this.#refine();
  }

  /** Up to date when it resolves. */
  async chunks(): Promise<Chunk[]> {
    for (;;) {
      await this.settled();
      const differences = this.now;
      const chunks = await this.#inSlices(chunksOf(differences));
      if (this.now === differences && !isRough(differences)) return chunks;
    }
  }

  checkLive(): void {
    if (this.#lifetime.ended) throw new GlyphrowError("dead", "the comparison has ended");
  }

  #afresh(options: CompareOptions): Differences {
    const texts = both((side) => this.#sources[side].snapshot());
    const all: Hunk = { start: [0, 0], end: both((side) => countLines(texts[side])), isRough: true };
    return this.#refineSome({ texts, hunks: [all], options });
  }

  #follow(known: Differences): Differences {
    const texts = both((side) => this.#sources[side].snapshot());
    let { hunks } = known;
    for (const side of SIDES) {
      if (texts[side] === known.texts[side]) continue;
      const { ranges } = this.#sources[side].changesSince(known.texts[side] as never);
      hunks = followEdit(hunks, side, [known.texts[side], texts[side]], ranges);
    }
    return hunks === known.hunks ? known : { ...known, texts, hunks };
  }

  /** Compares what is small, and leaves the rest for later. */
  #refineSome(known: Differences): Differences {
    const { texts, options } = known;
    const [regions, found] = [regionsOf(known), new Map<Region, Hunk[]>()];
    let [lines, units] = [0, 0];
    for (const region of regions) {
      const ranges = both((side) => rangeOf(texts[side], region, side));
      const length = ranges[0].end - ranges[0].start + ranges[1].end - ranges[1].start;
      if (lines + sizeOf(region) > LINES_AT_ONCE || units + length > UNITS_AT_ONCE) continue;
      [lines, units] = [lines + sizeOf(region), units + length];
      found.set(region, finish(this.comparer.lines(texts, region, options)));
    }
    this.#cancelDelay?.();
    if (found.size < regions.length) {
      // It can only fail by ending, or for want of memory.
      const report = (error: unknown) => this.#lifetime.ended || this.#lifetime.editor.reportError(error);
      this.#cancelDelay = this.#lifetime.setTimeout(() => void this.#refine().catch(report), DELAY);
    }
    return { ...known, hunks: withFound(known.hunks, found) };
  }

  /** Edits do not stop it, so it ends under steady ones too. Its result is carried through them. */
  #refine(): Promise<void> {
    const run = async () => {
      const comparer = await Comparer.create();
      this.checkLive();
      const known = this.now;
      const hunks = await this.#inSlices(compareRough(comparer, known));
      if (known.options !== this.#known.options) return void (this.#known = this.#refineSome(this.now));
      this.#known = this.#refineSome(this.#follow({ ...known, hunks }));
      this.onRefined();
    };
    return this.#refining ??= run().finally(() => this.#refining = undefined);
  }

  async #inSlices<T>(work: Work<T>): Promise<T> {
    this.checkLive();
    const lifetime = this.#lifetime.child();
    const result = await new Promise<T | undefined>((resolve, reject) => {
      lifetime.add(() => resolve(undefined));
      new WorkQueue(lifetime).add((function* () {
        try {
          resolve(yield* work);
        } catch (error) {
          reject(error instanceof Error ? error : new Error(String(error)));
        }
      })());
    }).finally(lifetime.end);
    this.checkLive();
    return result as T;
  }
}

const isRough = ({ hunks }: Differences) => hunks.some((hunk) => hunk.isRough);
const regionsOf = ({ hunks, texts }: Differences) => roughRegions(hunks, both((side) => countLines(texts[side])));

function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

function* compareRough(comparer: Comparer, known: Differences): Work<Hunk[]> {
  const found = new Map<Region, Hunk[]>();
  for (const region of regionsOf(known)) found.set(region, yield* comparer.lines(known.texts, region, known.options));
  return withFound(known.hunks, found);
}

/** The texts in which each chunk that was handed out has its positions. */
export const textsOfChunks = new WeakMap<Chunk, Pair<Text>>();

export function chunkOf(texts: Pair<Text>, hunk: Hunk): Chunk {
  const [original, modified] = both((side) => rangeOf(texts[side], hunk, side));
  const chunk = { original, modified };
  textsOfChunks.set(chunk, texts);
  return chunk;
}

function* chunksOf({ texts, hunks }: Differences): Work<Chunk[]> {
  const chunks: Chunk[] = [];
  for (const hunk of hunks) if (chunks.push(chunkOf(texts, hunk)) % CHUNKS_AT_ONCE === 0) yield;
  return chunks;
}
