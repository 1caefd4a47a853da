import { check, checkObject } from "../../base/check.js";
import { type Check, listOf } from "../../base/options.js";
import type { Warning, WarningLevel } from "./types.js";

export const checkString: Check = (name, value) => check("string", name, value);

export const checkType: Check = (name, type) => {
  if (typeof type !== "string") listOf(checkString)(name, type);
};

export const checkLevel: Check = (name, value) => {
  checkObject(name, value);
  const level = value as WarningLevel;
  checkString(`${name}.name`, level.name);
  checkString(`${name}.label`, level.label);
  if (level.notify !== undefined) check("function", `${name}.notify`, level.notify);
};

/** The buffer checks the inside of rich text. */
export function checkWarning({ type = [], bufferName = "" }: Warning): void {
  checkType("type", type);
  checkString("bufferName", bufferName);
}
