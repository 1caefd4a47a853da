// Holds the editor of one demonstration at a time, and connects the rest of the page to it.

import type { Editor } from "glyphrow";
import type { Demo } from "../demos.js";
import { byId, element } from "./dom.js";
import { followKeys } from "./keys.js";
import { clearNotice, showError } from "./notice.js";
import { followSelected } from "./selected.js";
import { showSettings } from "./settings.js";
import { fetchSource, showSource } from "./source.js";
import { clearStatus, followStatus } from "./status.js";
import { applyTheme } from "./theme.js";

declare global {
  interface Window {
    /** For trying the API in the browser's console. */
    editor: Editor | undefined;
  }
}

const stage = byId("stage", HTMLElement);
let showing: AbortController | undefined;

/** Resolves to the new editor, or to undefined if it failed or a later call took its place. */
export async function present(demo: Demo, given?: Blob | ReadableStream): Promise<Editor | undefined> {
  const host = element("div", {});
  showing?.abort();
  const { signal } = showing = new AbortController();
  setEditor(undefined);
  stage.replaceChildren(host);
  stage.ariaBusy = "true";
  clearNotice();
  byId("title", HTMLElement).textContent = demo.title;
  document.title = `${demo.title} · glyphrow`;
  try {
    const [module, source] = await Promise.all([demo.load(), fetchSource(demo.name)]);
    if (signal.aborted) return undefined;
    showSource(source);
    const editor = await module.show(host, signal, given);
    await followKeys(editor);
    if (signal.aborted) return void editor.destroy();
    setEditor(editor, demo.isViewer);
    return editor;
  } catch (error) {
    if (!signal.aborted) showError(error);
    return undefined;
  } finally {
    if (!signal.aborted) stage.ariaBusy = "false";
  }
}

function setEditor(editor: Editor | undefined, isViewer = false): void {
  window.editor?.destroy();
  window.editor = editor;
  byId("settings", HTMLFieldSetElement).disabled = !editor;
  byId("save", HTMLButtonElement).disabled = !editor || isViewer;
  applyTheme(editor);
  if (!editor) return clearStatus();
  editor.on("error", ({ error }) => showError(error));
  if (!isViewer) followStatus(editor);
  followSelected(editor, () => showSettings(editor));
}
