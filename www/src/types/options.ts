import type { FaceAttributes, FontSelection, FontWidth, Slant, Weight } from "./faces.js";
import type { Settings } from "./settings.js";

/** Any setting may be given here too, and acts as in {@link Editor.setDefaults}. */
export interface EditorOptions extends Partial<Settings> {
  /** The text to start with. */
  value?: string;
  /**
   * Fonts in order of preference; the first gives the default family. The browser's fonts draw what they lack.
   * Without this option, the bundled monospace font.
   */
  fonts?: FontSource[];
  /** In pixels. Default: 14. */
  fontSize?: number;
  /** Rules for choosing the font of each character. */
  fontSelection?: FontSelection;
  /** Default: "auto". */
  theme?: Theme;
  /** When to show the line for messages below the text. "auto", the default, shows it only while it has one. */
  echoArea?: "auto" | "always" | "never";
  /** Makes the editor as tall as its text, in a host with no height of its own. Default: null. */
  autoHeight?: HeightLimits | null;
  /** The name that screen readers announce. */
  label?: string;
  /** `glyphrow.wasm`, for sites that serve it from an unusual place. All editors of a page share the first to load. */
  wasm?: string | URL | Response | BufferSource | WebAssembly.Module;
}

/** How low and how tall an editor that grows with its text may be. */
export interface HeightLimits {
  /** Default: 0. */
  minHeight?: number;
  /** At most 1,000,000. With `Infinity`, the editor grows up to that many pixels, and the page does the scrolling. */
  maxHeight: number;
  /** With "rows", both count rows of plain text, and padding and bars come on top. Default: "px". */
  unit?: "px" | "rows";
}

/**
 * "auto" follows the host's `color-scheme`, or `prefers-color-scheme` where that leaves the choice. An object defines
 * faces by name. Those that it leaves out are the light or the dark theme's, whichever suits its default background.
 */
export type Theme = "auto" | "light" | "dark" | Record<string, FaceAttributes>;

/** One font file: TTF, OTF, TTC, WOFF or WOFF2. */
export interface FontSource {
  /** The name by which faces ask for it. */
  family: string;
  /** The file's address, or its bytes. */
  source: string | URL | BufferSource;
  weight?: Weight;
  slant?: Slant;
  width?: FontWidth;
}
