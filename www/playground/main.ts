// Chooses what is on the stage: the demonstration that the address names, or a file that the person opened.

import type { Demo, ShowText } from "./demos.js";
import { byId } from "./page/dom.js";
import { addressedDemo, markCurrent, showNavigation } from "./page/navigation.js";
import { showError, showNotice } from "./page/notice.js";
import { present } from "./page/stage.js";
import { applyTheme, onThemeChosen } from "./page/theme.js";

const picker = byId("picker", HTMLInputElement);

let fileName = "";
let shownDemo: Demo | undefined;
/** Only edits to the person's own file are worth a question before they are lost. */
let hasUnsavedEdits = false;

function mayLeave(): boolean {
  return !hasUnsavedEdits || confirm(`Discard your edits to ${fileName}?`);
}

function enter(name: string, demo?: Demo): void {
  fileName = name;
  shownDemo = demo;
  hasUnsavedEdits = false;
  markCurrent(demo);
}

function clearHash(): void {
  history.replaceState(null, "", location.pathname + location.search);
}

function showAddressedDemo(): void {
  if (!mayLeave()) return clearHash();
  const demo = addressedDemo();
  enter(`${demo.name}.txt`, demo);
  void present(demo);
}

async function open(chosen: File): Promise<void> {
  const demo = addressedDemo();
  if (demo.isViewer) return (await present({ ...demo, title: chosen.name }, chosen))?.focus();
  // Loaded only now, as they hold the tables of every encoding.
  const [file, { EncodingError }] = await Promise.all([import("./demos/file.js"), import("glyphrow/file")]);
  const bytes = await chosen.arrayBuffer();
  let text: string;
  try {
    text = await file.decode(bytes);
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    return showNotice(`${chosen.name} was not opened. ${error.message}`);
  }
  const { showText } = (await shownDemo?.load() ?? {}) as { showText?: ShowText };
  if (!mayLeave()) return;

  clearHash();
  enter(chosen.name, showText && shownDemo);
  const show = async (host: HTMLElement, signal: AbortSignal) => {
    if (!showText) return file.show(host, chosen.name, text);
    return file.keepFormat(await showText(host, signal, chosen.name, text));
  };
  const load = () => Promise.resolve({ show });
  const editor = await present({ name: shownDemo?.name ?? "file", title: chosen.name, load });
  editor?.on("change", ({ buffer }) => (hasUnsavedEdits ||= buffer === editor.buffer));
  editor?.focus();
}

async function save(): Promise<void> {
  const file = await import("./demos/file.js");
  if (!window.editor) return;
  file.save(fileName, window.editor.value);
  hasUnsavedEdits = false;
}

showNavigation();
byId("open", HTMLElement).addEventListener("click", () => picker.click());
picker.addEventListener("change", () => {
  const chosen = picker.files?.[0];
  picker.value = ""; // So that the same file can be chosen again.
  if (chosen) open(chosen).catch(showError);
});
byId("save", HTMLElement).addEventListener("click", () => void save().catch(showError));
onThemeChosen(() => applyTheme(window.editor));
addEventListener("beforeunload", (event) => {
  if (hasUnsavedEdits) event.preventDefault();
});
addEventListener("hashchange", showAddressedDemo);
showAddressedDemo();
