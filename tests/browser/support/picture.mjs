import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { PNG } from "pngjs";

/** Part of a screenshot, in device pixels. */
export class Picture {
  constructor(png, { x, y, width, height }) {
    const part = new PNG({ width, height });
    PNG.bitblt(PNG.sync.read(png), part, x, y, width, height, 0, 0);
    Object.assign(this, { width, height, data: part.data });
  }

  /** As "#rrggbb". */
  at(x, y) {
    const offset = 4 * (Math.floor(y) * this.width + Math.floor(x));
    return `#${this.data.toString("hex", offset, offset + 3)}`;
  }

  /** The number and the bounds of the pixels that pass a test of `(colour, x, y)`. */
  find(test, { left = 0, top = 0, right = this.width, bottom = this.height } = {}) {
    const found = { count: 0, left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    for (let y = Math.ceil(top); y < Math.floor(bottom); y++) {
      for (let x = Math.ceil(left); x < Math.floor(right); x++) {
        if (!test(this.at(x, y), x, y)) continue;
        found.count++;
        found.left = Math.min(found.left, x);
        found.top = Math.min(found.top, y);
        found.right = Math.max(found.right, x + 1);
        found.bottom = Math.max(found.bottom, y + 1);
      }
    }
    return found;
  }

  findColour(colour, area) {
    return this.find((each) => each === colour, area);
  }

  /** Pixels dark enough to be text on a light background. */
  findInk(area) {
    return this.find((colour) => channelsOf(colour).every((level) => level < 150), area);
  }

  differenceFrom(other) {
    assert.deepEqual([this.width, this.height], [other.width, other.height]);
    return this.find((colour, x, y) => colour !== other.at(x, y));
  }
}

export function channelsOf(colour) {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

export function assertSamePicture(actual, expected, what = "the pictures") {
  const difference = actual.differenceFrom(expected);
  assert.equal(difference.count, 0, `${what} differ: ${JSON.stringify(difference)}`);
}

/** Writes two pictures of one size, and after them a third that is magenta where they differ. */
export function saveSideBySide(file, first, second) {
  const { width, height } = first;
  const all = new PNG({ width: 3 * width, height });
  const marked = { width, height, data: Buffer.alloc(first.data.length, 0xff) };
  first.find((colour, x, y) => colour !== second.at(x, y) && marked.data.writeUInt8(0, 4 * (y * width + x) + 1));
  [first, second, marked].forEach((part, index) => PNG.bitblt(part, all, 0, 0, width, height, index * width, 0));
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, PNG.sync.write(all));
}

export function assertNear(actual, expected, tolerance = 1) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}
