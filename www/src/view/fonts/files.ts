// Where an editor's fonts come from: the page's `fonts` option, or the package.

import { BUNDLED_FAMILY, fetchAsset } from "../../base/assets.js";
import { check, checkObject, plainCopy, wrongArgument } from "../../base/check.js";
import { failure } from "../../base/failure.js";
import { fetchFile, isAddress, isBytes, readBytes, viewBytes } from "../../base/sources.js";
import type { FontSource } from "../../types/options.js";
import { toSfnt } from "./woff.js";

export interface FontFile {
  description: Omit<FontSource, "source">;
  /** What error messages call it. */
  name: string;
  /** Whether `createEditor` waits for it, starts it without waiting, or leaves it until some text needs it. */
  urgency: "required" | "background" | "onDemand";
  /** Starts fetching and decoding, unless that has begun. Rejects with a GlyphrowError. */
  read(): Promise<Uint8Array>;
}

const BUNDLED_STYLES = {
  regular: {},
  bold: { weight: "bold" },
  italic: { slant: "italic" },
  boldItalic: { weight: "bold", slant: "italic" },
} as const;

type BundledStyle = keyof typeof BUNDLED_STYLES;

const bundledBytes = new Map<BundledStyle, Promise<Uint8Array>>();

export function fontFiles(fonts: FontSource[] | undefined, base: string): FontFile[] {
  if (fonts === undefined) return (Object.keys(BUNDLED_STYLES) as BundledStyle[]).map(bundledFile);
  if (!Array.isArray(fonts) || fonts.length === 0) throw wrongArgument("fonts", "an array of one or more fonts", fonts);
  return Array.from(fonts, (font, index) => suppliedFile(font, `fonts[${index}]`, base));
}

function bundledFile(style: BundledStyle): FontFile {
  const name = `the bundled ${style} font`;
  let bytes: Promise<Uint8Array> | undefined;
  return {
    description: { family: BUNDLED_FAMILY, ...BUNDLED_STYLES[style] },
    name,
    urgency: style === "regular" ? "required" : "onDemand",
    read() {
      if (bytes) return bytes;
      bytes = bundledBytes.get(style) ?? readBytes(fetchAsset(style)).catch((cause: unknown) => {
        bundledBytes.delete(style); // The next editor tries again.
        throw failure("load", `${name} could not be loaded`, cause);
      });
      bundledBytes.set(style, bytes);
      return bytes;
    },
  };
}

function suppliedFile(font: FontSource, argument: string, base: string): FontFile {
  checkObject(argument, font);
  const { source, ...description } = font;
  check("string", `${argument}.family`, description.family);
  if (!isAddress(source) && !isBytes(source)) throw wrongArgument(`${argument}.source`, "a URL or bytes", source);

  const name = `${argument} (${isAddress(source) ? String(source).slice(0, 200) : description.family})`;
  const unpack = async () => {
    try {
      return await toSfnt(isAddress(source) ? await readBytes(fetchFile(source, base)) : viewBytes(source));
    } catch (cause) {
      throw failure("font", `${name} could not be loaded`, cause);
    }
  };
  let bytes: Promise<Uint8Array> | undefined;
  return {
    description: plainCopy(argument, description),
    name,
    urgency: isAddress(source) ? "background" : "required",
    read: () => bytes ??= unpack(),
  };
}

/** Starts the downloads, so that they run beside that of the core. */
export function prefetch(files: FontFile[]): void {
  // A failure is reported when the editor reads the file.
  for (const file of files) if (file.urgency !== "onDemand") file.read().catch(() => {});
}
