import { wrongArgument } from "../base/check.js";
import { isAddress } from "../base/sources.js";
import type { ImageSettings } from "../types/pictures.js";

export const IMAGE_DEFAULTS: ImageSettings = {
  imageLoadPath: [], maxImageSize: { px: 16_384 }, imageCacheEvictionDelay: 300,
};

/** Checks the settings of images, which the core does not know, and returns the others. */
export function withoutImageSettings<T extends Partial<ImageSettings>>(settings: T) {
  const { imageLoadPath: path = [], maxImageSize: size, imageCacheEvictionDelay: delay, ...others } = settings;
  const checkAmount = (name: string, value: unknown) => {
    if (value != null && !(typeof value === "number" && value >= 0)) throw wrongArgument(name, "0 or more", value);
  };
  if (!Array.isArray(path) || !path.every(isAddress)) throw wrongArgument("imageLoadPath", "an array of URLs", path);
  checkAmount("maxImageSize", (size as { px?: number } | null)?.px ?? size);
  checkAmount("imageCacheEvictionDelay", delay);
  return others;
}
