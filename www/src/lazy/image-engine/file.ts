import type { ImageLook, ReportedSubject } from "#core";
import type { GlyphrowError } from "../../base/error.js";
import { failure } from "../../base/failure.js";
import type { Picture, Size } from "./canvas.js";
import type { Decoded, Recipe } from "./decode.js";
import type { Rasters } from "./draw.js";
import type { Frames } from "./frames.js";
import { Playback } from "./playback.js";

const MAX_NAME_LENGTH = 200;
/** For each image, beyond those on screen. */
const MAX_IDLE_VARIANTS = 8;

export interface Source {
  field: "src" | "data";
  content: string | BufferSource | Blob;
  look: ImageLook;
}

/** What a file needs of its editor. */
export interface FileHost {
  rasters: Rasters;
  decode(source: Source, afresh: boolean, signal: AbortSignal): Promise<Decoded>;
  /** Tells the core of its new pixels, its new size or its failure. */
  announce(file: ImageFile, isResized: boolean): void;
  report(error: GlyphrowError): void;
  /** Has `whenIdle` wait. */
  track(work: Promise<unknown>): void;
}

/** The pixels for one recipe. Those of the last frame stay until the next are ready. */
interface Variant {
  frame?: number;
  /** Null if it cannot be made. */
  picture?: Picture | null;
  isBusy?: boolean;
}

/** All that belongs to one load of a file. Work for a load that has been dropped finds it aborted. */
interface Load {
  abort: AbortController;
  done: Promise<void>;
  variants: Map<string, Variant>;
  decoded?: Decoded;
  error?: GlyphrowError;
  /** Null while they are being opened, and if there is only one. */
  frames?: Frames | null;
  isReported?: boolean;
}

export function recipeOf(look: ImageLook, foreground?: string): Recipe {
  const { colorSymbols, css, baseUri, mask, conversion, index } = look;
  return { foreground: look.foreground ?? foreground, colorSymbols, css, baseUri, mask, conversion, index };
}

const PLAIN = JSON.stringify(recipeOf({}));

/** One source of the core's. Its pixels can be dropped at any time, and come back when it is shown. */
export class ImageFile {
  readonly id: number;
  readonly source: Source;
  readonly playback = new Playback(() => this.#refresh());
  /** As last loaded. */
  size: Size | undefined;
  /** When it was last on screen or loaded. */
  usedAt = 0;
  /** Whether a failure is news to the page, as it is not for an image that the page has only asked about. */
  isInText: boolean;
  readonly #host: FileHost;
  #load: Load | undefined;
  #subjects: ReportedSubject[] = [];
  #mayMove = false;
  #wasShown = false;
  #afresh = false;

  constructor(host: FileHost, id: number, source: Source, isInText: boolean) {
    this.#host = host;
    this.id = id;
    this.source = source;
    this.isInText = isInText;
  }

  get isShown(): boolean {
    return this.#subjects.length > 0;
  }

  get bytes(): number {
    const { decoded, variants } = this.#load ?? {};
    return decoded ? 4 * decoded.width * decoded.height * (1 + variants!.size) : 0;
  }

  /** Starts loading, unless that has been done. */
  load(): Load {
    if (this.#load) return this.#load;
    const abort = new AbortController();
    const done = this.#host.decode(this.source, this.#afresh, abort.signal).then((decoded) => {
      load.decoded = decoded;
    }, (cause: unknown) => {
      load.error = this.failure("loaded", cause);
    }).then(() => {
      if (abort.signal.aborted) return;
      const before = this.size;
      this.size = load.decoded && { width: load.decoded.width, height: load.decoded.height };
      this.usedAt = performance.now();
      this.#host.announce(this, before?.width !== this.size?.width || before?.height !== this.size?.height);
      this.#refresh();
    });
    const load: Load = { abort, done, variants: new Map() };
    this.#host.track(done);
    return this.#load = load;
  }

  /** Undefined if it was dropped on its way. */
  async decoded(): Promise<Decoded | undefined> {
    const load = this.load();
    await load.done;
    if (load.abort.signal.aborted) return undefined;
    if (load.error) throw load.error;
    return load.decoded;
  }

  failure(action: string, cause: unknown): GlyphrowError {
    const { field, content } = this.source;
    const address = field === "src" && (content as string).slice(0, MAX_NAME_LENGTH);
    const name = address === false ? "an image given as data" : `the image ${address}`;
    return failure("image", `${name} could not be ${action}`, cause);
  }

  /** Says how it is on screen now, if at all, and whether a person would see it move. */
  show(subjects: ReportedSubject[], mayMove: boolean): void {
    if (!this.isShown && subjects.length === 0) return;
    this.#subjects = subjects;
    this.#mayMove = mayMove;
    this.#wasShown = this.isInText = true;
    this.usedAt = performance.now();
    this.#refresh();
  }

  /** Frees its pixels. */
  drop(): void {
    this.#load?.abort.abort();
    this.#load = undefined;
    this.playback.pause();
    this.#host.rasters.forget(this.id);
  }

  /** As `drop`, for a file that may have changed. */
  flush(): void {
    this.drop();
    this.#afresh = true;
    // Being in the text but never on screen, it may be part of a pixel expression.
    if (this.isShown || (this.isInText && !this.#wasShown)) this.load();
  }

  /** The core calls this as it paints. */
  drawInto(
    context: CanvasRenderingContext2D, subject: ReportedSubject, x: number, y: number, width: number, height: number,
  ) {
    const { decoded, variants } = this.#load ?? {};
    if (!decoded) return;
    const key = JSON.stringify(this.#recipe(subject, decoded));
    const { picture = key === PLAIN ? decoded.still : undefined } = variants!.get(key) ?? {};
    if (picture === undefined) return;
    context.translate(x, y);
    this.#host.rasters.draw(context, decoded, picture, subject, { width, height });
  }

  #recipe([, look, , foreground]: ReportedSubject, decoded: Decoded): Recipe {
    return recipeOf(look, decoded.takesForeground ? foreground : undefined);
  }

  /** Starts whatever work the screen is waiting for. */
  #refresh(): void {
    const load = this.isShown ? this.load() : this.#load;
    if (!load) return;
    const { decoded, variants, error } = load;
    if (decoded) {
      const inUse = new Set(this.#subjects.map((subject) => this.#prepare(load, this.#recipe(subject, decoded))));
      const idle = [...variants.keys()].filter((key) => !inUse.has(key));
      for (const key of idle.slice(0, -MAX_IDLE_VARIANTS)) variants.delete(key);
      this.#animate(load);
    } else if (error && this.isInText) {
      this.#report(load, error);
    }
  }

  /** Returns the variant's key. */
  #prepare(load: Load, recipe: Recipe): string {
    const key = JSON.stringify(recipe);
    const frame = recipe.index ?? this.playback.frame;
    const variant = load.variants.get(key) ?? { frame: key === PLAIN ? 0 : undefined };
    if (variant.frame === frame || variant.isBusy) return key;
    const isMoving = this.playback.isPlaying && variant.picture !== undefined;
    load.variants.set(key, Object.assign(variant, { frame, isBusy: true }));
    const done = load.decoded!.render(recipe, frame).catch((cause: unknown) => {
      this.#report(load, this.failure("read", cause));
      return null;
    }).then((picture) => {
      if (variant.picture instanceof ImageBitmap) variant.picture.close();
      Object.assign(variant, { picture, isBusy: false });
      if (!load.abort.signal.aborted) this.#host.announce(this, false);
    });
    // An animation never ends, so nothing waits for its frames.
    if (!isMoving) this.#host.track(done);
    return key;
  }

  #animate(load: Load): void {
    const { playback } = this;
    const free = this.#subjects.filter(([, look]) => look.index === undefined);
    if (this.isShown) playback.declare(free.some(([, look]) => look.animate));
    if (!playback.isPlaying || !this.#mayMove || free.length === 0) return playback.pause();
    if (load.frames) return playback.resume(load.frames);
    if (load.frames === null) return;
    load.frames = null;
    load.decoded!.frames().then((frames) => {
      load.frames = frames ?? null;
      if (!load.abort.signal.aborted) this.#refresh();
    }, (cause: unknown) => this.#report(load, this.failure("animated", cause)));
  }

  #report(load: Load, error: GlyphrowError): void {
    if (load.isReported || load.abort.signal.aborted) return;
    load.isReported = true;
    this.#host.report(error);
  }
}
