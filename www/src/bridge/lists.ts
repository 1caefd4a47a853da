import type { ReportedList } from "#core";
import type { OverlayProperties } from "../types/properties.js";
import { valueOf } from "./handles.js";

export function propertiesOf(list: ReportedList): OverlayProperties {
  return Object.fromEntries(list.map(([name, handle]) => [name, valueOf(handle)]));
}
