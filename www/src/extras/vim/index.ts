import type { Editor, Settings } from "../../index.js";
import { argumentError, check, Lifetime } from "../../kit/index.js";
import { runSettings } from "./ex/run.js";
import { startSession } from "./page/session.js";
import { Failure } from "./task.js";
import type { VimOptions } from "./types.js";
import { Vim } from "./vim.js";

export type { VimMode, VimOptions } from "./types.js";

/** Each editor has one Vim at a time. */
const enabled = new WeakMap<Editor, Lifetime>();

/**
 * Gives an editor the keys of Vim, starting in normal mode. Returns the function that takes them away again. A second
 * call takes the place of the first.
 *
 * @example
 * enableVimKeymap(editor, { vimrc: "inoremap jk <Esc>", onWrite: ({ buffer }) => save(buffer.text) });
 */
export function enableVimKeymap(editor: Editor, options: VimOptions = {}): () => void {
  const { vimrc = "", ...handlers } = check("object", "options", options);
  check("string", "options.vimrc", vimrc);
  for (const name of ["onWrite", "onQuit", "onModeChange"] as const) {
    if (handlers[name] !== undefined) check("function", `options.${name}`, handlers[name]);
  }
  const vim = new Vim(check("editor", "editor", editor), handlers);
  const settings = readVimrc(vim, vimrc);
  enabled.get(editor)?.end();
  const lifetime = new Lifetime(editor);
  enabled.set(editor, lifetime);
  lifetime.add(vim.text.buffer.override(settings));
  startSession(lifetime, vim);
  return lifetime.end;
}

/** Returns the settings that it has for the buffer, so that a bad line leaves that as it is. */
function readVimrc(vim: Vim, vimrc: string): Partial<Settings> {
  const [settings, { configure }] = [{}, vim];
  vim.configure = (more) => Object.assign(settings, more);
  for (const line of vimrc.split(/\r?\n/)) {
    try {
      runSettings(vim, line);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      throw argumentError("options.vimrc", "lines that set options or map keys", line);
    }
  }
  vim.configure = configure;
  return settings;
}
