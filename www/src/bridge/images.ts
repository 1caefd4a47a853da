// What the core tells the shim about images and widgets.

import type { ImageLook, ImageNews } from "#core";
import { valueOf } from "./handles.js";

/** A source that layout needs. With only the id, one that the core has dropped. */
export type News =
  | [id: number, field: "src" | "data", content: string | BufferSource | Blob, look: ImageLook]
  /** The element is null if the text has let go of it meanwhile. */
  | [id: number, field: "element", element: HTMLElement | null, look: ImageLook, handle: number]
  | [id: number, field?: undefined];

/** From the top left of a window's canvas. */
export type Area = [left: number, top: number, right: number, bottom: number];

/** With the page's own values in place of their handles. */
export function newsOf({ id, wanted }: ImageNews): News {
  if (!wanted) return [id];
  const { field, content, look } = wanted;
  if (field === "element") return [id, field, valueOf(Number(content)) as HTMLElement | null, look, Number(content)];
  return [id, field, typeof content === "string" ? content : valueOf(content) as BufferSource | Blob, look];
}
