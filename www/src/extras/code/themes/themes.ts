// Which theme each editor has, and the named faces that follow it.

import type { Editor, Theme } from "../../../index.js";
import { argumentError, check, isKind, Lifetime } from "../../../kit/index.js";
import { THEMES } from "../catalogue.js";
import { loaded } from "../loading.js";
import type { Palette } from "./palette.js";
import { STANDARD } from "./standard.js";
import { isVsCodeTheme, readTheme } from "./vscode.js";

/** What `editor.theme` takes, the id of one of {@link listThemes}, or a VS Code theme's JSON. */
export type CodeTheme = Theme | (string & Record<never, never>) | object;

const MAX_SCOPE_FACES = 4096;

/** By the faces that are made for `editor.theme`, so that assigning that is enough to change or leave a theme. */
const palettes = new WeakMap<object, Palette>();
const latestRequests = new WeakMap<Editor, object>();
/** The scopes that each editor has a face for, and the palette that those are from. */
const scopeFaces = new WeakMap<Editor, { scopes: Set<string>; palette: Palette }>();

/** The themes that can be set by id. */
export function listThemes(): { id: string; name: string; type: "light" | "dark" }[] {
  return THEMES.map(({ id, name, type }) => ({ id, name, type }));
}

/** @internal */
export function paletteOf(editor: Editor): Palette {
  return palettes.get(editor.theme as object) ?? STANDARD;
}

function facesOf(name: string, json: object): Theme {
  const { faces, palette } = readTheme(name, json);
  palettes.set(faces, palette);
  return faces;
}

/** @internal Throws at once for a bad argument, which it calls `name`. The function that it returns may fetch. */
export function checkTheme(name: string, theme: CodeTheme): () => Promise<Theme> {
  const entry = THEMES.find(({ id }) => id === theme);
  if (entry) return async () => facesOf(name, (await loaded(`the theme "${entry.id}"`, () => entry.load())).default);
  if (!isKind("object", theme) && !["auto", "light", "dark"].includes(theme as string)) {
    throw argumentError(name, '"auto", "light", "dark", a theme of listThemes(), or an object', theme);
  }
  const ready = isVsCodeTheme(theme) ? facesOf(name, theme) : theme as Theme;
  return () => Promise.resolve(ready);
}

/**
 * Gives any editor a theme, for its code and all around that. It resolves once the screen shows it. If the theme cannot
 * be fetched, it rejects and nothing has changed. Of calls that overlap, the last one counts.
 */
export async function setTheme(editor: Editor, theme: CodeTheme): Promise<void> {
  const before = check("editor", "editor", editor).theme;
  const load = checkTheme("theme", theme);
  latestRequests.set(editor, load);
  const faces = await load();
  if (editor.signal.aborted || latestRequests.get(editor) !== load || editor.theme !== before) return;
  editor.theme = faces;
  refreshScopeFaces(editor);
  await editor.whenIdle();
}

/**
 * The name of a face that has the theme's colours for a TextMate scope, and follows the theme from then on. Several
 * scopes are parted by spaces, the outermost first.
 *
 * @example
 * layer.add([{ start, end, props: { face: scopeFace(editor, "entity.name.function") } }]);
 */
export function scopeFace(editor: Editor, scope: string): string {
  check("editor", "editor", editor);
  check("string", "scope", scope);
  if (!scopeFaces.has(editor)) {
    new Lifetime(editor).on("preRedisplay", () => refreshScopeFaces(editor));
    scopeFaces.set(editor, { scopes: new Set(), palette: paletteOf(editor) });
  }
  refreshScopeFaces(editor);
  const { scopes, palette } = scopeFaces.get(editor)!;
  // So that faces cannot pile up without end, further paths make do with their two innermost scopes.
  const path = scopes.size < MAX_SCOPE_FACES || scopes.has(scope) ? scope : scope.split(" ").slice(-2).join(" ");
  if (!scopes.has(path)) editor.defineFace(`scope:${path}`, palette.faceOfScopes(path));
  scopes.add(path);
  return `scope:${path}`;
}

function refreshScopeFaces(editor: Editor): void {
  const [known, palette] = [scopeFaces.get(editor), paletteOf(editor)];
  if (!known || known.palette === palette) return;
  known.palette = palette;
  for (const path of known.scopes) editor.defineFace(`scope:${path}`, palette.faceOfScopes(path));
}
