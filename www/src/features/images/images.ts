import type { ImageInfo, ImageSpec } from "../../types/pictures.js";
import { checkObject } from "../../base/check.js";
import type { ImageLoader } from "./loader.js";

/**
 * An editor's images, as {@link Editor.images}. A call that takes a spec loads the image if need be, and rejects with
 * the code "image" if that fails. What it does holds for all specs with the same source.
 */
export class EditorImages {
  readonly #loader: ImageLoader;

  /** @internal */
  constructor(loader: ImageLoader) {
    this.#loader = loader;
  }

  /** The room that it takes in the default font, in pixels, with its margins. */
  size(image: ImageSpec): Promise<{ width: number; height: number }> {
    return this.#loader.ask(image).then(([engine, measure]) => engine.size(measure));
  }

  /** What its file holds, and the state of its animation. */
  info(image: ImageSpec): Promise<ImageInfo> {
    return this.#loader.ask(image).then(([engine, measure]) => engine.info(measure, image));
  }

  /** Stops any animation and shows a frame, counted from 0. One that it does not have means the nearest. */
  showFrame(image: ImageSpec, index: number): Promise<void> {
    return this.#loader.ask(image).then(([engine, measure]) => engine.showFrame(measure, index));
  }

  /**
   * Starts to play it, from the frame `index`: once, or round and round for `limit` seconds, which may be `Infinity`.
   * It pauses while it cannot be seen, and for a person who prefers reduced motion.
   */
  animate(image: ImageSpec, options: { index?: number; limit?: number } = {}): Promise<void> {
    return this.#loader.ask(image).then(([engine, measure]) => engine.animate(measure, options));
  }

  /** Frees the pixels of one image, or of all. Each is fetched anew when it is next shown. */
  flush(image?: ImageSpec): void {
    const { context, engine } = this.#loader;
    context.gate.checkOpen();
    if (image !== undefined) checkObject("image", image);
    engine?.flush(image);
  }

  /** The bytes that decoded images take, at 4 for a pixel. */
  get cacheSize(): number {
    return this.#loader.engine?.cache.bytes ?? 0;
  }
}
