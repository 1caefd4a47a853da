// Opens the built package in the system's Firefox, over WebDriver BiDi.

import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { DIST, ROOT } from "../../scripts/lib/paths.mjs";
import { serve } from "../../scripts/lib/serve.mjs";
import { findFirefox } from "../../scripts/setup/references.mjs";

const STRICT = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
/** The caret holds still, and the browser has no business on the network. */
const PREFERENCES = {
  "ui.prefersReducedMotion": 1,
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

/** A blank page under a strict security policy, and a handle on the scene in it. */
export async function openFirefox() {
  const executablePath = findFirefox();
  if (!executablePath) throw new Error('No Firefox was found. Run "npm test", or set FIREFOX to its path.');
  const browser = await puppeteer.launch({
    browser: "firefox", executablePath, extraPrefsFirefox: PREFERENCES, timeout: 120_000,
  });
  const server = await serve({ dist: DIST, support: join(ROOT, "tests/browser/support") }, STRICT);
  const close = () => {
    server.close();
    return browser.close();
  };
  try {
    // In the first tab, the address bar keeps the focus.
    const page = await browser.newPage();
    const uncaught = [];
    page.on("pageerror", (error) => uncaught.push(error.message));
    await page.goto(server.origin);
    const scene = await page.evaluateHandle(async () => {
      document.body.style.margin = "0";
      return (await import("/support/scene.mjs")).scene;
    });
    return { page, scene, uncaught, close };
  } catch (error) {
    await close();
    throw error;
  }
}
