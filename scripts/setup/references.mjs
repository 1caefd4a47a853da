// What the tests need from the system: a browser, fonts, and references made elsewhere.

import { existsSync } from "node:fs";
import { findOnPath } from "../lib/command.mjs";
import { installDebianPackages } from "./apt.mjs";

const CHROMIUM_NAMES = ["chromium", "chromium-browser", "google-chrome"];
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

export function findChromium() {
  const candidates = [...CHROMIUM_NAMES.map(findOnPath), MAC_CHROME];
  return process.env.CHROMIUM ?? candidates.find((path) => path && existsSync(path));
}

export function findFirefox() {
  return process.env.FIREFOX ?? findOnPath("firefox-esr") ?? findOnPath("firefox");
}

/** Each Debian package, and how to tell that it is there. */
const PROBES = {
  chromium: findChromium,
  git: () => findOnPath("git"),
  vim: () => findOnPath("vim"),
  "libharfbuzz-bin": () => findOnPath("hb-shape"),
  "unicode-data": () => existsSync("/usr/share/unicode/BidiCharacterTest.txt"),
  "fonts-dejavu-core": () => existsSync("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"),
  "fonts-liberation2": () => existsSync("/usr/share/fonts/truetype/liberation2/LiberationSans-Regular.ttf"),
  "fonts-noto-core": () => existsSync("/usr/share/fonts/truetype/noto/NotoSansArabic-Regular.ttf"),
  "fonts-noto-cjk": () => existsSync("/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc"),
  "fonts-noto-color-emoji": () => existsSync("/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf"),
};

const FIREFOX_PROBE = { "firefox-esr": findFirefox };

/** @param {{ firefox: boolean }} wanted */
export function ensureReferences({ firefox }) {
  const probes = { ...PROBES, ...firefox && FIREFOX_PROBE };
  const missing = Object.entries(probes).flatMap(([name, isPresent]) => (isPresent() ? [] : [name]));
  if (missing.length > 0) installDebianPackages(missing, "for the tests");
}
