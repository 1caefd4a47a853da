// `glyphrow/markdown`: Markdown that looks like its result while it is written.

import { type Editor, proseSettings, type Settings, type TextBuffer } from "../../index.js";
import { check, Lifetime } from "../../kit/index.js";
import { addCommands } from "./edit/commands.js";
import { toggleTasks } from "./edit/tasks.js";
import type { MarkdownOptions } from "./options.js";
import { Syntax } from "./syntax/syntax.js";
import { FACES, STRUT } from "./view/looks.js";
import { Preview } from "./view/preview.js";

export type { MarkdownOptions };

const HOOKS = ["resolveImage", "saveImage", "render", "openLink"] as const;
const BUNDLED_FONT = { family: "JetBrains Mono", size: 14 };
const TEXT_FONT = { family: "system-ui, sans-serif;", size: 16 };

const enabled = new WeakMap<TextBuffer, () => void>();

/**
 * Shows a buffer's Markdown as its result, with the marks only where the selection touches them, and adds the keys for
 * writing it. The text stays as it is. Returns the function that gives the editor back as it was.
 *
 * @example
 * enableMarkdown(editor, { resolveImage: (address) => address.startsWith("/uploads/") ? address : null });
 */
export function enableMarkdown(editor: Editor, options: MarkdownOptions = {}): () => void {
  const hooks = { ...check("object", "options", options) };
  for (const name of HOOKS) if (hooks[name] !== undefined) check("function", `options.${name}`, hooks[name]);
  const lifetime = new Lifetime(editor, { buffer: hooks.buffer });
  const { buffer } = lifetime;
  enabled.get(buffer)?.();
  enabled.set(buffer, lifetime.end);

  setTypography(lifetime);
  const syntax = new Syntax(lifetime, hooks.render !== undefined);
  const preview = new Preview(lifetime, syntax, hooks, (pos) => {
    const window = buffer.windows.find((each) => each === editor.selectedWindow) ?? buffer.windows[0];
    if (window) toggleTasks(syntax, window, [{ start: pos, end: pos }]);
  });
  addCommands(lifetime, syntax, hooks, preview.hold);
  return lifetime.end;
}

/** A font, a size, a padding or a prefix that the page has chosen stays. */
function setTypography(lifetime: Lifetime): void {
  const { buffer } = lifetime;
  const { glyphlessCharDisplay, displayTable } = proseSettings as Settings;
  const settings: Partial<Settings> = {
    mode: "markdown",
    truncateLines: false,
    wordWrap: true,
    lineBreaking: "unicode",
    glyphlessCharDisplay: { ...glyphlessCharDisplay, ...buffer.get("glyphlessCharDisplay") },
    displayTable: { ...displayTable, ...buffer.get("displayTable") },
    fringeIndicators: { continuation: null, ...buffer.get("fringeIndicators") },
    linePrefix: buffer.get("linePrefix") ?? { space: STRUT },
    wrapPrefix: buffer.get("wrapPrefix") ?? { space: STRUT },
    ...buffer.get("padding") === 0 && { padding: { top: 8, left: 16, right: 8 } },
  };
  lifetime.add(buffer.override(settings));

  const { family, size } = buffer.faceFont("default");
  const isUnchosen = family === BUNDLED_FONT.family && !buffer.get("inheritFont");
  const font = { family: TEXT_FONT.family, height: size === BUNDLED_FONT.size ? TEXT_FONT.size / size : 1 };
  lifetime.add(buffer.faceRemapAddRelative("default", [FACES.text, isUnchosen ? font : {}]));
}
