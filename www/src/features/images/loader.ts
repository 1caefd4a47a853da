import { loaded } from "../../base/loading.js";
import { valueOf } from "../../bridge/handles.js";
import { newsOf } from "../../bridge/images.js";
import type { Marshaller } from "../../bridge/marshal.js";
import type { ImageEngine } from "../../lazy/image-engine/index.js";
import type { FrameViews } from "../../view/frame-views.js";
import type { Views } from "../../view/views.js";
import type { WidgetParts } from "../../view/widgets/widgets.js";
import type { Help } from "../tooltips/help.js";

export interface ImageParts extends WidgetParts {
  marshaller: Marshaller;
  frameViews: FrameViews;
  views: Views;
  help: Help;
  field: HTMLElement;
  /** Adds to the editor's warnings. */
  logWarning: (message: string) => Promise<void>;
}

/** Hands the images and widgets that layout asks for to the part that deals with them, which it loads on first use. */
export class ImageLoader {
  readonly parts: ImageParts;
  readonly held = valueOf;
  /** What `whenIdle` waits for. */
  readonly pending = new Set<Promise<unknown>>();
  engine: ImageEngine | undefined;

  constructor(parts: ImageParts) {
    this.parts = parts;
  }

  /** To be called after painting. */
  follow(): void {
    this.#passNews(true);
    this.engine?.follow();
  }

  get isLoading(): boolean {
    return this.pending.size > 0 && !this.parts.lifetime.ended;
  }

  /** `work` must not reject. */
  track(work: Promise<unknown>): void {
    this.pending.add(work);
    void work.then(() => this.pending.delete(work));
  }

  /** Checks a spec that the page asks about, and gives the function that tells its id, width and height. */
  async ask(image: unknown): Promise<[ImageEngine, () => Float64Array]> {
    const engine = await this.#start();
    return [engine, () => {
      const copy = this.parts.marshaller.data("image", image);
      const answer = this.parts.gate.call((core) => core.measure_image(copy));
      this.#passNews(false);
      return answer;
    }];
  }

  async #start(): Promise<ImageEngine> {
    const { ImageEngine } = await loaded(import("../../lazy/image-engine/index.js"));
    this.parts.gate.checkOpen();
    return this.engine ??= new ImageEngine(this);
  }

  #passNews(hasPainted: boolean): void {
    const { parts } = this;
    const news = parts.gate.call((core) => core.take_image_news(hasPainted)).map(newsOf);
    if (news.length === 0) return;
    if (this.engine) return this.engine.receive(news, hasPainted);
    this.track(this.#start().then((engine) => {
      engine.receive(news, true);
      engine.follow();
    }).catch((error: unknown) => parts.lifetime.run(() => {
      for (const [id] of news) parts.updates.restyle((core) => core.image_failed(id));
      throw error;
    })));
  }
}
