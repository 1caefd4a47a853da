import { type Handle, valueOf } from "../core/handles.js";
import { failure } from "../errors.js";
import type { Context } from "../state/context.js";
import { decode } from "./decode.js";

/** An image as the core asks for it. */
interface Wanted {
  id: number;
  isAddress: boolean;
  mediaType: string | null;
  /** One of the two: an address or SVG, or else bytes or a Blob. */
  text?: string;
  handle?: Handle;
}

/** As CSS has it, for SVG that does not say how large it is. */
const DEFAULT_SIZE = { width: 300, height: 150 };
const MAX_NAME_LENGTH = 200;

/** Loads the images that layout asks for. The core keeps them, and asks for each once. */
export class ImageLoader {
  readonly #context: Context;
  /** Each resolves when its image has arrived or failed, or the editor has ended. */
  readonly #loading = new Set<Promise<void>>();

  constructor(context: Context) {
    this.#context = context;
  }

  /** To be called after painting. */
  loadWanted(): void {
    for (const image of this.#context.gate.call((core) => core.take_wanted_images() as Wanted[] | undefined) ?? []) {
      const loading = this.#load(image).finally(() => this.#loading.delete(loading));
      this.#loading.add(loading);
    }
  }

  get isLoading(): boolean {
    return this.#loading.size > 0 && !this.#context.lifetime.ended;
  }

  async settled(): Promise<void> {
    await Promise.all(this.#loading);
  }

  async #load({ id, isAddress, mediaType, text, handle }: Wanted): Promise<void> {
    const context = this.#context;
    const { lifetime } = context;
    const element = new context.box.page.Image();
    const cancel = new AbortController();
    const release = lifetime.onEnd(() => cancel.abort());
    try {
      const source = text ?? valueOf(handle) as BufferSource | Blob;
      await decode(element, { source, isAddress, mediaType }, cancel.signal);
      const { naturalWidth: width, naturalHeight: height } = element;
      lifetime.run(() => context.restyle((core) => {
        core.image_loaded(id, element, width || DEFAULT_SIZE.width, height || DEFAULT_SIZE.height);
      }));
    } catch (cause) {
      const name = isAddress ? `the image ${text?.slice(0, MAX_NAME_LENGTH)}` : "an image given as data";
      lifetime.run(() => {
        context.restyle((core) => core.image_failed(id));
        context.events.emit("error", { error: failure("image", `${name} could not be loaded`, cause) });
      });
    }
    release();
  }
}
