// The shim keeps each setting as the page gave it. The core gets a copy of all but those that only the shim uses.

import type { Settings } from "../types/settings.js";
import { checkObject, withoutUndefined } from "../base/check.js";
import { IMAGE_DEFAULTS, withoutImageSettings } from "./image-settings.js";
import { keyTreeOf } from "../bridge/keymaps.js";
import { checkFunctions, Marshal } from "../bridge/marshal.js";
import type { Context } from "./context.js";

/** The built-in values of the settings that the core does not know. */
export function shimDefaults(): Partial<Settings> {
  return { ...IMAGE_DEFAULTS, keymap: null, fontificationFunctions: [] };
}

/** Checks what the core will not. `given` has read each getter once, and has nothing that is undefined. */
export function splitSettings(context: Context, settings: Partial<Settings>) {
  checkObject("settings", settings);
  const given = withoutUndefined(settings);
  const { keymap, fontificationFunctions = [], ...rest } = withoutImageSettings(given);
  if (keymap != null) keyTreeOf(keymap, { afresh: true });
  checkFunctions("fontificationFunctions", fontificationFunctions);
  return { given, forCore: new Marshal(context, "settings").data(rest) };
}
