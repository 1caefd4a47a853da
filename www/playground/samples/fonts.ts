// The addresses of the fonts that demonstrations supply. A font is fetched only by an editor that names it.

import type { FontSource } from "glyphrow";
import firaCode from "@fontsource/fira-code/files/fira-code-latin-400-normal.woff2";
import literataItalic from "@fontsource/literata/files/literata-latin-400-italic.woff2";
import literata from "@fontsource/literata/files/literata-latin-400-normal.woff2";
import literataBold from "@fontsource/literata/files/literata-latin-700-normal.woff2";

export { firaCode, literata };
export { default as arabic } from "@fontsource/noto-naskh-arabic/files/noto-naskh-arabic-arabic-400-normal.woff2";
export {
  default as devanagari,
} from "@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff2";
export { default as hebrew } from "@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff2";
export { default as notoSans } from "@fontsource/noto-sans/files/noto-sans-latin-400-normal.woff2";
export { default as thai } from "@fontsource/noto-sans-thai/files/noto-sans-thai-thai-400-normal.woff2";

export const bookFonts: FontSource[] = [
  { family: "Literata", source: literata },
  { family: "Literata", source: literataBold, weight: "bold" },
  { family: "Literata", source: literataItalic, slant: "italic" },
  { family: "Fira Code", source: firaCode },
];
