// The shim keeps each setting as the page gave it. The core gets a copy of all but those that only the shim uses.

import { checkObject, withoutUndefined } from "../base/check.js";
import { keyTreeOf } from "../bridge/key-tree.js";
import { checkFunctions, type Marshaller } from "../bridge/marshal.js";
import type { Settings } from "../types/settings.js";
import { IMAGE_DEFAULTS, withoutImageSettings } from "./image-settings.js";

/** The built-in values of the settings that the core does not know. */
export function shimDefaults(): Partial<Settings> {
  return { ...IMAGE_DEFAULTS, keymap: null, fontificationFunctions: [] };
}

/** Checks what the core will not. `given` has read each getter once, and has nothing that is undefined. */
export function splitSettings(marshaller: Marshaller, settings: Partial<Settings>) {
  checkObject("settings", settings);
  const given = withoutUndefined(settings);
  const { keymap, fontificationFunctions = [], ...rest } = withoutImageSettings(given);
  if (keymap != null) keyTreeOf(keymap, { afresh: true });
  checkFunctions("fontificationFunctions", fontificationFunctions);
  return { given, forCore: marshaller.data("settings", rest) };
}
