// Ctrl+W on the editor's windows, and the `z` keys on its folds.

import { type EditorWindow, GlyphrowError, type Side, type TextBuffer } from "../../index.js";
import { strings } from "./strings.js";
import { fail, table, type Task } from "./task.js";
import type { Prefix, Vim } from "./vim.js";

const SIDES = table<Side>({ "h <Left> <BS>": "left", "j <Down>": "below", "k <Up>": "above", "l <Right>": "right" });
const RESIZINGS = table({
  "+": "enlargeWindow", "-": "shrinkWindow", ">": "enlargeWindowHorizontally", "<": "shrinkWindowHorizontally",
});
const MAX_RESIZING = 1000;

/** Changes the windows, and goes on in the one that is then selected. */
export function arrange(vim: Vim, change: (view: EditorWindow) => EditorWindow | null | void): void {
  try {
    vim.natively(() => change(vim.view)?.select());
  } catch (error) {
    if (error instanceof GlyphrowError && error.code === "window") fail(strings.noRoom);
    throw error;
  }
}

export function split(vim: Vim, isVertical: boolean, buffer?: TextBuffer): void {
  const { splitbelow, splitright } = vim.options;
  arrange(vim, (view) => {
    const made = view.split(isVertical ? splitright ? "right" : "left" : splitbelow ? "below" : "above");
    if (buffer) made.buffer = buffer;
    return made;
  });
}

/** Saving goes on by itself, unless something is to follow it. */
export function* write(vim: Vim, fileName: string, waits: boolean): Task {
  const { page: { onWrite }, text: { buffer } } = vim;
  if (!onWrite) return void vim.natively(() => vim.runCommand("save"));
  let hasFailed = false;
  const saving = Promise.resolve(onWrite({ buffer, fileName: fileName || null })).catch((error) => {
    hasFailed = true;
    vim.editor.reportError(error);
  });
  if (waits) yield saving;
  if (hasFailed) fail();
}

/** Closes the window. With `all`, or if it is the last, that is left to the page. */
export function quit(vim: Vim, isForced: boolean, all = false): void {
  const { view, page: { onQuit }, text: { buffer } } = vim;
  if (!all && view.next() !== view) return arrange(vim, () => view.delete());
  if (!onQuit) fail(strings.lastWindow);
  if (buffer.isModified && !isForced) fail(strings.unsaved);
  onQuit({ buffer });
}

export function windowCommand(vim: Vim, given: string, { count, hasCount }: Prefix): void {
  const key = /^<C-(.)>$/.exec(given)?.[1] ?? given;
  const [side, resizing] = [SIDES.get(key), RESIZINGS.get(key)];
  const windows = vim.editor.windows.filter(({ frame }) => frame === vim.view.frame);
  if (side) {
    arrange(vim, (view) => {
      for (let next; count-- > 0 && (next = view.neighbor(side));) view = next;
      return view;
    });
  } else if (resizing) for (let left = Math.min(count, MAX_RESIZING); left > 0 && vim.runCommand(resizing);) left--;
  else if ("sSv".includes(key)) split(vim, key === "v");
  else if ("wW".includes(key)) arrange(vim, (view) => hasCount ? windows[count - 1] : view.next(key === "w" ? 1 : -1));
  else if ("tb".includes(key)) arrange(vim, () => windows.at(key === "t" ? 0 : -1));
  else if (key === "p") arrange(vim, () => windows.sort((a, b) => b.useTime - a.useTime)[1]);
  else if (key === "c") arrange(vim, (view) => view.next() === view ? fail(strings.lastWindow) : view.delete());
  else if (key === "q") quit(vim, false);
  else if (key === "o") arrange(vim, (view) => view.deleteOthers());
  else if (key === "=") vim.runCommand("balanceWindows");
  else if ("_|".includes(key)) {
    const command = key === "_" ? "enlargeWindow" : "enlargeWindowHorizontally";
    if (hasCount) arrange(vim, (view) => view.resize({ [key === "_" ? "height" : "width"]: { body: count } }));
    else for (let left = MAX_RESIZING; left > 0 && vim.runCommand(command);) left--;
  } else fail();
}

/** They need `glyphrow/folding`. */
export function foldCommand(vim: Vim, name: string): void {
  const [first, last] = vim.text.foldAround(vim.cursor.line);
  const isClosed = () => vim.text.foldAround(vim.cursor.line)[1] > vim.text.foldAround(vim.cursor.line)[0];
  const run = (command: string) => vim.natively(() => vim.runCommand(command));
  const opens = /[oOv]/.test(name) || (/a/i.test(name) && last > first);
  if (/r/i.test(name)) run("unfoldAll");
  else if (/m/i.test(name)) run("foldAll");
  else if (opens) while (run("unfold") && isClosed());
  else while (run("fold") && /[CA]/.test(name));
}
