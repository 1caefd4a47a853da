// What the core tells the shim about images and widgets.

import type { ImageSpec } from "../types/pictures.js";

/** A checked spec without its source, and with no field that is null. */
export type Look = Omit<ImageSpec, "src" | "data">;

/** A source that layout needs. With only the id, one that the core has dropped. */
export type News =
  | [id: number, field: "src" | "data", content: string | BufferSource | Blob, look: Look]
  /** The element is null if the text has let go of it meanwhile. */
  | [id: number, field: "element", element: HTMLElement | null, look: Look, handle: number]
  | [id: number, field?: undefined];

/** In CSS pixels. The outer size is after rotation, with the relief. */
export type Fit = [
  scaledWidth: number, scaledHeight: number, cropLeft: number, cropTop: number, cropWidth: number, cropHeight: number,
  outerWidth: number, outerHeight: number,
];

/** One way of showing a source. `foreground` is its face's. */
export type Subject = [id: number, look: Look, fit: Fit, foreground: string];

/** From the top left of a window's canvas. */
export type Area = [left: number, top: number, right: number, bottom: number];

/** An image or a widget on screen. */
export type Shown = [subject: Subject, whole: Area, visible: Area];
