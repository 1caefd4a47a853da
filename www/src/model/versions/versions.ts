// The snapshots of one buffer.
//
// A snapshot holds no memory in the core, since the garbage collector would neither see its size nor free it in time.
// It holds the first links of two chains, which lead to later versions only. So what no snapshot needs is garbage.
// To read an old version, the core takes the edits since then back in a copy of a later one.

import { wrongArgument } from "../../base/check.js";
import type { Lifetime } from "../../base/lifetime.js";
import type { Gate } from "../../bridge/gate.js";
import type { ChangeSet, TextSnapshot } from "../../types/changes.js";
import { Changes, composeRanges, type PackedRanges } from "./change-set.js";
import { Snapshot } from "./snapshot.js";

/** Up to this many units of removed text are kept even for a shorter text. */
const LEAST_ALLOWANCE = 1 << 20;
/** How long the core keeps the old versions that it has made. */
const KEPT_MS = 5000;

/** Leads to the next version, once there is one. */
interface ShapeLink {
  step?: { ranges: PackedRanges; next: ShapeLink };
}

/**
 * Leads to the next version too, with the text that was removed. Once more has been removed than the text is long, a
 * link has the whole text instead and ends the chain. So a snapshot never holds more than about two such texts.
 */
interface TextLink {
  version: number;
  step?: { ranges: PackedRanges; removed: string; next: TextLink };
  whole?: string;
}

interface Version {
  snapshot: TextSnapshot;
  shape: ShapeLink;
  text: TextLink;
}

interface VersionsParts {
  gate: Gate;
  lifetime: Lifetime;
}

export class Versions {
  readonly #parts: VersionsParts;
  readonly #buffer: number;
  readonly #shapes = new WeakMap<object, ShapeLink>();
  /** Until a snapshot or a change set is first asked for, there is none and edits cost nothing here. */
  #latest: Version | undefined;
  /** As of the last "change" event, or where one would have been. */
  #announced: TextSnapshot | undefined;
  /** In the chain that leads to the latest version. */
  #removedUnits = 0;
  #isForgetting = false;

  constructor(parts: VersionsParts, buffer: number) {
    this.#parts = parts;
    this.#buffer = buffer;
  }

  get current(): number {
    return this.#parts.gate.call((core) => core.version(this.#buffer));
  }

  snapshot(): TextSnapshot {
    const [{ gate }, version, old] = [this.#parts, this.current, this.#latest];
    if (old?.text.version === version) return old.snapshot;
    const allowance = Math.max(old?.snapshot.length ?? Infinity, LEAST_ALLOWANCE) - this.#removedUnits;
    const [from, length, ranges, text] = gate.call((core) => core.take_revision(this.#buffer, allowance));
    const earlier = old ?? this.#make(from, length);
    this.#announced ??= earlier.snapshot;
    if (from === version) return (this.#latest = earlier).snapshot;

    const later = this.#latest = this.#make(version, gate.call((core) => core.length(this.#buffer)));
    earlier.shape.step = { ranges, next: later.shape };
    const isWhole = text.length > allowance;
    if (isWhole) earlier.text.whole = text;
    else earlier.text.step = { ranges, removed: text, next: later.text };
    this.#removedUnits = isWhole ? 0 : this.#removedUnits + text.length;
    return later.snapshot;
  }

  changesSince(snapshot: TextSnapshot): ChangeSet {
    let link = this.#shapes.get(snapshot);
    if (!link) throw wrongArgument("snapshot", "a snapshot of this buffer", snapshot);
    const [{ gate }, now, steps] = [this.#parts, this.snapshot(), [] as PackedRanges[]];
    for (; link.step; link = link.step.next) steps.push(link.step.ranges);
    return new Changes(gate, snapshot, now, composeRanges(gate, steps));
  }

  /** What has changed since the last call of this or of {@link skipChanges}. */
  takeChanges(): ChangeSet {
    const now = this.snapshot();
    const changes = this.changesSince(this.#announced!);
    this.#announced = now;
    return changes;
  }

  skipChanges(): void {
    if (this.#latest) this.#announced = this.snapshot();
    else this.#parts.gate.call((core) => core.skip_revision(this.#buffer));
  }

  #make(version: number, length: number): Version {
    const [shape, text] = [{}, { version }];
    const source = { gate: this.#parts.gate, buffer: this.#buffer, open: () => this.#open(text) };
    const snapshot = new Snapshot(version, length, source);
    this.#shapes.set(snapshot, shape);
    return { snapshot, shape, text };
  }

  #open(wanted: TextLink): number | undefined {
    const [{ gate }, buffer] = [this.#parts, this.#buffer];
    if (wanted.version === this.current) return undefined;
    if (gate.call((core) => core.has_past(buffer, wanted.version))) return wanted.version;
    this.snapshot();
    const links = [wanted];
    for (let { step } = wanted; step; { step } = step.next) links.push(step.next);
    const { version, whole } = links.pop()!;
    this.#forgetLater();
    gate.stage(whole ?? "");
    gate.call((core) => core.start_past(buffer, version, whole !== undefined));
    for (const { version, step } of links.reverse()) {
      gate.stage(step!.removed);
      gate.checkRoomFor(step!.ranges);
      gate.call((core) => core.rewind(buffer, version, step!.ranges));
    }
    return wanted.version;
  }

  #forgetLater(): void {
    if (this.#isForgetting) return;
    this.#isForgetting = true;
    const { gate, lifetime } = this.#parts;
    const timer = setTimeout(() => {
      stop();
      this.#isForgetting = false;
      lifetime.run(() => gate.call((core) => core.forget_past(this.#buffer)));
    }, KEPT_MS);
    const stop = lifetime.onEnd(() => clearTimeout(timer));
  }
}
