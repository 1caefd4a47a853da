// From an address or a file's contents to pictures.

import type { ImageLook } from "#core";
import { isBytes, viewBytes } from "../../base/sources.js";
import { type Bitmap, colorBitmap, decodeBitmap } from "./bitmaps.js";
import { fetchBlob, loadElement, type Picture, pixelsOf } from "./canvas.js";
import { detectType, isBitmapType } from "./detect.js";
import { applyEffects } from "./effects.js";
import { Frames } from "./frames.js";
import { loadSvg, restyleSvg, usesCurrentColor } from "./svg.js";

/** As CSS has it, for SVG that does not say how large it is. */
const DEFAULT_SIZE = { width: 300, height: 150 };
const BITMAP_ADDRESS = /\.(x[bp]m|p[bgpn]m)([?#]|$)/i;

/** The fields of a look that make other pixels of the same file. */
export type Recipe =
  Pick<ImageLook, "foreground" | "colorSymbols" | "css" | "baseUri" | "mask" | "conversion" | "index">;

interface Contents {
  file: Blob;
  type: string | null;
}

export class Decoded {
  readonly width: number;
  readonly height: number;
  /** Its first frame, with an empty recipe. */
  readonly still: Picture;
  /** Whether the colour of the text shows in it. */
  takesForeground = false;
  /** Of XBM, XPM and PBM. */
  bitmap: Bitmap | undefined;
  readonly #read: () => Promise<Contents>;
  readonly #signal: AbortSignal;
  #contents: Promise<Contents> | undefined;
  #frames: Promise<Frames | undefined> | undefined;

  constructor(still: Picture, read: () => Promise<Contents>, signal: AbortSignal) {
    this.width = still.width || DEFAULT_SIZE.width;
    this.height = still.height || DEFAULT_SIZE.height;
    this.still = still;
    this.#read = read;
    this.#signal = signal;
  }

  /** Rejects if the page may show the file but not read it. */
  contents(): Promise<Contents> {
    return this.#contents ??= this.#read();
  }

  frames(): Promise<Frames | undefined> {
    return this.#frames ??= this.contents().then(({ file, type }) => Frames.open(file, type, this.#signal));
  }

  /** A picture of its own, whose pixels can be read. Null if there is no such frame. */
  async render(recipe: Recipe, frame: number): Promise<Picture | null> {
    const { mask, conversion } = recipe;
    const picture = await this.#plain(recipe, frame);
    if (!picture || (mask === undefined && !conversion)) return picture;
    const pixels = pixelsOf(picture, this);
    applyEffects(pixels, mask, conversion);
    return createImageBitmap(pixels);
  }

  async #plain(recipe: Recipe, frame: number): Promise<Picture | null> {
    const frames = frame > 0 ? await this.frames() : undefined;
    if (frame > 0) return frames && frame < frames.count ? frames.picture(frame) : null;
    if (this.bitmap) return colorBitmap(this.bitmap, recipe.foreground, recipe.colorSymbols);
    const { file, type } = await this.contents();
    if (type !== "svg") return createImageBitmap(file);
    return loadSvg(await restyleSvg(file, recipe, this.#signal), this.#signal);
  }
}

export async function decodeData(data: string | BufferSource | Blob, look: ImageLook, signal: AbortSignal) {
  const file = new Blob([isBytes(data) ? viewBytes(data).slice() : data]);
  const isBare = look.dataWidth !== undefined;
  const type = isBare ? "xbm" : await detectType(file) ?? look.type ?? (typeof data === "string" ? "svg" : null);
  const bitmap = isBitmapType(type) ? await decodeBitmap(file, look) : undefined;
  const still = await (bitmap ? colorBitmap(bitmap) : type === "svg" ? loadSvg(file, signal) : decodeRaster(file));
  const decoded = new Decoded(still, () => Promise.resolve({ file, type }), signal);
  decoded.bitmap = bitmap;
  decoded.takesForeground = bitmap?.palette.some(([, color]) => color === "currentColor")
    ?? (type === "svg" && await usesCurrentColor(file));
  return decoded;
}

function decodeRaster(file: Blob): Promise<ImageBitmap> {
  return createImageBitmap(file).catch((cause: unknown) => {
    throw new Error("it is not in a format that this browser reads", { cause });
  });
}

/**
 * An image element needs no CORS headers, so it is tried first. But it does not read every type, and with `afresh`
 * it might answer from the browser's cache.
 */
export async function decodeAddress(address: string, look: ImageLook, afresh: boolean, signal: AbortSignal) {
  const fetchFile = () => fetchBlob(address, { signal, cache: afresh ? "reload" : "default" });
  const byFetching = async () => decodeData(await fetchFile(), look, signal);
  const byElement = async () => {
    const still = await loadElement(address, "it could not be fetched, or is not an image", signal);
    return new Decoded(still, () => fetchFile().then(async (file) => ({ file, type: await detectType(file) })), signal);
  };
  if (isBitmapType(look.type) || BITMAP_ADDRESS.test(address)) return byFetching();
  if (afresh) return byFetching().catch(byElement);
  // Only a fetch learns the status, but it also fails for mere want of CORS headers.
  return byElement().catch((error: Error) => byFetching().catch((other: Error) => {
    throw other.cause instanceof TypeError ? error : other;
  }));
}
