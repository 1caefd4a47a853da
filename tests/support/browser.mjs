// Serves folders on loopback and opens them in the system's Chromium.

import { chromium } from "playwright-core";
import { findChromium } from "../../scripts/setup/references.mjs";

export { serve } from "../../scripts/lib/serve.mjs";

/** Software rendering gives the same pixels everywhere, and the browser has no business on the network. */
const FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

/** @param {string[]} [flags] */
export function launch(flags = []) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('No Chromium was found. Run "npm test", or set CHROMIUM to its path.');
  return chromium.launch({ executablePath, args: [...FLAGS, ...flags] });
}
