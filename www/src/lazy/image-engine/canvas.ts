// Pictures and their pixels.

export type Picture = HTMLImageElement | ImageBitmap;

export interface Size {
  width: number;
  height: number;
}

export function blankCanvas({ width, height }: Size, settings?: CanvasRenderingContext2DSettings) {
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d", settings);
  if (!context) throw new Error("it is too large");
  return context;
}

export function pixelsOf(picture: Picture, size: Size): ImageData {
  const context = blankCanvas(size, { willReadFrequently: true });
  context.drawImage(picture, 0, 0, size.width, size.height);
  return context.getImageData(0, 0, size.width, size.height);
}

/** A number for each pixel, which is 0 for any that is transparent. */
export function wordsOf(pixels: ImageData): Uint32Array {
  return new Uint32Array(pixels.data.buffer);
}

/** The pixel for each CSS colour. One that the browser does not know is black. */
export function wordsFor(colors: string[]): Uint32Array {
  const width = Math.min(colors.length, 256);
  const height = Math.ceil(colors.length / width);
  const context = blankCanvas({ width, height }, { willReadFrequently: true });
  for (const [index, color] of colors.entries()) {
    context.fillStyle = "black";
    context.fillStyle = color;
    context.fillRect(index % width, Math.floor(index / width), 1, 1);
  }
  return wordsOf(context.getImageData(0, 0, width, height));
}

/** Resolves when it can be drawn. `signal` stops the download. */
export function loadElement(address: string, trouble: string, signal: AbortSignal): Promise<HTMLImageElement> {
  const element = new Image();
  const settled = new AbortController();
  return new Promise<HTMLImageElement>((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener("abort", () => {
      element.removeAttribute("src");
      reject(signal.reason as Error);
    }, { signal: settled.signal });
    element.onload = () => resolve(element);
    element.onerror = () => reject(new Error(trouble));
    element.src = address;
  }).finally(() => settled.abort());
}

export async function fetchBlob(address: string | URL, init: RequestInit): Promise<Blob> {
  const response = await fetch(address, init).catch((cause: unknown) => {
    throw new Error("it could not be fetched, or has no CORS headers", { cause });
  });
  if (!response.ok) throw new Error(`the server answered with status ${response.status}`);
  return response.blob();
}
