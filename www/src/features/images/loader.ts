import type { Editor } from "../../api/editor.js";
import { valueOf } from "../../bridge/handles.js";
import type { ImageEngine } from "../../lazy/image-engine/index.js";
import { loaded } from "../../base/parts.js";
import { Marshal } from "../../bridge/marshal.js";
import type { Context } from "../../model/context.js";
import type { Views } from "../../view/views.js";
import type { News } from "../../bridge/images.js";

/** Hands the images and widgets that layout asks for to the part that deals with them, which it loads on first use. */
export class ImageLoader {
  readonly editor: Editor;
  readonly context: Context;
  readonly views: Views;
  readonly held = valueOf;
  /** What `whenIdle` waits for. */
  readonly pending = new Set<Promise<unknown>>();
  engine: ImageEngine | undefined;

  constructor(editor: Editor, context: Context, views: Views) {
    this.editor = editor;
    this.context = context;
    this.views = views;
  }

  /** To be called after painting. */
  follow(): void {
    this.#passNews(true);
    this.engine?.follow();
  }

  get isLoading(): boolean {
    return this.pending.size > 0 && !this.context.lifetime.ended;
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
      const copy = new Marshal(this.context, "image").data(image);
      const answer = this.context.gate.call((core) => core.measure_image(copy));
      this.#passNews(false);
      return answer;
    }];
  }

  async #start(): Promise<ImageEngine> {
    const { ImageEngine } = await loaded(import("../../lazy/image-engine/index.js"));
    this.context.gate.checkOpen();
    return this.engine ??= new ImageEngine(this);
  }

  #passNews(hasPainted: boolean): void {
    const { context } = this;
    const news = context.gate.call((core) => core.take_image_news(hasPainted) as unknown[][]).map((item) => {
      const [id, field, content, look] = item;
      return (typeof content === "number" ? [id, field, valueOf(content), look, content] : item) as News;
    });
    if (news.length === 0) return;
    if (this.engine) return this.engine.receive(news, hasPainted);
    this.track(this.#start().then((engine) => {
      engine.receive(news, true);
      engine.follow();
    }).catch((error: unknown) => context.lifetime.run(() => {
      for (const [id] of news) context.restyle((core) => core.image_failed(id));
      throw error;
    })));
  }
}
