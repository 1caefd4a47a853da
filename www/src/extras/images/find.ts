// Making specs, and finding one that loads.

import { type Editor, GlyphrowError, type ImageSpec } from "../../index.js";
import { argumentError, check, isKind } from "../../kit/index.js";

/** What `type` can be. */
export const imageTypes: readonly string[] = Object.freeze([
  "png", "jpeg", "gif", "webp", "avif", "bmp", "svg", "xbm", "xpm", "pbm",
]);

export function isImageTypeAvailable(type: string): boolean {
  check("string", "type", type);
  return imageTypes.includes(type);
}

/** A spec for an address, bytes or a Blob. Null if `properties` has a `type` that is not available. */
export function createImage(
  source: string | URL | BufferSource | Blob,
  properties: Omit<ImageSpec, "src" | "data"> = {},
): ImageSpec | null {
  const isAddress = isKind("address", source);
  if (!isAddress && !isKind("bytes", source) && !isKind("blob", source)) {
    throw argumentError("source", "an address, bytes or a Blob", source);
  }
  check("object", "properties", properties);
  const image = { ...properties, [isAddress ? "src" : "data"]: source };
  return hasUsableType(image) ? image : null;
}

function hasUsableType({ type }: ImageSpec): boolean {
  return type == null || isImageTypeAvailable(type);
}

/** The first of the specs that loads, or null. Those that fail log no warning. */
export async function findImage(editor: Editor, images: ImageSpec[]): Promise<ImageSpec | null> {
  check("editor", "editor", editor);
  check({ arrayOf: "object" }, "images", images);
  for (const image of images.filter(hasUsableType)) {
    try {
      await editor.images.size(image);
      return image;
    } catch (error) {
      if (!(error instanceof GlyphrowError && error.code === "image")) throw error;
    }
  }
  return null;
}

/**
 * An `imageLoadPath` for a library that comes with images: the present one, led by the folder that has the file `name`.
 * That is looked for in the present one, then in `images/` and `../images/` from `library`, and then beside it.
 *
 * @example
 * editor.setDefaults({ imageLoadPath: await imageLoadPathForLibrary(editor, import.meta.url, "logo.png") });
 */
export async function imageLoadPathForLibrary(editor: Editor, library: string | URL, name: string): Promise<string[]> {
  check("editor", "editor", editor);
  check("address", "library", library);
  check("string", "name", name);
  const resolve = (folder: string | URL, base: string | URL = document.baseURI) => {
    return new URL(String(folder).replace(/([^/])$/, "$1/"), new URL(base, document.baseURI)).href;
  };
  const given = editor.selectedWindow.buffer.get("imageLoadPath");
  const present = (given.length > 0 ? given : ["./"]).map((folder) => resolve(folder));
  const folders = [...present, ...["images", "../images", "."].map((folder) => resolve(folder, library))];
  const images = folders.map((folder) => ({ src: new URL(name, folder) }));
  const found = await findImage(editor, images);
  const folder = folders[images.findIndex((image) => image === found)];
  if (!folder) throw new GlyphrowError("image", `the image ${name} is in none of ${folders.join(", ")}`);
  return [...new Set([folder, ...present])];
}
