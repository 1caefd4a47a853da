// The plain data that describes images and fringe bitmaps.

/**
 * An image, in any format that the browser reads. Give `src` or `data`. It is loaded when it is first laid out, and
 * once for all specs with the same source. One that fails shows a placeholder and is an "error" event.
 */
export interface ImageSpec {
  /** The file's address. It needs no CORS headers. */
  src?: string | URL;
  /**
   * SVG text, or a file's contents, which must not change afterwards. Under a Content-Security-Policy, this needs
   * `img-src blob:`.
   */
  data?: string | BufferSource | Blob;
  /** The format of `data`: "svg", "png", "jpeg", "gif", "webp", "avif" or "bmp". Without it, the contents decide. */
  type?: string;
  /** In pixels. With only one of the two, the image keeps its shape. With both, nothing moves when it arrives. */
  width?: number;
  height?: number;
  /** Multiplies the size, after `width` and `height`. */
  scale?: number;
  /** The percentage of its height that is above the baseline, or "center" to centre it on the text. Default: 50. */
  ascent?: number | "center";
  /** Blank pixels around it. */
  margin?: number | [x: number, y: number];
  /** What it shows, in words. */
  alt?: string;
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
