import { checkObject } from "../../base/check.js";
import type { EditorImages, ImageInfo, ImageSpec } from "../../types/pictures.js";
import type { ImageLoader } from "./loader.js";

export class ImagesObject implements EditorImages {
  readonly #loader: ImageLoader;

  constructor(loader: ImageLoader) {
    this.#loader = loader;
  }

  size(image: ImageSpec): Promise<{ width: number; height: number }> {
    return this.#loader.ask(image).then(([engine, measure]) => engine.size(measure));
  }

  info(image: ImageSpec): Promise<ImageInfo> {
    return this.#loader.ask(image).then(([engine, measure]) => engine.info(measure, image));
  }

  showFrame(image: ImageSpec, index: number): Promise<void> {
    return this.#loader.ask(image).then(([engine, measure]) => engine.showFrame(measure, index));
  }

  animate(image: ImageSpec, options: { index?: number; limit?: number } = {}): Promise<void> {
    return this.#loader.ask(image).then(([engine, measure]) => engine.animate(measure, options));
  }

  flush(image?: ImageSpec): void {
    const { parts, engine } = this.#loader;
    parts.gate.checkOpen();
    if (image !== undefined) checkObject("image", image);
    engine?.flush(image);
  }

  get cacheSize(): number {
    return this.#loader.engine?.cache.bytes ?? 0;
  }
}
