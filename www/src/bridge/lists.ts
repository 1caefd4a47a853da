import type { OverlayProperties } from "../types/properties.js";
import { type Handle, valueOf } from "./handles.js";

/** A property list as the core reports it. */
export type ReportedList = [name: string, value: Handle][];

export function propertiesOf(list: ReportedList): OverlayProperties {
  return Object.fromEntries(list.map(([name, handle]) => [name, valueOf(handle)]));
}
