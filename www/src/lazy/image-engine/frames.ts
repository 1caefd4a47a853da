import { decoderFor, pixelsIn } from "./decoder.js";

/** As browsers have it for a frame that gives no delay, or next to none. */
const DEFAULT_DELAY_MS = 100;
const NEXT_TO_NO_DELAY_MS = 10;
/** Decoding lets the page run after this long. */
const SLICE_MS = 8;

interface Film {
  count: number;
  decode(index: number): Promise<{ picture: ImageBitmap; delayMs: number }>;
}

/** The frames of a GIF, WebP, PNG or AVIF file that has several. Each is decoded when it is asked for. */
export class Frames {
  readonly count: number;
  /** In milliseconds, for those that have been decoded. */
  readonly delays: number[] = [];
  readonly #film: Film;

  private constructor(film: Film) {
    this.#film = film;
    this.count = film.count;
  }

  /** Undefined if there is only one frame, or they cannot be told apart. */
  static async open(file: Blob, type: string | null, signal: AbortSignal): Promise<Frames | undefined> {
    const isKnown = typeof ImageDecoder !== "undefined" && await ImageDecoder.isTypeSupported(`image/${type}`);
    const film = isKnown ? await openByBrowser(file, `image/${type}`) : type === "gif" && await openGif(file, signal);
    if (!film || film.count < 2) return undefined;
    const frames = new Frames(film);
    (await frames.picture(0)).close(); // For its delay.
    return frames;
  }

  async picture(index: number): Promise<ImageBitmap> {
    const { picture, delayMs } = await this.#film.decode(index);
    this.delays[index] = delayMs;
    return picture;
  }

  /** For how many milliseconds to show a frame. */
  delayOf(index: number): number {
    const delay = this.delays[index] ?? this.delays[0]!;
    return delay <= NEXT_TO_NO_DELAY_MS ? DEFAULT_DELAY_MS : delay;
  }
}

async function openByBrowser(file: Blob, type: string): Promise<Film> {
  const decoder = new ImageDecoder({ type, data: await file.arrayBuffer() });
  await Promise.all([decoder.tracks.ready, decoder.completed]);
  return {
    count: decoder.tracks.selectedTrack?.frameCount ?? 1,
    async decode(frameIndex) {
      const { image } = await decoder.decode({ frameIndex });
      const delayMs = (image.duration ?? 0) / 1000;
      return { delayMs, picture: await createImageBitmap(image).finally(() => image.close()) };
    },
  };
}

/** Each frame is drawn over the one before, so requests take turns to wind the film on. */
async function openGif(file: Blob, signal: AbortSignal): Promise<Film> {
  const decoder = await decoderFor(file);
  const count = decoder.open_film();
  let [current, delayMs] = [-1, 0];
  let turn: ReturnType<Film["decode"]> | undefined;
  const windTo = async (index: number) => {
    for (let since = performance.now(); current !== index; current = (current + 1) % count) {
      if (performance.now() - since > SLICE_MS) {
        await new Promise((resume) => setTimeout(resume));
        signal.throwIfAborted();
        since = performance.now();
      }
      delayMs = decoder.advance();
    }
    const pixels = new ImageData(new Uint8ClampedArray(pixelsIn(decoder).buffer), decoder.width());
    return { delayMs, picture: await createImageBitmap(pixels) };
  };
  return { count, decode: (index) => turn = turn?.then(() => windTo(index)) ?? windTo(index) };
}
