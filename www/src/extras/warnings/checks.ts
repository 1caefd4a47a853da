import { check } from "../../kit/index.js";
import type { WarningLevel } from "./types.js";

export function checkType(name: string, type: unknown): void {
  if (typeof type !== "string") check({ arrayOf: "string" }, name, type);
}

export function checkLevel(name: string, level: WarningLevel): void {
  check("object", name, level);
  check("string", `${name}.name`, level.name);
  check("string", `${name}.label`, level.label);
  if (level.notify !== undefined) check("function", `${name}.notify`, level.notify);
}
