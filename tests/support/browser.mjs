// Serves folders on loopback and opens them in the system's Chromium.

import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { findChromium } from "../../scripts/setup/references.mjs";

export { serve } from "../../scripts/lib/serve.mjs";

/** Software rendering gives the same pixels everywhere, and the browser has no business on the network. */
const FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

/** This list takes the place of Playwright's own, so it repeats what matters of that. */
const DISABLED_FEATURES = [
  // Each window would load these parts of the address bar as pages, at twice the cost of a whole test.
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "InitialWebUI", "PreloadTopChromeWebUI"],
  "SpareRendererForSitePerProcess",
  // These use the network.
  ...["AimEnabled", "LensOverlay", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints"],
  ...["PreconnectToSearch", "HttpsUpgrades", "HttpsFirstBalancedModeAutoEnable"],
  // These make input, navigation and closing race with the test.
  ...["PaintHolding", "AvoidUnnecessaryBeforeUnloadCheckSync", "AvoidCorsURLLoaderRestartOnRedirect"],
  "DestroyProfileOnBrowserClose",
];

const FONTCONFIG_FILE = fileURLToPath(new URL("fonts.conf", import.meta.url));

/** @param {string[]} [flags] */
export function launch(flags = []) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('No Chromium was found. Run "npm test", or set CHROMIUM to its path.');
  const args = [...FLAGS, `--disable-features=${DISABLED_FEATURES}`, ...flags];
  return chromium.launch({ executablePath, args, env: { ...process.env, FONTCONFIG_FILE } });
}

/**
 * Call before navigating. A request can slip past the first route that is set on a page that has already loaded.
 * @param {import("playwright-core").Page} page
 */
export async function prepareForRoutes(page) {
  await page.route("**/no-such-file", (route) => route.abort());
}
