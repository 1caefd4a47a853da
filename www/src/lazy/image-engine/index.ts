// All that runs only once an editor has an image or a widget.

import type { ReportedSubject } from "#core";
import { checkObject, wrongArgument } from "../../base/check.js";
import { GlyphrowError } from "../../base/error.js";
import type { News } from "../../bridge/images.js";
import type { ImageLoader, ImageParts } from "../../features/images/loader.js";
import type { ImageInfo, ImageSettings, ImageSpec } from "../../types/pictures.js";
import { WidgetLayer } from "../../view/widgets/layer.js";
import { Widgets } from "../../view/widgets/widgets.js";
import { ImageCache } from "./cache.js";
import { pixelsOf } from "./canvas.js";
import { Rasters } from "./draw.js";
import { hasTransparency } from "./effects.js";
import { type FileHost, ImageFile, recipeOf } from "./file.js";
import { HotSpots } from "./hot-spots.js";
import { Labels } from "./labels.js";
import { locate } from "./locate.js";
import { holdReadingPlace } from "./reading-place.js";

/** Checks a spec, and gives the id of its source and its width and height as they stand. */
type Measure = () => Float64Array;

export class ImageEngine {
  readonly cache = new ImageCache();
  readonly #parts: ImageParts;
  readonly #fileHost: FileHost;
  readonly #widgets: Widgets;
  readonly #layers = new Map<WidgetLayer, { labels: Labels; hotSpots: HotSpots }>();
  readonly #reducedMotion: MediaQueryList;

  constructor(loader: ImageLoader) {
    const { parts } = loader;
    const { page, lifetime, views } = parts;
    this.#parts = parts;
    this.#widgets = new Widgets(parts, loader, this.#layers);
    this.#fileHost = {
      rasters: new Rasters(),
      decode: (source, afresh, signal) => locate(source, this.#limits(), afresh, signal),
      announce: (file, isResized) => lifetime.run(() => this.#announce(file, isResized)),
      report: (error) => {
        // Listeners may do anything, so they are not called in the middle of this work.
        queueMicrotask(() => lifetime.run(() => parts.events.emit("error", { error })));
        loader.track(parts.logWarning(error.message));
      },
      track: (work) => loader.track(work),
    };
    const follow = () => lifetime.run(() => this.follow());
    views.eachWindow((view) => {
      const layer = new WidgetLayer(view, follow, (ended) => {
        this.#layers.delete(ended);
        this.#widgets.leave(ended);
      });
      view.lifetime.listen(layer.element, "keydown", ({ key, defaultPrevented, isComposing }) => {
        if (key === "Escape" && !defaultPrevented && !isComposing) parts.focus();
      });
      const hotSpots = new HotSpots(parts, view, this.cache);
      this.#layers.set(layer, { hotSpots, labels: new Labels(layer, hotSpots, () => parts.focus()) });
    });
    this.#reducedMotion = page.matchMedia("(prefers-reduced-motion: reduce)");
    lifetime.listen(this.#reducedMotion, "change", follow);
    lifetime.onEnd(() => this.cache.clear());
  }

  /** `isInText` is false for what the page has only asked about. */
  receive(news: News[], isInText: boolean): void {
    for (const item of news) {
      const [id] = item;
      if (item[1] === "element") {
        this.#widgets.add(id, item[2], item[3], item[4]);
      } else if (item[1]) {
        const file = new ImageFile(this.#fileHost, id, { field: item[1], content: item[2], look: item[3] }, isInText);
        this.cache.set(id, file);
        file.load();
      } else {
        this.cache.delete(id);
      }
    }
  }

  /** Brings everything in line with what was last painted. */
  follow(): void {
    const seen = new Set<number>();
    for (const [layer, { labels, hotSpots }] of this.#layers) {
      layer.follow(this.#parts.field);
      labels.follow();
      hotSpots.follow();
      if (layer.canBeSeen) for (const [[id]] of layer.shown) seen.add(id);
    }
    // The echo area has no layer, but may have images.
    const subjects = new Map<number, ReportedSubject[]>();
    for (const [subject] of [...this.#parts.views.windows.values()].flatMap(({ painted }) => painted?.images ?? [])) {
      if (!subjects.get(subject[0])?.push(subject)) subjects.set(subject[0], [subject]);
    }
    const mayMove = !this.#reducedMotion.matches;
    for (const [id, file] of this.cache) file.show(subjects.get(id) ?? [], mayMove && seen.has(id));
    this.cache.evict(this.#setting("imageCacheEvictionDelay"));
    this.#widgets.follow();
  }

  async size(measure: Measure): Promise<{ width: number; height: number }> {
    await this.#open(measure);
    const [, width, height] = measure();
    return { width: width!, height: height! };
  }

  async info(measure: Measure, image: ImageSpec): Promise<ImageInfo> {
    const { file: { playback }, decoded } = await this.#open(measure);
    const currentFrame = image.index ?? playback.frame;
    const recipe = recipeOf(Object.fromEntries(Object.entries(image).filter(([, value]) => value !== null)));
    const unreadable = () => undefined;
    const [contents, frames, picture] = await Promise.all([
      decoded.contents().catch(unreadable),
      decoded.frames().catch(unreadable),
      decoded.render(recipe, currentFrame).catch(unreadable),
    ]);
    return {
      type: contents?.type ?? null,
      width: decoded.width,
      height: decoded.height,
      hasMask: picture ? hasTransparency(pixelsOf(picture, decoded)) : null,
      frameCount: frames?.count ?? 1,
      frameDelay: frames?.delays[0] ? frames.delays[0] / 1000 : null,
      currentFrame,
      isAnimating: frames !== undefined && image.index == null && playback.isPlaying,
    };
  }

  showFrame(measure: Measure, index: number): Promise<void> {
    return this.#play(measure, "index", index, 0);
  }

  animate(measure: Measure, options: { index?: number; limit?: number }): Promise<void> {
    checkObject("options", options);
    const { index = 0, limit } = options;
    if (limit !== undefined && !(typeof limit === "number" && limit >= 0)) {
      throw wrongArgument("options.limit", "0 or more", limit);
    }
    return this.#play(measure, "options.index", index, limit === undefined ? "once" : 1000 * limit);
  }

  flush(image: ImageSpec | undefined): void {
    this.#parts.gate.checkOpen();
    if (image !== undefined) checkObject("image", image);
    const content = image && (image.data ?? String(image.src));
    for (const file of this.cache.values()) if (!image || file.source.content === content) file.flush();
  }

  async #play(measure: Measure, name: string, index: number, order: "once" | number): Promise<void> {
    if (!Number.isInteger(index)) throw wrongArgument(name, "an integer", index);
    const { file, decoded } = await this.#open(measure);
    const frames = await decoded.frames().catch((cause: unknown) => Promise.reject(file.failure("read", cause)));
    this.#parts.gate.checkOpen();
    const last = (frames?.count ?? 1) - 1;
    const frame = Math.max(0, Math.min(index, last));
    file.playback.play(frame, order === "once" && frame === last ? 0 : order);
    this.follow();
  }

  async #open(measure: Measure) {
    for (;;) {
      const file = this.cache.get(measure()[0]!);
      if (!file) throw new GlyphrowError("image", "the image could not be loaded");
      const decoded = await file.decoded();
      if (decoded) return { file, decoded };
    }
  }

  #setting<K extends keyof ImageSettings>(name: K): ImageSettings[K] {
    return this.#parts.workspace.selectedWindow.buffer.api.get(name);
  }

  #limits() {
    const frame = this.#parts.frameViews.first.box.frame.element;
    const most = this.#setting("maxImageSize");
    // An editor that is hidden has no size to go by.
    const side = (own: "offsetWidth" | "offsetHeight") => {
      return typeof most === "number" ? most * frame[own] || Infinity : most?.px ?? Infinity;
    };
    const largest = { width: side("offsetWidth"), height: side("offsetHeight") };
    return { base: frame.baseURI, folders: this.#setting("imageLoadPath"), largest };
  }

  #announce(file: ImageFile, isResized: boolean): void {
    const { workspace, updates, field } = this.#parts;
    updates.restyle((core) => {
      const hasFocus = field.matches(":focus");
      const places = !isResized ? [] : [...this.#layers.keys()].map(({ view }) => {
        return holdReadingPlace(core, view, hasFocus && view.window === workspace.selectedWindow);
      });
      if (file.size) core.image_loaded(file.id, file.size.width, file.size.height, file);
      else core.image_failed(file.id);
      for (const restore of places) restore?.();
    });
  }
}
