import type { ImageFile } from "./file.js";

/** The pixels of images that are not on screen are kept up to this many bytes. */
const MAX_IDLE_BYTES = 256 << 20;
/** Timers overflow beyond some weeks. */
const LONGEST_WAIT_MS = 24 * 3600 * 1000;

/** An editor's images by the core's ids. It frees the pixels of those that have been off screen longest. */
export class ImageCache extends Map<number, ImageFile> {
  #timer: number | undefined;

  get bytes(): number {
    return [...this.values()].reduce((sum, file) => sum + file.bytes, 0);
  }

  /** Frees what is due, and will again when more is. `delay` is in seconds. */
  evict(delay: number | null): void {
    clearTimeout(this.#timer);
    const now = performance.now();
    const idle = [...this.values()].filter((file) => !file.isShown && file.bytes > 0);
    let [bytes, wait] = [0, Infinity];
    for (const file of idle.sort((a, b) => b.usedAt - a.usedAt)) {
      const timeLeft = file.usedAt + 1000 * (delay ?? Infinity) - now;
      bytes += file.bytes;
      if (timeLeft <= 0 || bytes > MAX_IDLE_BYTES) file.drop();
      else wait = timeLeft;
    }
    if (wait < Infinity) this.#timer = setTimeout(() => this.evict(delay), Math.min(Math.ceil(wait), LONGEST_WAIT_MS));
  }

  override delete(id: number): boolean {
    this.get(id)?.drop();
    return super.delete(id);
  }

  override clear(): void {
    clearTimeout(this.#timer);
    for (const id of this.keys()) this.delete(id);
  }
}
