// Checks the parameters that a page gives a frame.

import { check, checkNumbers, checkObject, checkOneOf, wrongArgument } from "../base/check.js";
import { MAX_FRAME_LENGTH } from "../model/tiling.js";
import type { Workspace } from "../model/workspace.js";
import type { FrameParameters } from "../types/frame.js";
import { pageOf } from "./frame-box.js";

/** In the order in which the core counts them. */
export const VISIBILITIES = ["visible", "iconified", "hidden"];

/** A copy, without what is undefined. */
export function checkedParameters(workspace: Workspace, name: string, given: FrameParameters): FrameParameters {
  checkObject(name, given);
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([key, value]) => [key, checked(workspace, `${name}.${key}`, key, value)]));
}

export function checkLength(name: string, length: unknown, most = MAX_FRAME_LENGTH): number {
  if (typeof length === "number" && length >= 0 && length <= most) return length;
  throw wrongArgument(name, `a length from 0 to ${most}`, length);
}

function checked(workspace: Workspace, name: string, key: string, value: unknown): unknown {
  const length = (number: unknown) => checkLength(name, number);
  if (key === "title") check("string", name, value);
  if (key === "undecorated") check("boolean", name, value);
  if (key === "left" || key === "top") checkNumbers({ [name]: value });
  if (key === "visibility") checkOneOf(name, value, VISIBILITIES);
  if (key === "host") pageOf(value as HTMLElement, name);
  if (key === "rightDividerWidth" || key === "bottomDividerWidth") length(value);
  if (key === "width" || key === "height") {
    return typeof value === "object" && value ? { px: length((value as { px?: unknown }).px) } : length(value);
  }
  if (key !== "anchor" || value === null) return value;
  checkObject(name, value);
  const { window, pos } = value as NonNullable<FrameParameters["anchor"]>;
  workspace.windowOf(`${name}.window`, window).buffer.api.lineAt(pos);
  return { window, pos };
}
