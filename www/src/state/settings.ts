// Settings live in the core, but for `keymap`, which holds the page's functions.

import type { Keymap, Settings } from "../api/types.js";
import { checkObject, plainCopy } from "../check.js";
import { compileKeymap, type KeyTree } from "../input/keymap.js";

export type KeymapSetting = { given: Keymap; tree: KeyTree } | null;

/** `keymap` is undefined when the settings leave it as it is. */
export function splitSettings(settings: Partial<Settings>): { keymap: KeymapSetting | undefined; forCore: object } {
  checkObject("settings", settings);
  const { keymap, ...rest } = settings;
  return {
    keymap: keymap == null ? keymap : { given: keymap, tree: compileKeymap(keymap) },
    forCore: plainCopy("settings", rest),
  };
}
