// The plain data that describes images, widgets and fringe bitmaps.

import type { Px } from "./basics.js";

/** Pixels, or a factor of the font size at that place. */
export type ImageLength = number | { em: number };

/**
 * An image. Give `src` or `data`. It is loaded when it is first laid out, and once for all specs with the same source.
 * One that fails shows a placeholder, logs a warning and is an "error" event.
 *
 * It is scaled, then cropped, then rotated.
 */
export interface ImageSpec {
  /**
   * The file's address; see `imageLoadPath`. From another origin it needs CORS headers only if it is XBM, XPM or PBM,
   * or for `mask`, `conversion`, frames and the styling of SVG.
   */
  src?: string | URL;
  /** A file's contents, which must not change later. Under a Content-Security-Policy, SVG needs `img-src blob:`. */
  data?: string | BufferSource | Blob;
  /** "png", "jpeg", "gif", "webp", "avif", "bmp", "svg", "xbm", "xpm" or "pbm". Without it, the contents decide. */
  type?: string;
  /** With both, `data` is bare XBM bits, the leftmost pixel in the lowest bit. */
  dataWidth?: number;
  dataHeight?: number;
  /** The number of bare bits for each row. Default: `dataWidth`, rounded up to a multiple of 8. */
  stride?: number;
  /** With only one of the two, the image keeps its shape. With both, nothing moves when it arrives. */
  width?: ImageLength;
  height?: ImageLength;
  /** Shrinks it, keeping its shape, if it would be larger. Each is ignored where that side is given. */
  maxWidth?: ImageLength;
  maxHeight?: ImageLength;
  /** Multiplies the size, after `width` and `height`. */
  scale?: number;
  /** The part to keep, in pixels. A negative `x` or `y` counts from the far edge, and a missing one centres it. */
  crop?: { x?: number; y?: number; width?: number; height?: number };
  /** Degrees, clockwise. */
  rotation?: number;
  /** With false, enlarged pixels stay square. Default: true, but for XBM, XPM and PBM that are enlarged. */
  transformSmoothing?: boolean;
  /** The percentage of its height that is above the baseline, or "center" to centre it on the text. Default: 50. */
  ascent?: number | "center";
  /** Blank pixels around it. */
  margin?: number | [x: number, y: number];
  /** The width of a shaded edge around it, as of a button. A negative one looks pressed. */
  relief?: number;
  /**
   * Makes one colour transparent: a CSS colour, or with "heuristic" the commonest of the four corners. With false, no
   * pixel is transparent.
   */
  mask?: "heuristic" | false | (string & {});
  /**
   * "disabled" greys it out. The others show its edges in grey: `matrix` weighs each pixel and its eight neighbours,
   * row by row, and `colorAdjust`, 128 by default, is added to the level from 0 to 255 that results.
   */
  conversion?: "laplace" | "emboss" | "disabled" | { matrix: number[]; colorAdjust?: number };
  /** The colour of XBM and monochrome PBM, and `currentColor` in SVG. Default: that of the text. */
  foreground?: string;
  /** What shows where it is transparent. Default: what is behind the text. */
  background?: string;
  /** For XPM: CSS colours by the symbolic names in the file. */
  colorSymbols?: Record<string, string>;
  /** For SVG: a style sheet that follows its own. */
  css?: string;
  /** For SVG: the images that it links to are fetched, relative to this address. Without it they are left out. */
  baseUri?: string;
  /** The frame to show, from 0, whatever {@link EditorImages.showFrame} and animation do. */
  index?: number;
  /** Plays its frames round and round while it can be seen, unless the person prefers reduced motion. */
  animate?: boolean;
  /** A CSS cursor for the mouse over it. */
  pointer?: string;
  /** Parts that can be clicked. Where they overlap, the first wins. */
  map?: HotSpot[];
  /** What it shows, in words, for screen readers. */
  alt?: string;
}

/** A part of an image. It is given in the image's own pixels, and is scaled, cropped and rotated with it. */
export type HotSpot = {
  /** For the event "hotSpotClick". */
  id: string;
  /** Its tooltip. */
  helpEcho?: string;
  /** A CSS cursor. Default: the image's, or else "pointer". */
  pointer?: string;
  /** Its name for screen readers. Default: `helpEcho`, or else `id`. */
  alt?: string;
} & (
  | { rect: [left: number, top: number, right: number, bottom: number] }
  | { circle: [x: number, y: number, radius: number] }
  /** The x and y of each corner in turn. */
  | { poly: number[] }
);

export interface ImageInfo {
  /** As in {@link ImageSpec.type}; null for another format, or for a file that the page may show but not read. */
  type: string | null;
  /** In its own pixels. */
  width: number;
  height: number;
  /** Whether any pixel is transparent, after `mask`. Null if the page may not read the file. */
  hasMask: boolean | null;
  /** For other types than GIF, 1 also where the browser has no `ImageDecoder`. */
  frameCount: number;
  /** For how many seconds the first frame shows; null if the file does not say. */
  frameDelay: number | null;
  currentFrame: number;
  /** Also true while the animation is paused. */
  isAnimating: boolean;
}

/** All buffers share one cache of images, so give these to `createEditor` or `setDefaults`. */
export interface ImageSettings {
  /** The folders in which a relative `src` is looked for, in turn. With none, the default, the page's own. */
  imageLoadPath: (string | URL)[];
  /**
   * An image that is wider or higher than this fails to load. A bare number is a factor of the editor's own width and
   * height. Default: `{ px: 16384 }`.
   */
  maxImageSize: number | Px | null;
  /** The seconds after which an image that is not shown frees its pixels; null for never. Default: 300. */
  imageCacheEvictionDelay: number | null;
}

/**
 * A live element in the flow of the text. It keeps its state and its focus while it is scrolled out of view, and
 * leaves the page once no property has it and undo cannot bring one back. It can be in one place only, and the selected
 * window comes first.
 */
export interface Widget {
  element: HTMLElement;
  /** The element is stretched to what is given. A side that is not given follows the element's own size. */
  width?: ImageLength;
  height?: ImageLength;
  /** As for an image. Default: "center". */
  ascent?: number | "center";
  margin?: number | [x: number, y: number];
}

/**
 * A small picture of one colour for the fringes, the narrow strips at each side of the text.
 *
 * @example
 * { bits: [0b00011000, 0b00111100, 0b00111100, 0b00011000] }  // a dot
 * { bits: [0b111], width: 3, periodic: true }                 // a bar as tall as its row
 */
export interface FringeBitmap {
  /** Up to 255 rows, from the top. Each bit is one pixel; the lowest is the rightmost. */
  bits: number[];
  /** From 1 to 16. Default: 8. */
  width?: number;
  /** Cuts `bits` short, or pads it above and below. Default: the length of `bits`. */
  height?: number;
  /** Where it stands in a row that is taller. Default: "center". */
  align?: "top" | "center" | "bottom";
  /** Repeats `bits` to fill `height`, or without that, the whole row. */
  periodic?: boolean;
}

/**
 * An editor's images, as {@link Editor.images}. A call that takes a spec loads the image if need be, and rejects with
 * the code "image" if that fails. What it does holds for all specs with the same source.
 */
export declare class EditorImages {
  private constructor();

  /** The room that it takes in the default font, in pixels, with its margins. */
  size(image: ImageSpec): Promise<{ width: number; height: number }>;

  /** What its file holds, and the state of its animation. */
  info(image: ImageSpec): Promise<ImageInfo>;

  /** Stops any animation and shows a frame, counted from 0. One that it does not have means the nearest. */
  showFrame(image: ImageSpec, index: number): Promise<void>;

  /**
   * Starts to play it, from the frame `index`: once, or round and round for `limit` seconds, which may be `Infinity`.
   * It pauses while it cannot be seen, and for a person who prefers reduced motion.
   */
  animate(image: ImageSpec, options?: { index?: number; limit?: number }): Promise<void>;

  /** Frees the pixels of one image, or of all. Each is fetched anew when it is next shown. */
  flush(image?: ImageSpec): void;

  /** The bytes that decoded images take, at 4 for a pixel. */
  get cacheSize(): number;
}
